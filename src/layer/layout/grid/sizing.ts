/** CSS Grid 1, section 11: the sizes of a grid's tracks. */
import {
  getInsets,
  getMargins,
  hasPercent,
  largest,
  points,
  type Size,
} from '../../style/values.js';
import { getValues, isBox, type Child } from '../../boxes/box.js';
import { isSizedByContent } from './item.js';
import { ROUNDING } from '../sizing.js';
import type { Area } from './placement.js';
import {
  getLength,
  isFixed,
  maximizeTracks,
  sizeTracks,
  type Demand,
  type Track,
} from './tracks.js';
import { getAutomaticMinimum, readWidth } from '../estimates.js';
import { readRun } from '../content-sizes.js';
import { getIntrinsic, measureChild } from '../intrinsic.js';
import type { FormattingContext, MeasurePass } from '../constraints.js';
import { lookUpSizes, type FoundSizes } from '../measure-pass.js';
import { misalignsStretched } from '../yoga.js';

export interface Axis {
  tracks: readonly Track[];
  gap: number;
  /** The grid's content box, if it is known. */
  available?: number;
}

export interface Grid {
  items: readonly Child[];
  areas: readonly Area[];
  columns: Axis;
  rows: Axis;
}

export interface Sizes {
  tracks: number[];
  /** Set while the items' own sizes are still to be found. */
  measurePass?: MeasurePass;
  /** The items that are measured, and what was found. */
  isMeasured: (index: number) => boolean;
  found?: FoundSizes;
  /** Items have to be given their row's height, since Yoga would misplace those that it stretches. */
  mustNotStretch?: boolean;
}

function listDemands(
  { items, areas }: Grid,
  axis: keyof Size,
  getSize: (index: number) => number | undefined,
): Demand[] {
  return items.flatMap((child, index) => {
    const size = getSize(index);
    const span = areas[index]![axis === 'width' ? 'column' : 'row'];
    return size === undefined ? [] : { ...span, length: size + getMargins(getValues(child))[axis] };
  });
}

/** Section 6.6: an `auto` column holds its narrowest content, unless it states a minimum. The others keep their `sizes`. */
function listBaseSizes({ box, used }: FormattingContext, grid: Grid, sizes: number[]): number[] {
  const { tracks } = grid.columns;
  const bases = tracks.map(({ isAuto, min = 0 }, index) => (isAuto ? min : sizes[index]!));
  grid.items.forEach((child, index) => {
    const { start, size } = grid.areas[index]!.column;
    if (size > 1 || !tracks[start]!.isAuto || tracks[start]!.min !== undefined) return;
    const least = isBox(child)
      ? getAutomaticMinimum(used, child) + getMargins(child.style.values).width
      : readWidth(used, measureChild(child, box), 'minContent');
    bases[start] = Math.max(bases[start]!, least + ROUNDING);
  });
  return bases;
}

/** `maxContent` is the width of a grid that fits its content. */
export function sizeColumns(
  context: FormattingContext,
  grid: Grid,
): Sizes & { maxContent?: number } {
  const {
    items,
    areas,
    columns: { tracks, gap, available },
  } = grid;
  const { used } = context;
  const { isFitted } = used;
  const { justifyContent = 'stretch', justifyItems } = context.box.style.values;
  const spansOnly = (index: number, test: (track: Track) => boolean): boolean => {
    const { start, size } = areas[index]!.column;
    return tracks.slice(start, start + size).every(test);
  };
  const sizesTrack = (index: number): boolean =>
    spansOnly(index, ({ fr, max, isMinContent }) => !fr && max === undefined && !isMinContent);
  const isMeasured = (index: number): boolean => {
    const child = items[index]!;
    if (child.kind === 'run') return false;
    return (
      sizesTrack(index) ||
      (isFitted === true && !spansOnly(index, isFixed)) ||
      (isBox(child) && isSizedByContent(child, justifyItems))
    );
  };

  const { measurePass, found } = items.some((_, index) => isMeasured(index))
    ? lookUpSizes(context, 'width', `${tracks.length}`)
    : ({} as Sizes);
  const getFound = (index: number): number | undefined => {
    const child = items[index]!;
    if (child.kind === 'run')
      return readWidth(used, readRun(child.text, context.box), 'maxContent');
    return isMeasured(index) ? found?.get(child)?.width : undefined;
  };
  // A flexible track is at least as wide as its narrowest content, unless it says otherwise.
  const getFloor = (index: number): number | undefined => {
    const child = items[index]!;
    if (child.kind === 'run')
      return readWidth(used, readRun(child.text, context.box), 'minContent');
    const isHeldOpen =
      areas[index]!.column.size === 1 && spansOnly(index, ({ min }) => min === undefined);
    if (!isBox(child) || !isHeldOpen) return undefined;
    return tracks[areas[index]!.column.start]!.isMinContent
      ? readWidth(used, getIntrinsic(child), 'minContent') + ROUNDING
      : getAutomaticMinimum(used, child);
  };
  const demands = listDemands(grid, 'width', (index) =>
    sizesTrack(index) ? getFound(index) : getFloor(index),
  );
  const maxContent =
    isFitted && !measurePass
      ? sizeTracks(tracks, listDemands(grid, 'width', getFound), gap, undefined, false)
      : undefined;
  const sizes = sizeTracks(tracks, demands, gap, available, justifyContent === 'stretch');
  const free = available! - getLength(sizes, 0, sizes.length, gap);
  // An item is measured no wider than the grid, so one that fills it may want more.
  const fillsGrid = (track: Track, index: number): boolean =>
    track.isAuto === true && sizes[index]! > available! - ROUNDING;
  const lacksRoom = !measurePass && (free < -ROUNDING || tracks.some(fillsGrid));
  return {
    tracks: lacksRoom ? maximizeTracks(sizes, listBaseSizes(context, grid, sizes), free) : sizes,
    maxContent: maxContent && getLength(maxContent, 0, maxContent.length, gap),
    measurePass,
    found,
    isMeasured,
  };
}

export function hasPlainRows({ rows, areas }: Grid): boolean {
  return (
    rows.tracks.every(({ isAuto, min }) => isAuto && min === undefined) &&
    largest(areas.map(({ row }) => row.size)) <= 1
  );
}

/** The one row that takes all the free height, as in `auto 1fr auto`. */
export function findFlexibleRow({ rows: { tracks }, areas }: Grid): number | undefined {
  const [flexible, ...others] = tracks.filter(({ isAuto, min }) => !isAuto || min !== undefined);
  const isSimple = others.length === 0 && areas.every(({ row }) => row.size === 1);
  return isSimple && flexible?.fr && flexible.min === undefined
    ? tracks.indexOf(flexible)
    : undefined;
}

/** Nothing, where each row is as high as its content, which Yoga sees to. */
export function sizeRows(
  context: FormattingContext,
  grid: Grid,
  columns: Sizes,
): Sizes | undefined {
  const {
    items,
    rows: { tracks, gap, available },
  } = grid;
  const isRelative = items.map(
    (child) => hasPercent(getValues(child).height) && getValues(child).height !== '100%',
  );
  const mustNotStretch = misalignsStretched(context, tracks.length === 1);
  if (hasPlainRows(grid) && !isRelative.includes(true) && !mustNotStretch) return undefined;

  const isMeasured = (index: number): boolean => !isRelative[index];
  const { measurePass, found } = tracks.every(isFixed)
    ? ({} as Sizes)
    : lookUpSizes(context, 'height', `${columns.tracks.map(Math.round)} ${!columns.measurePass}`);
  const demands = listDemands(grid, 'height', (index) =>
    isMeasured(index) ? found?.get(items[index]!)?.height : undefined,
  );
  const stretches = (context.box.style.values.alignContent ?? 'stretch') === 'stretch';
  const sizes = sizeTracks(tracks, demands, gap, available, stretches);
  // Sections 11.7 and 11.8: rows that come to less than the grid's minimum are sized again, to fill that.
  const { values } = context.used;
  const least = points(values.minHeight) - getInsets(values).height;
  const fallsShort = available === undefined && getLength(sizes, 0, sizes.length, gap) < least;
  return {
    tracks: fallsShort ? sizeTracks(tracks, demands, gap, least, stretches) : sizes,
    mustNotStretch,
    measurePass,
    found,
    isMeasured,
  };
}
