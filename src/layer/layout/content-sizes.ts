/** CSS Sizing 3, section 2.1: the min-content and max-content sizes of text, and how sizes add up. */
import type { Box } from '../boxes/box.js';
import { getEm, type Text } from '../style/inherited.js';
import { largest } from '../style/values.js';
import { findLongest, listUnbreakable } from './runs.js';
import { boundText, listAdvances, measureText } from './text-width.js';

/** Either measured, or else bounds: the most that the sizes can be, by the lengths of the texts. */
export interface Intrinsic {
  minContent: number;
  maxContent: number;
  /** Below this width its content runs out of it. Unlike `minContent`, it leaves out what is clipped or may break. */
  minVisible: number;
  /** Without text, the bounds are the sizes. */
  hasText: boolean;
  /** Its class forbids some text to wrap. */
  hasNowrap: boolean;
  /** Some of it has a width that layout cannot know, and which is left out. */
  isPartial: boolean;
  /** Some of it shares out a width, and so has to know when there is too little. Text and blocks just wrap. */
  hasRows: boolean;
  /** Yoga would find it another max-content size, mostly because some of it takes a share of that size. */
  isCyclic: boolean;
}

export type Bound = 'minContent' | 'maxContent' | 'minVisible';

/** Of content that is fully known, has no text, and cannot wrap. */
export const createIntrinsic = (width: number): Intrinsic => ({
  minContent: width,
  maxContent: width,
  minVisible: width,
  hasText: false,
  hasNowrap: false,
  isPartial: false,
  hasRows: false,
  isCyclic: false,
});

export const UNKNOWN: Intrinsic = Object.assign(createIntrinsic(0), { isPartial: true });

/** Whether content is never narrower than it would like to be. */
export const isRigid = ({ minContent, maxContent, isPartial }: Intrinsic): boolean =>
  minContent === maxContent && !isPartial;

export function isNowrap({ whiteSpace }: Text): boolean {
  return whiteSpace === 'nowrap' || whiteSpace === 'pre';
}

export function readRun(text: string, { style: { inherited } }: Box, isExact: boolean): Intrinsic {
  const { overflowWrap = 'normal', wordBreak = 'normal' } = inherited.text;
  const findWidest = (parts: string[]): number =>
    isExact
      ? largest(parts.map((part) => measureText(part, inherited)))
      : boundText(findLongest(parts), inherited);
  const run = createIntrinsic(findWidest(text.split('\n')));
  run.hasText = true;
  run.hasNowrap = isNowrap(inherited.text);
  if (run.hasNowrap) return run;
  // CSS Text 3, sections 5.2 and 5.5: breaks inside a word count for its min-content size, unless they are those of `break-word`.
  if (overflowWrap === 'anywhere' || wordBreak !== 'normal')
    run.minContent = isExact ? largest(listAdvances(text, inherited)) : getEm(inherited);
  else run.minContent = findWidest(listUnbreakable(text));
  run.minVisible = overflowWrap === 'normal' && wordBreak === 'normal' ? run.minContent : 0;
  return run;
}

/** Of parts that stand one below another, or else beside each other with `gap` between them. */
export function combine(parts: readonly Intrinsic[], gap?: number, wraps = false): Intrinsic {
  const all = createIntrinsic(0);
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index]!;
    const before = index > 0 ? (gap ?? 0) : 0;
    if (gap === undefined || wraps) {
      all.minContent = Math.max(all.minContent, part.minContent);
      all.minVisible = Math.max(all.minVisible, part.minVisible);
    } else {
      all.minContent += before + part.minContent;
      all.minVisible += before + part.minVisible;
    }
    if (gap === undefined) all.maxContent = Math.max(all.maxContent, part.maxContent);
    else all.maxContent += before + part.maxContent;
    all.hasText ||= part.hasText;
    all.hasNowrap ||= part.hasNowrap;
    all.isPartial ||= part.isPartial;
    all.hasRows ||= part.hasRows;
    all.isCyclic ||= part.isCyclic;
  }
  return all;
}
