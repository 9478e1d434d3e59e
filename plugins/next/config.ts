import { fileURLToPath } from 'node:url';
import { getTableFile, type App } from '../shared/app.js';
import { listLibraries } from '../shared/libraries.js';
import type { LoaderOptions } from './loader.js';

interface WebpackConfig {
  resolve: { alias?: object };
  module: { rules: unknown[] };
}

/** The part of Next's config that we touch. */
export interface NextConfig {
  distDir?: string;
  transpilePackages?: string[];
  turbopack?: { resolveAlias?: object; rules?: object };
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
}

const LOADER = fileURLToPath(new URL('loader.js', import.meta.url));

/** The options of the first babel-loader in a tree of rules. */
function findBabelOptions(node: unknown): object | undefined {
  if (typeof node !== 'object' || node === null) return undefined;
  const { loader, options, use, loaders, oneOf, rules } = node as Record<string, unknown>;
  if (typeof loader === 'string' && /(^|[\\/])babel-loader([\\/]|$)/.test(loader))
    return options as object | undefined;
  const children = Array.isArray(node) ? node : [use, loaders, oneOf, rules];
  return children.map(findBabelOptions).find(Boolean);
}

function createLoader(app: App, rules: unknown[]): { loader: string; options: LoaderOptions } {
  // Turbopack refuses options that JSON would change, and `undefined` is one.
  const options = { app: JSON.parse(JSON.stringify(app)), babel: findBabelOptions(rules) ?? {} };
  return { loader: LOADER, options };
}

export function extendConfig(config: NextConfig, app: App): NextConfig {
  const { transpilePackages = [], turbopack = {}, webpack } = config;
  const table = getTableFile(app, 'web');
  return {
    ...config,
    transpilePackages: [
      ...new Set([
        ...transpilePackages,
        'strictwind',
        'react-strict-dom',
        ...listLibraries(app.cwd),
      ]),
    ],
    turbopack: {
      ...turbopack,
      resolveAlias: { ...turbopack.resolveAlias, strictwind: './.strictwind/index.js' },
      // Turbopack applies rules from first to last.
      rules: {
        ...turbopack.rules,
        '**/.strictwind/index.js': {
          loaders: [createLoader(app, Object.values(turbopack.rules ?? {}))],
        },
      },
    },
    webpack(base, context) {
      const result = webpack?.(base, context) ?? base;
      result.resolve.alias = { ...result.resolve.alias, strictwind$: table };
      const { rules } = result.module;
      rules.push({ include: table, enforce: 'post', use: createLoader(app, rules) });
      return result;
    },
  };
}
