import { createSpeller, NUMBER_KINDS, type Speller } from '../../src/shared/speller.js';
import type { Vocabulary } from '../../src/shared/table.js';
import { memoizeFor } from '../memoize.js';
import type { DesignSystem } from './design-system.js';

export const getVocabulary: (system: DesignSystem) => Vocabulary = memoizeFor(
  (system: DesignSystem) => {
    // Dozens of roots take the same colours, so these are set apart, and each list is stated once.
    const colors = new Set([...system.variables.keys()].map((name) => name.split('-color-')[1]));
    const rootsByValues = new Map<string, string[]>();
    const families = system.listUtilityRoots();
    for (const [root, values] of families) {
      const own = values.filter((value) => !colors.has(value));
      const shared = values.filter((value) => colors.has(value));
      for (const list of shared.length > 0 ? [own, shared] : [own]) {
        const key = list.join(' ');
        rootsByValues.set(key, [...(rootsByValues.get(key) ?? []), root]);
      }
    }
    const { names, roots } = system.listVariants();
    const prefix = system.prefix && `${system.prefix}:`;
    // Tailwind takes `rounded`, but does not suggest it.
    const unlisted = families
      .filter(([root, values]) => !values.includes('') && system.accepts(prefix + root))
      .map(([root]) => root);
    const listTaking = (getSamples: (values: string[]) => string[]): string =>
      families
        .filter(([root, values]) =>
          getSamples(values).some((value) => system.accepts(`${prefix}${root}-${value}`)),
        )
        .map(([root]) => root)
        .join(' ');
    return {
      prefix: system.prefix,
      variants: names.join(' '),
      variantRoots: roots.join(' '),
      utilities: [...system.listStaticUtilities(), ...unlisted].join(' '),
      families: [...rootsByValues].map(([values, sharing]) => [sharing.join(' '), values] as const),
      numbers: Object.fromEntries(
        Object.entries(NUMBER_KINDS).map(([kind, { sample }]) => [
          kind,
          listTaking(() => [sample]),
        ]),
      ),
      // After a number, a slash would make a fraction.
      modifiable: listTaking((values) =>
        ['current', values.find((value) => /^[a-z]/.test(value)) ?? '[1px]'].map(
          (value) => `${value}/50`,
        ),
      ),
    };
  },
);

export const getSpeller: (system: DesignSystem) => Speller = memoizeFor((system: DesignSystem) =>
  createSpeller(getVocabulary(system)),
);
