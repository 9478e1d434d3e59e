import { splitVariants } from '../../src/shared/split-variants.js';
import { memoize, memoizeFor } from '../memoize.js';
import type { DesignSystem } from '../theme/design-system.js';
import { flattenRules, type FlatRules, type Rule } from './rules.js';

/** What Tailwind says a class means, in terms of no platform. */
export interface Description extends FlatRules {
  name: string;
  /** The class that Tailwind was asked about. For a run-time value, one with a sample value. */
  candidate: string;
  /** Outermost first, without the prefix. */
  variants: string[];
  /** The rules of the class without its variants. One object for all classes that share them. */
  utility: readonly Rule[];
}

export interface Describer {
  /** Nothing, if Tailwind does not know the class. */
  describe: (name: string) => Description | undefined;
  /** The rules that a variant wraps around a declaration. */
  describeVariant: (variant: string) => readonly Rule[];
  withPrefix: (name: string) => string;
}

export const getDescriber: (system: DesignSystem) => Describer = memoizeFor(
  (system: DesignSystem) => {
    const withPrefix = (name: string): string =>
      system.prefix ? `${system.prefix}:${name}` : name;

    const describe = memoize((name): Description | undefined => {
      const flat = tryFlatten(name);
      if (!flat || flat.rules.length === 0) return undefined;
      const variants = splitVariants(name).slice(system.prefix ? 1 : 0);
      const bare = withPrefix(variants.pop()!);
      const utility = variants.length > 0 ? describe(bare)?.rules : undefined;
      return { ...flat, name, candidate: name, variants, utility: utility ?? flat.rules };
    });

    function tryFlatten(name: string): FlatRules | undefined {
      try {
        return flattenRules(system.compile(name), name);
      } catch {
        // Tailwind passes arbitrary selectors on unread. One that no parser reads is no class.
        return undefined;
      }
    }

    const describeVariant = (variant: string): readonly Rule[] =>
      describe(withPrefix(`${variant}:[--probe:0]`))?.rules ?? [];

    return { describe, describeVariant, withPrefix };
  },
);
