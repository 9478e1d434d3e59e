import {
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { getMessage, StrictwindError } from '../error.js';
import { getStamp, readText } from '../read-text.js';
import { isGenerated } from './header.js';

export type Files = Readonly<Record<string, string>>;

const DRAFT = /^\.strictwind-(\d+)-[\da-f]{8}\.tmp$/;
const LOCK = '.strictwind-lock';

/** The lock is held for a few renames. An older one is left from a run that was killed. */
const STALE_LOCK_MS = 2_000;

/** A watcher asks for the same few files after every save, and a table is large. */
const knownFiles = new Map<string, { stamp: string; text: string }>();
const MAX_KNOWN_FILES = 12;

function remember(path: string, stamp: string, text: string): void {
  if (knownFiles.size >= MAX_KNOWN_FILES) knownFiles.clear();
  knownFiles.set(path, { stamp, text });
}

function readCurrent(path: string): string | undefined {
  const stamp = getStamp(path);
  if (!stamp) return undefined;
  if (knownFiles.get(path)?.stamp !== stamp) remember(path, stamp, readText(path));
  return knownFiles.get(path)!.text;
}

/** The names of the files that are missing from the folder, or differ. */
export function listStale(folder: string, files: Files): string[] {
  return Object.keys(files).filter((name) => readCurrent(join(folder, name)) !== files[name]);
}

/**
 * Writes the files that differ, and returns their names. Each platform's table is one file that
 * is put in place by a rename, so a reader sees the old table or the new, whole.
 */
export async function writeTable(folder: string, files: Files): Promise<string[]> {
  const drafts = new Map<string, string>();
  try {
    if (listStale(folder, files).length === 0) return [];
    for (const name of Object.keys(files)) assertOurs(join(folder, name));
    mkdirSync(folder, { recursive: true });
    removeAbandonedDrafts(folder);
    for (const [name, text] of Object.entries(files)) {
      drafts.set(
        name,
        join(folder, `.strictwind-${process.pid}-${randomBytes(4).toString('hex')}.tmp`),
      );
      writeFileSync(drafts.get(name)!, text);
    }
    return await whileLocked(folder, () => {
      // Another run may have written since, and the files must all come from one of us.
      const stale = listStale(folder, files);
      for (const name of stale) {
        const path = join(folder, name);
        renameSync(drafts.get(name)!, path);
        remember(path, getStamp(path), files[name]!);
      }
      return stale;
    });
  } catch (error) {
    if (error instanceof StrictwindError) throw error;
    throw new StrictwindError(`cannot write the table to ${folder}: ${getMessage(error)}`);
  } finally {
    for (const draft of drafts.values()) rmSync(draft, { force: true });
  }
}

function assertOurs(path: string): void {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats && !(stats.isFile() && isGenerated(readCurrent(path) ?? ''))) {
    throw new StrictwindError(
      `${path} was not written by strictwind, so it is left as it is. Choose another folder for the table, or move that file.`,
    );
  }
}

function removeAbandonedDrafts(folder: string): void {
  for (const name of readdirSync(folder)) {
    const owner = DRAFT.exec(name)?.[1];
    if (owner && !isRunning(Number(owner))) rmSync(join(folder, name), { force: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

async function whileLocked<Result>(folder: string, work: () => Result): Promise<Result> {
  const lock = join(folder, LOCK);
  const deadline = Date.now() + STALE_LOCK_MS;
  // With `recursive`, mkdir gives nothing if the folder was there already.
  while (!mkdirSync(lock, { recursive: true }) && Date.now() < deadline) await sleep(10);
  try {
    return work();
  } finally {
    if (statSync(lock, { throwIfNoEntry: false })) rmdirSync(lock);
  }
}
