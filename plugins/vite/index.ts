import type { Plugin } from 'vite';
import { generate } from '../../codegen/index.js';
import { toPosix } from '../../codegen/theme/loaders.js';
import { announce, withdraw } from '../shared/announce.js';
import { describeApp, getTableFile, type App, type PluginOptions } from '../shared/app.js';
import { listLibraries } from '../shared/libraries.js';
import { prepare } from '../shared/prepare.js';
import { createChecks } from './checks.js';
import { createDevPlugin } from './dev.js';

export type { PluginOptions as Options };

/** Generates the app's table, and makes `import { tw } from 'strictwind'` use it. */
export default function strictwind(options: PluginOptions = {}): Plugin[] {
  let app: App;

  /** Not at config time: `vite preview` loads the config too, and needs no sources. */
  function start(owner: object): App {
    app = prepare(app);
    announce(app, owner);
    return app;
  }

  const main: Plugin = {
    name: 'strictwind',
    config: {
      // After the plugins of frameworks, which may set the root.
      order: 'post',
      handler({ root = '.', build, resolve, optimizeDeps = {} }) {
        app = describeApp('vite', root, options, [build?.outDir ?? 'dist']);
        const platform = resolve?.conditions?.includes('react-native') ? 'native' : 'web';
        // Vite passes it to String.replace(), where a dollar sign is special.
        const replacement = toPosix(getTableFile(app, platform)).replaceAll('$', '$$$$');
        const bundled = ['strictwind', 'react-strict-dom', ...listLibraries(app.cwd)];
        const isOptimized =
          app.target !== 'stylex' &&
          !optimizeDeps.noDiscovery &&
          !optimizeDeps.exclude?.includes('react-strict-dom');
        return {
          resolve: { alias: [{ find: /^strictwind$/, replacement }] },
          ssr: { noExternal: bundled },
          optimizeDeps: {
            // A pre-bundled library would otherwise keep a copy of the table as it was at the start.
            exclude: ['strictwind'],
            // Vite's scan therefore misses what the table imports, and would reload the page for it.
            include: isOptimized ? ['react-strict-dom'] : [],
          },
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
  return [main, createDevPlugin(start), ...createChecks(() => app)];
}
