/** CSS 2, sections 10.3.2 and 10.6.2: images and fields have sizes of their own. React Native's have none. */
import { getInsets, hasPercent, isAuto, points, readLimit, type Values } from '../style/values.js';
import type { Box } from '../boxes/box.js';
import { isKeyword } from './sizing.js';
import type { Used, Measured, Constraints } from './constraints.js';
import { getIntrinsic } from './intrinsic.js';
import { getAutoWidth, getRatio, getStatedWidth } from './image.js';
import { getFieldHeight } from './fields.js';

export function getReplacedHeight(box: Box): number {
  const { height } = box.style.values;
  if (typeof height === 'number') return height;
  if (box.tag !== 'img') return getFieldHeight(box);
  return points(getStatedWidth(box) ?? getAutoWidth(box, height)) / (getRatio(box) ?? 1);
}

/** Whether the parent sizes the box across its main axis, as it does when that size is `auto`. */
function isStretched({ alignSelf }: Values, { align }: Constraints): boolean {
  return (isAuto(alignSelf) ? (align ?? 'stretch') : alignSelf) === 'stretch';
}

function setHeight(
  values: Values,
  constraints: Constraints,
  height: number,
  canStretch: boolean,
): void {
  if (canStretch && isStretched(values, constraints))
    values.minHeight = Math.max(points(values.minHeight), height);
  else values.height = height;
}

export function sizeField(box: Box, used: Used, constraints: Constraints): void {
  const { values, room } = used;
  used.needsTextWidth ||=
    box.tag === 'select' ||
    isKeyword(values.width) ||
    (isAuto(values.width) && constraints.mode !== 'cell');
  const width = getIntrinsic(box).maxContent;
  const height = getFieldHeight(box);
  // A `TextInput` without a height follows its text.
  if (values.fieldSizing === 'content')
    values.minHeight = Math.max(points(values.minHeight), isAuto(values.height) ? height : 0);
  else if (isKeyword(values.height)) values.height = height;
  else if (isAuto(values.height) && (isAuto(values.top) || isAuto(values.bottom)))
    setHeight(
      values,
      constraints,
      height,
      constraints.mode === 'row' || constraints.mode === 'cell',
    );
  // CSS Sizing 3, section 5.2.1: with `w-full`, it still asks for its own width of a row that fits its content.
  if (
    values.width === '100%' &&
    constraints.mode === 'row' &&
    constraints.isFitted &&
    !constraints.wraps
  )
    Object.assign(values, { width, flexGrow: 1, minWidth: values.minWidth ?? 0 });
  const isFilled =
    constraints.mode === 'cell' ||
    ((constraints.mode === 'column' || constraints.mode === 'foreign') &&
      isStretched(values, constraints));
  const isPinned = !isAuto(values.left) && !isAuto(values.right);
  if (isKeyword(values.width) || (isAuto(values.width) && !isFilled && !isPinned))
    values.width = width;
  // Stretched, it still asks for its own width of a column that fits its content.
  else if (isAuto(values.width) && constraints.mode === 'column' && constraints.isFitted)
    values.minWidth ??= Math.min(width, room!);
}

export function sizeImage(box: Box, used: Used, constraints: Constraints, { own }: Measured): void {
  const { values } = used;
  const ratio = getRatio(box);
  const insets = getInsets(values);
  const limit = readLimit(values.maxHeight);
  delete values.aspectRatio;
  for (const key of ['width', 'height']) if (isKeyword(values[key])) values[key] = 'auto';
  if (box.style.values.width === undefined) values.width ??= getStatedWidth(box);

  if (isAuto(values.width)) {
    if (
      constraints.mode === 'column' &&
      !constraints.isGridItem &&
      isStretched(values, constraints)
    )
      values.width = '100%';
    else if (hasPercent(values.height)) values.aspectRatio = ratio;
    else values.width = getAutoWidth(box, values.height) ?? 0;
  }
  if (typeof values.width === 'number' && values.maxWidth === '100%')
    values.width = Math.min(values.width, constraints.room ?? Infinity);
  if (!ratio) return;
  // CSS Sizing 3, section 5.2.1: `h-full` counts as `auto` while the parent's height is worked out.
  const givesHeight =
    values.height === '100%' && constraints.height === 'stretched' && !constraints.isHeightStated;
  if (!isAuto(values.height) && !givesHeight) return;
  const toHeight = (width: number): number => (width - insets.width) / ratio + insets.height;
  if (givesHeight) {
    used.needsOwnSize = true;
    const width = isAuto(values.width)
      ? Math.min(getAutoWidth(box, undefined) ?? 0, used.room!)
      : (own?.width ?? used.room!);
    const height = Math.min(toHeight(width), limit);
    if (Number.isFinite(height)) values.minHeight = Math.max(points(values.minHeight), height);
    return;
  }

  // Yoga applies a ratio to the border box, and before the limits on the width. Where either matters, the width is measured.
  const isPlainPercent =
    hasPercent(values.width) &&
    typeof values.maxWidth !== 'number' &&
    limit === Infinity &&
    constraints.mode !== 'row' &&
    insets.width + insets.height === 0;
  const stated =
    typeof values.width === 'number'
      ? Math.min(values.width, readLimit(values.maxWidth))
      : undefined;
  const width = isPlainPercent ? undefined : (own?.width ?? stated);
  if (!isPlainPercent) used.needsOwnSize = true;
  if (width === undefined) values.aspectRatio = ratio;
  else setHeight(values, constraints, Math.min(toHeight(width), limit), constraints.mode === 'row');
}
