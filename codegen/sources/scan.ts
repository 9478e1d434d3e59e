import { extname } from 'node:path';
import { Scanner, type SourceEntry } from '@tailwindcss/oxide';
import { isWithin } from '../is-within.js';
import { isGenerated } from '../output/header.js';
import { getStamp, readText } from '../read-text.js';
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
    const text = readText(path);
    if (isGenerated(text)) return { path, stamp, text: '', templates: [] };
    return { path, stamp, text, templates: findTemplates(text, path) };
  } catch (error) {
    // An editor may replace a file between the listing and the read.
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

/**
 * Keys without quotes, as in `tw({ hidden, flex:isOpen })`, some of which Tailwind's scanner misses. Such an object
 * may be written in any script, and each key is a word already.
 */
function listBareKeys({ path, text }: SourceFile): string[] {
  return SCRIPT_FILE.test(path)
    ? Array.from(text.matchAll(/[{,]\s*([a-z]+)(?=\s*[:,}])/g), (match) => match[1]!)
    : [];
}

function scan(files: readonly SourceFile[], read: (file: SourceFile) => string[]): string[] {
  const contents = files.flatMap((file) =>
    [...new Set(read(file))].map((content) => ({
      content,
      extension: extname(file.path).slice(1),
    })),
  );
  return new Scanner({ sources: [] }).scanFiles(contents);
}

/** What Tailwind itself finds in the files: words that could be classes, and the names of variables. */
export const extractWords = (files: readonly SourceFile[]): string[] =>
  scan(files, ({ text }) => [text]);

/** Everything in the files that `tw()` could get as a class. */
export function extractCandidates(files: readonly SourceFile[]): string[] {
  const words = scan(files, ({ text }) => {
    // Tailwind's scanner sees source text, but `tw()` gets the string that the text stands for.
    const cooked = text
      .replace(/\\[nrt]|\\u00a0|\\xa0|[^\S \n\t]/gi, ' ')
      .replace(/\\(['"\\])/g, '$1');
    return [text, cooked];
  });
  return [...new Set([...words, ...files.flatMap(listBareKeys)])];
}
