import type { Vocabulary } from '../../src/shared/table.js';
import { memoizeFor } from '../memoize.js';
import type { DesignSystem } from './design-system.js';

export const getVocabulary: (system: DesignSystem) => Vocabulary = memoizeFor(
  (system: DesignSystem) => {
    // Dozens of roots take the same colours, so these are set apart, and each list is stated once.
    const colors = new Set([...system.variables.keys()].map((name) => name.split('-color-')[1]));
    const rootsByValues = new Map<string, string[]>();
    for (const [root, values] of system.listUtilityRoots()) {
      const own = values.filter((value) => !colors.has(value));
      const shared = values.filter((value) => colors.has(value));
      for (const list of shared.length > 0 ? [own, shared] : [own]) {
        const key = list.join(' ');
        rootsByValues.set(key, [...(rootsByValues.get(key) ?? []), root]);
      }
    }
    const { names, roots } = system.listVariants();
    return {
      prefix: system.prefix,
      variants: names.join(' '),
      variantRoots: roots.join(' '),
      utilities: system.listStaticUtilities().join(' '),
      families: [...rootsByValues].map(([values, sharing]) => [sharing.join(' '), values] as const),
    };
  },
);
