/** CSS Overflow 3: what scrolls, and along which axis. */
import { isRow } from '../style/display.js';
import { getEnd, holdsComponents, isBox, listItems, type Box } from '../boxes/box.js';
import { getLevel } from '../boxes/level.js';
import {
  getInset,
  getInsets,
  getMargins,
  hasPercent,
  isAuto,
  points,
  type Side,
} from '../style/values.js';
import type { FormattingContext, Layout, Used } from './constraints.js';
import { getIntrinsic } from './intrinsic.js';
import { exceeds, measure, ROUNDING } from './measure.js';
import { isKeyword } from './sizing.js';

export interface Axes {
  x: boolean;
  y: boolean;
}

export const isOneRow = ({ style }: Box): boolean =>
  style.inner === 'flex' && isRow(style) && (style.values.flexWrap ?? 'nowrap') === 'nowrap';

/** Whether the box lays out its items side by side without end, or has one that keeps its width. */
function growsAcross(box: Box): boolean {
  const { gridAutoFlow, gridTemplateColumns = 'fr' } = box.style.values;
  const addsColumns =
    `${gridAutoFlow}`.includes('column') || !`${gridTemplateColumns}`.includes('fr');
  if (isOneRow(box) || (box.style.inner === 'grid' && addsColumns)) return true;
  return listItems(box).some((child) => {
    if (!isBox(child)) return false;
    const { width, minWidth, maxWidth } = child.style.values;
    const isStated = typeof width === 'number' || width === 'max-content' || Boolean(minWidth);
    return maxWidth !== '100%' && (isStated || child.style.inner === 'table');
  });
}

/**
 * The scroll views that a box needs under any variant. React Native's scroll along one axis, so for
 * `overflow-auto` there is a second one only if the content calls for it. What a component will draw is not
 * known in time, so there a box without a height is taken to be meant for something wide.
 */
export function findAxes(box: Box): Axes | undefined {
  const { scrollX, scrollY } = box.sheet.may;
  if (!scrollX && !scrollY) return undefined;
  const { height, maxHeight, flexGrow, bottom } = box.style.values;
  const isBounded = [height, maxHeight, flexGrow, bottom].some((value) => value !== undefined);
  const isForWide = scrollX && (!scrollY || getIntrinsic(box).hasNowrap || growsAcross(box));
  return {
    x: isForWide || (scrollX && !isBounded && holdsComponents(box)),
    y: scrollY && (!isForWide || isBounded || box.style.inner === 'flow'),
  };
}

/** Whether it is left to Yoga to find how far a box scrolls sideways. It can for a row, and has to where the layer cannot. */
export function isUnbounded(box: Box): boolean {
  const isOpenEnded = (child: Box): boolean =>
    [child.style.values.width, child.style.values.minWidth].some((width) =>
      hasPercent(width)
        ? parseFloat(width) > 100
        : isKeyword(width) && getIntrinsic(child).isPartial,
    );
  return (
    isOneRow(box) || (box.style.inner !== 'grid' && box.children.filter(isBox).some(isOpenEnded))
  );
}

/** Section 2.2: the padding and margins at the end of the blocks that content runs out of. No scrolling leads to them. */
function findUnreached(used: Used, box: Box, end: Side): number {
  const { values } = box.style;
  const widest = measure(used, box).minVisible - getInsets(values).width;
  const block = listItems(box).find(
    (child): child is Box =>
      isBox(child) &&
      getLevel(child) === 'block' &&
      isAuto(child.style.values.width) &&
      child.style.inner !== 'table' &&
      Math.abs(measure(used, child).minVisible + getMargins(child.style.values).width - widest) <
        ROUNDING,
  );
  if (!block) return 0;
  const inside = findUnreached(used, block, end) || getInset(block.style.values, end);
  return getInset(values, end) + points(block.style.values[`margin${end}`]) + inside;
}

/**
 * React Native scrolls as far as the view around the content reaches, and in that view nothing has an edge to wrap at. So
 * the view is as wide as the box, and gets more padding at its end for all that runs out.
 */
export function extendScroller({ box, used, shared }: FormattingContext, layout: Layout): void {
  const end = getEnd(box);
  const { values, room } = used as Required<Used>;
  let overflow = (layout.extent ?? 0) - shared.room!;
  if (overflow <= ROUNDING && exceeds(used, box, 'minVisible', room))
    overflow = measure(used, box).minVisible - findUnreached(used, box, end) - room;
  if (overflow <= ROUNDING) return void (layout.container.width = '100%');
  values[`padding${end}`] = points(values[`padding${end}`]) + overflow;
  layout.container.width = shared.room! + points(values.paddingLeft) + points(values.paddingRight);
}
