import { resolve } from 'node:path';
import type { Plugin, PluginCreator } from 'postcss';
import { findAnnounced } from '../shared/announce.js';
import { createBuilder, type Builder, type Options } from './builder.js';
import { findDirective } from '../../codegen/stylesheet/directive.js';
import { buildForNext } from '../next/stylesheet.js';

export type { Options };

/** Stands where `react-strict-dom/postcss-plugin` stood, and compiles Tailwind as well. */
const strictwind: PluginCreator<Options> = Object.assign(
  (options: Options = {}): Plugin => {
    const builders = new Map<string, Builder>();
    let queue: Promise<unknown> = Promise.resolve();
    return {
      postcssPlugin: 'strictwind',
      async Once(root, { result }) {
        if (!findDirective(root, result)) return;
        const cwd = resolve(options.cwd ?? '.');
        const app = findAnnounced(resolve(cwd, result.opts.from ?? '.'), cwd);
        const key = JSON.stringify(app ?? null);
        const build = builders.get(key) ?? createBuilder(options, app);
        builders.set(key, build);
        // Builds share their caches, so they take turns.
        const run = (): Promise<void> =>
          app?.bundler === 'next' ? buildForNext(build, root, result, app) : build(root, result);
        await (queue = queue.then(run, run));
      },
    };
  },
  { postcss: true as const },
);

export default strictwind;
