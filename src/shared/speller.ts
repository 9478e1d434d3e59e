import { findNearest } from './nearest.js';
import { splitVariants } from './split-variants.js';
import type { Vocabulary } from './table.js';

export interface Speller {
  /** Whether Tailwind is likely to accept the class. Only Tailwind's compiler can say for sure. */
  knows: (name: string) => boolean;
  suggest: (name: string) => string | undefined;
}

/** A utility as [`!`, name, modifier, `!`]. A slash inside brackets starts no modifier. */
const UTILITY = /^(!?)(.*?)(\/(?:[\w.-]+|\[[^\]]*\]|\([^)]*\)))?(!?)$/;

/** The numbers that a utility may take without a theme value. The codegen tries each sample. */
export const NUMBER_KINDS = {
  whole: { pattern: /^(0|[1-9]\d*)$/, sample: '13' },
  quarters: { pattern: /^(0|[1-9]\d*)\.(25|5|75)$/, sample: '13.25' },
  percent: { pattern: /^(0|[1-9]\d*)%$/, sample: '63%' },
  fraction: { pattern: /^\d+\/\d+$/, sample: '13/17' },
  ratio: { pattern: /^\d+(\.(25|5|75))?\/\d+(\.(25|5|75))?$/, sample: '8.5/11' },
};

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
    /^\[.+\](\/[\w-]+)?$/.test(variant) ||
    variantRoots.some((root) => {
      if (!variant.startsWith(root)) return false;
      // Roots such as `group-` wrap another variant; the others take a free value.
      const value = variant.slice(root.length);
      return variants.has(`${root}hover`) ? knowsVariant(value) : value !== '';
    });

  const takers = Object.entries(NUMBER_KINDS).map(([kind, { pattern }]) => ({
    pattern,
    roots: vocabulary.numbers ? new Set(vocabulary.numbers[kind]?.split(' ')) : numericRoots,
  }));
  const modifiable = vocabulary.modifiable?.split(' ');

  function knowsUtility(utility: string): boolean {
    const [, root = '', number = ''] = /^(.+)-([\d./%]+)$/.exec(utility) ?? [];
    return (
      utilities.has(utility) ||
      /^\[[\w-]+:.+\]$/.test(utility) ||
      roots.has(/^([^[(]+)-(\[.+\]|\(.+\))$/.exec(utility)?.[1] ?? '') ||
      takers.some((kind) => kind.pattern.test(number) && kind.roots.has(root))
    );
  }

  /** `bg-black` takes one. `flex` does not, and in `w-1/2` the slash belongs to the value. */
  const takesModifier = (utility: string): boolean =>
    !modifiable ||
    /^[[@]/.test(utility) ||
    modifiable.some((root) => `${utility}-`.startsWith(`${root}-`));

  function respellUtility(text: string, mend: typeof findNearest): string | undefined {
    const [, before, utility = '', modifier = '', after] = UTILITY.exec(text) ?? [];
    if (knowsUtility(utility + modifier)) return text;
    const known = knowsUtility(utility) ? utility : mend(utility, utilities);
    const fits = known && (!modifier || takesModifier(known) || knowsUtility(known + modifier));
    return fits ? `${before}${known}${modifier}${after}` : undefined;
  }

  /** Applies `mend` to each part that is not known. */
  function respell(name: string, mend: typeof findNearest): string | undefined {
    const parts = splitVariants(name.startsWith(prefix) ? name.slice(prefix.length) : name);
    // Tailwind 3 joined the prefix to the utility: `hover:tw-flex`.
    const utility = parts.pop()!;
    const isJoined = prefix !== '' && utility.startsWith(`${vocabulary.prefix}-`);
    const last = respellUtility(isJoined ? utility.slice(prefix.length) : utility, mend);
    const words = parts.map((part) => (knowsVariant(part) ? part : mend(part, variants)));
    if (last === undefined || words.includes(undefined)) return undefined;
    return prefix + [...words, last].join(':');
  }

  return {
    knows: (name) => name.length <= 1_000 && respell(name, () => undefined) === name,
    suggest(name) {
      const suggestion = name.length <= 1_000 ? respell(name, findNearest) : undefined;
      return suggestion === name ? undefined : suggestion;
    },
  };
}
