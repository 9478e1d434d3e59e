/** Which class a rule of the stylesheet travels with. */
import selectorParser, { type Node } from 'postcss-selector-parser';
import type { PageRule } from '../../describe/page-rules.js';
import { parseSelectors } from '../../describe/selector.js';

/** `:is(a, b)` as a rule for each, so that a tag which native lacks costs only its own branch. */
export function splitAlternatives(rule: PageRule): PageRule[] {
  const [only, ...others] = parseSelectors(rule.selector)[0]!.nodes;
  if (others.length > 0 || only?.type !== 'pseudo' || !/^:(is|where)$/.test(only.value))
    return [rule];
  return only.nodes.flatMap((one) => splitAlternatives({ ...rule, selector: `${one}`.trim() }));
}

/**
 * The class of the element that the selector styles, or of that element's parent, and the selector
 * with `&` in its place. Nothing, where every element has to be asked.
 */
export function findOwner(text: string): { name: string; selector: string } | undefined {
  const selector = parseSelectors(text)[0]!;
  const { nodes } = selector;
  const findCombinator = (end: number): number =>
    nodes.findLastIndex(({ type }, index) => type === 'combinator' && index < end);
  const findClass = (end: number): Node | undefined =>
    nodes.slice(findCombinator(end) + 1, end).find(({ type }) => type === 'class');
  const last = findCombinator(nodes.length);
  const owner = findClass(nodes.length) ?? (nodes[last]?.value === '>' && findClass(last));
  if (!owner) return undefined;
  owner.replaceWith(selectorParser.nesting());
  return { name: owner.value!, selector: selector.toString() };
}
