import babel, { type TransformOptions } from '@babel/core';
import { StrictwindError } from '../../codegen/error.js';
import { COMPILERS } from '../../codegen/web/target.js';
import { getTableFile, type App } from './app.js';

/** The space tells a call from the name of a class, which has none. */
const isCompiled = (code: string): boolean => !/\bcss\.create\(\{\s/.test(code);

/**
 * Runs after the app's own transforms. Where their rule did not reach the table, as when it names
 * only `src`, this applies the app's Babel options, which are by default those of its config file.
 */
export async function compileTable(
  code: string,
  app: App,
  options: TransformOptions = {},
): Promise<string> {
  if (isCompiled(code)) return code;
  const filename = getTableFile(app, 'web');
  const caller = {
    name: 'strictwind',
    platform: 'web',
    isDev: process.env.NODE_ENV === 'development',
    supportsStaticESM: true,
  };
  const result = await babel.transformAsync(code, {
    cwd: app.cwd,
    compact: false,
    ...options,
    filename,
    caller,
  });
  if (result?.code && isCompiled(result.code)) return result.code;
  const compiler = COMPILERS[app.target ?? 'react-strict-dom'];
  throw new StrictwindError(
    `the table ${filename} was not compiled by Babel. Add "${compiler}" to your Babel config, and let it apply to that file.`,
  );
}
