/** CSS Sizing 3, section 2.1: the min-content and max-content sizes of text, and how sizes add up. */
import type { Box } from '../boxes/box.js';
import type { Text } from '../style/inherited.js';
import { largest } from '../style/values.js';
import { findLongest, listUnbreakable } from './runs.js';
import { estimateText, listGlyphs, measureText } from './text-width.js';

export interface Intrinsic {
  /** The content cannot wrap, so it is never narrower than it would like to be. */
  isRigid: boolean;
  minContent: number;
  maxContent: number;
  /** Below this width its content runs out of it. Unlike `minContent`, it leaves out what is clipped. */
  minVisible: number;
  /** Some of its text is not measured yet. */
  isEstimate: boolean;
  /** Its class forbids some text to wrap. */
  hasNowrap: boolean;
  /** Its class lets some word break, if that is too long for its line. */
  breaksWords: boolean;
  hasText: boolean;
  /** Some of it has a width that layout cannot know, and which is left out. */
  isPartial: boolean;
  /** Some of it has a width in percent. */
  hasPercent: boolean;
  /** Some of it takes a share of a width that comes from this content. */
  isCyclic: boolean;
  /** It is or holds a grid or a row of equal shares, which cannot be stretched unless its parent's width is known. */
  hasColumns: boolean;
}

/** Of content that is fully known, and has no text. */
export function createIntrinsic(
  minContent: number,
  maxContent: number,
  isRigid: boolean,
): Intrinsic {
  return {
    isRigid,
    minContent,
    maxContent,
    minVisible: minContent,
    isEstimate: false,
    hasNowrap: false,
    breaksWords: false,
    hasText: false,
    isPartial: false,
    hasPercent: false,
    isCyclic: false,
    hasColumns: false,
  };
}

export const UNKNOWN: Intrinsic = Object.assign(createIntrinsic(0, 0, false), { isPartial: true });

export function isNowrap({ whiteSpace }: Text): boolean {
  return whiteSpace === 'nowrap' || whiteSpace === 'pre';
}

/** CSS Text 3, sections 5.2 and 5.5: the breaks inside a word count for its min-content size. */
const breaksAnywhere = ({ overflowWrap, wordBreak = 'normal' }: Text): boolean =>
  overflowWrap === 'anywhere' || wordBreak !== 'normal';

export function readRun(content: string, parent: Box): Intrinsic {
  const { inherited } = parent.style;
  const hasNowrap = isNowrap(inherited.text);
  const isByLetter = !hasNowrap && breaksAnywhere(inherited.text);
  const words = hasNowrap
    ? content.split('\n')
    : isByLetter
      ? listGlyphs(content, inherited)
      : listUnbreakable(content);
  const measured = measureText(content, inherited);
  const minContent =
    measured === undefined
      ? estimateText(findLongest(words), inherited)
      : largest(words.map((word) => measureText(word, inherited) ?? 0));
  return {
    isRigid: hasNowrap || words.length === 1,
    minContent,
    maxContent: measured ?? estimateText(content, inherited),
    minVisible: minContent,
    isEstimate: measured === undefined,
    hasNowrap,
    breaksWords: isByLetter || (!hasNowrap && inherited.text.overflowWrap === 'break-word'),
    hasText: true,
    isPartial: false,
    hasPercent: false,
    isCyclic: false,
    hasColumns: false,
  };
}

/** Of parts that stand one below another, or else beside each other with `gap` between them. */
export function combine(parts: readonly Intrinsic[], gap?: number, wraps = false): Intrinsic {
  const all: Intrinsic = createIntrinsic(0, 0, !wraps || parts.length < 2);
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
    all.maxContent =
      gap === undefined
        ? Math.max(all.maxContent, part.maxContent)
        : all.maxContent + before + part.maxContent;
    all.isRigid &&= part.isRigid;
    all.hasNowrap ||= part.hasNowrap;
    all.breaksWords ||= part.breaksWords;
    all.hasText ||= part.hasText;
    all.isEstimate ||= part.isEstimate;
    all.isPartial ||= part.isPartial;
    all.hasPercent ||= part.hasPercent;
    all.isCyclic ||= part.isCyclic;
    all.hasColumns ||= part.hasColumns;
  }
  if (all.hasColumns && gap === undefined)
    all.isCyclic ||= parts.some((part) => part.hasColumns && part.maxContent < all.maxContent - 1);
  return all;
}
