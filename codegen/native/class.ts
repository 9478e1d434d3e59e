import { DARK } from '../../src/native/decide.js';
import type { Context, Declarations } from '../../src/native/table.js';
import { getDescriber, type Description } from '../describe/describe.js';
import { readPlatformTest, type Rule } from '../describe/rules.js';
import { analyzeSelector, CLASS_SPECIFICITY } from '../describe/selector.js';
import { findFault } from '../describe/validate.js';
import { memoize, memoizeFor } from '../memoize.js';
import type { Theme } from '../theme/load.js';
import { ALWAYS, both, not, PLACEHOLDER, readRule, type Alternatives } from './conditions.js';
import { Unsupported } from './unsupported.js';
import { BELOW_CLASSES, toNativeUtility, toPlaceholder, type NativeUtility } from './utility.js';

export interface NativeClass {
  description: Description;
  utility: NativeUtility;
  rules: [Context, Declarations][];
}

/** Above any specificity. */
const IMPORTANT = 1_000_000;

/** One way in which a variant holds, and the specificity that it adds then. */
interface Branch {
  when: Alternatives;
  specificity: number;
}

function attempt<Result>(compute: () => Result): Result | Unsupported {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Unsupported) return error;
    throw error;
  }
}

function unwrap<Result>(result: Result | Unsupported): Result {
  if (result instanceof Unsupported) throw result;
  return result;
}

function addSpecificity(own: number, ofVariants: number): number {
  if (own === BELOW_CLASSES) return own;
  // Inside `:where()`, as in `space-y-4`, the variants add nothing.
  return own > 0 ? own + ofVariants : CLASS_SPECIFICITY;
}

function isWebOnly({ atRules }: Rule): boolean {
  return atRules
    .map(readPlatformTest)
    .some((test) => test?.platform === 'native' && test.isNegated);
}

/** Gives a class as native has it, or why it is skipped: `''` if it has nothing to do there. */
export const getNativeTranslator: (
  theme: Theme,
) => (description: Description) => NativeClass | string = memoizeFor((theme: Theme) => {
  const { describeVariant } = getDescriber(theme.system);
  const darkSelector = describeVariant('dark').find(({ selector }) => selector !== '&')?.selector;
  const utilities = new WeakMap<readonly Rule[], NativeUtility | Unsupported>();

  const readVariant = memoize((variant) =>
    attempt((): Branch[] =>
      describeVariant(variant).map((rule) => {
        const specificity = analyzeSelector(rule.selector).specificity - CLASS_SPECIFICITY;
        // However the theme switches dark mode on the web, on native it is the colour scheme.
        if (variant === 'dark') return { when: [[DARK]], specificity };
        if (variant === 'not-dark') return { when: not([[DARK]]), specificity };
        return { when: readRule(rule, darkSelector), specificity };
      }),
    ),
  );

  function translate(description: Description): NativeClass | string {
    if (description.rules.every(isWebOnly)) return '';
    const fault = findFault(description);
    if (fault) return fault;
    if (!utilities.has(description.utility)) {
      utilities.set(
        description.utility,
        attempt(() =>
          toNativeUtility(description.utility, description.globals, theme, darkSelector),
        ),
      );
    }
    const translated = utilities.get(description.utility)!;
    if (!(translated instanceof Unsupported) && translated.rules.length === 0) return '';

    let branches: Branch[] = [{ when: ALWAYS, specificity: 0 }];
    for (const variant of description.variants) {
      const others = unwrap(readVariant(variant));
      branches = branches.flatMap((a) =>
        others.map((b) => ({
          when: both(a.when, b.when),
          specificity: a.specificity + b.specificity,
        })),
      );
      branches = branches.filter(({ when }) => when.length > 0);
    }
    const utility = unwrap(translated);
    const rules = branches.flatMap((branch) =>
      utility.rules.flatMap(({ when, important, specificity, declarations }) =>
        both(branch.when, when).map((conditions): NativeClass['rules'][number] => {
          const isPlaceholder = conditions.includes(PLACEHOLDER);
          const isConditional = conditions.some(
            (condition) => !/^!?(ios|android)$/.test(condition),
          );
          if (isConditional && Object.keys(declarations).some((key) => key.startsWith('^'))) {
            throw new Unsupported('on native, a variable cannot be set under a condition');
          }
          // States first: React Strict DOM wants them on the top level of a value.
          const ordered = conditions
            .filter((one) => one !== PLACEHOLDER)
            .sort((a, b) => Number(a.includes('@')) - Number(b.includes('@')) || (a < b ? -1 : 1));
          const weight =
            (important ? IMPORTANT : 0) + addSpecificity(specificity, branch.specificity);
          return [[weight, ...ordered], isPlaceholder ? toPlaceholder(declarations) : declarations];
        }),
      ),
    );
    return rules.length > 0 ? { description, utility, rules } : '';
  }

  return memoizeFor((description: Description) => {
    const result = attempt(() => translate(description));
    return result instanceof Unsupported ? result.reason : result;
  });
});
