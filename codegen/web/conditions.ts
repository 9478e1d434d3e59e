/** Selectors as the conditions of `css.create()`, and back. */
import selectorParser from 'postcss-selector-parser';
import { analyzeSelector, parseSelectors } from '../describe/selector.js';
import { memoize } from '../memoize.js';

/** A selector in two parts: StyleX gives what stands outside a property a key of its own. */
export interface Conditions {
  /** Which other element, or pseudo-element, is styled. */
  outer: string;
  /** When the element with the class is styled. */
  inner: string;
}

/** Matches anything and weighs nothing: it lets any selector start with the colon that StyleX asks for. */
const ANY = ':where(*)';

function toCondition(selector: string): string {
  // StyleX puts the class in front, so a selector that has it elsewhere passes whole.
  if (selector.lastIndexOf('&') > 0) return `${ANY} ${selector}`;
  const rest = selector.slice(1);
  return rest === '' || rest.startsWith(':') ? rest : ANY + rest;
}

/** Parts `&:hover::before` into `&:hover` and `::before`, if it is a pseudo-element of the element itself. */
function splitPseudoElement(selector: string): { owner: string; name: string } | undefined {
  const { last } = parseSelectors(selector)[0]!;
  const isSimple = selectorParser.isPseudo(last) && last.value.startsWith('::') && !last.length;
  if (!isSimple || !last.prev() || selectorParser.isCombinator(last.prev())) return undefined;
  const owner = selector.slice(0, -last.value.length);
  return analyzeSelector(owner).subject === 'self' ? { owner, name: last.value } : undefined;
}

export const toConditions: (selector: string) => Conditions = memoize((selector) => {
  if (analyzeSelector(selector).subject === 'self')
    return { outer: '', inner: toCondition(selector) };
  const pseudoElement = splitPseudoElement(selector);
  return pseudoElement
    ? { outer: pseudoElement.name, inner: toCondition(pseudoElement.owner) }
    : { outer: toCondition(selector), inner: '' };
});

export function toSelector({ outer, inner }: Conditions): string {
  const condition = inner + outer;
  const rest = condition.startsWith(ANY) ? condition.slice(ANY.length) : condition;
  return rest.includes('&') ? rest.trim() : `&${rest}`;
}
