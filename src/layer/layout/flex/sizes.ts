/** CSS Flexbox 1, section 9.2: what the items of a row take before they flex. */
import { getValues, isBox, type Box, type Child } from '../../boxes/box.js';
import { getMargins, isAuto, points, sum } from '../../style/values.js';
import { measureChild } from '../intrinsic.js';
import { readLength } from '../sizing.js';

export function getBaseSize(item: Child, row: Box, room: number): number {
  const values = getValues(item);
  const width = isAuto(values.flexBasis) ? values.width : values.flexBasis;
  return readLength(width, room) ?? measureChild(item, row).maxContent;
}

/** The gaps between the items, and their margins. */
export const getSpacing = (row: Box, items: readonly Child[]): number =>
  points(row.style.values.columnGap) * (items.length - 1) +
  sum(items.filter(isBox).map(({ style }) => getMargins(style.values).width));
