/** CSS Grid 1, section 5.2: what a grid's items ask of their columns, and the grid of its parent. */
import { getValues, isBox, isScrollContainer, type Box, type Child } from '../../boxes/box.js';
import { getInsets, getMargins, hasPercent, isAuto, largest, points } from '../../style/values.js';
import { combine, type Intrinsic } from '../content-sizes.js';
import { readGrid } from './sizing.js';
import { getLength, sizeTracks, type Demand, type Span } from './tracks.js';

/** Section 6.6: the content of an item that clips, or states a minimum, does not hold its column open. */
function givesWay(item: Child): boolean {
  const { width, minWidth } = getValues(item);
  return (
    typeof width !== 'number' && (!isAuto(minWidth) || (isBox(item) && isScrollContainer(item)))
  );
}

export function toDemand(
  item: Child,
  { start, size }: Span,
  { minContent, maxContent }: Intrinsic,
): Demand {
  const values = getValues(item);
  const own = Math.max(points(values.minWidth), getInsets(values).width) + getMargins(values).width;
  return { start, size, least: givesWay(item) ? own : minContent, minContent, maxContent };
}

/** A grid's sizes are those of its columns together. Without `getContribution`, it counts as empty. */
export function measureGrid(box: Box, getContribution?: (item: Child) => Intrinsic): Intrinsic {
  const { gridTemplateColumns, gridAutoColumns, columnGap } = box.style.values;
  const { items, areas, columns } = readGrid(box);
  const parts = getContribution ? items.map(getContribution) : [];
  const demands = parts.map((part, at) => toDemand(items[at]!, areas[at]!.column, part));
  const findWidth = (available: number): number =>
    getLength(
      sizeTracks(columns.tracks, demands, columns.gap, available),
      0,
      Infinity,
      columns.gap,
    );
  const content = combine(parts);
  const hasColumns = gridTemplateColumns !== undefined || columns.tracks.length > 1;
  content.minContent = hasColumns ? findWidth(0) : largest(demands.map(({ least }) => least));
  // What holds a track open does so whether it is clipped further inside or not.
  content.minVisible = content.minContent;
  if (!hasColumns) return content;
  content.maxContent = findWidth(Infinity);
  // Such columns come from the grid's own width.
  content.isPartial ||= hasPercent(`${gridTemplateColumns} ${gridAutoColumns} ${columnGap}`);
  content.hasRows = content.isCyclic = true;
  return content;
}
