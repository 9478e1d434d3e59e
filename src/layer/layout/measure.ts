/**
 * How a layout asks for widths. It starts from bounds, which cost nothing and hold for all boxes of a shape. Only where
 * those leave a question open is text measured. Each function notes in `used` what the layout now depends on.
 */
import type { Box, Child } from '../boxes/box.js';
import { readLimit } from '../style/values.js';
import type { Measured, Used } from './constraints.js';
import type { Bound, Intrinsic } from './content-sizes.js';
import { getContribution, getIntrinsic } from './intrinsic.js';

/** A measured width is rounded to the device's pixels, and text needs all of its own. */
export const ROUNDING = 0.5;

/** `parent` is needed for a child that is no box. */
export function measure(used: Used, child: Child, parent?: Box): Intrinsic {
  const bounds = getIntrinsic(child, parent);
  if (!bounds.hasText) return bounds;
  used.needsTextWidth = true;
  return getIntrinsic(child, parent, true);
}

/** The same with its margins, and with the width and the limits that it states. */
export function measureContribution(used: Used, child: Child, parent: Box): Intrinsic {
  const contribution = getContribution(child, parent, true);
  used.needsTextWidth ||= contribution.hasText;
  return contribution;
}

/** A width to give a box, so that its content is sure to fit. */
export function measureWidth(used: Used, child: Child, bound: Bound, parent?: Box): number {
  const content = measure(used, child, parent);
  return content[bound] + (content.hasText ? ROUNDING : 0);
}

/** Words are at least a third as wide as their bound. */
const SPREAD = 3;

export function exceeds(
  used: Used,
  child: Child,
  bound: Bound,
  limit: number,
  parent?: Box,
): boolean {
  const most = getIntrinsic(child, parent)[bound];
  if (most <= limit + ROUNDING) return false;
  return most > limit * SPREAD || measure(used, child, parent)[bound] > limit + ROUNDING;
}

/** CSS Sizing 3, section 2.1: the fit-content size. */
export function measureFit(used: Used, box: Box, available: number): number {
  if (!exceeds(used, box, 'maxContent', available)) return measureWidth(used, box, 'maxContent');
  const overflows = exceeds(used, box, 'minContent', available);
  return overflows ? measureWidth(used, box, 'minContent') : available;
}

/** As it has been measured, or else worked out. A measurement may be of an earlier layout, so it never beats a stated width. */
export function getOwnWidth({ values, room }: Used, { own }: Measured): number {
  const most = values.flexGrow ? Infinity : Math.max(room!, readLimit(values.width));
  return Math.min(own?.width || room!, most);
}

/** A pixel of most phones. */
const PIXEL = 0.34;

/** Has the box measured, and laid out again if its width is outside this range. */
export function holdWithin(used: Used, least: number, most = Infinity): void {
  const [low = 0, high = Infinity] = used.widthRange ?? [];
  used.widthRange = [Math.max(low, least - PIXEL), Math.min(high, most + PIXEL)];
}

/**
 * For a layout that follows from the box's own width. A foreign view above it, or text beside it, may have taken some of
 * the room that layout has worked out.
 */
export function readOwnWidth(used: Used, measured: Measured): number {
  const width = (used.room = getOwnWidth(used, measured));
  holdWithin(used, width, width);
  return width;
}

/** The narrowest phone. Words are about half as wide as their bounds, so what needs no more is no reason to measure a box. */
const NARROW = 320;

/** The same for a row or a paragraph, whose layout may hold at any width from `least` on. Its content may be what gives it its width. */
export function dependOnWidth(used: Used, measured: Measured, least?: number): void {
  if (used.mayBeFitted) return;
  if (least === undefined) readOwnWidth(used, measured);
  else if (least > NARROW || measured.own) holdWithin(used, Math.min(least, used.room!));
}
