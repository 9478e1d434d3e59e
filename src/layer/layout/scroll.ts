/** CSS Overflow 3: what scrolls, and along which axis. */
import { isRow } from '../style/display.js';
import { isBox, listItems, type Box } from '../boxes/box.js';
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
export function setsOwnWidth(box: Box): boolean {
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
