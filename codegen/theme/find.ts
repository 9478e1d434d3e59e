import { relative, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { StrictwindError } from '../error.js';
import { isWithin } from '../is-within.js';
import { readText } from '../read-text.js';
import { assertTailwind4 } from './loaders.js';

/** Where builds and installs put stylesheets that are not the app's source. */
const NOT_SOURCE = ['**/node_modules', 'dist', 'build', 'out', 'coverage', 'ios', 'android'];

const DIRECTIVE = /@(react-strict-dom|strictwind)\b/;

function readWithoutComments(file: string): string {
  return readText(file).replace(/\/\*.*?\*\//gs, '');
}

export function holdsDirective(file: string): boolean {
  return DIRECTIVE.test(readWithoutComments(file));
}

function readStylesheets(cwd: string, ignore: readonly string[]): { file: string; text: string }[] {
  return globSync('**/*.css', { cwd, ignore: NOT_SOURCE, followSymbolicLinks: false })
    .sort()
    .map((path) => resolve(cwd, path))
    .filter((file) => !ignore.some((folder) => isWithin(folder, file)))
    .map((file) => ({ file, text: readWithoutComments(file) }));
}

/** The files that could be the app's Tailwind CSS file. Those marked for us go before the others. */
export function listThemeFiles(cwd: string, ignore: readonly string[] = []): string[] {
  assertTailwind4(cwd);
  const texts = readStylesheets(cwd, ignore);
  const importing = texts.filter(({ text }) =>
    /@import\s+(url\()?["']tailwindcss|@tailwind\s/.test(text),
  );
  const marked = texts.filter(({ text }) => DIRECTIVE.test(text));
  const both = importing.filter((entry) => marked.includes(entry));
  const found = both.length > 0 ? both : importing.length > 0 ? importing : marked;
  return found.map(({ file }) => file);
}

/** The app's one Tailwind CSS file. */
export function findThemeFile(cwd: string, ignore: readonly string[] = []): string {
  const found = listThemeFiles(cwd, ignore);
  if (found.length === 1) return found[0]!;

  throw new StrictwindError(
    found.length === 0
      ? `found no Tailwind CSS file under ${cwd}. Create one that holds '@import "tailwindcss";' and '@react-strict-dom;', or name it with the "css" option (--css).`
      : `found several Tailwind CSS files: ${found.map((file) => relative(cwd, file)).join(', ')}. Name one with the "css" option (--css).`,
  );
}
