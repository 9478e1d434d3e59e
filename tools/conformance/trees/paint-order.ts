/**
 * CSS 2, appendix E: the order in which things are painted. Chromium's snapshot gives that of its layers. Within a
 * layer, the backgrounds of all blocks come first, and then all that stands in a line, a row or a grid. A layer with a
 * negative `z-index` lies between its stacking context's own background and all that.
 */
import type { Style } from './details.js';

export interface Position {
  layer: number;
  /** The depth of the nearest stacking context's own box. */
  context: string;
  /** Inside a box with a negative `z-index`: the depth that all its layers share. */
  base: string;
  /** The depth, within the layer, of the nearest box around it that is painted in one go. */
  group: string;
  /** The way to it from that box, in the order of the tree as `order` changes it. */
  path: string;
  /** Its children are flex or grid items. */
  holdsItems: boolean;
  isInline: boolean;
}

export const ROOT: Position = {
  layer: -1,
  context: '',
  base: '',
  group: '',
  path: '',
  holdsItems: false,
  isInline: false,
};

/** Numbers as text of one length, so that depths sort as text. */
const encode = (number: number): string => (2 ** 20 + number).toString(36).padStart(5, '0');

/** `index` is its place among its siblings. A text has no `style`. */
export function findPosition(
  outer: Position,
  layer: number,
  index: number,
  style?: Style,
  isContext = false,
): Position {
  const display = style?.display ?? 'inline';
  const holdsItems = /flex|grid/.test(display);
  if (layer !== outer.layer) {
    // This mark sorts before any digit.
    const base = isContext && Number(style!['z-index']) < 0 ? `${outer.context}!` : outer.base;
    const own = { ...ROOT, layer, base, holdsItems };
    return { ...own, context: isContext ? getDepth(own) : outer.context };
  }
  const path =
    outer.path + encode(outer.holdsItems ? Number(style?.order ?? 0) : 0) + encode(index);
  return outer.holdsItems || display.startsWith('inline-')
    ? { ...outer, group: `${outer.group}1${path}`, path: '', holdsItems, isInline: false }
    : { ...outer, path, holdsItems, isInline: display === 'inline' };
}

/** A picture is painted with the lines, also where it is a block. */
export function getDepth(
  { base, layer, group, path, isInline }: Position,
  isPicture = false,
): string {
  return `${base}${encode(layer)}${group}${isInline || isPicture ? 1 : 0}${path}`;
}
