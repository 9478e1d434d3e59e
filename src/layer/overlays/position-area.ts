/** CSS Anchor Positioning 1, sections 3.1 and 6: the area beside an anchor, and the others to try where it is too small. */
import type { Rect } from '../scrolling/geometry.js';

/** From one line of the grid of three tracks around the anchor to another. */
type Span = readonly [from: number, to: number];

export interface Option {
  x: Span;
  y: Span;
  /** The margins and insets of an axis change sides with it. */
  isFlipped: { x: boolean; y: boolean };
}

const ALL: Span = [0, 3];

const mirror = ([from, to]: Span): Span => [3 - to, 3 - from];

const findAxis = (word: string): 'x' | 'y' | undefined =>
  /left|right|inline|x-/.test(word) ? 'x' : /top|bottom|block|y-/.test(word) ? 'y' : undefined;

function readSpan(word: string, isReversed: boolean): Span {
  if (word === 'center') return [1, 2];
  if (word === 'span-all') return ALL;
  const span: Span = word.startsWith('span') ? [0, 2] : [0, 1];
  return /bottom|right|end/.test(word) !== (isReversed && /start|end/.test(word))
    ? mirror(span)
    : span;
}

function readArea(area: string, isRtl: boolean): Option {
  const [first, second = findAxis(first!) ? 'span-all' : first!] = area.trim().split(/\s+/);
  const [x, y] =
    findAxis(first!) === 'x' || findAxis(second) === 'y' ? [first!, second] : [second, first!];
  return { x: readSpan(x, isRtl), y: readSpan(y, false), isFlipped: { x: false, y: false } };
}

export function listOptions(area: string, fallbacks: string | undefined, isRtl: boolean): Option[] {
  const base = readArea(area, isRtl);
  const others = (fallbacks?.split(',') ?? []).map((text): Option => {
    const isFlipped = { x: /flip-(inline|x)/.test(text), y: /flip-(block|y)/.test(text) };
    if (!isFlipped.x && !isFlipped.y) return readArea(text, isRtl);
    return {
      x: isFlipped.x ? mirror(base.x) : base.x,
      y: isFlipped.y ? mirror(base.y) : base.y,
      isFlipped,
    };
  });
  return [base, ...others];
}

/** One axis of an option. */
export interface Track {
  start: number;
  end: number;
  align: 'flex-start' | 'center' | 'flex-end';
  /** Where the middle of the box belongs, if it is centred. */
  middle: number;
}

export function findTrack(
  { [0]: from, [1]: to }: Span,
  anchor: Rect,
  axis: 'x' | 'y',
  whole: number,
): Track {
  const start = anchor[axis];
  const end = start + (axis === 'x' ? anchor.width : anchor.height);
  const lines = [Math.min(0, start), start, end, Math.max(whole, end)];
  const align = from + to === 3 ? 'center' : from === 0 ? 'flex-end' : 'flex-start';
  return { start: lines[from]!, end: lines[to]!, align, middle: (start + end) / 2 };
}

/** By how much a box of this size has to move from where its track aligns it, to be at its anchor and inside the viewport. */
export function findShift(
  { start, end, align, middle }: Track,
  size: number,
  whole: number,
): number {
  const aligned = { 'flex-start': start, center: (start + end - size) / 2, 'flex-end': end - size }[
    align
  ];
  const wanted = align === 'center' ? middle - size / 2 : aligned;
  return Math.max(Math.min(0, start), Math.min(wanted, Math.max(whole, end) - size)) - aligned;
}
