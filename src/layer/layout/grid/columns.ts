/** CSS Grid 1, section 11: the widths of a grid's columns. */
import { getValues, isBox, type Child } from '../../boxes/box.js';
import { getMargins } from '../../style/values.js';
import type { FormattingContext } from '../constraints.js';
import { getContribution } from '../intrinsic.js';
import { lookUpSizes } from '../measure-pass.js';
import { measureContribution } from '../measure.js';
import { toDemand } from './intrinsic.js';
import { isSizedByContent } from './item.js';
import type { Grid, Sizes } from './sizing.js';
import { followsContent, getLength, isFixed, sizeTracks, type Demand } from './tracks.js';

/** Only the items that can have a say in a column's width are looked into. `available` is the grid's content box. */
export function sizeColumns(
  context: FormattingContext,
  { items, areas, columns: { tracks, gap } }: Grid,
  available: number,
): Sizes & { snug: ReadonlySet<Child> } {
  const { box, used } = context;
  const { justifyContent = 'stretch', justifyItems } = box.style.values;
  const spanned = areas.map(({ column: { start, size } }) => tracks.slice(start, start + size));
  const counts = spanned.map((own) =>
    used.isFitted ? !own.every(isFixed) : own.some(followsContent),
  );
  const isMeasured = items.map(
    (item, at) =>
      (counts[at] || (isBox(item) && isSizedByContent(item, justifyItems))) &&
      getContribution(item, box, false).isPartial,
  );
  // An item is measured no wider than the grid.
  const lookup = isMeasured.includes(true)
    ? lookUpSizes(context, 'width', `${Math.round(available)}`)
    : {};

  const snug = new Set<Child>();
  function getDemand(item: Child, at: number): Demand {
    const content = measureContribution(used, item, box);
    if (content.hasText || isMeasured[at]) snug.add(item);
    const demand = toDemand(item, areas[at]!.column, content);
    const found = isMeasured[at] && lookup.found?.get(item);
    if (found)
      demand.maxContent = Math.max(
        demand.maxContent,
        found.width + getMargins(getValues(item)).width,
      );
    return demand;
  }
  const demands = items.flatMap((item, at) => (counts[at] ? getDemand(item, at) : []));
  const sizeWithin = (width: number): number[] =>
    sizeTracks(tracks, demands, gap, width, justifyContent === 'stretch' && !used.isFitted);
  const widest = used.isFitted && !lookup.measurePass ? sizeWithin(Infinity) : undefined;
  const sizes =
    widest && getLength(widest, 0, Infinity, gap) <= available ? widest : sizeWithin(available);

  // A flexible track is at least as wide as its narrowest content, unless it says otherwise.
  const floors = items.flatMap((item, at) => {
    const { start, size } = areas[at]!.column;
    const mayHold = !counts[at] && size === 1 && spanned[at]![0]!.min === 'auto';
    const bounds = mayHold && toDemand(item, { start, size }, getContribution(item, box, false));
    return bounds && bounds.least > sizes[start]! ? getDemand(item, at) : [];
  });
  demands.push(...floors);
  return {
    tracks: floors.length > 0 ? sizeWithin(available) : sizes,
    snug,
    isMeasured,
    ...lookup,
  };
}
