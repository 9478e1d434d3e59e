import { findNearest } from './nearest.js';
import { splitVariants } from './split-variants.js';
import type { Vocabulary } from './table.js';

export interface Speller {
  /** Whether Tailwind is likely to accept the class. Only Tailwind's compiler can say for sure. */
  knows: (name: string) => boolean;
  suggest: (name: string) => string | undefined;
}

/** A utility as [`!`, name, modifier and `!`]. A slash inside brackets starts no modifier. */
const UTILITY = /^(!?)(.*?)((?:\/(?:[\w.]+|\[[^\]]*\]|\([^)]*\)))?!?)$/;

export function createSpeller(vocabulary: Vocabulary): Speller {
  const prefix = vocabulary.prefix && `${vocabulary.prefix}:`;
  const variants = new Set(vocabulary.variants.split(' '));
  const variantRoots = vocabulary.variantRoots.split(' ');
  const utilities = new Set(vocabulary.utilities.split(' '));
  const roots = new Set<string>();
  const numericRoots = new Set<string>();
  for (const [names, values] of vocabulary.families) {
    for (const root of names.split(' ')) {
      roots.add(root);
      if (/(^| )\d+%?( |$)/.test(values)) numericRoots.add(root);
      for (const value of values.split(' ')) utilities.add(value ? `${root}-${value}` : root);
    }
  }

  const knowsVariant = (variant: string): boolean =>
    variants.has(variant.replace(/\/[\w-]+$/, '')) ||
    /^\[.+\]$/.test(variant) ||
    variantRoots.some((root) => {
      if (!variant.startsWith(root)) return false;
      // Roots such as `group-` wrap another variant; the others take a free value.
      const value = variant.slice(root.length);
      return variants.has(`${root}hover`) ? knowsVariant(value) : value !== '';
    });

  const knowsUtility = (utility: string): boolean =>
    utilities.has(utility) ||
    /^\[[\w-]+:.+\]$/.test(utility) ||
    roots.has(/^([^[(]+)-(\[.+\]|\(.+\))$/.exec(utility)?.[1] ?? '') ||
    numericRoots.has(/^(.+)-\d+(\.(25|5|75))?%?$/.exec(utility)?.[1] ?? '');

  /** Applies `mend` to each part that is not known. */
  function respell(name: string, mend: typeof findNearest): string | undefined {
    const parts = splitVariants(name.startsWith(prefix) ? name.slice(prefix.length) : name);
    const [, before, utility = '', after] = UTILITY.exec(parts.pop()!) ?? [];
    const words = parts.map((part) => (knowsVariant(part) ? part : mend(part, variants)));
    const last = knowsUtility(utility) ? utility : mend(utility, utilities);
    if (last === undefined || words.includes(undefined)) return undefined;
    return prefix + [...words, `${before}${last}${after}`].join(':');
  }

  return {
    knows: (name) => name.length <= 1_000 && respell(name, () => undefined) === name,
    suggest(name) {
      const suggestion = name.length <= 1_000 ? respell(name, findNearest) : undefined;
      return suggestion === name ? undefined : suggestion;
    },
  };
}
