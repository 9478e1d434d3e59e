/**
 * Where a layout depends on sizes that only Yoga can find, which are heights and the widths of foreign views, it first lets
 * its items take their own sizes for one layout, a *measure pass*, and then imposes what it has found. A size is never
 * read back from an item that it was imposed on, so a layout cannot chase itself.
 */
import { isBox, type Box, type Child } from '../boxes/box.js';
import type { Size } from '../style/values.js';
import type { FormattingContext, MeasurePass } from './constraints.js';
import { getDigest } from './digest.js';

export type FoundSizes = ReadonlyMap<Child, Size | undefined>;

/** A box's children, and in a table all its parts. Their sizes are kept in this order, since a look-alike may take one's place. */
export function listMeasured({ children }: Box): Child[] {
  return children.flatMap((child) =>
    isBox(child) && child.style.inner === 'table' ? [child, ...listMeasured(child)] : child,
  );
}

export interface Lookup {
  measurePass?: MeasurePass;
  found?: FoundSizes;
}

/** What the last pass has found, or else the pass that is due. `state` is what the sizes depend on beside the content. */
export function lookUpSizes(
  { box, measured }: FormattingContext,
  axis: keyof Size,
  state: string,
): Lookup {
  const { width, fontScale } = box.style.inherited.environment;
  const digest = getDigest(box);
  const name = `${width} ${fontScale} ${state} ${digest}`;
  const last = measured.measurePasses?.[axis];
  if (last?.name !== name) return { measurePass: { axis, name, digest } };
  return { found: new Map(listMeasured(box).map((child, index) => [child, last.sizes[index]])) };
}
