import { resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import type { SourceFile } from '../sources/scan.js';
import { SCRIPT_FILE } from '../sources/syntax.js';
import { toPosix } from '../theme/loaders.js';
import type { Stylex } from './babel.js';
import type { StylexRule } from './stylex-rule.js';

const DEFINES_STYLES =
  /\b(create|createTheme|defineVars|defineConsts|keyframes|positionTry|viewTransitionClass)\b/;

/** Babel is by far the slowest step, and most files of an app that uses `tw()` define no style. */
function mayDefineStyles({ path, text }: SourceFile): boolean {
  return (
    SCRIPT_FILE.test(path) &&
    !path.endsWith('.d.ts') &&
    /react-strict-dom|@stylexjs/.test(text) &&
    DEFINES_STYLES.test(text)
  );
}

export function listIncluded(
  cwd: string,
  include: readonly string[],
  exclude: readonly string[],
): string[] {
  return globSync(include.map(toPosix), {
    cwd,
    ignore: exclude.map(toPosix),
    expandDirectories: false,
  })
    .sort()
    .map((path) => resolve(cwd, path));
}

/** Makes the function that extracts the `css.create()` atoms of files, compiling only those that changed. */
export function createFileCompiler(
  stylex: Stylex,
): (files: readonly SourceFile[]) => Promise<StylexRule[]> {
  let compiled = new Map<string, { stamp: string; rules: StylexRule[] }>();

  return async (files) => {
    const next: typeof compiled = new Map();
    for (const { path, stamp, text } of files.filter(mayDefineStyles)) {
      const known = compiled.get(path);
      next.set(
        path,
        known?.stamp === stamp ? known : { stamp, rules: await stylex.extract(text, path) },
      );
    }
    compiled = next;
    return [...next.values()].flatMap(({ rules }) => rules);
  };
}
