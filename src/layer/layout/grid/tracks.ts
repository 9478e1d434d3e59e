/** CSS Grid 1, sections 7 and 11: the tracks of one axis, and their sizes. */
import { resolvePercent } from '../../style/lengths.js';
import { largest, points, readLimit, sum, type Value } from '../../style/values.js';

export interface Track {
  /** Each in points, or else a keyword for what the content gives. */
  min: Value;
  max: Value;
  /** Set if `max` is flexible. */
  fr?: number;
}

export interface Span {
  start: number;
  size: number;
}

/** Section 11.5: what an item asks of the tracks that it spans, margins included. */
export interface Demand extends Span {
  /** Its minimum contribution. */
  least: number;
  minContent: number;
  maxContent: number;
}

const TRACK = /minmax\([^)]*\)|\S+/g;
const REPEAT = /repeat\(([\w-]+), ?((?:minmax\([^)]*\)|[^()])*)\)/g;

export function readTrack(text: Value = 'auto', available = 0): Track {
  const [low, high = low] = `${text}`.replace(/^minmax\(|\)$/g, '').split(/, ?/) as [
    string,
    string?,
  ];
  const read = (breadth: string): Value =>
    /^[\d.]+(px|%)?$/.test(breadth)
      ? resolvePercent(/\d$/.test(breadth) ? `${breadth}px` : breadth, available)
      : breadth.replace(/^[\d.]+fr$/, 'auto');
  const fr = high.endsWith('fr') ? parseFloat(high) : undefined;
  return { min: read(low), max: fr === undefined ? read(high) : 'flex', fr };
}

/** Section 7.2.3.2: `auto-fill` repeats as often as fits, and `auto-fit` no more often than there are items. */
export function readTracks(
  template: Value | undefined,
  available: number,
  gap: number,
  items: number,
): Track[] {
  const read = (list: string): Track[] =>
    (list.match(TRACK) ?? []).map((text) => readTrack(text, available));
  const measure = (list: string): number =>
    sum(read(list).map(({ min, max }) => (points(max) || points(min)) + gap));
  const text = `${template ?? ''}`;
  return read(
    text.replace(REPEAT, (_, count: string, list: string) => {
      const fitting = Math.floor(
        (available + gap - measure(text.replace(REPEAT, ''))) / (measure(list) || Infinity),
      );
      const times =
        Number(count) || Math.max(1, count === 'auto-fit' ? Math.min(fitting, items) : fitting);
      return `${list} `.repeat(Math.min(times, 1_000));
    }),
  );
}

/** Section 7.5: the tracks that items need beyond the explicit ones. */
export function addImplicit(
  tracks: readonly Track[],
  spans: readonly Span[],
  implicit: Track,
): Track[] {
  const count = largest(spans.map(({ start, size }) => start + size));
  return [...tracks, ...Array<Track>(Math.max(0, count - tracks.length)).fill(implicit)];
}

export const isFixed = ({ min, max }: Track): boolean => typeof max === 'number' && min === max;

const isFlexible = ({ fr }: Track): boolean => fr !== undefined;

/** Whether its size comes from its items' content, also where it has room enough. */
export const followsContent = (track: Track): boolean =>
  typeof track.max === 'string' && !isFlexible(track);

interface Sized extends Track {
  size: number;
  /** Its growth limit. */
  limit: number;
}

/** Adds `space` to the tracks in equal shares, none beyond its limit. This gives what is left. */
function distribute(tracks: readonly Sized[], space: number): number {
  const byRoom = [...tracks].sort((a, b) => a.limit - a.size - (b.limit - b.size) || 0);
  let left = Math.max(0, space);
  byRoom.forEach((track, index) => {
    const growth = Math.max(0, Math.min(track.limit - track.size, left / (tracks.length - index)));
    track.size += growth;
    left -= growth;
  });
  return left;
}

/** Section 11.5, for one item. */
function accommodate(spanned: readonly Sized[], demand: Demand, gaps: number): void {
  const flexible = spanned.filter(isFlexible);
  const open = (flexible[0] ? flexible : spanned).filter(({ min }) => typeof min === 'string');
  const has = (key: 'min' | 'max', keyword: string): boolean =>
    spanned.some((track) => track[key] === keyword);
  // Section 6.6: over several tracks of which one is flexible, an item has no automatic minimum.
  const least = spanned.length > 1 && flexible[0] ? 0 : demand.least;
  const base = has('min', 'max-content')
    ? demand.maxContent
    : has('min', 'min-content')
      ? demand.minContent
      : least;
  const left = distribute(open, base - gaps - sum(spanned.map(({ size }) => size)));
  const unlimited = open.filter(({ max }) => typeof max === 'string');
  for (const track of unlimited) track.size += left / unlimited.length;
  if (flexible[0]) return;

  const growing = spanned.filter(followsContent);
  const fresh = growing.filter(({ limit }) => limit === Infinity);
  for (const track of growing)
    track.limit = Math.max(track.size, fresh.includes(track) ? 0 : track.limit);
  const wanted = has('max', 'min-content') ? demand.minContent : demand.maxContent;
  const lack = Math.max(0, wanted - gaps - sum(spanned.map(({ limit }) => limit)));
  const takers = fresh[0] ? fresh : growing;
  for (const track of takers) track.limit += lack / takers.length;
}

/** Section 11.7.1: the size of an `fr`, where these tracks fill `space`. Those that are larger already keep their size. */
function findFraction(tracks: readonly Sized[], space: number): number {
  const left = space - sum(tracks.map(({ fr, size }) => (fr ? 0 : size)));
  const fraction = left / Math.max(1, sum(tracks.map(({ fr = 0 }) => fr)));
  const held = tracks.map((one) =>
    one.size > fraction * one.fr! ? { ...one, fr: undefined } : one,
  );
  return held.some((one, index) => one !== tracks[index]) ? findFraction(held, space) : fraction;
}

/** Sections 11.4 to 11.8. `available` is `Infinity` where the grid takes its size from its tracks. */
export function sizeTracks(
  given: readonly Track[],
  demands: readonly Demand[],
  gap: number,
  available: number,
  stretches = false,
): number[] {
  const tracks = given.map(({ min, max, fr }): Sized => {
    return { min, max, fr, size: points(min), limit: Math.max(points(min), readLimit(max)) };
  });
  const getSpanned = ({ start, size }: Span): Sized[] => tracks.slice(start, start + size);
  const space = available - gap * (tracks.length - 1);
  const getFree = (): number => space - sum(tracks.map(({ size }) => size));
  const getTurn = (span: Span): number => (getSpanned(span).some(isFlexible) ? 1e6 : span.size);
  for (const demand of [...demands].sort((a, b) => getTurn(a) - getTurn(b)))
    accommodate(getSpanned(demand), demand, gap * (demand.size - 1));

  const limited = tracks.filter(({ limit }) => limit < Infinity);
  distribute(limited, getFree());
  const fraction =
    available < Infinity
      ? findFraction(tracks, space)
      : largest([
          ...tracks.map(({ fr, size }) => (fr ? size / Math.max(1, fr) : 0)),
          ...demands
            .filter((span) => getSpanned(span).some(({ fr }) => fr))
            .map((one) => findFraction(getSpanned(one), one.maxContent - gap * (one.size - 1))),
        ]);
  for (const track of tracks) track.size = Math.max(track.size, fraction * (track.fr ?? 0));
  const automatic = stretches ? tracks.filter(({ max }) => max === 'auto') : [];
  const free = Math.max(0, getFree());
  for (const track of automatic) track.size += free / automatic.length;
  return tracks.map(({ size }) => size);
}

export function getLength(
  sizes: readonly number[],
  start: number,
  size: number,
  gap: number,
): number {
  const spanned = sizes.slice(start, start + size);
  return sum(spanned) + gap * Math.max(0, spanned.length - 1);
}
