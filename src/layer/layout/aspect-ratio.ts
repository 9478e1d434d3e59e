/** CSS Sizing 4, section 5: a ratio gives the size that is `auto`. */
import type { Box } from '../boxes/box.js';
import {
  clips,
  getInsets,
  getMargins,
  isAuto,
  points,
  readLimit,
  type Size,
  type Values,
} from '../style/values.js';
import type { Constraints, Used } from './constraints.js';
import { getIntrinsic } from './intrinsic.js';
import { limitsWidth, ROUNDING } from './sizing.js';

/** Section 5.2: a limit on the height is one on a width that is `auto` too. */
export function transferLimit(values: Values): void {
  if (!isAuto(values.width) || !isAuto(values.height) || typeof values.maxHeight !== 'number')
    return;
  const limit = values.maxHeight * points(values.aspectRatio);
  values.maxWidth = Math.min(limit, readLimit(values.maxWidth));
}

/** `mayGrow`: its content, or its row, may make it higher. */
function followWidth(used: Used, width: number, mayGrow: boolean): void {
  const { values } = used;
  const own = Math.min(width / points(values.aspectRatio), readLimit(values.maxHeight));
  values[mayGrow ? 'minHeight' : 'height'] = Math.max(points(values.minHeight), own);
  values.aspectRatio = undefined;
  used.height = mayGrow ? 'stretched' : 'definite';
  used.isHeightStated ||= mayGrow;
}

/** Of a box that has a width, or is given one by its parent. */
function followGivenWidth(
  box: Box,
  used: Used,
  { mode }: Constraints,
  own: Size | undefined,
  mayGrow: boolean,
): void {
  const { values } = used;
  const { width, minHeight, maxHeight } = values;
  const margins = getMargins(values);
  // Yoga takes the margins above and below a stretched box off its height.
  let losesMargins = isAuto(width) && margins.height !== 0 && !box.style.isOutOfFlow;
  if (losesMargins && margins.width === 0 && (mode === 'block' || mode === 'column'))
    [values.width, losesMargins] = ['100%', false];
  const isLimited =
    [width, minHeight, maxHeight].some((one) => typeof one === 'number') || limitsWidth(values);
  if (!mayGrow && !isLimited && !losesMargins) return;
  used.needsOwnSize = true;
  const known = own?.width ?? used.room!;
  if (Number.isFinite(known)) followWidth(used, known, mayGrow);
}

/** Of a box that is as wide as its content. */
function followContent(box: Box, used: Used, own: Size | undefined, isStretched: boolean): void {
  const { values } = used;
  const { hasText, maxContent } = getIntrinsic(box);
  if (!hasText && !isStretched) return;
  // Section 5.3: its least height, which is its padding, gives it a least width.
  const least = getInsets(values).height * points(values.aspectRatio);
  values.minWidth = Math.max(points(values.minWidth), least);
  if (hasText) {
    used.needsOwnSize = true;
    followWidth(
      used,
      own?.width ?? Math.min(maxContent, used.room!),
      isStretched || !clips(values),
    );
  } else {
    delete values.aspectRatio;
    used.height = 'stretched';
  }
}

/**
 * Yoga lets a ratio beat a stated size, applies it before any limit, and lets nothing make the box higher. Where
 * that would show, the height comes from the width, which is `own` once it is measured.
 */
export function applyRatio(
  box: Box,
  used: Used,
  constraints: Constraints,
  own: Size | undefined,
): void {
  const { values } = used;
  const { width, maxWidth } = values;
  if (!isAuto(width) && !isAuto(values.height)) return void delete values.aspectRatio;
  const isInRow = constraints.mode === 'row';
  const isStretched = isInRow && used.height === 'stretched';
  const hasRowHeight = isInRow && used.height === 'definite';
  used.height = 'definite';
  if (box.tag === 'img' || !isAuto(values.height)) return;

  const holdsContent = !clips(values) && box.tag !== 'svg';
  const grows = isInRow && Boolean(values.flexGrow);
  if (typeof width === 'number' && !grows && !maxWidth) {
    const mayShrink = isInRow && Boolean(values.flexShrink);
    if (mayShrink) used.needsSizeBelow = width - ROUNDING;
    const shrunk = mayShrink && own ? Math.min(own.width, width) : width;
    followWidth(used, shrunk, isStretched || holdsContent);
  } else if (!used.isFitted || grows) {
    const overflows = holdsContent && getIntrinsic(box).maxContent > used.room!;
    followGivenWidth(box, used, constraints, own, isStretched || overflows);
  } else if (!hasRowHeight) {
    followContent(box, used, own, isStretched);
  }
}
