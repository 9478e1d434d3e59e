/** CSS Grid 1, sections 6 and 10: an item in its cell. */
import { resolvePercent } from '../../style/lengths.js';
import {
  getMargins,
  hasPercent,
  isAuto,
  isCalculation,
  points,
  type Value,
  type Values,
} from '../../style/values.js';
import type { Box } from '../../boxes/box.js';
import { getAlignSelf } from '../flex/place.js';
import { readSpan } from './placement.js';
import { getLength } from './tracks.js';
import { measureFit, ROUNDING } from '../measure.js';
import { findRoom, isKeyword, wantsToFit, WIDTHS } from '../sizing.js';
import type { Cell, Used, Constraints } from '../constraints.js';
import { alignByAutoMargins, getShare } from '../yoga.js';

/** The share of the cell's free width that goes before the item. Nothing, if the item is stretched. */
function getIndent(values: Values, justify: Value | undefined): number | undefined {
  if (values.marginLeft === 'auto') return values.marginRight === 'auto' ? 0.5 : 1;
  const alignment = values.justifySelf ?? justify ?? 'stretch';
  return alignment === 'stretch' && values.marginRight !== 'auto' && !wantsToFit(values)
    ? undefined
    : getShare(alignment);
}

export function isSizedByContent(
  { tag, style: { values } }: Box,
  justify: Value | undefined,
): boolean {
  return (
    tag !== 'img' &&
    (isAuto(values.width) || wantsToFit(values)) &&
    getIndent(values, justify) !== undefined
  );
}

export function getCellWidth({ columns, column, span, gap }: Cell, values: Values): number {
  const size = span ?? readSpan(values.gridColumnStart, values.gridColumnEnd, columns.length).size;
  return getLength(columns, Math.max(0, Math.min(column, columns.length - size)), size, gap);
}

/**
 * Widths and gaps are shares of the grid, so that they follow a change of its size before it is measured again.
 * They are shares of a little more, so that rounding errors cannot break a row.
 */
export function toShare(length: number, gridWidth: number): Value {
  // What overflows the grid does not follow its size, and a grid without a width has nothing to share.
  return gridWidth <= 1 || length > gridWidth + 1
    ? length
    : `${(length / (gridWidth + 0.05)) * 100}%`;
}

/** A percentage refers to the cell, which Yoga knows nothing of. */
export function resolveInCell({ values }: Used, cell: Cell): void {
  const width = getCellWidth(cell, values);
  for (const key of WIDTHS) {
    if (hasPercent(values[key]))
      values[key] =
        cell.measures === 'width' ? undefined : resolvePercent(values[key] as string, width);
  }
  // The row is as high as the item needs, so such a limit has nothing to do.
  for (const key of ['minHeight', 'maxHeight']) if (isCalculation(values[key])) delete values[key];
  if (hasPercent(values.height) && values.height !== '100%')
    values.height = Math.max(0, resolvePercent(values.height, cell.area?.height ?? 0));
}

function placeAcross(used: Used, cell: Cell): void {
  const { values } = used;
  const [start, end] = cell.isRtl ? ['marginRight', 'marginLeft'] : ['marginLeft', 'marginRight'];
  const indent = getIndent(values, cell.justify);
  if (cell.measures === 'width') {
    for (const key of [start, end]) values[key] = points(values[key]);
    values.maxWidth ??= '100%';
    used.isFitted = true;
    return;
  }

  const room = Math.max(0, getCellWidth(cell, values) - getMargins(values).width);
  const most = room + (cell.isSnug ? ROUNDING : 0);
  const fitted = indent === undefined ? most : Math.min(most, (cell.itemWidth ?? room) + ROUNDING);
  const width = findRoom(values, room, typeof values.width === 'number' ? values.width : fitted);
  const free = room - width;
  values.width = free === 0 ? toShare(width, cell.gridWidth) : width;
  // With lengths in points, a hair less, so that rounding cannot push the last item of a row into the next.
  const hair =
    free !== 0 || cell.after > 1 || cell.before > 1 || room !== getCellWidth(cell, values)
      ? 1 / cell.columns.length
      : 0;
  values[start] = points(values[start]) + cell.before + free * (indent ?? 0);
  values[end] = points(values[end]) + cell.after + free * (1 - (indent ?? 0)) - hair;
}

function placeDown(
  used: Used,
  constraints: Constraints,
  { area, itemHeight = 0, measures }: Cell,
): void {
  const { values } = used;
  if (values.height === '100%' || values.minHeight === '100%')
    Object.assign(values, { height: undefined, alignSelf: 'stretch' });
  for (const key of ['minHeight', 'maxHeight']) if (hasPercent(values[key])) delete values[key];
  // Section 6.2: a box with a ratio is stretched only where it says so.
  const keepsRatio = values.aspectRatio && isAuto(values.alignSelf) && !constraints.align;
  if (isKeyword(values.height) || keepsRatio) values.alignSelf = 'flex-start';
  alignByAutoMargins(values);

  const align = getAlignSelf(values, constraints);
  const isStretched = align === 'stretch' && isAuto(values.height) && !values.aspectRatio;
  if (isStretched) used.height = 'stretched';
  if (measures === 'height') values.alignSelf = 'flex-start';
  if (!area) return;
  const room = Math.max(0, area.height - getMargins(values).height);
  if (isStretched && area.isFixed) [values.height, used.height] = [room, 'definite'];
  if (isStretched && (area.spansRows || area.mustNotStretch))
    [values.minHeight, values.alignSelf] = [Math.max(points(values.minHeight), room), 'flex-start'];
  if (!area.spansRows) return;

  // It hangs down over the rows below, and adds nothing to the height of its own.
  values.alignSelf = 'flex-start';
  values.marginTop =
    points(values.marginTop) + (isStretched ? 0 : Math.max(0, room - itemHeight) * getShare(align));
  values.marginBottom = -Math.max(area.height, itemHeight) - points(values.marginTop);
}

export function placeInCell(used: Used, constraints: Constraints): void {
  for (const key of ['flexGrow', 'flexShrink', 'flexBasis']) delete used.values[key];
  placeAcross(used, constraints.cell!);
  placeDown(used, constraints, constraints.cell!);
}

/** For an item whose content the layer can see. */
export function placeBoxInCell(box: Box, used: Used, constraints: Constraints): void {
  const cell = constraints.cell!;
  if (cell.itemWidth === undefined && isSizedByContent(box, cell.justify))
    used.values.width = measureFit(used, box, used.room!);
  placeInCell(used, constraints);
}
