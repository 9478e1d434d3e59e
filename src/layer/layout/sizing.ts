/** CSS Sizing 3: the width of a box that no row, grid or table gives one. */
import { getMargins, isAuto, type Value, type Values } from '../style/values.js';
import type { Box } from '../boxes/box.js';
import { cacheFor } from '../cache.js';
import type { Computed } from '../style/compute.js';
import { isReplaced } from '../document/tags.js';
import type { Intrinsic } from './content-sizes.js';
import { getIntrinsic } from './intrinsic.js';
import { exceeds, measure, measureWidth, ROUNDING } from './measure.js';
import { readLength } from './percentages.js';
import { getSpacing, listAdvances } from './text-width.js';
import type { Used, Constraints } from './constraints.js';

/** More than any line is long, or any screen high. */
export const PLENTY = 10_000;

export const isKeyword = (value: Value | undefined): boolean =>
  typeof value === 'string' && value.endsWith('-content');

export const WIDTHS: readonly string[] = ['width', 'minWidth', 'maxWidth'];
const SIZES = [...WIDTHS, 'height', 'minHeight', 'maxHeight'];

/** Yoga has no keywords for sizes. Their effect is in how a box is placed. */
export function dropKeywords(values: Values): void {
  for (let index = 0; index < SIZES.length; index++) {
    const value = values[SIZES[index]!];
    if (value !== undefined && isKeyword(value)) delete values[SIZES[index]!];
  }
}

/** Section 3.2: one of a box's widths or limits, in a containing block that is `whole` wide. Nothing, for `auto`. */
export function readWidth(
  values: Values,
  key: string,
  { minContent, maxContent }: Intrinsic,
  whole: number,
): number | undefined {
  const value = values[key];
  if (!isKeyword(value)) return readLength(value, whole);
  if (value !== 'fit-content') return value === 'min-content' ? minContent : maxContent;
  return Math.max(minContent, Math.min(maxContent, whole - getMargins(values).width));
}

/** The width of a box that fills what it is offered, within its limits. */
export function findRoom(values: Values, whole: number, offered = values.width): number {
  const width = readLength(offered, whole) ?? whole - getMargins(values).width;
  return Math.max(
    readLength(values.minWidth, whole) ?? 0,
    Math.min(width, readLength(values.maxWidth, whole) ?? width),
  );
}

const listInCharacters = cacheFor(({ declarations }: Computed) =>
  declarations.filter(({ key, value }) => WIDTHS.includes(key) && /^[\d.]+ch$/.test(`${value}`)),
);

/** CSS Values 4, section 6.1.1: a `ch` is as wide as the font's zero, which the cascade could not know. */
export function resolveCharacters({ style }: Box, used: Used): void {
  for (const { key, value } of listInCharacters(style)) {
    used.values[key] =
      parseFloat(`${value}`) *
      (listAdvances('0', style.inherited)[0]! - getSpacing(style.inherited));
    used.needsTextWidth = true;
  }
}

/** Where content fits its room, a keyword only makes a box fit that content. Otherwise it becomes a length. */
export function resolveKeywords(box: Box, used: Used, whole: number): void {
  const { values } = used;
  const { width, minWidth, maxWidth } = values;
  if (
    !isKeyword(minWidth) &&
    !isKeyword(maxWidth) &&
    (width === 'fit-content' || !isKeyword(width))
  )
    return;
  // The lesser of the room and the content is what `fit-content` means.
  if (width === '100%' && isKeyword(maxWidth) && !isReplaced(box.tag)) values.width = undefined;
  const isNarrowed =
    [width, maxWidth].includes('min-content') || (isKeyword(maxWidth) && typeof width === 'number');
  const room = findRoom(values, whole);
  // Of content that is partly unknown, Yoga knows more than the layer.
  if (getIntrinsic(box).isPartial || !(isNarrowed || exceeds(used, box, 'maxContent', room)))
    return;
  const content = measure(used, box);
  for (const key of WIDTHS)
    if (isKeyword(values[key]) && !(key === 'width' && width === 'fit-content'))
      values[key] = readWidth(values, key, content, whole)! + (content.hasText ? ROUNDING : 0);
}

/** Whether a box may be narrower than its parent for its limit alone. */
export const limitsWidth = ({ maxWidth = '100%' }: Values): boolean => maxWidth !== '100%';

export function wantsToFit({ width, maxWidth }: Values): boolean {
  return isKeyword(width) || (isAuto(width) && isKeyword(maxWidth));
}

/**
 * Gives a box its max-content width, which is known to fit. Yoga measures that more exactly than the layer, unless some
 * content takes a share of it. By section 5.2.1, that counts as `auto` first. Yoga would take it of the room available.
 */
export function takeContentWidth(box: Box, used: Used): void {
  const { isCyclic, isPartial } = getIntrinsic(box);
  used.isFitted = !isCyclic || isPartial;
  if (!used.isFitted) used.values.width = measureWidth(used, box, 'maxContent');
}

/** Section 2.1: the fit-content size, for a box in a column or in a line. */
export function fit(box: Box, used: Used, { mode, isFitted, align }: Constraints): void {
  const { values, room } = used as Required<Used>;
  const { hasRows, isCyclic } = getIntrinsic(box);
  if (!isFitted && exceeds(used, box, 'minContent', room)) {
    values.width = measureWidth(used, box, 'minContent');
  } else if (isFitted || !(hasRows || isCyclic) || !exceeds(used, box, 'maxContent', room)) {
    takeContentWidth(box, used);
    // Yoga shrinks the items of a row that fits its content only if that row has a limit.
    if (values.maxWidth === undefined || isKeyword(values.maxWidth)) values.maxWidth = '100%';
  } else if (getMargins(values).width === 0 && mode !== 'foreign') {
    values.width = '100%';
  } else if (values.maxWidth === undefined && (mode !== 'line' || align)) {
    for (const key of ['marginLeft', 'marginRight']) if (values[key] === 'auto') delete values[key];
    values.alignSelf = 'stretch';
  } else {
    Object.assign(values, { width: room, maxWidth: '100%' });
  }
}

/** `w-full` in a parent that fits its content adds nothing to that content. Yoga would fill the room available. */
export function takeFullWidth(box: Box, { values }: Used, constraints: Constraints): boolean {
  if (!constraints.isFitted || values.width !== '100%' || box.tag === 'img') return false;
  delete values.width;
  return true;
}

/** What an inline box ignores. */
const NOT_FOR_INLINE = [...SIZES, 'marginTop', 'marginBottom', 'transform', 'aspectRatio'];

export function dropBlockStyles(values: Values): void {
  for (const key of NOT_FOR_INLINE) delete values[key];
}
