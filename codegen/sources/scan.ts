import { extname } from 'node:path';
import { Scanner, type SourceEntry } from '@tailwindcss/oxide';
import { isWithin } from '../is-within.js';
import { isGenerated } from '../output/header.js';
import { getStamp } from '../read-text.js';
import { readQuickly } from './read-quickly.js';
import { SCRIPT_FILE } from './syntax.js';
import { findTemplates } from './templates.js';

export interface SourceFile {
  path: string;
  stamp: string;
  text: string;
  /** Its classes with a run-time value, as `w-[<any>]`. */
  templates: string[];
}

export interface Sources {
  files: SourceFile[];
  /** The patterns under which new files would count. */
  globs: { base: string; pattern: string }[];
}

/** The last read of each file. The codegen and PostCSS share it when they run in one process. */
let known = new Map<string, SourceFile>();

/** Reads the files that Tailwind would scan, other than generated tables and those in the `ignore` folders. */
export function readSources(sources: SourceEntry[], ignore: readonly string[] = []): Sources {
  const scanner = new Scanner({ sources });
  const isWanted = (path: string): boolean => !ignore.some((folder) => isWithin(folder, path));
  const files = scanner.files
    .filter(isWanted)
    .sort()
    .flatMap((path) => readSource(path) ?? []);
  known = new Map(files.map((file) => [file.path, file]));
  return {
    files: files.filter(({ text }) => text !== ''),
    globs: scanner.globs.filter(({ base }) => isWanted(base)),
  };
}

export function readSource(path: string): SourceFile | undefined {
  const stamp = getStamp(path);
  if (!stamp) return undefined;
  if (known.get(path)?.stamp === stamp) return known.get(path);
  try {
    const text = readQuickly(path);
    if (isGenerated(text)) return { path, stamp, text: '', templates: [] };
    return { path, stamp, text, templates: findTemplates(text, path) };
  } catch (error) {
    // An editor may replace a file between the listing and the read.
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

/** Keys without quotes, as in `tw({ hidden, flex:isOpen })`. Tailwind's scanner misses some. */
function listBareKeys(script: string): string {
  return Array.from(script.matchAll(/[{,]\s*([a-z]+)(?=\s*[:,}])/g), ([, key]) => key).join(' ');
}

/** Everything in the files that could be a class, or the name of a variable. */
export function extractCandidates(files: readonly SourceFile[]): string[] {
  const contents = files.flatMap(({ path, text }) => {
    const extension = extname(path).slice(1);
    // Tailwind's scanner sees source text, but `tw()` gets the string that the text stands for.
    const cooked = text
      .replace(/\\[nrt]|\\u00a0|\\xa0|[^\S \n\t]/gi, ' ')
      .replace(/\\(['"\\])/g, '$1');
    const keys = SCRIPT_FILE.test(path) ? listBareKeys(text) : '';
    return [...new Set([text, cooked, keys])].map((content) => ({ content, extension }));
  });
  return new Scanner({ sources: [] }).scanFiles(contents);
}
