/** CSS Grid 1, section 5.2: a grid's min-content and max-content sizes are those of its columns together. */
import { points, type Values } from '../../style/values.js';
import { combine, type Intrinsic } from '../content-sizes.js';
import { placeItems } from './placement.js';
import { addImplicit, getLength, readTrack, readTracks, sizeTracks } from './tracks.js';

/** Such columns come from the grid's own width. */
const NEEDS_WIDTH = /%|auto-fi/;

/** `items` are the styles of those whose `contributions` are given. */
export function measureGrid(
  values: Values,
  items: readonly Values[],
  contributions: readonly Intrinsic[],
): Intrinsic {
  const { gridTemplateColumns, gridTemplateRows, gridAutoColumns, gridAutoFlow, columnGap } =
    values;
  const content = combine(contributions);
  // What holds a track open does so whether it is clipped further inside or not.
  content.minVisible = content.minContent;
  if (!gridTemplateColumns && !`${gridAutoFlow}`.includes('column')) return content;
  content.isRigid &&= items.length < 2;
  if (NEEDS_WIDTH.test(`${gridTemplateColumns} ${gridAutoColumns} ${columnGap}`))
    return { ...content, isPartial: true };

  const gap = points(columnGap);
  const explicit = readTracks(gridTemplateColumns, 0, gap, items.length);
  const counts = {
    columns: explicit.length,
    rows: readTracks(gridTemplateRows, 0, 0, items.length).length,
  };
  const spans = placeItems(items, counts, gridAutoFlow as string).map(({ column }) => column);
  const tracks = addImplicit(explicit, spans, readTrack(gridAutoColumns));
  function measure(bound: 'minContent' | 'maxContent', available?: number): number {
    const demands = spans.map((span, index) => ({ ...span, length: contributions[index]![bound] }));
    return getLength(sizeTracks(tracks, demands, gap, available, false), 0, tracks.length, gap);
  }
  const minContent = measure('minContent', 0);
  return {
    ...content,
    minContent,
    minVisible: minContent,
    maxContent: measure('maxContent'),
    hasColumns: true,
  };
}
