/** One rule of the stylesheet, in one dialect. */
import { WEIGHTS, type Alternatives } from '../../../src/native/table.js';
import { getPageRules, type PageDeclaration, type PageRule } from '../../describe/page-rules.js';
import { memoizeFor } from '../../memoize.js';
import type { Theme } from '../../theme/load.js';
import { applyBranches, type Translation } from '../class.js';
import { ALWAYS } from '../conditions.js';
import type { Dialect } from '../dialect.js';
import { findKeyframes } from '../layer/keyframes.js';
import { attempt, Unsupported } from '../unsupported.js';
import { BELOW_CLASSES, toNativeUtility } from '../utility.js';

export interface TranslatedRule {
  translations: Translation[];
  failures: [declaration: PageDeclaration, reason: string][];
}

/** A rule's place in the source is a fraction of its weight, below any step of specificity. */
const ORDER_DIGITS = 6;

const getPropertyRules = memoizeFor((theme: Theme) =>
  theme.rules.nodes
    .filter((node) => node.type === 'atrule' && node.name === 'property')
    .map((node) => node.toString().replace(/\s+/g, ' ')),
);

/** The weight between two layers, so that all lie between `WEIGHTS.base` and `WEIGHTS.unlayered`. */
const getLayerStep = memoizeFor((theme: Theme) => {
  const layers = getPageRules(theme).map(({ layer }) => (layer < Infinity ? Math.abs(layer) : 0));
  return Math.floor(WEIGHTS.unlayered / (1 + layers.reduce((a, b) => Math.max(a, b), 0)));
});

function weigh({ layer, specificity, order }: PageRule, important: boolean, theme: Theme): number {
  const ofLayer = Math.min(WEIGHTS.unlayered, layer * getLayerStep(theme));
  // Among important declarations, the order of layers is reversed.
  const weight = (important ? WEIGHTS.important - ofLayer / 2 : ofLayer) + specificity;
  return +(weight + order / 10 ** ORDER_DIGITS).toFixed(ORDER_DIGITS);
}

/** Each declaration is translated alone, so that one which native lacks costs no other. */
export function translateRule(
  rule: PageRule,
  dialect: Dialect,
  theme: Theme,
  when: Alternatives = ALWAYS,
): TranslatedRule {
  const result: TranslatedRule = { translations: [], failures: [] };
  const whole = dialect.rewriteRule(rule);
  for (const declaration of whole.declarations) {
    const translation = attempt(() => {
      const alone = { ...whole, declarations: [declaration] };
      const utility = toNativeUtility([alone], getPropertyRules(theme), theme, dialect);
      utility.keyframes = findKeyframes(utility, [], theme);
      return applyBranches(utility, [{ when, specificity: 0 }], dialect);
    });
    if (translation instanceof Unsupported) {
      result.failures.push([declaration, translation.reason]);
      continue;
    }
    const own = weigh(rule, declaration.important, theme);
    result.translations.push({
      ...translation,
      rules: translation.rules.map(([[weight, ...conditions], declarations]) => [
        [weight === BELOW_CLASSES ? weight : own, ...conditions],
        declarations,
      ]),
    });
  }
  return result;
}
