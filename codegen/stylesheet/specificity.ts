import postcss, { type AtRule } from 'postcss';
import selectorParser from 'postcss-selector-parser';

/** Adds a pseudo-class to the element that each selector styles. */
export function addToSubject(text: string, pseudoClass: string): string {
  return selectorParser((selectors) =>
    selectors.each((selector) => {
      const node = selectorParser.pseudo({ value: pseudoClass });
      const pseudoElement = selector.nodes.find(selectorParser.isPseudoElement);
      if (pseudoElement) selector.insertBefore(pseudoElement, node);
      else selector.append(node);
    }),
  ).processSync(text);
}

/** Does what StyleX does without layers: `:not(#\#)` matches everything, and weighs as an ID. */
export function raiseSpecificity(css: string, steps: number): string {
  const weight = ':not(#\\#)'.repeat(steps);
  const root = postcss.parse(css);
  root.walkRules((rule) => {
    if (!(rule.parent as AtRule).name?.endsWith('keyframes'))
      rule.selector = addToSubject(rule.selector, weight);
  });
  return root.toString();
}
