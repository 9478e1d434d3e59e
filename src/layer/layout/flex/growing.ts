/**
 * CSS Flexbox 1, section 9.7: items such as `flex-1` share a row evenly, and one whose minimum is more than its share
 * stays at that. Yoga would share out the free space on top of each minimum.
 */
import { getValues, isBox, listItems, type Box, type Child } from '../../boxes/box.js';
import { clips, getInsets, isAuto, points, sum, type Values } from '../../style/values.js';
import type { Used } from '../constraints.js';
import { exceeds, mayExceed, readWidth } from '../estimates.js';
import { getIntrinsic, growsFromZero } from '../intrinsic.js';
import { readLength, ROUNDING } from '../sizing.js';
import { getBaseSize, getSpacing } from './sizes.js';

const getFactor = (child: Child): number =>
  isBox(child) ? points(child.style.values.flexGrow) : 0;

const getPadding = ({ style }: Box): number => getInsets(style.values).width;

/** Section 4.5: its minimum, if that is more than `share`. */
function findViolation(row: Used, item: Box, share: number, room: number): number | undefined {
  const { values } = item.style;
  const stated = readLength(values.minWidth, room);
  if (stated !== undefined) return stated > share ? stated : undefined;
  const isAutomatic =
    isAuto(values.minWidth) && (isAuto(values.width) || values.width === '100%') && !clips(values);
  if (!isAutomatic || values.maxWidth !== undefined) return undefined;
  const content = getIntrinsic(item);
  return exceeds(row, content, 'minContent', share)
    ? readWidth(row, content, 'minContent') + ROUNDING
    : undefined;
}

/** The width of each item of one line that grows from zero, and whether that is its minimum. */
function resolveLine(
  row: Box,
  used: Used,
  items: readonly Child[],
  room: number,
): Map<Box, { width: number; isFrozen: boolean }> {
  const resolved = new Map<Box, { width: number; isFrozen: boolean }>();
  let growing = items.filter(growsFromZero);
  const others = items.filter((item) => !growsFromZero(item));
  let left = room - getSpacing(row, items) - sum(others.map((one) => getBaseSize(one, row, room)));
  for (let count = 0; count !== growing.length;) {
    count = growing.length;
    const free = Math.max(0, left - sum(growing.map(getPadding)));
    const unit = free / Math.max(1, sum([...growing, ...others].map(getFactor)));
    growing = growing.filter((item) => {
      const share = getPadding(item) + unit * getFactor(item);
      const minimum = findViolation(used, item, share, room);
      resolved.set(item, { width: minimum ?? share, isFrozen: minimum !== undefined });
      left -= minimum ?? 0;
      return minimum === undefined;
    });
  }
  return resolved;
}

/** Section 9.3. Nothing, where Yoga needs no help, since all items that grow have the same stated minimum. */
function breakLines(row: Box, used: Used, items: readonly Child[], room: number): Child[][] {
  const minimums = new Set(items.filter(getFactor).map((item) => getValues(item).minWidth));
  if (minimums.size === 1 && !minimums.has(undefined)) return [];
  // Text is measured only if it might not fit in one line.
  const roughly = items.map((item) =>
    growsFromZero(item)
      ? Math.max(readLength(item.style.values.minWidth, room) ?? 0, getIntrinsic(item).minContent)
      : getBaseSize(item, row, room),
  );
  if (!mayExceed({ minContent: sum(roughly) + getSpacing(row, items), isEstimate: true }, room))
    return [[...items]];
  used.needsTextWidth = used.needsOwnSize = true;

  const lines: Child[][] = [];
  let taken = Infinity;
  items.forEach((item, index) => {
    const line = lines.at(-1) ?? [];
    taken += roughly[index]!;
    if (taken + getSpacing(row, [...line, item]) <= room + ROUNDING) return void line.push(item);
    lines.push([item]);
    taken = roughly[index]!;
  });
  return lines;
}

/** What has to be set on some items of a row whose content box is `room` wide. */
export function settleMinimums(
  row: Box,
  used: Used,
  room: number,
  wraps: boolean,
): Map<Box, Values> {
  const settled = new Map<Box, Values>();
  const items = listItems(row);
  if (!items.some(growsFromZero) || items.filter(getFactor).length < 2) return settled;
  const lines = wraps ? breakLines(row, used, items, room) : [items];
  for (const line of lines) {
    for (const [item, { width, isFrozen }] of resolveLine(row, used, line, room)) {
      if (isFrozen) settled.set(item, { flexGrow: 0, flexShrink: 0, flexBasis: width });
      // Only by its basis can Yoga tell where a line ends. A hair less keeps it in its line.
      else if (lines.length > 1) settled.set(item, { minWidth: 0, flexBasis: width - ROUNDING });
      else if (readLength(item.style.values.minWidth, room))
        settled.set(item, { minWidth: 0, flexBasis: 0 });
    }
  }
  return settled;
}
