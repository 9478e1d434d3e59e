/** How styles are compiled for an app: by its own Babel set-up if that does it, or else by ours. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { TransformOptions } from '@babel/core';
import { StrictwindError } from '../../codegen/error.js';
import { loadBabel } from '../../codegen/stylesheet/babel.js';
import { COMPILERS } from '../../codegen/web/target.js';
import { getTableFile, type App } from './app.js';

const PROBE =
  "import { css } from 'react-strict-dom'; export const a = css.create({ a: { top: 0 } });";

export function createCaller(name = 'strictwind'): TransformOptions['caller'] {
  const isDev = process.env.NODE_ENV === 'development';
  const caller = { name, supportsStaticESM: true, platform: 'web', isDev };
  return caller;
}

/** Whether Babel, given these options and the app's config file, would compile a style in `filename`. */
export async function compilesStyles(
  app: App,
  options: TransformOptions,
  filename: string,
  callerName?: string,
): Promise<boolean> {
  const settings = { cwd: app.cwd, ...options, filename, caller: createCaller(callerName) };
  // A config that fails here serves another tool, or else the app's own Babel will report it.
  const result = await loadBabel()
    .transformAsync(PROBE, settings)
    .catch(() => null);
  return result?.code?.includes('$$css') ?? false;
}

function findPreset(cwd: string): string {
  try {
    return createRequire(join(cwd, 'index.js')).resolve(COMPILERS['react-strict-dom']);
  } catch {
    throw new StrictwindError(
      `React Strict DOM is not installed in ${cwd}. Run "npm install react-strict-dom", or set the option target: 'stylex' in an app on plain StyleX.`,
    );
  }
}

function createDefaults({ cwd }: App): TransformOptions {
  const parse = (...plugins: ('typescript' | 'jsx' | 'flow')[]): TransformOptions => ({
    parserOpts: { plugins: [...plugins, 'decorators-legacy'] },
  });
  return {
    configFile: false,
    babelrc: false,
    // Class names depend on `debug`. Fixed, they are the same in every mode and every process.
    presets: [[findPreset(cwd), { debug: false, dev: false }]],
    ...parse('jsx', 'flow'),
    overrides: [
      { test: /\.[cm]?ts$/, ...parse('typescript') },
      { test: /\.tsx$/, ...parse('typescript', 'jsx') },
    ],
  };
}

/** `own` are the options that the app gives to Babel besides its config file, where we know of any. */
export async function chooseBabelOptions(
  app: App,
  own?: TransformOptions,
): Promise<TransformOptions | undefined> {
  // StyleX's own plugins compile an app on plain StyleX, and Metro has one Babel config for all.
  if (app.target === 'stylex' || app.bundler === 'metro') return own;
  // Asked as the stylesheet step asks, since a config may test for that name.
  const caller = 'postcss-react-strict-dom';
  const isEnough = await compilesStyles(app, own ?? {}, getTableFile(app, 'web'), caller);
  return isEnough ? own : createDefaults(app);
}
