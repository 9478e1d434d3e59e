import { getStamp, readText } from '../../codegen/read-text.js';
import { getTableFile, type App } from '../shared/app.js';
import { isInPostcssConfig } from '../shared/check-postcss.js';
import { CALLS_DEFINER, hasUncompiledStyles, NAMES_STYLEX } from '../shared/compile-styles.js';
import { listLibraries } from '../../codegen/sources/libraries.js';
import { checkBuild } from './check.js';
import { addToCssRules, createLoader } from './rules.js';
import { createTableWaiter } from './wait-for-table.js';

interface WebpackConfig {
  resolve: { alias?: object };
  module: { rules: unknown[] };
  plugins?: unknown[];
}

/** The part of Next's config that we touch. */
export interface NextConfig {
  distDir?: string;
  transpilePackages?: string[];
  compiler?: { runAfterProductionCompile?: (build: { distDir: string }) => Promise<void> };
  turbopack?: { resolveAlias?: object; rules?: object };
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
}

const SCRIPT = /\.[cm]?[jt]sx?$/;

/** Turbopack applies rules from first to last. Ours have keys that no app is likely to have. */
function extendTurbopackRules(rules: object, app: App, needsStylesheet: boolean): object {
  const load = (file: string): object[] => [createLoader(file, app, Object.values(rules))];
  const isTable = { path: '**/.strictwind/index.js' };
  return {
    ...rules,
    [isTable.path]: { loaders: load('loader.js') },
    '**/*.{js,jsx,mjs,mts,ts,tsx}': {
      condition: { all: [{ content: NAMES_STYLEX }, { content: CALLS_DEFINER }, { not: isTable }] },
      loaders: load('loader.js'),
    },
    ...(needsStylesheet && {
      '**/*.{css}': {
        // After @tailwindcss/turbopack, this sees that loader's output, with Tailwind's banner.
        condition: { content: /tailwindcss|@(import|tailwind|react-strict-dom|strictwind)\b/ },
        loaders: load('css-loader.cjs'),
      },
    }),
  };
}

/** Any file of the app's may gain a style while the dev server runs, and webpack asks only once. */
function mayDefineStyles(file: string): boolean {
  if (!SCRIPT.test(file)) return false;
  return (
    !file.includes('node_modules') || (getStamp(file) !== '' && hasUncompiledStyles(readText(file)))
  );
}

function extendWebpack(config: WebpackConfig, app: App, needsStylesheet: boolean): WebpackConfig {
  const table = getTableFile(app, 'web');
  const { rules } = config.module;
  config.resolve.alias = { ...config.resolve.alias, strictwind$: table };
  (config.plugins ??= []).push(createTableWaiter(app));
  if (needsStylesheet) addToCssRules(rules, createLoader('css-loader.cjs', app, rules));
  rules.push({
    test: mayDefineStyles,
    enforce: 'post',
    use: createLoader('loader.js', app, rules),
  });
  return config;
}

export function extendConfig(config: NextConfig, app: App): NextConfig {
  const { transpilePackages = [], compiler, turbopack = {}, webpack } = config;
  const needsStylesheet = !isInPostcssConfig(app.cwd);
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
    compiler: {
      ...compiler,
      async runAfterProductionCompile(build) {
        checkBuild(build.distDir, app);
        await compiler?.runAfterProductionCompile?.(build);
      },
    },
    turbopack: {
      ...turbopack,
      resolveAlias: { ...turbopack.resolveAlias, strictwind: './.strictwind/index.js' },
      rules: extendTurbopackRules(turbopack.rules ?? {}, app, needsStylesheet),
    },
    webpack: (base, context) =>
      extendWebpack(webpack?.(base, context) ?? base, app, needsStylesheet),
  };
}
