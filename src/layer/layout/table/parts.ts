/**
 * What each group, row and cell is told. A table is a column of rows, whose cells have stated widths. Where borders
 * collapse, a part ends after the line at its end, and pulls its own border back over any that is there already.
 */
import { getEnd, getStart, getValues, isBox, type Box, type Child } from '../../boxes/box.js';
import { largest, points, SIDES, sum, type Side, type Values } from '../../style/values.js';
import type { TablePart } from '../constraints.js';
import type { FoundSizes } from '../measure-pass.js';
import { ROUNDING } from '../measure.js';
import { PLENTY } from '../sizing.js';
import { getLength } from '../grid/tracks.js';
import { getBorder, type Grid, type TableCell } from './grid.js';

const ALIGNMENTS: Readonly<Record<string, string>> = { middle: 'center', bottom: 'flex-end' };

const NO_BORDER: Values = Object.fromEntries(SIDES.map((side) => [`border${side}Width`, 0]));
const NO_MARGIN: Values = Object.fromEntries(SIDES.map((side) => [`margin${side}`, 0]));
const NO_PADDING: Values = Object.fromEntries(SIDES.map((side) => [`padding${side}`, 0]));

/** Section 3.10.2 of CSS Tables 3: what a cell over several rows lacks goes to them in proportion. */
function findHeights({ rows, spacing }: Grid, sizes: FoundSizes): number[] {
  const getHeight = (child: Child): number => sizes.get(child)?.height ?? 0;
  const heights = rows.map(({ boxes }) => getHeight(boxes.at(-1)!));
  for (const { child, row, rowSpan } of rows.flatMap(({ cells }) => cells)) {
    const own = heights.slice(row, row + rowSpan);
    const lack = getHeight(child) - sum(own) - spacing.down * (rowSpan - 1);
    if (rowSpan > 1 && lack > 0)
      own.forEach(
        (one, index) => (heights[row + index]! += lack * (sum(own) ? one / sum(own) : 1 / rowSpan)),
      );
  }
  return heights;
}

/** `sizes`: those of a measure pass, where the table needs one and has had it. */
export function listParts(
  table: Box,
  grid: Grid,
  widths: readonly number[],
  sizes: FoundSizes | undefined,
): TablePart {
  const { rows, lines, spacing, isCollapsed } = grid;
  const [start, end] = [getStart(table), getEnd(table)];
  const lastRows = new Map(
    rows.flatMap(({ boxes }, row) => boxes.map((box) => [box, row] as const)),
  );
  const hasSpans = rows.some(({ cells }) => cells.some(({ rowSpan }) => rowSpan > 1));
  const heights = hasSpans && sizes ? findHeights(grid, sizes) : undefined;

  /** How much of the lines at a child's end the borders around it have taken. */
  function getTaken(around: readonly Box[], lastRow: number, side: Side): number {
    const ending = around.filter(
      (box) => side !== 'Bottom' || !rows[lastRow + 1]?.boxes.includes(box),
    );
    const last = ending.findLast((box) => getBorder(box, side));
    return last ? getBorder(last, side) : 0;
  }

  function overlap(child: Child, takenBelow: number, takenAtEnd: number): Values {
    return {
      marginTop: -getBorder(child, 'Top'),
      [`margin${start}`]: -getBorder(child, start),
      marginBottom: getBorder(child, 'Bottom') ? -takenBelow : 0,
      [`margin${end}`]: getBorder(child, end) ? -takenAtEnd : 0,
    };
  }

  function describeCell(
    { child, row, column, rowSpan, colSpan }: TableCell,
    previous: TableCell | undefined,
  ): TablePart {
    const { boxes } = rows[row]!;
    const own = getValues(child);
    const below = rowSpan > 1 ? 0 : getTaken(boxes, row, 'Bottom');
    const atEnd = column + colSpan === widths.length ? getTaken(boxes, row, end) : 0;
    const shift: Values = isCollapsed ? overlap(child, below, atEnd) : {};
    let width = getLength(widths, column, colSpan, spacing.across);
    if (isCollapsed) {
      shift.paddingBottom = lines.down[row + rowSpan]! - (getBorder(child, 'Bottom') || below);
      shift[`padding${end}`] = lines.across[column + colSpan]! - (getBorder(child, end) || atEnd);
      width += getBorder(child, start) - (getBorder(child, end) ? 0 : atEnd);
    }
    if (own[`padding${end}`]) shift[`padding${end}`] = points(shift[`padding${end}`]) - ROUNDING;
    // Cells from the rows above may stand before it.
    const skipped = previous ? previous.column + previous.colSpan : 0;
    if (column > skipped)
      shift[`margin${start}`] =
        points(shift[`margin${start}`]) +
        getLength(widths, skipped, column - skipped, spacing.across) +
        spacing.across;

    const { verticalAlign = isBox(child) && /^t[dh]$/.test(child.tag) ? 'middle' : 'top' } =
      [
        own,
        ...boxes
          .slice(1)
          .reverse()
          .map(({ style }) => style.values),
      ].find((one) => one.verticalAlign) ?? {};
    const extra: Values = {
      ...NO_MARGIN,
      width,
      minWidth: width,
      maxWidth: undefined,
      height: undefined,
      minHeight: points(own.height) || own.minHeight,
      flexShrink: 0,
      alignContent: ALIGNMENTS[verticalAlign],
    };
    if (rowSpan === 1) return { shift, extra };
    // It hangs down over the rows below, and adds nothing to the height of its own.
    const height =
      heights && getLength(heights, row, rowSpan, spacing.down) - points(shift.marginTop);
    return {
      shift: { ...shift, marginBottom: -PLENTY },
      extra: { ...extra, height, alignSelf: 'flex-start' },
      isMeasured: true,
    };
  }

  function describe(boxes: readonly Box[]): TablePart {
    const box = boxes.at(-1)!;
    const last = lastRows.get(box) ?? -1;
    const around = boxes.slice(0, -1);
    const shift =
      isCollapsed && around.length > 0
        ? overlap(box, getTaken(around, last, 'Bottom'), getTaken(around, last, end))
        : {};
    const extra: Values = {
      ...NO_MARGIN,
      ...NO_PADDING,
      ...(!isCollapsed && NO_BORDER),
      width: undefined,
      height: undefined,
      minHeight: points(box.style.values.height) || undefined,
    };
    if (rows[last]?.boxes.at(-1) !== box) {
      const parts = box.children.map((child) =>
        isBox(child) && lastRows.has(child) ? describe([...boxes, child]) : null,
      );
      return { shift, extra, parts, gap: spacing.down };
    }
    const { cells } = rows[last]!;
    const parts = box.children.map((child) => {
      const index = cells.findIndex((cell) => cell.child === child);
      return index < 0 ? null : describeCell(cells[index]!, cells[index - 1]);
    });
    if (heights) extra.minHeight = heights[last];
    // What hangs down from it has to lie above the rows below.
    if (largest(cells.map(({ rowSpan }) => rowSpan)) > 1)
      Object.assign(extra, { position: 'relative', zIndex: rows.length - last });
    return { shift, extra, parts, gap: spacing.across, isMeasured: hasSpans };
  }

  return describe([table]);
}
