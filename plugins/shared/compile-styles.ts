import babel, { type BabelFileResult, type TransformOptions } from '@babel/core';
import { StrictwindError } from '../../codegen/error.js';
import type { App } from './app.js';
import { compilesStyles, createCaller } from './babel-options.js';

const DEFINERS =
  'create|createTheme|defineVars|defineConsts|keyframes|positionTry|viewTransitionClass';

/** Two cheap tests that a bundler can make for us. A file that fails either defines no style. */
export const NAMES_STYLEX = /react-strict-dom|@stylexjs\/stylex/;
export const CALLS_DEFINER = new RegExp(`\\.\\s*(${DEFINERS})\\s*[(<]`);

/** Each captures the name that a file has for StyleX, unless that is `css`. */
const BINDINGS = [
  /\bcss(?:\s+as\s+([\w$]+))?[^{}]*\}\s*from\s*['"]react-strict-dom['"]/g,
  /\bimport\s*(?:\*\s*as\s+)?([\w$]+)\s+from\s*['"]@stylexjs\/stylex['"]/g,
];

/** Whether the code has a call that would throw at run time. Compiling removes them all. */
export function hasUncompiledStyles(code: string): boolean {
  return BINDINGS.flatMap((pattern) => [...code.matchAll(pattern)]).some(([, name = 'css']) =>
    new RegExp(`(?<![\\w$.])${name.replaceAll('$', '\\$')}\\s*${CALLS_DEFINER.source}`).test(code),
  );
}

/** Runs after the app's own transforms, and gives nothing for a file that they have left no work in. */
export async function compileStyles(
  code: string,
  filename: string,
  app: App,
  options: TransformOptions = {},
): Promise<{ code: string; map: BabelFileResult['map'] } | undefined> {
  if (app.target === 'stylex' || !hasUncompiledStyles(code)) return undefined;
  const result = await babel.transformAsync(code, {
    cwd: app.cwd,
    compact: false,
    ...options,
    filename,
    caller: createCaller(),
    sourceMaps: true,
  });
  // What looks like a call may be in a comment, so Babel's config has the last word.
  const isDone =
    result?.code &&
    (!hasUncompiledStyles(result.code) || (await compilesStyles(app, options, filename)));
  if (isDone) return { code: result.code!, map: result.map };
  throw new StrictwindError(
    `your Babel config leaves out ${filename}, whose styles would throw in the browser. Let "react-strict-dom/babel-preset" apply to that file, or take the preset out of your config: the strictwind plugin then supplies it.`,
  );
}
