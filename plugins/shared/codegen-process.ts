/**
 * Runs the codegen in a process of its own. Next and Metro never tell a plugin that they are done,
 * so a watcher in their process would keep it alive; and Metro's config has to be synchronous.
 */
import { fork, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { StrictwindError } from '../../codegen/error.js';
import { announce, announceOnDisk } from './announce.js';
import type { App } from './app.js';

export interface Outcome {
  /** Missing if the set-up is at fault, and not the theme. */
  app?: App;
  error?: string;
  warnings: string[];
}

export interface Generated {
  app: App;
  /** A fault in the theme, which a dev server outlives and a build does not. */
  error: Error | undefined;
  warnings: string[];
}

const CHILD = fileURLToPath(new URL('child.js', import.meta.url));

/** By folder: a bundler may load its config more than once. */
const watched = new Map<string, App>();

function toError(message: string): Error {
  return new StrictwindError(message.replace(/^strictwind: /, ''));
}

/** Writes the table and announces it. Throws on a fault in the set-up. */
export function generateSync(given: App): Generated {
  const { output, error: failure } = spawnSync(
    process.execPath,
    [CHILD, 'once', JSON.stringify(given)],
    { stdio: ['ignore', 'inherit', 'inherit', 'pipe'], encoding: 'utf8', windowsHide: true },
  );
  const reply = output?.[3];
  if (!reply) throw toError(`the codegen stopped: ${failure?.message ?? 'see the output above.'}`);
  const { app, error, warnings }: Outcome = JSON.parse(reply);
  if (!app) throw toError(error!);
  announce(app);
  return { app, warnings, error: error ? toError(error) : undefined };
}

/** Keeps the table up to date, and shows its errors, for as long as this process lives. */
export function watchInBackground(app: App): void {
  announce(watched.get(app.cwd) ?? app);
  if (watched.has(app.cwd)) return;
  watched.set(app.cwd, app);
  if (app.bundler === 'next') announceOnDisk(app);
  const child = fork(CHILD, ['watch', JSON.stringify(app)], {
    execArgv: [],
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  });
  child.on('exit', (code) => {
    if (code)
      console.error('strictwind: the watcher stopped. Restart the server to get new classes.');
  });
  child.unref();
  child.channel?.unref();
}
