/** Reads and extends the loader rules of Turbopack and webpack. */
import { fileURLToPath } from 'node:url';
import type { App } from '../shared/app.js';
import type { LoaderOptions } from './loader.js';

export interface Loader {
  loader: string;
  options: LoaderOptions;
}

type Rule = Record<string, unknown>;

/** babel-loader takes these for itself, and Babel refuses them. */
const NOT_FOR_BABEL = /^(cache[A-Z]|customize$|metadataSubscribers$)/;

/** Every rule and every loader in a tree of rules. */
function flatten(node: unknown): Rule[] {
  if (Array.isArray(node)) return node.flatMap(flatten);
  if (typeof node !== 'object' || node === null) return [];
  const { use, loaders, oneOf, rules } = node as Rule;
  return [node as Rule, ...flatten([use, loaders, oneOf, rules])];
}

function isLoader(entry: unknown, name: string): boolean {
  const path = (entry as Rule | undefined)?.loader;
  return typeof path === 'string' && path.split(/[\\/]/).includes(name);
}

/** One of our loaders, with the options of the first babel-loader among the app's rules. */
export function createLoader(file: string, app: App, rules: unknown[]): Loader {
  const given = flatten(rules).find((one) => isLoader(one, 'babel-loader') && one.options)?.options;
  const babel = Object.entries(given ?? {}).filter(([name]) => !NOT_FOR_BABEL.test(name));
  return {
    loader: fileURLToPath(new URL(file, import.meta.url)),
    // Turbopack refuses options that JSON would change, and `undefined` is one.
    options: {
      app: JSON.parse(JSON.stringify(app)),
      ...(babel.length > 0 && { babel: Object.fromEntries(babel) }),
    },
  };
}

/** Puts a loader between PostCSS and css-loader. A CSS rule of our own would switch Next's off. */
export function addToCssRules(rules: unknown[], ours: Loader): void {
  const isCssLoader = (entry: unknown): boolean =>
    isLoader(entry, 'css-loader') || isLoader(entry, 'lightningcss-loader');
  for (const rule of flatten(rules)) {
    if (!Array.isArray(rule.use) || rule.use.some((one) => isLoader(one, 'next-font-loader')))
      continue;
    rule.use = rule.use.flatMap((entry) => {
      if (!isCssLoader(entry)) return [entry];
      const importLoaders = (entry.options?.importLoaders ?? 0) + 1;
      return [{ ...entry, options: { ...entry.options, importLoaders } }, ours];
    });
  }
}
