/** CSS Tables 3, sections 2 and 3.8: which cell stands where, and how wide each column would like to be. */
import {
  getEnd,
  getStart,
  getValues,
  isBox,
  listItems,
  type Box,
  type Child,
} from '../../boxes/box.js';
import {
  getInsets,
  hasPercent,
  largest,
  points,
  readLimit,
  sum,
  type Side,
} from '../../style/values.js';
import { combine, type Intrinsic } from '../content-sizes.js';
import { getIntrinsic } from '../intrinsic.js';

interface Widths {
  minContent: number;
  maxContent: number;
}

export interface TableCell {
  child: Child;
  row: number;
  column: number;
  rowSpan: number;
  colSpan: number;
}

export interface Column extends Widths {
  /** Some cell gives it a length, or a percentage. */
  isConstrained?: boolean;
  percent: number;
}

export interface Grid {
  /** Each with the boxes around its cells, outermost first. */
  rows: { boxes: Box[]; cells: TableCell[] }[];
  columns: Column[];
  /** The children that are no part of a row, such as a caption. */
  blocks: Child[];
  isCollapsed: boolean;
  spacing: { across: number; down: number };
  /** Where borders collapse: the width of each line before a column and above a row, and of the last. */
  lines: { across: number[]; down: number[] };
}

export const getDisplay = (child: Child): string =>
  isBox(child) ? `${child.style.values.display}` : '';

const isRowGroup = (child: Child): child is Box =>
  /^table-(row|header|footer)-group$/.test(getDisplay(child));

/** A box that holds cells itself is its own row. */
export const isRow = (child: Child): child is Box =>
  getDisplay(child) === 'table-row' ||
  (isBox(child) &&
    child.style.inner === 'table' &&
    child.children.some((one) => getDisplay(one) === 'table-cell'));

export const getBorder = (child: Child, side: Side): number =>
  points(getValues(child)[`border${side}Width`]);

function getTurn(child: Child): number {
  if (getDisplay(child) === 'table-caption')
    return (child as Box).style.inherited.text.captionSide === 'bottom' ? 2 : -2;
  return getDisplay(child) === 'table-header-group'
    ? -1
    : Number(getDisplay(child) === 'table-footer-group');
}

/** From top to bottom. */
export const sortParts = (children: readonly Child[]): Child[] =>
  [...children].sort((a, b) => getTurn(a) - getTurn(b));

const readSpan = (child: Child, name: string): number =>
  Math.min(
    1000,
    Math.floor(Number(isBox(child) && (child.props[name] ?? child.props[name.toLowerCase()]))) || 1,
  );

function addRows(grid: Grid, boxes: Box[], columnBoxes: Box[]): void {
  const box = boxes.at(-1)!;
  if (isRow(box)) return void grid.rows.push({ boxes, cells: [] });
  for (const child of sortParts(listItems(box))) {
    if (getDisplay(child).startsWith('table-column')) {
      const inside = (child as Box).children.filter(isBox);
      for (const one of inside.length > 0 ? inside : [child as Box])
        columnBoxes.push(...Array<Box>(readSpan(one, 'span')).fill(one));
    } else if (isRow(child) || isRowGroup(child)) addRows(grid, [...boxes, child], columnBoxes);
    else grid.blocks.push(child);
  }
}

function placeCells({ rows }: Grid): TableCell[] {
  /** For each column, the first row in which it is free again. */
  const free: number[] = [];
  return rows.flatMap(({ boxes, cells }, row) => {
    let column = 0;
    for (const child of listItems(boxes.at(-1)!)) {
      while (free[column]! > row) column++;
      // A cell spans no further than its group.
      let rowSpan = 1;
      while (
        rowSpan < readSpan(child, 'rowSpan') &&
        rows[row + rowSpan]?.boxes.at(-2) === boxes.at(-2) &&
        boxes.length > 1
      )
        rowSpan++;
      const cell = { child, row, column, rowSpan, colSpan: readSpan(child, 'colSpan') };
      cells.push(cell);
      for (; column < cell.column + cell.colSpan; column++) free[column] = row + rowSpan;
    }
    return cells;
  });
}

/** CSS 2, section 17.6.2: of the borders that meet in a line, the widest is drawn. */
function findLines(
  { rows, columns }: Grid,
  cells: readonly TableCell[],
  table: Box,
): Grid['lines'] {
  const across = Array<number>(columns.length + 1).fill(0);
  const down = Array<number>(rows.length + 1).fill(0);
  function add(
    child: Child,
    top?: number,
    bottom?: number,
    first = 0,
    last = columns.length,
  ): void {
    const widen = (all: number[], at: number | undefined, side: Side): unknown =>
      at !== undefined && (all[at] = Math.max(all[at]!, getBorder(child, side)));
    widen(down, top, 'Top');
    widen(down, bottom, 'Bottom');
    widen(across, first, getStart(table));
    widen(across, last, getEnd(table));
  }
  rows.forEach(({ boxes }, row) => {
    const getEdge = (box: Box, next: number, line: number) =>
      rows[next]?.boxes.includes(box) ? undefined : line;
    for (const box of boxes) add(box, getEdge(box, row - 1, row), getEdge(box, row + 1, row + 1));
  });
  for (const { child, row, column, rowSpan, colSpan } of cells)
    add(child, row, row + rowSpan, column, column + colSpan);
  return { across, down };
}

function constrain(column: Column, width: unknown): void {
  if (hasPercent(width as string))
    column.percent = Math.max(column.percent, parseFloat(`${width}`) || 0);
  if (typeof width !== 'number') return;
  column.maxContent = Math.max(
    column.isConstrained ? column.maxContent : 0,
    width,
    column.minContent,
  );
  column.isConstrained = true;
}

/** Section 3.8.3: what a cell over several columns lacks goes to them in proportion to their content. */
function spread(columns: readonly Column[], bound: keyof Widths, wanted: number): void {
  const lack = wanted - sum(columns.map((column) => column[bound]));
  const whole = sum(columns.map(({ maxContent }) => maxContent));
  const shares = columns.map(({ maxContent }) => (whole ? maxContent / whole : 1 / columns.length));
  columns.forEach((column, index) => {
    column[bound] += Math.max(0, lack) * shares[index]!;
    column.maxContent = Math.max(column.maxContent, column.minContent);
  });
}

export const isFixed = ({ style: { values } }: Box): boolean =>
  values.tableLayout === 'fixed' && (typeof values.width === 'number' || hasPercent(values.width));

export function readGrid(table: Box, isExact: boolean): Grid {
  const { borderCollapse, borderSpacing = '2' } = table.style.inherited.text;
  const isCollapsed = borderCollapse === 'collapse';
  const [across = 0, down = across] = isCollapsed
    ? []
    : `${table.tag === 'table' || borderSpacing !== '2' ? borderSpacing : 0}`
        .split(' ')
        .map(Number);
  const grid: Grid = {
    rows: [],
    columns: [],
    blocks: [],
    isCollapsed,
    spacing: { across, down },
    lines: { across: [], down: [] },
  };
  const columnBoxes: Box[] = [];
  addRows(grid, [table], columnBoxes);
  const cells = placeCells(grid);
  const count = largest(cells.map(({ column, colSpan }) => column + colSpan));
  const columns = (grid.columns = Array.from({ length: count }, (): Column => ({
    minContent: 0,
    maxContent: 0,
    percent: 0,
  })));
  if (isCollapsed) grid.lines = findLines(grid, cells, table);

  const getWidth = (child: Child): unknown => getValues(child).width;
  for (const { child, column, colSpan } of isFixed(table)
    ? []
    : [...cells].sort((a, b) => a.colSpan - b.colSpan)) {
    const { minContent, maxContent } = getIntrinsic(child, table, isExact);
    const { minWidth, maxWidth } = getValues(child);
    // A column holds the line at its end, in place of the cell's own borders.
    const change = isCollapsed
      ? grid.lines.across[column + colSpan]! - getBorder(child, 'Left') - getBorder(child, 'Right')
      : -across * (colSpan - 1);
    const limit = (width: number): number =>
      Math.max(points(minWidth), Math.min(width, readLimit(maxWidth))) + change;
    const own = columns.slice(column, column + colSpan);
    spread(own, 'minContent', limit(minContent));
    if (colSpan > 1 || !own[0]!.isConstrained) spread(own, 'maxContent', limit(maxContent));
    if (colSpan === 1) constrain(own[0]!, getWidth(child));
  }
  if (isFixed(table))
    for (const { child, column, colSpan } of grid.rows[0]?.cells ?? [])
      if (colSpan === 1 && getWidth(columnBoxes[column] ?? child) === getWidth(child))
        constrain(columns[column]!, getWidth(child));
  columns.forEach(
    (column, index) => columnBoxes[index] && constrain(column, getWidth(columnBoxes[index])),
  );
  return grid;
}

/** What the table takes across beside its columns. */
export function getOverhead(table: Box, { isCollapsed, lines, spacing, columns }: Grid): number {
  if (isCollapsed) return lines.across[0]!;
  return getInsets(table.style.values).width + spacing.across * (columns.length + 1);
}

/** Section 3.9.1: of the table's border box. */
export function measureTable(table: Box, isExact: boolean): Intrinsic {
  const grid = readGrid(table, isExact);
  const { columns, blocks, rows } = grid;
  const measure = (child: Child): Intrinsic => getIntrinsic(child, table, isExact);
  const [least, most] = (['minContent', 'maxContent'] as const).map((bound) =>
    sum(columns.map((one) => one[bound])),
  );
  // A column with a percentage asks for a table in which it has that share.
  const rest = 1 - sum(columns.map(({ percent }) => percent)) / 100;
  const others = sum(columns.map(({ percent, maxContent }) => (percent ? 0 : maxContent)));
  const asked = columns.map(({ percent, maxContent }) =>
    percent ? (maxContent * 100) / percent : others / Math.max(rest, 0.001),
  );
  const overhead = getOverhead(table, grid);
  const inRows = blocks.filter((child) => getDisplay(child) !== 'table-caption');
  const minContent = largest([
    (isFixed(table) ? most! : least!) + overhead,
    ...blocks.map((one) => measure(one).minContent),
  ]);
  return {
    ...combine(rows.flatMap(({ cells }) => cells.map(({ child }) => measure(child)))),
    minContent,
    minVisible: minContent,
    maxContent: largest([
      largest([most!, ...asked]) + overhead,
      ...inRows.map((one) => measure(one).maxContent),
    ]),
    hasText: true,
    hasNowrap: false,
    hasRows: true,
  };
}
