import { realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { StrictwindError } from '../../codegen/error.js';
import { isWithin } from '../../codegen/is-within.js';
import type { Target } from '../../codegen/web/target.js';

/** What every bundler plugin takes. */
export interface PluginOptions {
  /** The Tailwind CSS file, relative to the app's folder. By default, the one found in that folder. */
  css?: string;
  /** `stylex` is for apps on plain StyleX, without React Strict DOM. */
  target?: Target;
}

/** An app, as options for the codegen. Paths are absolute, and it survives JSON. */
export interface App extends PluginOptions {
  bundler: 'vite' | 'next' | 'metro' | 'jest';
  cwd: string;
  out: string;
  /** Folders of build output. Scanned, they would keep every class of the last build alive. */
  ignore: string[];
  /** Whether `css` was searched for, not named. If it is renamed, the search starts again. */
  isCssFound?: boolean;
  /** Spares the native table, and the warnings about it. */
  isWebOnly: boolean;
  /** The address of the watcher, where strictwind/postcss has to wait for it. */
  watcher?: string;
}

const TARGETS: readonly unknown[] = [undefined, 'react-strict-dom', 'stylex'];

export function describeApp(
  bundler: App['bundler'],
  root: string,
  options: PluginOptions,
  ignore: string[],
): App {
  const { css, target, ...rest } = options;
  const [unknown] = Object.keys(rest);
  const isNative = bundler === 'metro' || bundler === 'jest';
  if (unknown) {
    throw new StrictwindError(
      `there is no option "${unknown}". The options are ${isNative ? '"elements", ' : ''}"css" and "target".`,
    );
  }
  if (css !== undefined && typeof css !== 'string') {
    throw new StrictwindError('the "css" option must be the path of one Tailwind CSS file.');
  }
  if (!TARGETS.includes(target)) {
    throw new StrictwindError(
      `the "target" option must be "react-strict-dom" or "stylex", not "${target}".`,
    );
  }
  // Bundlers know modules by their real paths.
  const cwd = realpathSync(root);
  // Outside node_modules, where the app's Babel rule and the bundler's watcher reach it.
  const out = join(cwd, '.strictwind');
  return {
    bundler,
    cwd,
    css: css && resolve(cwd, css),
    isCssFound: !css,
    isWebOnly: !isNative,
    out,
    target,
    ignore: [out, ...ignore]
      .map((folder) => resolve(cwd, folder))
      .filter((folder) => !isWithin(folder, cwd)),
  };
}

export function getTableFile({ out }: App, platform: 'web' | 'native'): string {
  return join(out, platform === 'web' ? 'index.js' : 'index.native.js');
}

/** By making this file, one of Metro's workers tells the watcher that a stylesheet has failed. */
export function getFailureFile({ out }: App): string {
  return join(out, 'stylesheet-failed');
}
