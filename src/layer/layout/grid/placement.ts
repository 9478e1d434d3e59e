/** CSS Grid 1, section 8: which tracks each item covers. */
import type { Value, Values } from '../../style/values.js';
import type { Span } from './tracks.js';

/** Its start counts from 0, and is absent until the item is placed. */
type OpenSpan = Partial<Span> & Pick<Span, 'size'>;

export interface Area {
  column: Span;
  row: Span;
}

/** Browsers limit a grid's size too. */
const MAX_TRACKS = 1_000;

/** Section 8.3. `explicit` is the number of tracks that negative lines count back from. */
export function readSpan(
  start: Value | undefined,
  end: Value | undefined,
  explicit: number,
): OpenSpan {
  const [from, to] = [start, end].map((value) => {
    const line = Number(value);
    return line
      ? Math.min(MAX_TRACKS, line > 0 ? line - 1 : Math.max(0, explicit + 1 + line))
      : undefined;
  });
  if (from !== undefined && to !== undefined)
    return { start: Math.min(from, to), size: Math.abs(to - from) || 1 };
  const size = Math.min(MAX_TRACKS, Number(/span (\d+)/.exec(`${start} ${end}`)?.[1] ?? 1));
  return { start: from ?? (to === undefined ? to : Math.max(0, to - size)), size };
}

/** Section 8.5, for a flow along `inner`. `count` is the number of tracks there. */
function flow(
  items: { inner: OpenSpan; outer: OpenSpan }[],
  count: number,
  isDense: boolean,
): void {
  const taken = new Set<number>();
  const listCells = (inner: number, outer: number, item: (typeof items)[number]): number[] =>
    Array.from(
      { length: item.inner.size * item.outer.size },
      (_, at) =>
        (outer + Math.floor(at / item.inner.size)) * 4 * MAX_TRACKS +
        inner +
        (at % item.inner.size),
    );
  const fits = (...at: Parameters<typeof listCells>): boolean =>
    !listCells(...at).some((cell) => taken.has(cell));
  function put(inner: number, outer: number, item: (typeof items)[number]): void {
    for (const cell of listCells(inner, outer, item)) taken.add(cell);
    item.inner.start = inner;
    item.outer.start = outer;
  }

  const locked = items.filter(({ outer }) => outer.start !== undefined);
  const free = items.filter(({ outer }) => outer.start === undefined);
  const unplaced = locked.filter(({ inner }) => inner.start === undefined);
  for (const item of locked)
    if (item.inner.start !== undefined) put(item.inner.start, item.outer.start!, item);
  for (const item of unplaced) {
    let inner = 0;
    while (!fits(inner, item.outer.start!, item)) inner++;
    put(inner, item.outer.start!, item);
  }

  const width = items.reduce(
    (most, { inner }) => Math.max(most, (inner.start ?? 0) + inner.size),
    count,
  );
  let [inner, outer] = [0, 0];
  for (const item of free) {
    if (isDense) [inner, outer] = [0, 0];
    if (item.inner.start !== undefined) {
      if (item.inner.start < inner) outer++;
      inner = item.inner.start;
      while (!fits(inner, outer, item)) outer++;
    } else {
      while (inner + item.inner.size > width || !fits(inner, outer, item)) {
        [inner, outer] = inner + item.inner.size >= width ? [0, outer + 1] : [inner + 1, outer];
      }
    }
    put(inner, outer, item);
  }
}

export function placeItems(
  items: readonly Values[],
  explicit: { columns: number; rows: number },
  autoFlow = '',
): Area[] {
  const areas = items.map((values) => ({
    column: readSpan(values.gridColumnStart, values.gridColumnEnd, explicit.columns),
    row: readSpan(values.gridRowStart, values.gridRowEnd, explicit.rows),
  }));
  const isByColumn = autoFlow.includes('column');
  flow(
    areas.map(({ column, row }) =>
      isByColumn ? { inner: row, outer: column } : { inner: column, outer: row },
    ),
    Math.max(1, isByColumn ? explicit.rows : explicit.columns),
    autoFlow.includes('dense'),
  );
  return areas as Area[];
}
