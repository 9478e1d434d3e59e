import { existsSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin, Result, Root } from 'postcss';
import { findDirective } from '../../codegen/stylesheet/directive.js';
import { buildForNext } from '../next/stylesheet.js';
import { findAnnounced } from '../shared/announce.js';
import { getFailureFile, type App } from '../shared/app.js';
import { chooseBabelOptions } from '../shared/babel-options.js';
import { followTailwindFile, isHomeOfAtoms } from '../shared/tailwind-file.js';
import { createBuilder, type Builder, type Options } from './builder.js';

export interface StylesheetPlugin extends Plugin {
  /** For the bundler plugin, which has to compile with the same `babelConfig`. */
  options: Options;
}

/** The stylesheets whose last build in this process failed. */
export const failedStylesheets: Set<string> = new Set();

/**
 * Vite passes on the query of `styles.css?url`. A Turbopack rule with `as: '*.css'`, such as
 * create-next-app writes, doubles a file's extension.
 */
function findOriginal(id: string): string {
  const file = existsSync(id) ? id : id.replace(/\?[^\\/]*$/, '');
  return file.endsWith('.css.css') && !existsSync(file) ? file.slice(0, -'.css'.length) : file;
}

/** `bundlerBabel` are the options of the bundler's own Babel rule, if it has one. */
export function createPlugin(options: Options, bundlerBabel?: object): StylesheetPlugin {
  const builders = new Map<string, Builder>();
  let queue: Promise<unknown> = Promise.resolve();

  async function getBuilder(app: App | undefined): Promise<Builder> {
    const key = JSON.stringify(app ?? null);
    if (!builders.has(key)) {
      const home = app && { ...app, cwd: resolve(options.cwd ?? app.cwd) };
      const babelConfig =
        options.babelConfig ?? (home && (await chooseBabelOptions(home, bundlerBabel)));
      builders.set(key, createBuilder({ ...options, babelConfig }, app));
    }
    return builders.get(key)!;
  }

  async function build(root: Root, result: Result, file: string, app?: App): Promise<void> {
    try {
      const builder = await getBuilder(app);
      await (app?.bundler === 'next'
        ? buildForNext(builder, root, result, app)
        : builder(root, result));
      failedStylesheets.delete(file);
    } catch (error) {
      failedStylesheets.add(file);
      if (app?.bundler === 'metro') writeFileSync(getFailureFile(app), '');
      throw error;
    }
  }

  return {
    postcssPlugin: 'strictwind',
    // PostCSS takes an object on a plugin for listeners, but calls only those named as its events.
    options,
    async Once(root, { result }) {
      const cwd = resolve(options.cwd ?? '.');
      result.opts.from &&= findOriginal(result.opts.from);
      const file = resolve(cwd, result.opts.from ?? '.');
      const announced = findAnnounced(file, cwd);
      const app = announced && followTailwindFile(announced);
      if (!findDirective(root, result, () => Boolean(app && isHomeOfAtoms(file, app)))) return;
      // Builds share their caches, so they take turns.
      const run = (): Promise<void> => build(root, result, file, app);
      await (queue = queue.then(run, run));
    },
  };
}
