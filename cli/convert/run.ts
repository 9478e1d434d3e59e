import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { buffer as readStream } from 'node:stream/consumers';
import { globSync } from 'tinyglobby';
import { getMessage, StrictwindError } from '../../codegen/error.js';
import { SCRIPT_FILE } from '../../codegen/sources/syntax.js';
import { Unsafe } from '../edit/step.js';
import { replaceFile } from '../edit/write.js';
import { openTheme } from '../open-theme.js';
import { openApp, type App } from './app.js';
import { decode, encodeLike } from './encoding.js';
import { convertHtml } from './html/module.js';
import { convertJsx } from './jsx/module.js';
import { printNotes, type Converted, type Note } from './notes.js';

export interface Flags {
  write?: boolean;
  css?: string;
}

interface Input {
  /** As the user named it. */
  label: string;
  /** Its real path. Standard input has a name that says it is HTML. */
  path: string;
  bytes: Buffer;
  text: string;
  notes: Note[];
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

function readInput(file: string, piped: Buffer | undefined): Input {
  const bytes = file === STANDARD_INPUT ? piped! : readFileSync(file);
  const path = file === STANDARD_INPUT ? '.html' : realpathSync(file);
  return { label: getLabel(file), path, bytes, text: decode(bytes), notes: [] };
}

const getLabel = (file: string): string => (file === STANDARD_INPUT ? '<stdin>' : file);

function convertInput(app: App, input: Input, inputs: ReadonlyMap<string, Input>): Converted {
  const { path, text, notes } = input;
  return HTML_FILE.test(path)
    ? convertHtml(app, text, nameComponent(path), (offset, message) =>
        notes.push({ offset, message }),
      )
    : convertJsx(app, path, (file, offset, message) =>
        inputs.get(file)?.notes.push({ offset, message }),
      );
}

/** Gives whether a file was written. */
function save({ label, bytes }: Input, text: string): boolean {
  const target = label.replace(HTML_FILE, '.tsx');
  const content = target === label ? encodeLike(bytes, text) : Buffer.from(text);
  if (existsSync(target) && readFileSync(target).equals(content)) return false;
  if (target !== label && existsSync(target)) throw new Unsafe(`${target} exists already`);
  try {
    replaceFile(target, content);
  } catch (error) {
    throw new Unsafe(
      `${target === label ? 'it' : target} cannot be written (${getMessage(error)})`,
    );
  }
  console.log(`Wrote ${target}`);
  return true;
}

const count = (amount: number, noun: string): string =>
  `${amount} ${noun}${amount === 1 ? '' : 's'}`;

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
  const piped = files.includes(STANDARD_INPUT) ? await readStream(process.stdin) : undefined;

  const failed: string[] = [];
  /** One file's failure does not stop the others. */
  function attempt<Result>(label: string, work: () => Result): Result[] {
    try {
      return [work()];
    } catch (error) {
      console.error(`strictwind: ${label} is left as it was, because ${getMessage(error)}.`);
      failed.push(label);
      process.exitCode = 2;
      return [];
    }
  }

  const inputs = new Map(
    files
      .flatMap((file) => attempt(getLabel(file), () => readInput(file, piped)))
      .map((input) => [input.path, input]),
  );
  const app = openApp(theme, new Map([...inputs].map(([path, { text }]) => [path, text])));
  // All are converted before any is reported, since one file may add a note to another.
  const results = [...inputs.values()].flatMap((input) =>
    attempt(input.label, () => ({ input, ...convertInput(app, input, inputs) })),
  );

  const total = { written: 0, converted: 0, left: 0 };
  for (const { input, text, converted, left } of results) {
    attempt(input.label, () => {
      if (write) total.written += Number(save(input, text));
      else process.stdout.write(inputs.size > 1 ? `// ${input.label}\n${text}\n` : text);
      for (const line of printNotes(input.label, input.text, input.notes)) console.error(line);
      total.converted += converted;
      total.left += left;
    });
  }
  if (write)
    console.log(
      `Wrote ${count(total.written, 'file')}: ` +
        `${count(total.converted, 'element')} converted, ${total.left} left.` +
        (failed.length > 0 ? ` Failed, and left as before: ${failed.join(', ')}.` : ''),
    );
}
