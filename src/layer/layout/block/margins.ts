/** CSS 2, section 8.3.1: vertical margins that touch become one. */
import { cacheFor } from '../../cache.js';
import { getLineHeight } from '../../style/inherited.js';
import { getKind } from '../../document/tags.js';
import { getInset, hasPercent, points } from '../../style/values.js';
import { hasAutoHeight } from '../../style/scope.js';
import { isBox, type Box, type Child } from '../../boxes/box.js';
import { hasContent, listSegments } from '../../boxes/level.js';

export type Edge = 'Top' | 'Bottom';

/** Touching margins, of which only the extremes count. */
export interface Strut {
  positive: number;
  negative: number;
}

export const NO_MARGIN: Strut = { positive: 0, negative: 0 };

export function join(a: Strut, b: Strut): Strut {
  return { positive: Math.max(a.positive, b.positive), negative: Math.min(a.negative, b.negative) };
}

export const resolve = ({ positive, negative }: Strut): number => positive + negative;

/** Whether nothing separates a block's margin from that of its first or last child. */
export function isOpen(box: Box, edge: Edge): boolean {
  const { style, tag, scope } = box;
  const { values } = style;
  if (style.isAtomic || style.outer === 'contents' || getKind(tag) === 'field') return false;
  // With `flex-1` it is written the React Native way, as an item of a column.
  if (getInset(values, edge) > 0 || (values.flexGrow && !scope.hasDisplayClass)) return false;
  // A minimum height separates them only if it is more than the content, as a line's is sure not to be.
  const hasFloor =
    hasPercent(values.minHeight) ||
    points(values.minHeight) >
      getLineHeight(style.inherited.text) * style.inherited.environment.fontScale;
  return edge === 'Top' || (hasAutoHeight(style, scope) && !hasFloor && !values.aspectRatio);
}

/** The blocks in a box, with `undefined` for each line between them. */
const listBlocks = cacheFor((box: Box): (Child | undefined)[] =>
  listSegments(box).flatMap((segment) =>
    segment.isLine ? (hasContent(segment.children) ? [undefined] : []) : [segment.child],
  ),
);

/** An empty block, whose own two margins touch. */
export const isHollow: (box: Box) => boolean = cacheFor(
  (box: Box) =>
    isOpen(box, 'Top') &&
    isOpen(box, 'Bottom') &&
    !box.style.values.minHeight &&
    listBlocks(box).every((child) => isBox(child) && isHollow(child)),
);

function collect(box: Box, edge: Edge): Strut {
  const own = box.style.outer === 'inline' ? 0 : points(box.style.values[`margin${edge}`]);
  let strut = join(NO_MARGIN, { positive: own, negative: own });
  if (!isOpen(box, edge)) return strut;
  const blocks = listBlocks(box);
  for (const child of edge === 'Top' ? blocks : [...blocks].reverse()) {
    if (!isBox(child)) break;
    strut = join(strut, getMargin[edge](child));
    if (!isHollow(child)) break;
    strut = join(strut, getMargin[edge === 'Top' ? 'Bottom' : 'Top'](child));
  }
  return strut;
}

/** A block's margin, together with those of its children that come out through it. */
export const getMargin: Record<Edge, (box: Box) => Strut> = {
  Top: cacheFor((box: Box) => collect(box, 'Top')),
  Bottom: cacheFor((box: Box) => collect(box, 'Bottom')),
};
