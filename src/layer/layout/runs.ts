/** What layout knows of a run of text without measuring it. */
import { remember } from '../cache.js';
import { lazy } from '../lazy.js';

export const loadBidi = lazy(
  () => require('./scripts/bidi.js') as typeof import('./scripts/bidi.js'),
);

const loadLineBreaks = lazy(
  () => require('./scripts/line-breaks.js') as typeof import('./scripts/line-breaks.js'),
);

/** Most text can break only at its spaces. */
const MAY_BREAK_IN_WORD = /-|\?\S|[^ -\u04ff]/;

/** The blocks of Hebrew, Arabic and the other scripts that run from right to left, and the mark for that direction. */
export const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc]/;

/** White space that layout has to look at one by one. */
const UNEVEN_SPACE = /^\s|\s$|\s\s|[^\S ]/;

const EXACT_LENGTHS = 64;

/** A count of characters only gives a bound. Long ones are rounded up, so that more texts share a layout. */
export function countRoughly({ length }: string): number {
  if (length <= EXACT_LENGTHS) return length;
  const step = 2 ** Math.floor(Math.log2((2 * length) / EXACT_LENGTHS));
  return Math.ceil(length / step) * step;
}

/** Thai, Lao, Myanmar and Khmer, whose words only a dictionary can tell. */
export const NEEDS_DICTIONARY = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]+/g;

/** The stretches between which a line may break, each with the spaces after it. */
export function splitAtBreaks(text: string): string[] {
  if (MAY_BREAK_IN_WORD.test(text) && text.length > 1)
    return text.split(loadLineBreaks().OPPORTUNITY);
  return text.match(/[^ ]+ *| +/g) ?? [];
}

/** The same without the spaces, for one `Text`. A platform has those dictionaries, so there each letter counts as a word. */
export function listUnbreakable(text: string): string[] {
  if (!MAY_BREAK_IN_WORD.test(text)) return text.split(' ');
  const spaced = text.replace(NEEDS_DICTIONARY, (phrase) => phrase.split('').join(' '));
  return splitAtBreaks(spaced).map((word) => word.replace(/[ \n]+$/, ''));
}

export function findLongest(words: readonly string[]): string {
  let longest = '';
  for (let index = 0; index < words.length; index++)
    if (words[index]!.length > longest.length) longest = words[index]!;
  return longest;
}

const summarize = (text: string): string =>
  `${countRoughly(text)} ${countRoughly(findLongest(listUnbreakable(text)))} ${text.includes(' ')} ${RIGHT_TO_LEFT.test(text)}`;

const summaries = new Map<string, string>();
const MAX_SUMMARIES = 2_000;
const MAX_REMEMBERED_LENGTH = 200;

/** All that layout reads of a run, unless it measures it. Runs with one summary are laid out alike. Empty, if only the text itself says it. */
export function getSummary(text: string): string {
  const known = summaries.get(text);
  if (known !== undefined) return known;
  const summary = UNEVEN_SPACE.test(text) ? '' : summarize(text);
  if (text.length <= MAX_REMEMBERED_LENGTH) remember(summaries, text, () => summary, MAX_SUMMARIES);
  return summary;
}
