import { statSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { StrictwindError } from '../error.js';
import { readSource, readSources, type SourceFile } from '../sources/scan.js';
import { SCRIPT_FILE } from '../sources/syntax.js';
import type { Theme } from '../theme/load.js';

/** What an installed package does is not for the app to mend. */
export function isInstalled(path: string, base: string): boolean {
  return relative(base, path).split(sep).includes('node_modules');
}

/** The scripts among Tailwind's sources, or else those in the named files and folders. */
export function listScripts(theme: Theme, cwd: string, names: readonly string[]): SourceFile[] {
  const scan = (sources: Theme['sources'], base: string): SourceFile[] =>
    readSources(sources).files.filter(({ path }) => !isInstalled(path, base));

  function read(name: string): SourceFile[] {
    const path = resolve(cwd, name);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats)
      throw new StrictwindError(`cannot check "${name}": there is no such file or folder.`);
    return stats.isDirectory()
      ? scan([{ base: path, pattern: '**/*', negated: false }], path)
      : [readSource(path) ?? []].flat();
  }

  const files = names.length > 0 ? names.flatMap(read) : scan(theme.sources, cwd);
  const scripts = files.filter(({ path }) => SCRIPT_FILE.test(path));
  return [...new Map(scripts.map((file) => [file.path, file])).values()];
}
