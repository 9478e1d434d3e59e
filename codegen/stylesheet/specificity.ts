import postcss, { type AtRule } from 'postcss';
import selectorParser from 'postcss-selector-parser';

/** Does what StyleX does without layers: `:not(#\#)` matches everything, and weighs as an ID. */
export function raiseSpecificity(css: string, steps: number): string {
  const weight = ':not(#\\#)'.repeat(steps);
  const raise = selectorParser((selectors) =>
    selectors.each((selector) => {
      const node = selectorParser.pseudo({ value: weight });
      const pseudoElement = selector.nodes.find(selectorParser.isPseudoElement);
      if (pseudoElement) selector.insertBefore(pseudoElement, node);
      else selector.append(node);
    }),
  );
  const root = postcss.parse(css);
  root.walkRules((rule) => {
    if (!(rule.parent as AtRule).name?.endsWith('keyframes'))
      rule.selector = raise.processSync(rule.selector);
  });
  return root.toString();
}
