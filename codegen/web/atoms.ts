import type { Description } from '../describe/describe.js';
import { listLonghands } from '../describe/longhands.js';
import { readPlatformTest, type Declaration, type Rule } from '../describe/rules.js';
import { dropFaultyRules } from '../describe/validate.js';
import { memoizeFor } from '../memoize.js';

/** One declaration under its conditions: what StyleX makes one class name of. */
export interface Atom extends Declaration {
  atRules: readonly string[];
  selector: string;
}

export interface WebClass {
  description: Description;
  atoms: Atom[];
  /** It sets each of its properties once, on its own element, whatever the state. */
  isUnconditional: boolean;
  /** Why some of its rules are left out. */
  faults: string[];
}

/** An object puts an integer key first, and takes the other for its prototype. */
const IMPOSSIBLE_KEY = /^(\d+|__proto__)$/;

/** The class as atoms, or why it is skipped: `''` if it is meant for another platform. */
export const toWebClass: (description: Description) => WebClass | string = memoizeFor(
  (description: Description) => {
    const { name, variants } = description;
    if (description.rules.flatMap(selectForWeb).length === 0) return '';
    if (IMPOSSIBLE_KEY.test(name)) return 'a style in StyleX cannot have that name';
    const { rules: sound, faults } = dropFaultyRules(description);
    const rules = sound.flatMap(selectForWeb);
    if (rules.length === 0) return faults[0]!;

    const atoms = rules.flatMap(({ atRules, selector, declarations }) =>
      declarations.map((declaration) => ({ ...declaration, atRules, selector })),
    );
    const isUnconditional =
      variants.length === 0 &&
      atoms.every(
        ({ atRules, selector, important }) =>
          atRules.length === 0 && selector === '&' && !important,
      ) &&
      new Set(atoms.map(({ property }) => listLonghands(property).join())).size === atoms.length;
    return { description, atoms, isUnconditional, faults };
  },
);

function selectForWeb(rule: Rule): Rule[] {
  if (rule.atRules.some((atRule) => readPlatformTest(atRule)?.isNegated === false)) return [];
  return [{ ...rule, atRules: rule.atRules.filter((atRule) => !readPlatformTest(atRule)) }];
}
