/** The one file that touches Tailwind's unstable API. */
import { __unstable__loadDesignSystem as loadUnstable } from 'tailwindcss';
import type { Loaders } from './loaders.js';

type Unstable = Awaited<ReturnType<typeof loadUnstable>>;

export type CssNode = ReturnType<Unstable['candidatesToAst']>[number][number];

export interface ThemeVariable {
  value: string;
  /** From Tailwind's own theme, not the app's. */
  isDefault: boolean;
  /** Declared in `@theme inline`: utilities hold its value instead of its name. */
  isInline: boolean;
}

export interface DesignSystem {
  /** Empty, or as in `prefix(tw)`. */
  prefix: string;
  variables: ReadonlyMap<string, ThemeVariable>;
  /** The `@keyframes` of `@theme`, used or not. */
  keyframes: readonly CssNode[];
  /** Nothing, if Tailwind does not know the class. */
  compile: (name: string) => readonly CssNode[];
  sort: (names: readonly string[]) => string[];
  /** Every utility that Tailwind's editor support offers, without the prefix. */
  listClasses: () => string[];
  listStaticUtilities: () => string[];
  /** Each root that takes a value, with the values it suggests; `''` where it stands alone. */
  listUtilityRoots: () => [root: string, values: string[]][];
  listVariants: () => { names: string[]; roots: string[] };
}

const INLINE = 1;
const DEFAULT = 4;

export async function loadDesignSystem(css: string, loaders: Loaders): Promise<DesignSystem> {
  const system = await loadUnstable(css, loaders);
  const variables = new Map<string, ThemeVariable>();
  for (const [name, { value, options }] of system.theme.entries()) {
    variables.set(name, {
      value,
      isDefault: (options & DEFAULT) !== 0,
      isInline: (options & INLINE) !== 0,
    });
  }

  return {
    prefix: system.theme.prefix ?? '',
    variables,
    keyframes: system.theme.getKeyframes(),
    compile(name) {
      // Most of what the scanner finds are ordinary words, and parsing turns those away quickly.
      if (system.parseCandidate(name).length === 0) return [];
      try {
        return system.candidatesToAst([name])[0] ?? [];
      } catch {
        // Tailwind throws on some malformed classes, and its own build would skip those too.
        return [];
      }
    },
    sort: (names) =>
      system
        .getClassOrder([...names])
        .sort(([, a], [, b]) => Number((a ?? 0n) - (b ?? 0n)))
        .map(([name]) => name),
    listClasses: () =>
      system.getClassList().map(([name]) => name.replace(`${system.theme.prefix}:`, '')),
    listStaticUtilities: () => system.utilities.keys('static'),
    listUtilityRoots: () =>
      system.utilities.keys('functional').map((root) => {
        const positive = root.replace(/^-/, '');
        const groups = [root, ...(root === positive ? [] : [positive])].flatMap((name) =>
          system.utilities.getCompletions(name),
        );
        return [
          root,
          [...new Set(groups.flatMap(({ values }) => values.map((value) => value ?? '')))],
        ];
      }),
    listVariants() {
      const names: string[] = [];
      const roots: string[] = [];
      for (const { name, values, isArbitrary, hasDash } of system.getVariants()) {
        const root = hasDash ? `${name}-` : name;
        if (isArbitrary) roots.push(root);
        else if (values.length === 0) names.push(name);
        names.push(...values.map((value) => root + value));
      }
      return { names, roots };
    },
  };
}
