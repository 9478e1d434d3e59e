/** Keeps StyleX's answers between builds, so that a build with no new class need not load Babel. */
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import type { TransformOptions } from '@babel/core';

export interface Cache {
  read: <Answer>(question: unknown) => Answer | undefined;
  /** Gives the answer back. */
  write: <Answer>(question: unknown, answer: Answer) => Answer;
}

export const NO_CACHE: Cache = { read: () => undefined, write: (_question, answer) => answer };

/** Room for the pre-declared table, which is compiled in parts. */
const MAX_FILES = 200;

/** Whether the options say all that Babel will do. A config file, or another plugin, may depend on anything. */
export function runsNothingBut(names: readonly string[], options: TransformOptions = {}): boolean {
  const isClosed = ({ presets, plugins, env, extends: base }: TransformOptions): boolean =>
    !env &&
    !base &&
    [...(presets ?? []), ...(plugins ?? [])].every((item) =>
      names.includes([item].flat()[0] as string),
    );
  const { configFile, babelrc, overrides } = options;
  return (
    configFile === false && babelrc === false && [options, ...(overrides ?? [])].every(isClosed)
  );
}

function dropOldest(folder: string): void {
  const files = fs.readdirSync(folder).map((name) => join(folder, name));
  if (files.length <= MAX_FILES) return;
  const times = new Map(files.map((file) => [file, fs.statSync(file).mtimeMs]));
  for (const file of files.sort((a, b) => times.get(b)! - times.get(a)!).slice(MAX_FILES))
    fs.rmSync(file, { force: true });
}

/** `setUp` is all that the answers depend on, besides their questions. */
export function openCache(cwd: string, setUp: unknown): Cache {
  const folder = join(cwd, 'node_modules', '.cache', 'strictwind');
  function getFile(question: unknown): string {
    const text = JSON.stringify([setUp, question], (_key, value) =>
      value instanceof RegExp || typeof value === 'function' ? `${value}` : value,
    );
    return join(folder, `${createHash('sha256').update(text).digest('hex')}.json`);
  }
  return {
    read(question) {
      try {
        return JSON.parse(fs.readFileSync(getFile(question), 'utf8'));
      } catch {
        // It is missing, or another build is half way through writing it.
        return undefined;
      }
    },
    write(question, answer) {
      try {
        fs.mkdirSync(folder, { recursive: true });
        fs.writeFileSync(getFile(question), JSON.stringify(answer));
        dropOldest(folder);
      } catch {
        // A folder that cannot be written to costs only time.
      }
      return answer;
    },
  };
}
