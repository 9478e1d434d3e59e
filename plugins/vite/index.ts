import type { DepOptimizationOptions, EnvironmentOptions, Plugin } from 'vite';
import { generate } from '../../codegen/index.js';
import { toPosix } from '../../codegen/theme/loaders.js';
import { announce, withdraw } from '../shared/announce.js';
import { describeApp, getTableFile, type App, type PluginOptions } from '../shared/app.js';
import { chooseBabelOptions } from '../shared/babel-options.js';
import { listLibraries } from '../../codegen/sources/libraries.js';
import { prepare } from '../shared/prepare.js';
import { createBabelPlugins, extendOptimizer, type Setup } from './babel.js';
import { createChecks } from './checks.js';
import { createChunkNamer } from './chunk-names.js';
import { createDevPlugin } from './dev.js';
import { addStylesheetStep, createStylesheetPlugins } from './postcss.js';

export type { PluginOptions as Options };

/** What compiled styles import. Vite's scan sees neither the table nor Babel's work, and would reload the page for these. */
const RSD_ENTRIES = [
  'react-strict-dom',
  'react-strict-dom/runtime',
  'react-strict-dom > @stylexjs/stylex',
];

function optimize(
  setup: Setup,
  { noDiscovery, exclude }: DepOptimizationOptions,
  meta: object,
): DepOptimizationOptions {
  const isRsd = setup.app.target !== 'stylex';
  const isOptimized = isRsd && !noDiscovery && !exclude?.includes('react-strict-dom');
  return {
    // A pre-bundled library would otherwise keep a copy of the table as it was at the start.
    exclude: ['strictwind'],
    include: isOptimized ? RSD_ENTRIES : [],
    ...(isRsd && extendOptimizer(setup, 'rolldownVersion' in meta)),
  };
}

/**
 * Generates the app's table, and makes `import { tw } from 'strictwind'` use it. Where the app has
 * no Babel pass or stylesheet step for React Strict DOM, it supplies them.
 */
export default function strictwind(options: PluginOptions = {}): Plugin[] {
  let setup: Setup;
  let bundled: string[];

  /** Not at config time: `vite preview` loads the config too, and needs no sources. */
  function start(owner: object): App {
    setup.app = prepare(setup.app);
    announce(setup.app, owner);
    return setup.app;
  }

  const main: Plugin = {
    name: 'strictwind',
    config: {
      // After the plugins of frameworks, which may set the root.
      order: 'post',
      async handler(config) {
        const { root = '.', build, resolve, optimizeDeps = {} } = config;
        const isWebOnly = !resolve?.conditions?.includes('react-native');
        const app = { ...describeApp('vite', root, options, [build?.outDir ?? 'dist']), isWebOnly };
        const { babelConfig, table } = await addStylesheetStep(config, app);
        let chosen: ReturnType<Setup['getBabelOptions']> | undefined;
        const getBabelOptions: Setup['getBabelOptions'] = () =>
          (chosen ??= chooseBabelOptions(app, babelConfig));
        setup = { app, hasOwnTable: table !== undefined, getBabelOptions };
        bundled = ['strictwind', 'react-strict-dom', ...listLibraries(app.cwd)];

        const file = getTableFile(app, isWebOnly ? 'web' : 'native');
        // Vite passes it to String.replace(), where a dollar sign is special.
        const replacement = toPosix(file).replaceAll('$', '$$$$');
        return {
          resolve: { alias: [{ find: /^strictwind$/, replacement }] },
          ssr: { noExternal: bundled },
          optimizeDeps: optimize(setup, optimizeDeps, this.meta),
        };
      },
    },
    configEnvironment: {
      order: 'post',
      /** The options above reach only the environments `client` and `ssr`. */
      handler(name, { consumer, optimizeDeps }): EnvironmentOptions | undefined {
        if (name === 'client') return undefined;
        const given = { noDiscovery: consumer !== 'client', ...optimizeDeps };
        return {
          resolve: { noExternal: bundled },
          optimizeDeps: optimize(setup, given, this.meta),
        };
      },
    },
    async buildStart() {
      if (this.environment.mode !== 'build') return;
      for (const warning of (await generate(start(this.environment))).warnings) this.warn(warning);
    },
    closeBundle() {
      withdraw(this.environment);
    },
  };
  return [
    main,
    createDevPlugin(start),
    ...createStylesheetPlugins(() => setup.app),
    ...createBabelPlugins(() => setup),
    ...createChecks(() => setup),
    createChunkNamer(),
  ];
}
