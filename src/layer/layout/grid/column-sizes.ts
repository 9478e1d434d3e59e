/** CSS Grid 1, section 11: the widths of a grid's columns. */
import { isBox } from '../../boxes/box.js';
import type { FormattingContext } from '../constraints.js';
import { readRun } from '../content-sizes.js';
import { getAutomaticMinimum, readWidth } from '../estimates.js';
import { getIntrinsic, measureChild } from '../intrinsic.js';
import { lookUpSizes } from '../measure-pass.js';
import { ROUNDING } from '../sizing.js';
import { isSizedByContent } from './item.js';
import { listDemands, type Grid, type Sizes } from './sizing.js';
import { getLength, isFixed, shareAmongAutoTracks, sizeTracks, type Track } from './tracks.js';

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
  // An item is measured no wider than the grid, so one that fills it may want more.
  const lacksRoom =
    getLength(sizes, 0, sizes.length, gap) > available! + ROUNDING ||
    tracks.some(({ isAuto }, index) => isAuto && sizes[index]! > available! - ROUNDING);
  const getMinimum = (index: number): number | undefined => {
    const child = items[index]!;
    if (spansOnly(index, ({ isAuto }) => !isAuto)) return undefined;
    const least = isBox(child)
      ? getAutomaticMinimum(used, child)
      : readWidth(used, measureChild(child, context.box), 'minContent');
    return least + ROUNDING;
  };
  return {
    tracks:
      lacksRoom && !measurePass
        ? shareAmongAutoTracks(
            tracks,
            sizes,
            listDemands(grid, 'width', getMinimum),
            gap,
            available!,
          )
        : sizes,
    maxContent: maxContent && getLength(maxContent, 0, maxContent.length, gap),
    measurePass,
    found,
    isMeasured,
  };
}
