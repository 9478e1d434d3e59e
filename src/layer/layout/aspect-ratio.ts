/** CSS Sizing 4, section 5: a ratio gives the size that is `auto`. */
import type { Box } from '../boxes/box.js';
import {
  clips,
  getInsets,
  getMargins,
  isAuto,
  points,
  readLimit,
  type Values,
} from '../style/values.js';
import type { Constraints, Measured, Used } from './constraints.js';
import { getIntrinsic } from './intrinsic.js';
import { exceeds, measureFit, readOwnWidth } from './measure.js';
import { limitsWidth } from './sizing.js';

/** Section 5.2: a limit on the height is one on a width that is `auto` too. */
export function transferLimit(values: Values): void {
  if (!isAuto(values.width) || !isAuto(values.height) || typeof values.maxHeight !== 'number')
    return;
  const limit = values.maxHeight * points(values.aspectRatio);
  values.maxWidth = Math.min(limit, readLimit(values.maxWidth));
}

/** Whether Yoga's ratio is that of CSS. It applies a ratio before any limit, and takes a stretched box's margins off its height. */
function suitsYoga(box: Box, { values }: Used): boolean {
  const { width, minHeight, maxHeight } = values;
  const losesMargins = isAuto(width) && getMargins(values).height !== 0 && !box.style.isOutOfFlow;
  const isLimited = [width, minHeight, maxHeight].some((one) => typeof one === 'number');
  return !losesMargins && !isLimited && !limitsWidth(values);
}

/** Yoga lets a ratio beat a stated size, and lets nothing make the box higher. Where that would show, the layer states the height. */
export function applyRatio(box: Box, used: Used, { mode }: Constraints, measured: Measured): void {
  const { values } = used;
  const ratio = points(values.aspectRatio);
  const rowHeight = mode === 'row' ? used.height : undefined;
  // A row or a column may give it the other size.
  const hasWidth =
    !isAuto(values.width) ||
    (mode === 'row' ? values.flexGrow : mode === 'column' && !used.isFitted);
  if (hasWidth && (!isAuto(values.height) || rowHeight === 'definite'))
    return void delete values.aspectRatio;
  used.height = 'definite';
  if (box.tag === 'img' || !isAuto(values.height)) return;

  const holdsContent = !clips(values) && box.tag !== 'svg';
  /** Its content, or its row, may make it higher. */
  let mayGrow = rowHeight === 'stretched' || holdsContent;
  if (used.isFitted && !(mode === 'row' && values.flexGrow)) {
    const { hasText } = getIntrinsic(box);
    if (rowHeight === 'definite' || (!hasText && !rowHeight)) return;
    // Section 5.3: its least height, which is its padding, gives it a least width.
    values.minWidth = Math.max(points(values.minWidth), getInsets(values).height * ratio);
    used.room = Math.max(values.minWidth, measureFit(used, box, used.room!));
  } else if (typeof values.width !== 'number') {
    const isFlexed = rowHeight === 'stretched' || (mode === 'column' && Boolean(values.flexGrow));
    mayGrow &&= isFlexed || exceeds(used, box, 'maxContent', used.room!);
    if (!mayGrow && suitsYoga(box, used)) return;
  }
  const isFixed = typeof values.width === 'number' && !values.maxWidth && mode !== 'row';
  const width = isFixed ? used.room! : readOwnWidth(used, measured);
  const height = Math.min(width / ratio, readLimit(values.maxHeight));
  values[mayGrow ? 'minHeight' : 'height'] = Math.max(points(values.minHeight), height);
  values.aspectRatio = undefined;
  if (mayGrow) [used.height, used.isHeightStated] = ['stretched', true];
}
