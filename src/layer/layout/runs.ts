/** What layout knows of a run of text, since it cannot measure one. */
import { remember } from '../cache.js';

/** A space, a hyphen, or a script that breaks between any two characters. */
const BREAK = /[ \n\u200b\u0e00-\u0eff\u2e80-\ud7af]|-(?=.)/;

/** Scripts from Thai on may break where there is no space. */
export const MAY_BREAK_ANYWHERE = /[^\0-\u0dff]/;

/** White space that layout has to look at one by one. */
const UNEVEN_SPACE = /^\s|\s$|\s\s|[^\S ]/;

const EXACT_LENGTHS = 64;

/** A count of characters only goes into estimates. Long ones are rounded, so that more texts share a layout. */
export function countRoughly({ length }: string): number {
  if (length <= EXACT_LENGTHS) return length;
  const step = 2 ** Math.floor(Math.log2((2 * length) / EXACT_LENGTHS));
  return Math.round(length / step) * step;
}

/** The stretches between which a line may break. */
export const listUnbreakable = (text: string): string[] => text.trim().split(BREAK);

export function findLongest(words: readonly string[]): string {
  let longest = '';
  for (let index = 0; index < words.length; index++)
    if (words[index]!.length > longest.length) longest = words[index]!;
  return longest;
}

function summarize(text: string): string {
  const words = listUnbreakable(text);
  const breaks = [
    words.length > 1,
    text.includes(' '),
    text.includes('-'),
    MAY_BREAK_ANYWHERE.test(text),
  ];
  return `${countRoughly(text)} ${countRoughly(findLongest(words))} ${breaks}`;
}

const summaries = new Map<string, string>();
const MAX_SUMMARIES = 2_000;
const MAX_REMEMBERED_LENGTH = 200;

/** All that layout reads of a run. Runs with one summary are laid out alike. Empty, if only the text itself says it. */
export function getSummary(text: string): string {
  const known = summaries.get(text);
  if (known !== undefined) return known;
  const summary = UNEVEN_SPACE.test(text) ? '' : summarize(text);
  if (text.length <= MAX_REMEMBERED_LENGTH) remember(summaries, text, () => summary, MAX_SUMMARIES);
  return summary;
}
