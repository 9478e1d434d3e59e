import { existsSync, statSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { text as readStream } from 'node:stream/consumers';
import { globSync } from 'tinyglobby';
import { getMessage, StrictwindError } from '../../codegen/error.js';
import { readText } from '../../codegen/read-text.js';
import { SCRIPT_FILE } from '../../codegen/sources/syntax.js';
import type { Theme } from '../../codegen/theme/load.js';
import { Unsafe } from '../edit/step.js';
import { writeAll } from '../edit/write.js';
import { openTheme } from '../open-theme.js';
import { convertHtml } from './html/module.js';
import { convertJsx } from './jsx/module.js';
import { createNotes } from './notes.js';

export interface Flags {
  write?: boolean;
  css?: string;
}

const HTML_FILE = /\.html?$/i;
const STANDARD_INPUT = '-';

function listFiles(name: string): string[] {
  if (name === STANDARD_INPUT) return [name];
  const stats = statSync(name, { throwIfNoEntry: false });
  if (!stats)
    throw new StrictwindError(`cannot convert "${name}": there is no such file or folder.`);
  if (stats.isDirectory())
    return globSync('**/*.{jsx,tsx}', { cwd: name, ignore: ['**/node_modules'] })
      .sort()
      .map((file) => join(name, file));
  if (HTML_FILE.test(name) || SCRIPT_FILE.test(name)) return [name];
  throw new StrictwindError(`cannot convert "${name}": it is not an .html, .jsx or .tsx file.`);
}

/** `pricing-card.html` gives `PricingCard`. */
function nameComponent(file: string): string {
  const words =
    basename(file)
      .replace(HTML_FILE, '')
      .match(/[a-z\d]+/gi) ?? [];
  const name = words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join('');
  return /^[A-Z]/.test(name) ? name : `Component${name}`;
}

function save(file: string, before: string, after: string): void {
  const target = file.replace(HTML_FILE, '.tsx');
  if (existsSync(target) && readText(target) === after) return;
  if (target !== file && existsSync(target)) throw new Unsafe(`${target} exists already`);
  writeAll('.', [
    { file: relative('.', target), before: target === file ? before : undefined, after },
  ]);
  console.log(`Wrote ${target}`);
}

async function convertFile(
  file: string,
  theme: Theme,
  output: 'write' | 'print' | 'print with name',
): Promise<void> {
  const isPiped = file === STANDARD_INPUT;
  const label = isPiped ? '<stdin>' : file;
  const before = isPiped ? await readStream(process.stdin) : readText(file);
  const notes = createNotes(theme, before);
  try {
    const after =
      isPiped || HTML_FILE.test(file)
        ? convertHtml(before, nameComponent(file), theme, notes)
        : convertJsx(before, file, theme, notes);
    if (output === 'write') save(file, before, after);
    else process.stdout.write(output === 'print' ? after : `// ${label}\n${after}\n`);
  } catch (error) {
    if (!(error instanceof Unsafe)) throw error;
    console.error(`strictwind: ${label} is left as it was, because ${getMessage(error)}.`);
    process.exitCode = 2;
    return;
  }
  for (const { line, message } of notes.list()) console.error(`${label}:${line}: ${message}`);
}

export async function runConvert(names: string[], { write, css }: Flags): Promise<void> {
  if (names.length === 0 && process.stdin.isTTY)
    throw new StrictwindError(
      'name a file to convert, or pipe HTML in: pbpaste | npx strictwind convert',
    );
  const files = names.length > 0 ? names.flatMap(listFiles) : [STANDARD_INPUT];
  if (files.length === 0)
    throw new StrictwindError(`found no .jsx or .tsx file in ${names.join(', ')}.`);
  if (write && files.includes(STANDARD_INPUT))
    throw new StrictwindError(
      '--write needs a file. For standard input, redirect the output: > Card.tsx',
    );
  const theme = await openTheme(css, 'use default');
  for (const file of files)
    await convertFile(
      file,
      theme,
      write ? 'write' : files.length > 1 ? 'print with name' : 'print',
    );
}
