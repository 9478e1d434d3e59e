/**
 * CSS Grid 1, as one wrapping row of the items themselves. There is no view for a row or a cell, so
 * nothing is remounted when the tracks change at a breakpoint.
 */
import { getInsets, type Value } from '../../style/values.js';
import { isInFlow } from '../../boxes/box.js';
import { wrapRun } from '../flex/flex.js';
import { sortByOrder } from '../order.js';
import { hugsItems, layOutColumn } from './one-column.js';
import { toShare } from './item.js';
import { exceeds, measureWidth, readOwnWidth, ROUNDING } from '../measure.js';
import type { Area } from './placement.js';
import { sizeColumns } from './columns.js';
import { findFlexibleRow, hasEvenRows, hasPlainRows, sizeRows } from './row-sizes.js';
import { readGrid } from './sizing.js';
import { getLength, isFixed } from './tracks.js';
import {
  toFragment,
  type Cell,
  type FormattingContext,
  type BoxFragment,
  type Layout,
} from '../constraints.js';
import { getShare } from '../yoga.js';

/** Text fills its cell, and is aligned in it as its anonymous box would be. */
const TEXT_ALIGNMENTS: Readonly<Record<string, string>> = {
  'flex-start': 'start',
  center: 'center',
  'flex-end': 'end',
};

/** Section 10.5: where the tracks are narrower than the grid, `justify-content` places them. */
function distribute(
  free: number,
  count: number,
  justify: Value | undefined,
): { indent: number; between: number } {
  const spaces = { 'space-between': count - 1, 'space-around': count, 'space-evenly': count + 1 }[
    justify as string
  ];
  const between = spaces ? Math.max(0, free) / spaces : 0;
  return {
    between,
    indent: between ? (free - between * (count - 1)) / 2 : Math.max(0, free) * getShare(justify),
  };
}

export function layOutGrid(context: FormattingContext): Layout {
  const { box, used, measured, shared } = context;
  const { values, inherited } = box.style;
  const children = sortByOrder(box.children);
  const insets = getInsets(used.values);
  const own = used.isFitted ? undefined : measured.own;
  let width = Math.max(1, (own?.width || used.room!) - insets.width);
  const outerHeight = used.height === 'definite' ? measured.own?.height : undefined;
  const height = outerHeight === undefined ? undefined : outerHeight - insets.height;
  const grid = readGrid(box, width, height);
  const { items, areas } = grid;

  const isOneColumn =
    grid.columns.tracks.length <= 1 &&
    typeof grid.columns.tracks[0]?.max !== 'number' &&
    !`${values.gridTemplateColumns}`.includes('auto-fi');
  // Only a definite height can be measured for rows to share. They would hold any other open.
  const flexibleRow = used.height === 'definite' ? undefined : findFlexibleRow(grid);
  if (
    isOneColumn &&
    (hasPlainRows(grid) || flexibleRow !== undefined) &&
    grid.rows.tracks.length <= items.length &&
    (items.length < 2 || !hugsItems(values)) &&
    areas.every(({ row }, index) => row.start === index)
  )
    return layOutColumn(context, children, items[flexibleRow ?? -1]);

  if (!used.isFitted) readOwnWidth(used, measured);
  used.needsOwnSize ||= used.height === 'definite';
  const columns = sizeColumns(context, grid, width);
  const extent = getLength(columns.tracks, 0, Infinity, grid.columns.gap);
  // Such a grid holds a foreign view, or stands beside one. Any other has been told its width.
  const isFitted = used.isFitted && !columns.measurePass;
  if (isFitted) width = Math.max(1, Math.min(width, extent));
  const rows = sizeRows(context, grid, columns, height);
  const { indent, between } = distribute(
    width - extent,
    columns.tracks.length,
    values.justifyContent,
  );
  const gap = grid.columns.gap + between;

  function describeArea({ row: { start, size } }: Area, itemHeight = 0): Cell['area'] {
    const length = getLength(rows!.tracks, start, size, grid.rows.gap);
    const isSet = grid.rows.tracks
      .slice(start, start + size)
      .every((track) => isFixed(track) || (height !== undefined && track.min === 0));
    return {
      height: length,
      isFixed: isSet || itemHeight > length + ROUNDING,
      spansRows: size > 1,
      mustNotStretch: rows!.mustNotStretch,
    };
  }

  function layOutItem(index: number, before: number, after: number): BoxFragment {
    const [child, area] = [items[index]!, areas[index]!];
    const { start: column, size: span } = area.column;
    if (child.kind === 'run') {
      const length = getLength(columns.tracks, column, span, gap);
      // A word that is longer than its cell runs out of it.
      const overflows = exceeds(used, child, 'minVisible', length, box);
      const excess = overflows ? measureWidth(used, child, 'minVisible', box) - length : 0;
      const textAlign = overflows ? 'start' : TEXT_ALIGNMENTS[values.justifyItems as string];
      return {
        ...wrapRun(child, context, {
          width: toShare(length + excess, width),
          marginStart: before,
          marginEnd: after - excess - ROUNDING,
        }),
        text: textAlign ? { ...inherited.text, textAlign } : undefined,
      };
    }
    const cell: Cell = {
      columns: columns.tracks,
      column,
      span,
      gap,
      gridWidth: width,
      before,
      after,
      isSnug: columns.snug.has(child),
      justify: values.justifyItems,
      isRtl: inherited.text.direction === 'rtl',
    };
    const [takesWidth, takesHeight] = [columns.isMeasured[index], rows?.isMeasured[index]];
    if (takesHeight && rows?.measurePass) cell.measures = 'height';
    if (takesWidth && columns.measurePass) cell.measures = 'width';
    if (takesWidth) cell.itemWidth = columns.found?.get(child)?.width ?? 0;
    if (rows && !rows.measurePass) {
      cell.itemHeight = rows.found?.get(child)?.height;
      cell.area = describeArea(area, cell.itemHeight);
    }
    return toFragment(child, {
      mode: 'cell',
      isHeightStated: shared.isHeightStated,
      height: 'stretched',
      align: values.alignItems,
      wraps: true,
      cell,
      isMeasured: takesWidth || takesHeight,
    });
  }

  const byRow = grid.rows.tracks.map((): number[] => []);
  areas.forEach(({ row }, index) => byRow[row.start]!.push(index));
  const fragments = children.flatMap((child) =>
    child.kind === 'run' || isInFlow(child) ? [] : toFragment(child, { mode: 'block', ...shared }),
  );
  byRow.forEach((indexes, row) => {
    // It holds the row open to its size, and takes no width unless it is all that the row has.
    const across = indexes.length > 0 ? { marginStart: -gap } : { width: '100%' };
    const strut: BoxFragment = {
      kind: 'view',
      key: `row ${row}`,
      fragments: [],
      values: { height: rows?.tracks[row] ?? 0, ...across },
    };
    if (indexes.length === 0) fragments.push(strut);
    let cursor = 0;
    indexes.sort((a, b) => areas[a]!.column.start - areas[b]!.column.start);
    indexes.forEach((index, at) => {
      const { start, size } = areas[index]!.column;
      const left = indent + getLength(columns.tracks, 0, start, gap) + (start > 0 ? gap : 0);
      const right = left + getLength(columns.tracks, start, size, gap);
      const endsRow = at === indexes.length - 1 && row < byRow.length - 1;
      // An item that sticks out of the grid gives that much back, or Yoga would break the row before it.
      const overflow = right > width + 0.01 ? right - width + 1 : 0;
      const rest = endsRow ? Math.max(0, width - right) : 0;
      fragments.push(layOutItem(index, left - cursor, rest - overflow));
      cursor = right - overflow + gap;
      if (at === 0 && rows && !rows.measurePass) fragments.push(strut);
    });
  });

  const alignContent = values.alignContent ?? 'stretch';
  // Yoga stretches all lines alike. That suits rows of one share, in a height that the grid cannot know.
  const stretchesRows = !rows || (used.height === 'stretched' && hasEvenRows(grid));
  return {
    container: {
      flexDirection: 'row',
      flexWrap: 'wrap',
      alignItems: values.alignItems,
      alignContent: !stretchesRows && alignContent === 'stretch' ? 'flex-start' : alignContent,
      rowGap: grid.rows.gap,
      columnGap: toShare(gap, width),
    },
    fragments,
    own: isFitted ? { width: width + insets.width } : undefined,
    extent,
    measurePass: columns.measurePass ?? rows?.measurePass,
  };
}
