import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { getMessage, StrictwindError } from '../../codegen/error.js';
import type { Change } from './step.js';

/** By a rename, so that the file is never half-written. A link stays a link, and the mode stays. */
export function replaceFile(file: string, content: string | Uint8Array): void {
  const isNew = !fs.existsSync(file);
  const path = isNew ? file : fs.realpathSync(file);
  const draft = join(dirname(path), `.${basename(path)}.${process.pid}.tmp`);
  try {
    if (!isNew) fs.accessSync(path, fs.constants.W_OK);
    fs.writeFileSync(draft, content);
    if (!isNew) fs.chmodSync(draft, fs.statSync(path).mode);
    fs.renameSync(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Makes every change, or none. */
export function writeAll(cwd: string, changes: readonly Change[]): void {
  const done: Change[] = [];
  for (const change of changes) {
    try {
      replaceFile(join(cwd, change.file), change.after);
      done.push(change);
    } catch (error) {
      for (const { file, before } of done) {
        if (before === undefined) fs.rmSync(join(cwd, file));
        else replaceFile(join(cwd, file), before);
      }
      throw new StrictwindError(
        `cannot write ${change.file}, so every file is as it was: ${getMessage(error)}`,
      );
    }
  }
}
