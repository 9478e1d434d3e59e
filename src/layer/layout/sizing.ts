/** CSS Sizing 3: the width of a box in a column, which block and flex layout share. */
import { resolvePercent } from '../style/lengths.js';
import {
  clips,
  getMargins,
  hasAutoMargin,
  hasPercent,
  isAuto,
  points,
  type Value,
  type Values,
} from '../style/values.js';
import type { Box } from '../boxes/box.js';
import { isReplaced } from '../document/tags.js';
import { exceeds, mayExceed, readWidth } from './estimates.js';
import { getIntrinsic } from './intrinsic.js';
import type { Used, Sizing, Constraints } from './constraints.js';

/** More than any line is long, or any screen high. */
export const PLENTY = 10_000;

/** A measured width is rounded to the device's pixels, and text needs all of its own. */
export const ROUNDING = 0.5;

export const isKeyword = (value: Value | undefined): boolean =>
  typeof value === 'string' && value.endsWith('-content');

const NARROWEST = 'min-content';

const SIZES = ['width', 'minWidth', 'maxWidth', 'height', 'minHeight', 'maxHeight'];

/** Yoga has no keywords for sizes. Their effect is in how a box is placed. */
export function dropKeywords(values: Values): void {
  for (let index = 0; index < SIZES.length; index++) {
    const value = values[SIZES[index]!];
    if (value !== undefined && isKeyword(value)) delete values[SIZES[index]!];
  }
}

/** Section 3.2: the keywords that no way of placing a box can stand for become lengths. */
export function resolveKeywords(box: Box, used: Used, available: number): void {
  const { values } = used;
  // The lesser of the room and the content is what `fit-content` means.
  if (values.width === '100%' && isKeyword(values.maxWidth) && !isReplaced(box.tag))
    values.width = undefined;
  const { width, minWidth, maxWidth } = values;
  const widensStated = typeof width === 'number' && isKeyword(minWidth);
  if (!widensStated && width !== NARROWEST && minWidth !== NARROWEST && maxWidth !== NARROWEST)
    return;
  const content = getIntrinsic(box);
  // Then it fits its content, as with any other keyword.
  if (content.isPartial) return;
  const read = (bound: 'minContent' | 'maxContent'): number =>
    readWidth(used, content, bound) + (content.hasText ? ROUNDING : 0);
  for (const key of ['width', 'minWidth', 'maxWidth'])
    if (values[key] === NARROWEST) values[key] = read('minContent');
  if (widensStated && minWidth !== NARROWEST)
    values.minWidth = Math.min(
      read('maxContent'),
      minWidth === 'fit-content' ? available : Infinity,
    );
}

/** Whether a box may be narrower than its parent for its limit alone. */
export const limitsWidth = ({ maxWidth = '100%' }: Values): boolean => maxWidth !== '100%';

export function wantsToFit({ width, maxWidth }: Values): boolean {
  return isKeyword(width) || (isAuto(width) && isKeyword(maxWidth));
}

export function readLength(value: Value | undefined, whole: number): number | undefined {
  if (typeof value !== 'string') return value;
  return hasPercent(value) ? resolvePercent(value, whole) : undefined;
}

/** The most that a box can be wide, where its parent has `available`. */
export function findRoom(values: Values, available: number, constraints: Constraints): number {
  const canGrow = constraints.mode === 'row' && values.flexGrow && !constraints.flexed;
  const stated = canGrow ? undefined : readLength(values.width, available);
  const width = stated ?? available - (points(values.marginLeft) + points(values.marginRight));
  return Math.max(
    readLength(values.minWidth, available) ?? 0,
    Math.min(width, readLength(values.maxWidth, available) ?? width),
  );
}

/**
 * Yoga never lets text be wider than its parent. A negative margin on the free side makes the room. It
 * assumes that the parent is a column, whose width does not come from its content.
 */
export function letOverflow(
  values: Values,
  align: Value | undefined,
  isRtl: boolean,
  slack = PLENTY,
): void {
  if (slack === 0) return;
  const [start, end] = isRtl ? ['marginRight', 'marginLeft'] : ['marginLeft', 'marginRight'];
  if (align !== 'flex-end') values[end!] = points(values[end!]) - slack;
  if (align === 'flex-end' || align === 'center') values[start!] = points(values[start!]) - slack;
}

/** Where a foreign row may break that assumption, the margin is only as much as is known to be lacking. */
export function findSlack(box: Box, used: Used, { mayBeFitted }: Sizing): number {
  if (!mayBeFitted) return PLENTY;
  const content = getIntrinsic(box);
  return exceeds(used, content, 'maxContent', used.room!) ? 2 * content.maxContent - used.room! : 0;
}

/** Whether a box keeps its content on one line, even where that takes it out of its parent. */
export function staysOnOneLine(box: Box, used: Used): boolean {
  const { values, room } = used;
  if (values.maxWidth !== undefined || room === Infinity) return false;
  const content = getIntrinsic(box);
  return (
    values.width === 'max-content' ||
    values.minWidth === 'max-content' ||
    (content.isRigid && !clips(values) && (content.hasNowrap || mayExceed(content, room!)))
  );
}

/**
 * Content that is sure to wrap fills the room. Yoga has to be told so, since in a box that fits its content it drops
 * a percentage, and finds `flex-1` no width at all.
 */
export function fillsRoom(box: Box, used: Used): boolean {
  const { width } = used.values;
  if (!isAuto(width) && width !== 'fit-content') return false;
  const content = getIntrinsic(box);
  return !content.isRigid && exceeds(used, content, 'maxContent', used.room!);
}

/** Says whether the box now fills. One that is alone in its line stands in a column too. */
function fillIfWrapping(box: Box, used: Used, { mode, align, wraps }: Constraints): boolean {
  const { values } = used;
  const isInColumn =
    (mode === 'block' || mode === 'column' || (mode === 'line' && align)) && !wraps;
  if (!isInColumn || !fillsRoom(box, used)) return false;

  if (values.maxWidth === undefined) {
    for (const key of ['marginLeft', 'marginRight']) if (values[key] === 'auto') delete values[key];
    values.alignSelf = 'stretch';
    return true;
  }
  if (typeof values.maxWidth !== 'number' || getMargins(values).width !== 0) return false;
  Object.assign(values, { width: values.maxWidth, maxWidth: '100%' });
  return true;
}

/** Sizes a box to its content, within its parent. `align` is where it stands then. */
export function fit(box: Box, used: Used, constraints: Constraints, align: Value): void {
  const { values } = used;
  if (fillIfWrapping(box, used, constraints)) return;
  used.isFitted = true;
  if (!constraints.isFitted && !hasAutoMargin(values, 'width') && staysOnOneLine(box, used)) {
    const slack = findSlack(box, used, constraints);
    letOverflow(values, align, box.outer.text.direction === 'rtl', slack);
    // Nothing inside it has to give way then.
    const content = getIntrinsic(box);
    if (slack > 0 && content.maxContent > used.room!)
      used.room = readWidth(used, content, 'maxContent');
  } else if (values.maxWidth === undefined || isKeyword(values.maxWidth)) {
    // Yoga shrinks the items of a row that fits its content only if that row has a limit.
    values.maxWidth = '100%';
  }
}

/**
 * Section 5.2.1: a percentage counts as `auto` while its parent's width is worked out, and is then taken of that
 * width. Yoga would take it of the room available, so a box that fits such content states its width.
 */
export function stateCyclicWidth(box: Box, used: Used, constraints: Constraints): void {
  const { values } = used;
  const isStretched = constraints.isFitted && constraints.mode !== 'row';
  if (isStretched || !isAuto(values.width)) return;
  const content = getIntrinsic(box);
  const { minWidth, flexGrow } = box.style.values;
  const mayBeWider = Boolean(minWidth || (flexGrow && constraints.mode === 'row'));
  const stretchesColumns = content.hasColumns && mayBeWider && box.style.inner !== 'grid';
  if (!(content.isCyclic || stretchesColumns) || content.isPartial) return;
  values.width = readWidth(used, content, 'maxContent') + (content.hasText ? ROUNDING : 0);
  if (box.style.isOutOfFlow) values.maxWidth ??= '100%';
  if (!values.flexGrow) used.room = Math.min(used.room!, values.width);
  used.isFitted = false;
}

/** `w-full` in a parent that fits its content adds nothing to that content. Yoga would fill the room available. */
export function takeFullWidth(box: Box, { values }: Used, constraints: Constraints): boolean {
  if (!constraints.isFitted || values.width !== '100%' || box.tag === 'img') return false;
  delete values.width;
  return true;
}

/** What an inline box ignores. */
const NOT_FOR_INLINE =
  'width height minWidth minHeight maxWidth maxHeight marginTop marginBottom transform aspectRatio'.split(
    ' ',
  );

export function dropBlockStyles(values: Values): void {
  for (const key of NOT_FOR_INLINE) delete values[key];
}
