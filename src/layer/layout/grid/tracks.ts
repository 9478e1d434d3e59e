/** CSS Grid 1, sections 7 and 11: the tracks of one axis, and their sizes. */
import { resolvePercent } from '../../style/lengths.js';
import { largest, sum, type Value } from '../../style/values.js';

export interface Track {
  /** In points. Absent where it comes from the content. */
  min?: number;
  /** In points. Absent where it is flexible, or comes from the content. */
  max?: number;
  fr?: number;
  /** It takes a share of the room that is left over. */
  isAuto?: boolean;
  /** It is as narrow as its content can be. */
  isMinContent?: boolean;
}

/** What an item needs of the tracks that it spans. */
export interface Demand {
  start: number;
  size: number;
  length: number;
}

const TRACK = /minmax\([^)]*\)|\S+/g;
const REPEAT = /repeat\(([\w-]+), ?((?:minmax\([^)]*\)|[^()])*)\)/g;

export function readTrack(text: Value = 'auto', available = 0): Track {
  const [low, high = low] = `${text}`.replace(/^minmax\(|\)$/g, '').split(/, ?/) as [
    string,
    string?,
  ];
  const toPoints = (breadth: string): number | undefined =>
    /^[\d.]+(px|%)?$/.test(breadth)
      ? resolvePercent(/\d$/.test(breadth) ? `${breadth}px` : breadth, available)
      : undefined;
  return {
    min: toPoints(low),
    max: toPoints(high),
    fr: high.endsWith('fr') ? parseFloat(high) : undefined,
    isAuto: high === 'auto',
    isMinContent: high === 'min-content',
  };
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
    sum(read(list).map(({ min, max }) => (max ?? min ?? 0) + gap));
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
  spans: readonly Omit<Demand, 'length'>[],
  implicit: Track,
): Track[] {
  const count = largest(spans.map(({ start, size }) => start + size));
  return [...tracks, ...Array<Track>(Math.max(0, count - tracks.length)).fill(implicit)];
}

export const isFixed = ({ min, max }: Track): boolean => max !== undefined && min === max;

/** `available` is absent where the grid takes its size from its tracks. */
export function sizeTracks(
  tracks: readonly Track[],
  demands: readonly Demand[],
  gap: number,
  available: number | undefined,
  stretches: boolean,
): number[] {
  const sizes = tracks.map(({ min = 0 }) => min);
  const indexes = tracks.map((_, index) => index);
  const getFree = (): number => available! - sum(sizes) - gap * (tracks.length - 1);

  // Section 11.5: tracks grow to their content, the narrowest spans first.
  for (const { start, size, length } of [...demands].sort((a, b) => a.size - b.size)) {
    const spanned = indexes.slice(start, start + size);
    const flexible = spanned.filter((index) => tracks[index]!.fr);
    const open =
      flexible.length > 0 ? flexible : spanned.filter((index) => !isFixed(tracks[index]!));
    const lack = length - sum(sizes.slice(start, start + size)) - gap * (size - 1);
    for (const index of lack > 0 ? open : []) {
      const { min, fr, max = Infinity } = tracks[index]!;
      if (available === undefined || !fr || min === undefined)
        sizes[index] = Math.min(max, sizes[index]! + lack / open.length);
    }
  }

  // Section 11.6: a track with a limit grows to it while there is room.
  const limited = indexes.filter((index) => (tracks[index]!.max ?? 0) > sizes[index]!);
  limited.forEach((index, at) => {
    const share =
      available === undefined ? Infinity : Math.max(0, getFree()) / (limited.length - at);
    sizes[index] = Math.min(tracks[index]!.max!, sizes[index]! + share);
  });

  // Section 11.7: flexible tracks share the rest, but for those that are larger already.
  let flexible = indexes.filter((index) => tracks[index]!.fr);
  const hasFlexible = flexible.length > 0;
  while (flexible.length > 0) {
    const share =
      available === undefined
        ? largest(flexible.map((index) => sizes[index]! / tracks[index]!.fr!))
        : (getFree() + sum(flexible.map((index) => sizes[index]!))) /
          Math.max(1, sum(flexible.map((index) => tracks[index]!.fr!)));
    const smaller = flexible.filter((index) => sizes[index]! <= share * tracks[index]!.fr! + 1e-6);
    if (smaller.length === flexible.length)
      for (const index of flexible) sizes[index] = share * tracks[index]!.fr!;
    flexible = smaller.length === flexible.length ? [] : smaller;
  }
  if (available === undefined) return sizes;

  // Section 11.8.
  const automatic = indexes.filter((index) => tracks[index]!.isAuto);
  const free = getFree();
  if (free > 0 && stretches && !hasFlexible)
    for (const index of automatic) sizes[index]! += free / automatic.length;
  return sizes;
}

/**
 * Section 11.6, where there is too little room for the sizes that the `auto` tracks have `wanted`: they
 * start from their items' `minimums`, and grow alike.
 */
export function shareAmongAutoTracks(
  tracks: readonly Track[],
  wanted: readonly number[],
  minimums: readonly Demand[],
  gap: number,
  available: number,
): number[] {
  const least = sizeTracks(tracks, minimums, gap, 0, false);
  const sizes = tracks.map(({ isAuto, min }, index) =>
    isAuto ? (min ?? least[index]!) : wanted[index]!,
  );
  const lacks = sizes.map((size, index) => ({ index, lack: wanted[index]! - size }));
  let room = available - getLength(sizes, 0, sizes.length, gap);
  lacks
    .sort((a, b) => a.lack - b.lack)
    .forEach(({ index, lack }, at) => {
      const growth = Math.max(0, Math.min(lack, room / (lacks.length - at)));
      sizes[index]! += growth;
      room -= growth;
    });
  return sizes;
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
