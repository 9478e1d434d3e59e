import { dirname } from 'node:path';
import { getDescriber } from '../describe/describe.js';
import { loadDesignSystem } from '../theme/design-system.js';
import { addPlatformVariants } from '../theme/load.js';
import { createLoaders } from '../theme/loaders.js';
import { toWebClass } from '../web/atoms.js';
import type { StoredTable } from '../web/read-table.js';
import { splitVariants } from '../../src/shared/split-variants.js';
import type { TailwindInput } from './tailwind.js';

/**
 * A pre-declared table follows the app's variables, but not its breakpoints, variants or prefix.
 * Gives a warning if the app's theme means something else by a variant that the table holds.
 */
export async function findMisfit(
  table: StoredTable,
  { root, file }: TailwindInput,
): Promise<string | undefined> {
  const { describe } = getDescriber(
    await loadDesignSystem(
      addPlatformVariants(root.toString()),
      createLoaders(dirname(file), new Map()),
    ),
  );
  const samples = new Map<string, string>();
  for (const name of table.entries.keys()) {
    const variants = splitVariants(name).slice(0, -1).join(':');
    // These two depend on no theme value, so only a variant can make them differ.
    if (/(^|:)(flex|opacity-50)$/.test(name) && variants) samples.set(variants, name);
  }

  const differing = [...samples].filter(([, name]) => {
    const description = describe(name);
    const webClass = description && toWebClass(description);
    const summarize = (atoms: { atRules: readonly string[]; selector: string }[]): string =>
      atoms.map(({ atRules, selector }) => [atRules, selector]).join();
    const { placed } = table.entries.get(name)!;
    return (
      placed.length > 0 &&
      (typeof webClass !== 'object' || summarize(webClass.atoms) !== summarize(placed))
    );
  });
  return differing.length > 0
    ? `your theme changes ${differing.map(([variants]) => `"${variants}:"`).join(', ')}, but the pre-declared table was made for another. Add the strictwind plugin for your bundler, or run "strictwind generate" and set the "table" option.`
    : undefined;
}
