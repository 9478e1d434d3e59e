import type { Plugin, PluginCreator } from 'postcss';
import { createBuilder, type Options } from './builder.js';
import { findDirective } from './directive.js';

export type { Options };

/** Stands where `react-strict-dom/postcss-plugin` stood, and compiles Tailwind as well. */
const strictwind: PluginCreator<Options> = Object.assign(
  (options: Options = {}): Plugin => {
    const build = createBuilder(options);
    let queue: Promise<unknown> = Promise.resolve();
    return {
      postcssPlugin: 'strictwind',
      async Once(root, { result }) {
        if (!findDirective(root, result)) return;
        // Builds share their caches, so they take turns.
        const run = (): Promise<void> => build(root, result);
        await (queue = queue.then(run, run));
      },
    };
  },
  { postcss: true as const },
);

export default strictwind;
