import { relative } from 'node:path';
import { StrictwindError } from '../error.js';
import { readText } from '../read-text.js';
import { assertTailwind4 } from './loaders.js';
import { globSync } from 'tinyglobby';

/** Where builds and installs put stylesheets that are not the app's source. */
const NOT_SOURCE = ['**/node_modules', 'dist', 'build', 'out', 'coverage', 'ios', 'android'];

/** The app's one Tailwind CSS file. Where several import Tailwind, it is the one marked for us. */
export function findThemeFile(cwd: string): string {
  assertTailwind4(cwd);
  const texts = globSync('**/*.css', {
    cwd,
    absolute: true,
    ignore: NOT_SOURCE,
    followSymbolicLinks: false,
  })
    .sort()
    .map((file) => ({ file, text: readText(file).replace(/\/\*.*?\*\//gs, '') }));
  const importing = texts.filter(({ text }) =>
    /@import\s+(url\()?["']tailwindcss|@tailwind\s/.test(text),
  );
  const marked = texts.filter(({ text }) => /@(react-strict-dom|strictwind)\b/.test(text));
  const both = importing.filter((entry) => marked.includes(entry));
  const found = both.length > 0 ? both : importing.length > 0 ? importing : marked;
  if (found.length === 1) return found[0]!.file;

  throw new StrictwindError(
    found.length === 0
      ? `found no Tailwind CSS file under ${cwd}. Create one that holds '@import "tailwindcss";' and '@react-strict-dom;', or name it with the "css" option (--css).`
      : `found several Tailwind CSS files: ${found.map(({ file }) => relative(cwd, file)).join(', ')}. Name one with the "css" option (--css).`,
  );
}
