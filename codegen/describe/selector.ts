import { selectorSpecificity } from '@csstools/selector-specificity';
import selectorParser, { type Node, type Selector } from 'postcss-selector-parser';
import { memoize } from '../memoize.js';

export interface SelectorFacts {
  /** What is styled: the element with the class, a pseudo-element, or some other element. */
  subject: 'self' | 'pseudo-element' | 'other';
  /** As one number, in which a class counts `CLASS_SPECIFICITY`. `&` counts as a class. */
  specificity: number;
}

export const CLASS_SPECIFICITY = 100;

const CLASS_NAME = /\.((?:\\[\da-f]{1,6} ?|\\.|[\w-]|[^\0-\x7f])+)/gi;
const QUOTED = /\\.|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g;

export function parseSelectors(selectors: string): Selector[] {
  return selectorParser().astSync(selectors).nodes;
}

function unescapeName(escaped: string): string {
  return escaped.replace(/\\(?:([\da-f]{1,6}) ?|(.))/gi, (_, code?: string, char?: string) =>
    code ? String.fromCodePoint(Math.min(parseInt(code, 16), 0x10ffff)) : char!,
  );
}

export function listClassNames(selector: string): string[] {
  const bare = selector.replace(QUOTED, (text) => (text[0] === '\\' ? text : ''));
  return [...bare.matchAll(CLASS_NAME)].map((match) => unescapeName(match[1]!));
}

/** Writes `&` for the class. Afterwards, every `&` in the selector stands for it. */
export function abstractClass(selector: string, name: string): string {
  return selector
    .replace(CLASS_NAME, (text, escaped: string) => (unescapeName(escaped) === name ? '&' : text))
    .replace(QUOTED, (text) => text.replace(/\\?&/g, '\\26 '));
}

export const splitSelectors: (selectors: string) => string[] = memoize((selectors) =>
  selectors.includes(',')
    ? parseSelectors(selectors).map((one) => one.toString().trim())
    : [selectors],
);

export function hasNesting(selector: string): boolean {
  return selector.replace(QUOTED, '').includes('&');
}

/** Resolves a selector nested in `parent`, as CSS nesting does. */
export function nestSelector(selector: string, parent: string): string {
  return selector.replace(/&/g, (_, at: number) =>
    at === 0 || parent === '&' ? parent : `:is(${parent})`,
  );
}

export function getLastCompound(selector: Selector): Node[] {
  return selector.nodes.slice(
    selector.nodes.findLastIndex(({ type }) => type === 'combinator') + 1,
  );
}

function isSelf(selector: Selector): boolean {
  return getLastCompound(selector).some(
    (node) =>
      node.type === 'nesting' ||
      (node.type === 'pseudo' && /^:(is|where)$/.test(node.value) && node.nodes.every(isSelf)),
  );
}

export const analyzeSelector: (selector: string) => SelectorFacts = memoize((text) => {
  const selector = parseSelectors(text)[0]!;
  const { a, b, c } = selectorSpecificity(parseSelectors(text.replaceAll('&', '.x'))[0]!);
  const isPseudoElement = getLastCompound(selector).some(selectorParser.isPseudoElement);
  return {
    subject: isPseudoElement ? 'pseudo-element' : isSelf(selector) ? 'self' : 'other',
    specificity: (a * CLASS_SPECIFICITY + b) * CLASS_SPECIFICITY + c,
  };
});

/** Whether it styles another element than the one with the class, or a pseudo-element of another. */
export const reachesOthers: (selector: string) => boolean = memoize(
  (text) => !isSelf(parseSelectors(text)[0]!),
);

export function canParse(selector: string): boolean {
  try {
    return Boolean(analyzeSelector(selector));
  } catch {
    return false;
  }
}
