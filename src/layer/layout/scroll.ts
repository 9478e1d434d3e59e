/** CSS Overflow 3: what scrolls, and along which axis. */
import { isRow } from '../style/display.js';
import { isBox, listItems, type Box } from '../boxes/box.js';
import { clips, getMargins, isAuto, points, readLimit } from '../style/values.js';
import type { FormattingContext, Layout, Used } from './constraints.js';
import { exceeds, readWidth } from './estimates.js';
import { isNowrap } from './content-sizes.js';
import { getIntrinsic } from './intrinsic.js';

export interface Axes {
  x: boolean;
  y: boolean;
}

/** Whether the content can be wider than the box. Text wraps, and blocks take their parent's width. */
export function canOverflowAcross(box: Box): boolean {
  const { values, inner } = box.style;
  if (inner === 'flex' && isRow(box.style) && (values.flexWrap ?? 'nowrap') === 'nowrap')
    return true;
  if (
    inner === 'grid' &&
    (`${values.gridAutoFlow}`.includes('column') ||
      !`${values.gridTemplateColumns ?? 'fr'}`.includes('fr'))
  )
    return true;
  if (getIntrinsic(box).hasNowrap) return true;
  return listItems(box).some((child) => isBox(child) && isWide(child));
}

/** Whether a box keeps its width in a parent that is narrower. */
function isWide(box: Box): boolean {
  const { minWidth, maxWidth } = box.style.values;
  return (maxWidth !== '100%' && Boolean(minWidth)) || setsOwnWidth(box);
}

/** Whether it does so for another reason than a minimum in points, at which its text would wrap. */
function setsOwnWidth(box: Box): boolean {
  const { width, minWidth, maxWidth } = box.style.values;
  if (maxWidth === '100%') return false;
  return (
    typeof width === 'number' ||
    width === 'max-content' ||
    typeof minWidth === 'string' ||
    box.style.inner === 'table' ||
    getIntrinsic(box).hasNowrap
  );
}

/**
 * The scroll views that a box needs under any variant. React Native's scroll along one axis, so for
 * `overflow-auto` there is a second one only if the content calls for it.
 */
export function findAxes(box: Box): Axes | undefined {
  const { scrollX, scrollY } = box.sheet.may;
  if (!scrollX && !scrollY) return undefined;
  const { height, maxHeight, flexGrow, bottom } = box.style.values;
  const x = scrollX && (!scrollY || canOverflowAcross(box));
  const isBounded = [height, maxHeight, flexGrow, bottom].some((value) => value !== undefined);
  return { x, y: scrollY && (!x || isBounded || box.style.inner === 'flow') };
}

/** Section 2.2: by how much a block's content runs out of it, where it is `width` wide. */
function findOverflow(scroller: Used, block: Box, width: number): number {
  const content = getIntrinsic(block);
  return !clips(block.style.values) && exceeds(scroller, content, 'minContent', width)
    ? readWidth(scroller, content, 'minContent') - width
    : 0;
}

/** Whether a grid's columns run out of it, or the content of a block that itself fits, as with a row of cards. */
export function holdsOverflow(box: Box, used: Used): boolean {
  if (box.style.inner === 'grid') return exceeds(used, getIntrinsic(box), 'minContent', used.room!);
  return (
    box.style.inner === 'flow' &&
    listItems(box).some((child) => isBox(child) && findOverflow(used, child, used.room!) > 0)
  );
}

/**
 * In a view that scrolls sideways, nothing has an edge to wrap at. So a block is held to the view's width, or its own
 * minimum. React Native scrolls no further than the blocks reach, so a margin stands for what runs out of one.
 */
export function holdToViewport(
  { fragments }: Layout,
  { box, used, shared }: FormattingContext,
): void {
  if (box.style.inner !== 'flow' || !shared.size) return;
  const { text } = box.style.inherited;
  const end = text.direction === 'rtl' ? 'marginLeft' : 'marginRight';
  const held = { maxWidth: shared.size.width };
  for (const fragment of fragments) {
    if (typeof fragment === 'string') continue;
    if (fragment.kind === 'foreign')
      fragment.constraints = { ...fragment.constraints, extra: held };
    else if (fragment.kind !== 'box') Object.assign(fragment.values, !isNowrap(text) && held);
    else if (!setsOwnWidth(fragment.box)) {
      const { values } = fragment.box.style;
      const limit = Math.min(held.maxWidth - getMargins(values).width, readLimit(values.maxWidth));
      const maxWidth = Math.max(limit, points(values.minWidth));
      const overflow = findOverflow(used, fragment.box, maxWidth);
      const { constraints } = fragment;
      fragment.constraints = {
        ...constraints,
        room: held.maxWidth,
        // That margin leaves it nothing to be stretched by.
        extra: overflow > 0 && isAuto(values.width) ? { width: maxWidth, maxWidth } : { maxWidth },
        shift: { ...constraints.shift, [end]: Math.max(0, overflow - points(values[end])) },
      };
    }
  }
}
