import { getDescriber } from '../describe/describe.js';
import { memoize, memoizeFor } from '../memoize.js';
import type { DesignSystem } from './design-system.js';
import { getSpeller } from './vocabulary.js';

const getTest = memoizeFor((system: DesignSystem) => {
  const speller = getSpeller(system);
  const { describe } = getDescriber(system);
  return memoize((name) => !describe(name) && speller.knows(name));
});

/** The candidates that the run-time speller would take for classes, although Tailwind refuses them. */
export function listRejected(system: DesignSystem, candidates: readonly string[]): string[] {
  return [...new Set(candidates)].filter(getTest(system)).sort();
}
