import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isWithin } from '../../codegen/is-within.js';
import type { App } from './app.js';

/**
 * How a bundler plugin tells strictwind/postcss about its table. The environment reaches every
 * worker and child process of the bundler and, unlike a file, it ends with the bundler.
 */
const VARIABLE = 'STRICTWIND_APPS';

function listApps(): App[] {
  return JSON.parse(process.env[VARIABLE] || '[]');
}

function replaceApp(cwd: string, ...apps: App[]): void {
  process.env[VARIABLE] = JSON.stringify([...apps, ...listApps().filter((app) => app.cwd !== cwd)]);
}

/** The folder that each server or build has announced. They overlap, as when Vite restarts. */
const folders = new Map<object, string>();

export function announce(app: App, owner: object = app): void {
  folders.set(owner, app.cwd);
  replaceApp(app.cwd, app);
}

/** For a process that goes on, perhaps without the plugin. */
export function withdraw(owner: object): void {
  const cwd = folders.get(owner);
  folders.delete(owner);
  if (cwd && ![...folders.values()].includes(cwd)) replaceApp(cwd);
}

const NOTE = join('.strictwind', 'server.json');

/** Next resets the environment when a .env file changes. The note holds while this process lives. */
export function announceOnDisk(app: App): void {
  const file = join(app.cwd, NOTE);
  // In a container, a server that was killed may have had this very id.
  if ((readNote(app.cwd)?.pid ?? process.pid) !== process.pid) return;
  writeFileSync(file, JSON.stringify({ pid: process.pid, app }));
  process.once('exit', () => rmSync(file, { force: true }));
}

function readNote(folder: string): { pid: number; app: App } | undefined {
  try {
    const { pid, app } = JSON.parse(readFileSync(join(folder, NOTE), 'utf8'));
    // Signal 0 only asks whether the process is there. One that was killed leaves its note.
    process.kill(pid, 0);
    return { pid, app };
  } catch {
    return undefined;
  }
}

function findNote(folder: string): App | undefined {
  if (existsSync(join(folder, NOTE))) return readNote(folder)?.app;
  return dirname(folder) === folder ? undefined : findNote(dirname(folder));
}

/** The app that a stylesheet belongs to. One process may build several. */
export function findAnnounced(stylesheet: string, cwd: string): App | undefined {
  const apps = listApps();
  const innermostFirst = apps.toSorted((a, b) => b.cwd.length - a.cwd.length);
  return (
    apps.find((app) => app.css === stylesheet) ??
    innermostFirst.find((app) => isWithin(app.cwd, stylesheet)) ??
    apps.find((app) => app.cwd === cwd) ??
    findNote(dirname(stylesheet)) ??
    findNote(cwd)
  );
}
