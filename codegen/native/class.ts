import {
  SUBJECTS,
  WEIGHTS,
  type Expression,
  type Alternatives,
  type Context,
  type Declarations,
} from '../../src/native/table.js';
import { getDescriber, type Description } from '../describe/describe.js';
import { readPlatformTest, type Rule } from '../describe/rules.js';
import { analyzeSelector, CLASS_SPECIFICITY } from '../describe/selector.js';
import { findFault } from '../describe/validate.js';
import { memoize, memoizeFor } from '../memoize.js';
import type { Theme } from '../theme/load.js';
import { ALWAYS, not } from './conditions.js';
import { getDarkCondition } from './dark.js';
import { readRule, type Dialect } from './dialect.js';
import { getFonts } from './fonts.js';
import { getLayerDialect, isReadAlike } from './layer/dialect.js';
import { findKeyframes } from './layer/keyframes.js';
import { getRsdDialect } from './rsd/dialect.js';
import { attempt, Unsupported, unwrap } from './unsupported.js';
import { BELOW_CLASSES, toNativeUtility, type NativeUtility } from './utility.js';

/** A class in one dialect. */
export interface Translation {
  utility: NativeUtility;
  rules: [Context, Declarations][];
}

export interface NativeClass {
  description: Description;
  layer: Translation;
  /** The same object where the two agree. A string says why React Strict DOM's own elements skip it. */
  rsd: Translation | string;
  /** Why it has no effect on a phone under React Strict DOM's own elements, if it has none. */
  needsLayer: string;
}

/** One way in which a variant holds, and the specificity that it adds then. */
export interface Branch {
  when: Alternatives;
  specificity: number;
}

export const UNCONDITIONAL: Branch[] = [{ when: ALWAYS, specificity: 0 }];

/** What React Strict DOM's own elements take without drawing it right, if there is any such. */
export function findLack({ rules }: Translation, theme: Theme): string {
  if (rules.some(([context]) => context.includes(':active')))
    return 'React Strict DOM learns of a press from pointer events, which React Native ships switched off';
  const hasFiles = rules.some(([, { fontFamily }]) => {
    const family = `${fontFamily}`.replace(/^var\(--\w+,(.*)\)$/, '$1');
    return fontFamily && Object.hasOwn(getFonts(theme).families, family.toLowerCase());
  });
  return hasFiles ? "React Strict DOM does not pick a font's file by its weight" : '';
}

function addSpecificity(own: number, ofVariants: number, dialect: Dialect): number {
  if (own === BELOW_CLASSES) return own;
  // Inside `:where()`, as in `space-y-4`, the variants add nothing.
  return own === 0 ? dialect.leastSpecificity : own + ofVariants;
}

function isWebOnly({ atRules }: Rule): boolean {
  return atRules
    .map(readPlatformTest)
    .some((test) => test?.platform === 'native' && test.isNegated);
}

/** A utility's rules under each branch of its variants. */
export function applyBranches(
  utility: NativeUtility,
  branches: readonly Branch[],
  dialect: Dialect,
): Translation {
  const rules = branches.flatMap((branch) =>
    utility.rules.flatMap(({ when, important, specificity, declarations }) =>
      dialect.nest(branch.when, when).map((all): Translation['rules'][number] => {
        // States first: React Strict DOM wants them on the top level of a value.
        const ordered = all.toSorted(
          (a, b) => Number(a.includes('@')) - Number(b.includes('@')) || (a < b ? -1 : 1),
        );
        const [conditions, finished] = dialect.finishRule(ordered, declarations);
        const weight =
          (important ? WEIGHTS.important : 0) +
          addSpecificity(specificity, branch.specificity, dialect);
        return [[weight, ...conditions], finished];
      }),
    ),
  );
  return { utility, rules };
}

/** Tailwind's `before:` and `after:` add this declaration, so that the pseudo-element exists. */
function addContent({ utility, rules }: Translation): Translation {
  const content: Expression = [['--tw-content', ['""']]];
  return {
    utility,
    rules: rules.map(([context, declarations]) =>
      context.includes(SUBJECTS.before) || context.includes(SUBJECTS.after)
        ? [context, { content, ...declarations }]
        : [context, declarations],
    ),
  };
}

function createVariantReader(theme: Theme, dialect: Dialect): (variants: string[]) => Branch[] {
  const { describeVariant } = getDescriber(theme.system);
  const readVariant = memoize((variant) =>
    attempt((): Branch[] =>
      describeVariant(variant).map((rule) => {
        const specificity = analyzeSelector(rule.selector).specificity - CLASS_SPECIFICITY;
        const dark = [[getDarkCondition(theme)]];
        if (variant === 'dark') return { when: dark, specificity };
        if (variant === 'not-dark') return { when: not(dark), specificity };
        return { when: readRule(rule, dialect), specificity };
      }),
    ),
  );
  return (variants) =>
    variants.reduce(
      (branches: Branch[], variant) =>
        branches
          .flatMap((outer) =>
            unwrap(readVariant(variant)).map((inner) => ({
              when: dialect.nest(outer.when, inner.when),
              specificity: outer.specificity + inner.specificity,
            })),
          )
          .filter(({ when }) => when.length > 0),
      UNCONDITIONAL,
    );
}

function readUtility(
  { utility: rules, globals }: Description,
  theme: Theme,
  dialect: Dialect,
): NativeUtility {
  const utility = toNativeUtility(rules, globals, theme, dialect);
  utility.keyframes = findKeyframes(utility, globals, theme);
  const keys = utility.rules.flatMap(({ declarations }) => Object.keys(declarations));
  const isUnread = (key: string): boolean =>
    key.startsWith('--') && !dialect.readVariables.test(key);
  if (keys.length > 0 && keys.every(isUnread))
    throw new Unsupported('it only adjusts utilities that native does not have');
  return utility;
}

/** Gives a class as native has it, or why it is skipped: `''` if it has nothing to do there. */
export const getNativeTranslator: (
  theme: Theme,
) => (description: Description) => NativeClass | string = memoizeFor((theme: Theme) => {
  const dialects = { rsd: getRsdDialect(theme), layer: getLayerDialect(theme) };
  const readVariants = {
    rsd: createVariantReader(theme, dialects.rsd),
    layer: createVariantReader(theme, dialects.layer),
  };
  type Name = keyof typeof dialects;
  const utilities = new WeakMap<readonly Rule[], Record<Name, NativeUtility | Unsupported>>();

  function getUtilities(description: Description): Record<Name, NativeUtility | Unsupported> {
    if (!utilities.has(description.utility)) {
      const rsd = attempt(() => readUtility(description, theme, dialects.rsd));
      const isShared = !(rsd instanceof Unsupported) && isReadAlike(description.utility, rsd);
      const layer = isShared ? rsd : attempt(() => readUtility(description, theme, dialects.layer));
      utilities.set(description.utility, { rsd, layer });
    }
    return utilities.get(description.utility)!;
  }

  function translate(description: Description, name: Name): Translation | string {
    const result = attempt(() => {
      const utility = getUtilities(description)[name];
      if (!(utility instanceof Unsupported) && utility.rules.length === 0) return '';
      const branches = readVariants[name](description.variants);
      const translation = applyBranches(unwrap(utility), branches, dialects[name]);
      return translation.rules.length > 0 ? addContent(translation) : '';
    });
    return result instanceof Unsupported ? result.reason : result;
  }

  return memoizeFor((description: Description) => {
    if (description.rules.every(isWebOnly)) return '';
    const layer = findFault(description) ?? translate(description, 'layer');
    if (typeof layer === 'string') return layer;
    const rsd = translate(description, 'rsd');
    const isSame =
      typeof rsd !== 'string' && JSON.stringify(rsd.rules) === JSON.stringify(layer.rules);
    return {
      description,
      layer,
      rsd: isSame ? layer : rsd,
      needsLayer: typeof rsd === 'string' ? rsd : findLack(layer, theme),
    };
  });
});
