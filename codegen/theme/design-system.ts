/** The one file that touches Tailwind's unstable API. */
import { createRequire } from 'node:module';
import * as tailwind from 'tailwindcss';
import { StrictwindError } from '../error.js';
import type { Loaders } from './loaders.js';
import { splitVariants } from '../../src/shared/split-variants.js';
import { placeSplitClasses } from './order.js';

type Unstable = Awaited<ReturnType<typeof tailwind.__unstable__loadDesignSystem>>;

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
  /** Several times as quick as `compile`, since it finishes no CSS. */
  accepts: (name: string) => boolean;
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

/** All that we call on Tailwind's design system. */
const METHODS = [
  'candidatesToAst',
  'compileAstNodes',
  'getClassList',
  'getClassOrder',
  'getVariants',
  'parseCandidate',
  'theme.entries',
  'theme.getKeyframes',
  'utilities.getCompletions',
  'utilities.keys',
];

function assertMethod(owner: object, path: string): void {
  const method = path.split('.').reduce((part, name) => part && Reflect.get(part, name), owner);
  if (typeof method === 'function') return;
  const require = createRequire(import.meta.url);
  const { version } = require('tailwindcss/package.json');
  const known = require('strictwind/package.json').dependencies.tailwindcss.replace('^', '');
  throw new StrictwindError(
    `Tailwind ${version} has no ${path}(), which strictwind needs. Update strictwind, or run "npm install --save-exact tailwindcss@${known}".`,
  );
}

async function loadUnstable(css: string, loaders: Loaders): Promise<Unstable> {
  assertMethod(tailwind, '__unstable__loadDesignSystem');
  const { __unstable__loadDesignSystem: load } = tailwind;
  const system = await load(css, loaders);
  // Checked here, because `compile` would take a missing one for a malformed class.
  for (const path of METHODS) assertMethod(system, path);
  return system;
}

function listProperties(node: CssNode): string[] {
  if (node.kind === 'declaration') return [node.property];
  return 'nodes' in node && node.kind !== 'at-root' ? node.nodes.flatMap(listProperties) : [];
}

function sortClasses(system: Unstable, names: readonly string[]): string[] {
  const sorted = system
    .getClassOrder([...names])
    .sort(([, a], [, b]) => Number((a ?? 0n) - (b ?? 0n)))
    .map(([name]) => name);
  // Tailwind keeps what it has compiled, so this is a look-up.
  const compile = (name: string): ReturnType<Unstable['compileAstNodes']> =>
    system.parseCandidate(name).flatMap((candidate) => system.compileAstNodes(candidate));
  if (sorted.every((name) => compile(name).length < 2)) return sorted;

  const getVariants = (name: string): string => splitVariants(name).slice(0, -1).sort().join();
  const runs: string[][] = [];
  for (const name of sorted) {
    const run = runs.at(-1);
    if (run && getVariants(run[0]!) === getVariants(name) && compile(run[0]!).length > 0)
      run.push(name);
    else runs.push([name]);
  }
  return runs.flatMap((run) =>
    run.length === 1
      ? run
      : placeSplitClasses(
          run.map((name) =>
            compile(name).map(({ node, propertySort }) => ({
              name,
              properties: listProperties(node),
              ...propertySort,
            })),
          ),
        ),
  );
}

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
    accepts(name) {
      try {
        return system.parseCandidate(name).some((one) => system.compileAstNodes(one).length > 0);
      } catch {
        return false;
      }
    },
    sort: (names) => sortClasses(system, names),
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
