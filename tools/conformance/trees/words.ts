/** Splits the lines of a picture into words, each where it stands. */
import type { CDPSession } from 'playwright-core';
import { intersect, type Mark, type Rect } from './mark.js';

/** A stretch of one text node that stands in one line, and runs one way. */
export interface Line extends Omit<Mark, 'kind'> {
  text: string;
  font: string;
  spacing: number;
  clip: Rect;
  /** That of its element. It counts where no letter has a direction. */
  direction: string;
}

/** Runs in the page. For each line, the offset of each of its characters, and of its end. */
function measureOffsets(lines: Pick<Line, 'text' | 'font' | 'spacing'>[]): number[][] {
  const context = document.createElement('canvas').getContext('2d')!;
  return lines.map(({ text, font, spacing }) => {
    context.font = font;
    return Array.from(
      { length: text.length + 1 },
      (_, end) => context.measureText(text.slice(0, end)).width + end * spacing,
    );
  });
}

/**
 * Either side may split its text wherever a line can break, so no word reaches over such a place. Each ideograph and
 * each punctuation mark counts as a word.
 */
const WORD = /(?:(?![\u2e80-\ud7af\uf900-\uffef])[\p{L}\p{N}\p{M}])+|[^\s\p{Cf}]/gu;

const RIGHT_TO_LEFT = /(?=\p{L})[\p{sc=Hebrew}\p{sc=Arabic}]/u;

const runsLeft = ({ text, direction }: Line): boolean =>
  /[\p{L}\p{N}\u200e\u200f]/u.test(text)
    ? RIGHT_TO_LEFT.test(text) || text.includes('\u200f')
    : direction === 'rtl';

/** Without `offsets`, the font is of fixed pitch. */
function splitLine(line: Line, offsets?: number[]): Mark[] {
  const { text, clip, owner, depth, traits, x, y, width, height } = line;
  const locate = (index: number): number =>
    width * (offsets ? offsets[index]! / (offsets.at(-1) || 1) : index / text.length);
  return [...text.matchAll(WORD)].flatMap(({ 0: word, index }) => {
    const [start, end] = [locate(index), locate(index + word.length)];
    const place = { x: x + (runsLeft(line) ? width - end : start), y, width: end - start, height };
    const fill = intersect(place, clip);
    const isCut = fill.width < Math.min(4, place.width) || fill.height < height / 2;
    return isCut ? [] : { kind: `word "${word}"`, owner, ...place, depth, fill, traits };
  });
}

export async function splitWords(
  session: CDPSession,
  lines: readonly Line[],
  isFixedPitch: boolean,
): Promise<Mark[]> {
  // Other scripts come from other fonts.
  if (isFixedPitch && lines.every(({ text }) => /^[ -\xff]*$/.test(text)))
    return lines.flatMap((line) => splitLine(line));
  const { result } = await session.send('Runtime.evaluate', {
    expression: `(${measureOffsets})(${JSON.stringify(lines)})`,
    returnByValue: true,
  });
  return lines.flatMap((line, at) => splitLine(line, result.value[at]));
}
