/** CSS Overflow 3: what scrolls, and along which axis. */
import { report } from '../../shared/report.js';
import { isRow } from '../style/display.js';
import { holdsComponents, describeBox, isBox, listItems, type Box } from '../boxes/box.js';
import {
  clips,
  getInsets,
  getMargins,
  isAuto,
  points,
  readLimit,
  type Size,
} from '../style/values.js';
import type { FormattingContext, Layout, Used } from './constraints.js';
import { exceeds, readWidth, USUAL_ERROR } from './estimates.js';
import { isNowrap } from './content-sizes.js';
import { getIntrinsic } from './intrinsic.js';

export interface Axes {
  x: boolean;
  y: boolean;
}

/** Whether the box lays out its items side by side without end, or has one that states its width. */
function growsAcross(box: Box): boolean {
  const { values, inner } = box.style;
  if (inner === 'flex' && isRow(box.style) && (values.flexWrap ?? 'nowrap') === 'nowrap')
    return true;
  if (
    inner === 'grid' &&
    (`${values.gridAutoFlow}`.includes('column') ||
      !`${values.gridTemplateColumns ?? 'fr'}`.includes('fr'))
  )
    return true;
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
    box.style.inner === 'table'
  );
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

/** Section 3: a browser scrolls both ways where either is `auto`. For development alone. */
export function reportCutOff({ box, used }: FormattingContext): void {
  if (/hidden|clip/.test(`${used.values.overflowX}`)) return;
  // Its decision must not have anything measured that production would not.
  if (exceeds({ ...used }, getIntrinsic(box), 'minVisible', used.room!))
    report(
      `${describeBox(box)} scrolls only down on native, and cuts off content that is wider than it. Put an html.div with "overflow-x-auto" around that content.`,
    );
}

/** Section 2.2: whether content may run out of a box that scrolls sideways. `own` is its size, once that is measured. */
export function overflowsAcross(box: Box, used: Used, own: Size | undefined): boolean {
  const content = getIntrinsic(box);
  if (growsAcross(box) || exceeds(used, content, 'minVisible', own?.width ?? used.room!))
    return true;
  used.needsSizeBelow = Math.max(used.needsSizeBelow ?? 0, content.minVisible * USUAL_ERROR);
  return false;
}

/** Of the view that scrolls, which has the box's padding, around content that is `width` wide. */
export const toScrolledWidth = (width: number, { values }: Used): number =>
  width + points(values.paddingLeft) + points(values.paddingRight);

/** By how much a block's content runs out of it, where it is `width` wide. */
function findOverflow(scroller: Used, block: Box, width: number): number {
  const content = getIntrinsic(block);
  return !clips(block.style.values) && exceeds(scroller, content, 'minVisible', width)
    ? readWidth(scroller, content, 'minVisible') - width
    : 0;
}

/**
 * In a view that scrolls sideways, nothing has an edge to wrap at. So what stands in a column is held to the view's width, or
 * its own minimum. React Native scrolls no further than those boxes reach, so a margin stands for what runs out of one.
 */
export function holdToViewport(
  { container, fragments }: Layout,
  { box, used, shared }: FormattingContext,
): void {
  const { inner, inherited } = box.style;
  if (!shared.size || (inner !== 'flow' && `${container.flexDirection}`.startsWith('row'))) return;
  const end = inherited.text.direction === 'rtl' ? 'marginLeft' : 'marginRight';
  // The one column of a grid grows with its widest item.
  const column =
    inner === 'grid'
      ? readWidth(used, getIntrinsic(box), 'minContent') - getInsets(used.values).width
      : 0;
  const held = { maxWidth: Math.max(shared.size.width, column) };
  if (column > shared.size.width) container.width = toScrolledWidth(column, used);
  for (const fragment of fragments) {
    if (typeof fragment === 'string') continue;
    if (fragment.kind === 'foreign')
      fragment.constraints = { ...fragment.constraints, extra: held };
    else if (fragment.kind !== 'box')
      Object.assign(fragment.values, !isNowrap(inherited.text) && held);
    else if (!setsOwnWidth(fragment.box)) {
      const { values } = fragment.box.style;
      const limit = Math.min(held.maxWidth - getMargins(values).width, readLimit(values.maxWidth));
      const maxWidth = Math.max(limit, points(values.minWidth));
      const overflow = findOverflow(used, fragment.box, maxWidth);
      // That margin leaves it nothing to be stretched by.
      const own =
        overflow > 0 && isAuto(values.width) ? { width: maxWidth, maxWidth } : { maxWidth };
      const { constraints } = fragment;
      fragment.constraints = {
        ...constraints,
        room: held.maxWidth,
        extra: { ...constraints.extra, ...own },
        shift: { ...constraints.shift, [end]: Math.max(0, overflow - points(values[end])) },
      };
    }
  }
}
