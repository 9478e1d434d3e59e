/** CSS Grid 1, section 11: the heights of a grid's rows. */
import { getValues, type Child } from '../../boxes/box.js';
import {
  clips,
  getInsets,
  getMargins,
  hasPercent,
  isAuto,
  points,
  readLimit,
} from '../../style/values.js';
import type { FormattingContext } from '../constraints.js';
import { lookUpSizes } from '../measure-pass.js';
import { misalignsStretched } from '../yoga.js';
import type { Grid, Sizes } from './sizing.js';
import { getLength, isFixed, sizeTracks, type Demand, type Track } from './tracks.js';

/** Section 6.6: the content of an item that clips, or states a minimum, does not hold its row open. */
export function givesWay(item: Child): boolean {
  const values = getValues(item);
  const followsRow = isAuto(values.height) || values.height === '100%';
  return followsRow && (clips(values) || typeof values.minHeight === 'number');
}

const isPlain = ({ min, max }: Track): boolean => min === 'auto' && max === 'auto';

const hasSpans = ({ areas }: Grid): boolean => areas.some(({ row }) => row.size > 1);

export const hasPlainRows = (grid: Grid): boolean =>
  grid.rows.tracks.every(isPlain) && !hasSpans(grid);

export const hasEvenRows = ({ rows: { tracks } }: Grid): boolean =>
  tracks.every(({ fr }) => fr && fr === tracks[0]!.fr);

/** The one row that takes all the free height, as in `auto 1fr auto`. */
export function findFlexibleRow(grid: Grid): number | undefined {
  const [flexible, other] = grid.rows.tracks.filter((track) => !isPlain(track));
  const isSimple = flexible?.fr && flexible.min === 'auto' && !other && !hasSpans(grid);
  return isSimple ? grid.rows.tracks.indexOf(flexible) : undefined;
}

/** Nothing, where each row is as high as its content, which Yoga sees to. `available` is the grid's content box, if that has a height. */
export function sizeRows(
  context: FormattingContext,
  grid: Grid,
  columns: Sizes,
  available: number | undefined,
): (Sizes & { mustNotStretch: boolean }) | undefined {
  const { items, areas } = grid;
  const { tracks, gap } = grid.rows;
  const { values, height } = context.used;
  const isMeasured = items
    .map(getValues)
    .map((own) => !hasPercent(own.height) || own.height === '100%');
  const mustNotStretch = misalignsStretched(context, tracks.length === 1);
  const mayBeCut = height === 'definite' && items.some(givesWay);
  if (hasPlainRows(grid) && !isMeasured.includes(false) && !mustNotStretch && !mayBeCut)
    return undefined;

  const state = `${columns.tracks.map(Math.round)} ${!columns.measurePass}`;
  const lookup = tracks.every(isFixed) ? {} : lookUpSizes(context, 'height', state);
  const demands = items.map((item, at): Demand => {
    const own = getValues(item);
    const { start, size } = areas[at]!.row;
    const margins = getMargins(own).height;
    const content = (isMeasured[at] ? (lookup.found?.get(item)?.height ?? 0) : 0) + margins;
    // In Chromium, `auto` rows give way to a height, but not to a maximum.
    const mayCut =
      available !== undefined ||
      tracks.slice(start, start + size).some(({ fr }) => fr !== undefined);
    const least =
      mayCut && givesWay(item)
        ? Math.max(points(own.minHeight), getInsets(own).height) + margins
        : content;
    return { start, size, least, minContent: content, maxContent: content };
  });
  const stretches = (values.alignContent ?? 'stretch') === 'stretch';
  const sizeWithin = (whole: number): number[] =>
    sizeTracks(tracks, demands, gap, whole, stretches && whole < Infinity);
  const sizes = sizeWithin(available ?? Infinity);
  // Sections 11.7 and 11.8: rows that break one of the grid's limits are sized again, for that height.
  const insets = getInsets(values).height;
  const own = getLength(sizes, 0, Infinity, gap) + insets;
  const limited = Math.max(points(values.minHeight), Math.min(own, readLimit(values.maxHeight)));
  const isFinal = available !== undefined || limited === own;
  return {
    tracks: isFinal ? sizes : sizeWithin(limited - insets),
    mustNotStretch,
    isMeasured,
    ...lookup,
  };
}
