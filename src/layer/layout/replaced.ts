/** CSS 2, sections 10.3.2 and 10.6.2: images and fields have sizes of their own. React Native's have none. */
import {
  hasAutoMargin,
  hasPercent,
  isAuto,
  points,
  readLimit,
  type Size,
  type Values,
} from '../style/values.js';
import type { Box } from '../boxes/box.js';
import { isKeyword, limitsWidth } from './sizing.js';
import type { Used, Measured, Constraints } from './constraints.js';
import { measure, readOwnWidth } from './measure.js';
import { getAutoWidth, getRatio, getRatioInsets, getStatedWidth } from './image.js';
import { getFieldHeight } from './fields.js';

export function getReplacedHeight(box: Box): number {
  const { height } = box.style.values;
  if (typeof height === 'number') return height;
  if (box.tag !== 'img') return getFieldHeight(box);
  return points(getStatedWidth(box) ?? getAutoWidth(box, height)) / (getRatio(box) ?? 1);
}

/** Whether the parent sizes the box along this axis, as it does when that size is `auto`. */
function isStretched(values: Values, { align, cell }: Constraints, axis: keyof Size): boolean {
  const [own, given] =
    cell && axis === 'width' ? [values.justifySelf, cell.justify] : [values.alignSelf, align];
  return (isAuto(own) ? (given ?? 'stretch') : own) === 'stretch' && !hasAutoMargin(values, axis);
}

function raiseMinimum(values: Values, height: number): void {
  values.minHeight = Math.max(points(values.minHeight), height);
}

/** Gives a box its own height, unless its row or its cell stretches it. */
function setHeight(values: Values, constraints: Constraints, height: number): void {
  const { mode, wraps } = constraints;
  if ((mode !== 'row' && mode !== 'cell') || !isStretched(values, constraints, 'height'))
    values.height = height;
  else if (mode === 'cell' || wraps || constraints.height !== 'definite')
    raiseMinimum(values, height);
}

function setFieldHeight(box: Box, { values }: Used, constraints: Constraints): void {
  const height = getFieldHeight(box);
  const isPinned = !isAuto(values.top) && !isAuto(values.bottom);
  // A `TextInput` without a height follows its text.
  if (values.fieldSizing === 'content') raiseMinimum(values, isAuto(values.height) ? height : 0);
  // CSS Sizing 3, section 5.2.1: `h-full` counts as `auto` while the parent's height is worked out.
  else if (values.height === '100%' && constraints.height !== 'definite')
    raiseMinimum(values, height);
  else if (isKeyword(values.height)) values.height = height;
  else if (isAuto(values.height) && !isPinned) setHeight(values, constraints, height);
}

export function sizeField(box: Box, used: Used, constraints: Constraints): void {
  const { values } = used;
  setFieldHeight(box, used, constraints);
  const isFilled =
    /cell|column|foreign/.test(constraints.mode) && isStretched(values, constraints, 'width');
  const isPinned = !isAuto(values.left) && !isAuto(values.right);
  // It cannot fill a parent that fits its content.
  const isUnfilled = constraints.isFitted && (isAuto(values.width) || values.width === '100%');
  if (isKeyword(values.width) || isUnfilled || (isAuto(values.width) && !isFilled && !isPinned))
    values.width = measure(used, box).maxContent;
}

function setImageWidth(box: Box, { values }: Used, constraints: Constraints): void {
  const isFilled =
    constraints.mode === 'column' &&
    !constraints.isGridItem &&
    !isKeyword(values.width) &&
    isStretched(values, constraints, 'width');
  if (box.style.values.width === undefined) values.width ??= getStatedWidth(box);
  if (isKeyword(values.width) || isAuto(values.width)) {
    if (isFilled) values.width = '100%';
    else if (hasPercent(values.height))
      [values.width, values.aspectRatio] = ['auto', getRatio(box)];
    else values.width = getAutoWidth(box, values.height) ?? 0;
  }
  if (typeof values.width === 'number' && values.maxWidth === '100%')
    values.width = Math.min(values.width, constraints.room ?? Infinity);
}

function setImageHeight(box: Box, used: Used, constraints: Constraints, measured: Measured): void {
  const { values } = used;
  const ratio = getRatio(box);
  if (!ratio) return;
  const insets = getRatioInsets(box);
  const limit = readLimit(values.maxHeight);
  const toHeight = (width: number): number =>
    Math.min((width - insets.width) / ratio + insets.height, limit);

  // CSS Sizing 3, section 5.2.1: `h-full` counts as `auto` while the parent's height is worked out.
  if (
    values.height === '100%' &&
    constraints.height === 'stretched' &&
    !constraints.isHeightStated
  ) {
    const natural = Math.min(getAutoWidth(box, undefined) ?? 0, used.room!);
    raiseMinimum(values, toHeight(isAuto(values.width) ? natural : readOwnWidth(used, measured)));
  }
  if (!isAuto(values.height)) return;

  // Yoga applies a ratio to the border box, and before any limit. Where either matters, the width is measured.
  const isPlainPercent =
    hasPercent(values.width) &&
    !limitsWidth(values) &&
    limit === Infinity &&
    !values.minHeight &&
    constraints.mode !== 'row' &&
    insets.width + insets.height === 0;
  if (isPlainPercent) return void (values.aspectRatio = ratio);
  used.room = Math.min(used.room!, readLimit(values.width));
  const height = toHeight(readOwnWidth(used, measured));
  // A grid does not stretch a box with a ratio.
  if (constraints.mode === 'cell') values.height = height;
  else setHeight(values, constraints, height);
}

export function sizeImage(
  box: Box,
  used: Used,
  constraints: Constraints,
  measured: Measured,
): void {
  delete used.values.aspectRatio;
  if (isKeyword(used.values.height)) used.values.height = 'auto';
  setImageWidth(box, used, constraints);
  setImageHeight(box, used, constraints, measured);
}
