/** CSS Grid 1, section 11: the heights of a grid's rows. */
import { getValues, type Child } from '../../boxes/box.js';
import {
  clips,
  getInsets,
  hasPercent,
  isAuto,
  largest,
  points,
  readLimit,
} from '../../style/values.js';
import type { FormattingContext } from '../constraints.js';
import { lookUpSizes } from '../measure-pass.js';
import { misalignsStretched } from '../yoga.js';
import { listDemands, type Grid, type Sizes } from './sizing.js';
import { getLength, isFixed, shareAmongAutoTracks, sizeTracks } from './tracks.js';

/** Section 6.6: the content of an item that clips, or states a minimum, does not hold its row open. */
export function givesWay(item: Child): boolean {
  const values = getValues(item);
  const followsRow = isAuto(values.height) || values.height === '100%';
  return followsRow && (clips(values) || typeof values.minHeight === 'number');
}

export function hasPlainRows({ rows, areas }: Grid): boolean {
  return (
    rows.tracks.every(({ isAuto, min }) => isAuto && min === undefined) &&
    largest(areas.map(({ row }) => row.size)) <= 1
  );
}

export const hasEvenRows = ({ rows: { tracks } }: Grid): boolean =>
  tracks.every(({ fr }) => fr && fr === tracks[0]!.fr);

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
  const mayBeCut = context.used.height === 'definite' && items.some(givesWay);
  if (hasPlainRows(grid) && !isRelative.includes(true) && !mustNotStretch && !mayBeCut)
    return undefined;

  const isMeasured = (index: number): boolean => !isRelative[index];
  const { measurePass, found } = tracks.every(isFixed)
    ? ({} as Sizes)
    : lookUpSizes(context, 'height', `${columns.tracks.map(Math.round)} ${!columns.measurePass}`);
  const getHeight = (index: number): number | undefined =>
    isMeasured(index) ? found?.get(items[index]!)?.height : undefined;
  function getMinimum(index: number): number | undefined {
    const own = getValues(items[index]!);
    return givesWay(items[index]!)
      ? Math.max(points(own.minHeight), getInsets(own).height)
      : getHeight(index);
  }
  const spansFlexible = (index: number): boolean => {
    const { start, size } = grid.areas[index]!.row;
    return tracks.slice(start, start + size).some(({ fr }) => fr);
  };
  const stretches = (context.box.style.values.alignContent ?? 'stretch') === 'stretch';
  function sizeWithin(height: number): number[] {
    const demands = listDemands(grid, 'height', (index) =>
      (spansFlexible(index) ? getMinimum : getHeight)(index),
    );
    const wanted = sizeTracks(tracks, demands, gap, height, stretches);
    // In Chromium, `auto` rows give way to a height, but not to a maximum.
    return available !== undefined && getLength(wanted, 0, wanted.length, gap) > height
      ? shareAmongAutoTracks(tracks, wanted, listDemands(grid, 'height', getMinimum), gap, height)
      : wanted;
  }
  /** Sections 11.7 and 11.8: rows that break one of the grid's limits are sized again, for that height. */
  function sizeByContent(): number[] {
    const { values } = context.used;
    const sizes = sizeTracks(tracks, listDemands(grid, 'height', getHeight), gap, undefined, false);
    const insets = getInsets(values).height;
    const height = getLength(sizes, 0, sizes.length, gap) + insets;
    const limited = Math.max(
      points(values.minHeight),
      Math.min(height, readLimit(values.maxHeight)),
    );
    return limited === height ? sizes : sizeWithin(limited - insets);
  }
  return {
    tracks: available === undefined ? sizeByContent() : sizeWithin(available),
    mustNotStretch,
    measurePass,
    found,
    isMeasured,
  };
}
