/** CSS Grid 1, sections 7 and 8: a grid's tracks and the areas of its items, before any track has a size. */
import { getValues, isInFlow, type Box, type Child } from '../../boxes/box.js';
import { readLength } from '../percentages.js';
import type { Value } from '../../style/values.js';
import type { Lookup } from '../measure-pass.js';
import { sortByOrder } from '../order.js';
import { placeItems, type Area } from './placement.js';
import { addImplicit, readTrack, readTracks, type Track } from './tracks.js';

export interface Axis {
  tracks: readonly Track[];
  gap: number;
}

export interface Grid {
  items: readonly Child[];
  areas: readonly Area[];
  columns: Axis;
  rows: Axis;
}

export interface Sizes extends Lookup {
  tracks: number[];
  /** Whether an item takes its own size in a measure pass. */
  isMeasured: readonly boolean[];
}

/** For a content box of this size, as far as that is known. */
export function readGrid(box: Box, width = 0, height = 0): Grid {
  const { values } = box.style;
  const items = sortByOrder(box.children).filter(isInFlow);
  const read = (template: Value | undefined, space: Value | undefined, whole: number): Axis => {
    const gap = readLength(space, whole) ?? 0;
    return { tracks: readTracks(template, whole, gap, items.length), gap };
  };
  const columns = read(values.gridTemplateColumns, values.columnGap, width);
  const rows = read(values.gridTemplateRows, values.rowGap, height);
  const counts = { columns: columns.tracks.length, rows: rows.tracks.length };
  const areas = ((box.cache.areas ??= {})[`${counts.columns} ${counts.rows}`] ??= placeItems(
    items.map(getValues),
    counts,
    values.gridAutoFlow as string,
  ));
  const spans = (axis: keyof Area): Area['row'][] => areas.map((area) => area[axis]);
  columns.tracks = addImplicit(
    columns.tracks,
    spans('column'),
    readTrack(values.gridAutoColumns, width),
  );
  rows.tracks = addImplicit(rows.tracks, spans('row'), readTrack(values.gridAutoRows, height));
  return { items, areas, columns, rows };
}
