import type { Vocabulary } from '../../src/shared/table.js';
import { memoizeFor } from '../memoize.js';
import type { DesignSystem } from './design-system.js';

export const getVocabulary: (system: DesignSystem) => Vocabulary = memoizeFor(
  (system: DesignSystem) => {
    // Dozens of roots take the same colours, so each list of values is stated once.
    const rootsByValues = new Map<string, string[]>();
    for (const [root, values] of system.listUtilityRoots()) {
      const key = values.join(' ');
      rootsByValues.set(key, [...(rootsByValues.get(key) ?? []), root]);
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
