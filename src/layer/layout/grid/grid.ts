/**
 * CSS Grid 1, as one wrapping row of the items themselves. There is no view for a row or a cell, so
 * nothing is remounted when the tracks change at a breakpoint.
 */
import { resolvePercent } from '../../style/lengths.js';
import { clips, getInsets, hasPercent, points, type Value } from '../../style/values.js';
import { getValues, isInFlow, type Child } from '../../boxes/box.js';
import { wrapRun } from '../flex/flex.js';
import { sortByOrder } from '../order.js';
import { hugsItems, layOutColumn } from './one-column.js';
import { toShare } from './item.js';
import { toScrolledWidth } from '../scroll.js';
import { ROUNDING } from '../sizing.js';
import { placeItems, type Area } from './placement.js';
import { listMeasured } from '../measure-pass.js';
import { sizeColumns } from './column-sizes.js';
import { findFlexibleRow, hasEvenRows, hasPlainRows, sizeRows } from './row-sizes.js';
import type { Grid, Sizes } from './sizing.js';
import { addImplicit, getLength, isFixed, readTrack, readTracks, type Track } from './tracks.js';
import { exceeds } from '../estimates.js';
import { readRun } from '../content-sizes.js';
import {
  toFragment,
  type Cell,
  type FormattingContext,
  type Fragment,
  type Layout,
} from '../constraints.js';
import { getShare } from '../yoga.js';

/** Text fills its cell, and is aligned in it as its anonymous box would be. */
const TEXT_ALIGNMENTS: Readonly<Record<string, string>> = {
  'flex-start': 'start',
  center: 'center',
  'flex-end': 'end',
};

function readGap(gap: Value | undefined, whole = 0): number {
  return hasPercent(gap) ? resolvePercent(gap, whole) : points(gap);
}

function readGrid(
  { box, used, measured }: FormattingContext,
  items: readonly Child[],
  width: number,
): Grid {
  const { values } = box.style;
  const height =
    used.height === 'definite' && measured.own
      ? measured.own.height - getInsets(used.values).height
      : undefined;
  const [columnGap, rowGap] = [readGap(values.columnGap, width), readGap(values.rowGap, height)];
  const columns = readTracks(values.gridTemplateColumns, width, columnGap, items.length);
  const rows = readTracks(values.gridTemplateRows, height ?? 0, rowGap, items.length);
  const areas = placeItems(
    items.map(getValues),
    { columns: columns.length, rows: rows.length },
    values.gridAutoFlow as string,
  );
  /** Section 6.6: a row of `0fr` closes, where its items clip or have `min-h-0`. */
  function collapseRow(track: Track, row: number): Track {
    const holdsOpen = (item: Child, index: number): boolean =>
      areas[index]!.row.start === row && getValues(item).minHeight !== 0 && !clips(getValues(item));
    return track.fr === 0 && !items.some(holdsOpen) ? { min: 0, max: 0 } : track;
  }
  return {
    items,
    areas,
    columns: {
      tracks: addImplicit(
        columns,
        areas.map(({ column }) => column),
        readTrack(values.gridAutoColumns, width),
      ),
      gap: columnGap,
      available: width,
    },
    rows: {
      tracks: addImplicit(
        rows,
        areas.map(({ row }) => row),
        readTrack(values.gridAutoRows, height),
      ).map(collapseRow),
      gap: rowGap,
      available: height,
    },
  };
}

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

function describeArea(
  { rows: axis }: Grid,
  { row }: Area,
  rows: Sizes,
  itemHeight = 0,
): Cell['area'] {
  const spanned = axis.tracks.slice(row.start, row.start + row.size);
  const height = getLength(rows.tracks, row.start, row.size, axis.gap);
  return {
    height,
    isFixed:
      itemHeight > height + ROUNDING ||
      spanned.every((track) => isFixed(track) || (axis.available !== undefined && track.min === 0)),
    spansRows: row.size > 1,
    mustNotStretch: rows.mustNotStretch,
  };
}

export function layOutGrid(context: FormattingContext): Layout {
  const { box, used, measured, shared } = context;
  const { values, inherited } = box.style;
  const children = sortByOrder(box.children);
  const insets = getInsets(used.values).width;
  const known = measured.own?.width || points(used.values.width);
  const width = Math.max(1, (known || Math.min(used.room!, inherited.environment.width)) - insets);
  const grid = readGrid(context, children.filter(isInFlow), width);
  const { items, areas } = grid;

  const isOneColumn =
    grid.columns.tracks.length <= 1 &&
    !grid.columns.tracks[0]?.max &&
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

  const columns = sizeColumns(context, grid);
  // The width that it took for its last content must not limit the next.
  if (columns.measurePass && used.isFitted && measured.own)
    return layOutGrid({ ...context, measured: { ...measured, own: undefined } });
  const rows = sizeRows(context, grid, columns);
  const free = width - getLength(columns.tracks, 0, columns.tracks.length, grid.columns.gap);
  const { indent, between } = distribute(free, columns.tracks.length, values.justifyContent);
  const gap = grid.columns.gap + between;
  // Where the grid scrolls, what holds its items is as wide as its columns.
  const extent = shared.isUnbounded ? width - Math.min(0, free) : width;
  const common = {
    columns: columns.tracks,
    gap,
    gridWidth: extent,
    justify: values.justifyItems,
    isRtl: inherited.text.direction === 'rtl',
  };

  const kept = columns.measurePass?.known;
  const settled = kept && new Set(listMeasured(box).filter((_, index) => kept[index]));

  function layOutItem(index: number, before: number, after: number): Fragment {
    const [child, area] = [items[index]!, areas[index]!];
    const cell: Cell = {
      ...common,
      column: area.column.start,
      span: area.column.size,
      before,
      after,
    };
    if (child.kind === 'run') {
      const length = getLength(columns.tracks, cell.column, area.column.size, gap);
      // A word that is longer than its cell runs out of it.
      const content = readRun(child.text, box);
      const { minContent, isRigid } = content;
      const overflows = isRigid && exceeds(used, content, 'minContent', length);
      const textAlign = overflows ? 'start' : TEXT_ALIGNMENTS[values.justifyItems as string];
      // At the start of the cell it can be given plenty.
      const isAtStart = isRigid && (textAlign ?? inherited.text.textAlign ?? 'start') === 'start';
      const excess = Math.max(0, (isAtStart ? 2 * minContent : minContent + 1) - length);
      const own = {
        width: toShare(length + excess, cell),
        marginStart: before,
        marginEnd: after - excess - ROUNDING,
      };
      return {
        ...wrapRun(child, context, own),
        text: textAlign ? { ...inherited.text, textAlign } : undefined,
      };
    }
    const [takesWidth, takesHeight] = [columns.isMeasured(index), rows?.isMeasured(index)];
    cell.measures =
      takesWidth && columns.measurePass && !settled?.has(child)
        ? 'width'
        : takesHeight && rows?.measurePass
          ? 'height'
          : undefined;
    if (takesWidth) cell.itemWidth = columns.found?.get(child)?.width ?? 0;
    if (rows && !rows.measurePass) {
      cell.itemHeight = rows.found?.get(child)?.height;
      cell.area = describeArea(grid, area, rows, cell.itemHeight);
    }

    return toFragment(child, {
      mode: 'cell',
      ...shared,
      isFitted: false,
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
    const strut: Fragment = {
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
      const overflow = right > extent + 1 ? right - extent + 1 : 0;
      const rest = endsRow ? Math.max(0, extent - right) : 0;
      // Until the grid is measured, its gaps are shares of it, and a length in points could break a row.
      fragments.push(
        known ? layOutItem(index, left - cursor, rest - overflow) : layOutItem(index, 0, 0),
      );
      cursor = right - overflow + gap;
      if (at === 0 && rows && !rows.measurePass && known) fragments.push(strut);
    });
  });

  const alignContent = values.alignContent ?? 'stretch';
  // Yoga stretches all lines alike. That suits rows of one share, in a height that the grid cannot know.
  const stretchesRows = !rows || (used.height === 'stretched' && hasEvenRows(grid));
  used.needsOwnSize = true;
  // CSS Containment 2, section 3.2: a container that fits its content is as wide as its empty tracks.
  const isEmptied = values.containerType && used.values.width === 0 && values.width !== 0;
  const least = grid.columns.tracks.map(({ min = 0 }) => min);
  const ownWidth = isEmptied ? getLength(least, 0, least.length, gap) : columns.maxContent;
  return {
    container: {
      flexDirection: 'row',
      flexWrap: 'wrap',
      width: shared.isUnbounded ? toScrolledWidth(extent, used) : undefined,
      alignItems: values.alignItems,
      alignContent: !stretchesRows && alignContent === 'stretch' ? 'flex-start' : alignContent,
      rowGap: grid.rows.gap,
      columnGap: known ? gap : `${(gap / (extent + 1)) * 100}%`,
    },
    fragments,
    own: ownWidth === undefined ? undefined : { width: ownWidth + insets },
    measurePass: columns.measurePass ?? rows?.measurePass,
  };
}
