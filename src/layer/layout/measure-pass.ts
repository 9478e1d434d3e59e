/**
 * Where tracks depend on content, a grid or a table first lets its items take their own sizes for one layout, a *measure
 * pass*, and then imposes what it has found. A size is never read back from an item that it was imposed on, so a layout
 * cannot chase itself.
 */
import { isBox, type Box, type Child } from '../boxes/box.js';
import type { Size } from '../style/values.js';
import type { FormattingContext, MeasurePass } from './constraints.js';
import { digestChild, getDigest, getOutline } from './digest.js';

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
  { box, measured, used }: FormattingContext,
  axis: keyof Size,
  state: string,
): Lookup {
  const { width, fontScale } = box.style.inherited.environment;
  const digest = getDigest(box);
  const children = listMeasured(box);
  const last = measured.measurePasses?.[axis];
  const frame = `${width} ${fontScale} ${state} ${getOutline(box)}`;
  const name = `${frame} ${digest}`;
  // An item is measured no wider than the box, so its width may not hold once the box has grown.
  const room = used.isFitted ? used.room! : (measured.own?.width ?? used.room!);
  const isOutgrown = axis === 'width' && last !== undefined && room > last.room + 1;
  const found = last && new Map(children.map((child, index) => [child, last.sizes[index]]));
  if (last?.name === name && !isOutgrown) return { found };
  const items = children.map(digestChild);
  const measurePass: MeasurePass = {
    axis,
    name,
    digest,
    room,
    isFitted: used.isFitted,
    frame,
    items,
  };
  // Widths do not depend on each other, so only the items that have changed need to take their own.
  if (axis === 'height' || last?.frame !== frame || used.isFitted || isOutgrown)
    return { measurePass };
  measurePass.known = items.map((item, index) => item === last.items[index]);
  return { measurePass, found };
}
