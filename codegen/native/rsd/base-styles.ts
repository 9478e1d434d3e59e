import type { AtRule, Rule as PostcssRule } from 'postcss';
import type { Rule } from '../../describe/rules.js';
import { splitSelectors } from '../../describe/selector.js';
import { memoizeFor } from '../../memoize.js';
import type { Theme } from '../../theme/load.js';

/** Component kits, and Tailwind's upgrade tool, give every element a border colour through `*`. */
const findBorderColor = memoizeFor((theme: Theme): string | undefined => {
  let color: string | undefined;
  theme.rules.walkDecls('border-color', ({ parent, value }) => {
    const rule = parent as PostcssRule;
    const isUnconditional =
      rule.parent?.type === 'root' || (rule.parent as AtRule).name === 'layer';
    if (rule.type === 'rule' && isUnconditional && splitSelectors(rule.selector).includes('*'))
      color = value;
  });
  return color;
});

/** The theme's own rules that a class has to bring along, since native has no stylesheet. */
export function listBaseRules(rules: readonly Rule[], theme: Theme): Rule[] {
  const value = findBorderColor(theme);
  const drawsBorder = rules.some(({ declarations }) =>
    declarations.some(({ property }) => /^border.*-width$/.test(property)),
  );
  if (!value || !drawsBorder) return [];
  return [
    {
      atRules: [],
      selector: '&',
      declarations: [{ property: 'border-color', value, important: false }],
    },
  ];
}
