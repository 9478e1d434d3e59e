/**
 * CSS Flexbox 1, section 9.7: items such as `flex-1` share a row evenly, and one whose minimum is more than its share
 * stays at that. Yoga would share out the free space on top of each minimum.
 */
import { isBox, listItems, type Box, type Child } from '../../boxes/box.js';
import { clips, getInsets, isAuto, points, sum, type Values } from '../../style/values.js';
import type { Used } from '../constraints.js';
import { exceeds, readWidth } from '../estimates.js';
import { getIntrinsic, growsFromZero } from '../intrinsic.js';
import { ROUNDING } from '../sizing.js';
import { getBaseSize, getSpacing } from './sizes.js';

const getFactor = (child: Child): number =>
  isBox(child) ? points(child.style.values.flexGrow) : 0;

const getPadding = ({ style }: Box): number => getInsets(style.values).width;

/** Section 4.5: its minimum, if that is more than `share`. */
function findViolation(row: Used, item: Box, share: number): number | undefined {
  const { values } = item.style;
  if (typeof values.minWidth === 'number')
    return values.minWidth > share ? values.minWidth : undefined;
  const isAutomatic = isAuto(values.minWidth) && isAuto(values.width) && !clips(values);
  if (!isAutomatic || values.maxWidth !== undefined) return undefined;
  const content = getIntrinsic(item);
  return exceeds(row, content, 'minContent', share)
    ? readWidth(row, content, 'minContent') + ROUNDING
    : undefined;
}

/** What has to be set on some items of a row whose content box is `room` wide. Nothing, if it has several lines. */
export function settleMinimums(
  row: Box,
  used: Used,
  room: number,
  wraps: boolean,
): Map<Box, Values> {
  const settled = new Map<Box, Values>();
  const items = listItems(row);
  let growing = items.filter(growsFromZero);
  if (growing.length < 2) return settled;
  const others = items.filter((item) => !growsFromZero(item));
  let left = room - getSpacing(row, items) - sum(others.map((one) => getBaseSize(one, row, room)));
  const minimums = growing.map(({ style }) => points(style.values.minWidth));
  if (wraps && (sum(minimums) > left || new Set(minimums).size === 1)) return settled;

  for (let count = 0; count !== growing.length;) {
    count = growing.length;
    const free = Math.max(0, left - sum(growing.map(getPadding)));
    const unit = free / Math.max(1, sum([...growing, ...others].map(getFactor)));
    growing = growing.filter((item) => {
      const flexBasis = findViolation(used, item, getPadding(item) + unit * getFactor(item));
      if (flexBasis === undefined) return true;
      settled.set(item, { flexGrow: 0, flexShrink: 0, flexBasis });
      left -= flexBasis;
      return false;
    });
  }
  for (const item of growing)
    if (points(item.style.values.minWidth) > 0) settled.set(item, { minWidth: 0, flexBasis: 0 });
  return settled;
}
