import { existsSync, realpathSync, watch as watchFolder } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import {
  createGenerator,
  type GenerateOptions,
  type GenerateResult,
  type Generator,
} from './generator.js';
import { isWithin } from './is-within.js';

export interface WatchOptions extends Omit<GenerateOptions, 'check'> {
  /** After each run that succeeded, the first included. */
  onResult?: (result: GenerateResult) => void;
  /** After each run that failed. The last good table stays, and watching goes on. */
  onError?: (error: Error) => void;
}

export interface Watcher {
  /** Runs now, without waiting for a change. Never rejects. */
  refresh: () => Promise<void>;
  close: () => Promise<void>;
}

/** An editor's save is often several events. */
const SETTLE_MS = 20;

/** Below a watched folder. One that `@source` names inside these is watched on its own. */
const IGNORED = /(^|[\\/])(node_modules|\.git|\.next|\.expo|\.strictwind)([\\/]|$)/;

function isCovered(tree: string, folder: string): boolean {
  return isWithin(tree, folder) && !IGNORED.test(relative(tree, folder));
}

/** Generates the table, and again whenever the theme or a source changes. Resolves after the first run. */
export function watch(options: WatchOptions): Promise<Watcher> {
  // A bundler plugin has searched for the file already, but it may be renamed.
  const css = 'isCssFound' in options && options.isCssFound ? undefined : options.css;
  return watchGenerator(createGenerator({ ...options, css }), options);
}

export async function watchGenerator(
  generator: Generator,
  { onResult, onError }: Pick<WatchOptions, 'onResult' | 'onError'>,
): Promise<Watcher> {
  const { subscribe } = (await import('@parcel/watcher')).default;
  const subscriptions = new Map<string, () => unknown>();
  let timer: NodeJS.Timeout | undefined;
  let queue = Promise.resolve();
  let isClosed = false;

  function schedule(): void {
    clearTimeout(timer);
    if (!isClosed) timer = setTimeout(refresh, SETTLE_MS);
  }

  /** Starts on each input that is not watched yet, and says whether there was one. */
  async function watchInputs(): Promise<boolean> {
    const { files, folders } = generator.listInputs();
    const toReal = (paths: string[]): string[] => [
      ...new Set(paths.filter(existsSync).map((path) => realpathSync(path))),
    ];
    const trees = toReal(folders);
    const before = subscriptions.size;
    for (const tree of trees) {
      if (
        subscriptions.has(tree) ||
        trees.some((other) => other !== tree && isCovered(other, tree))
      )
        continue;
      const subscription = await subscribe(tree, schedule, { ignore: [IGNORED] });
      subscriptions.set(tree, () => subscription.unsubscribe());
    }
    // A file's folder, because editors save by replacing the file.
    for (const folder of toReal(files.map(dirname))) {
      if (subscriptions.has(`${folder}${sep}*`) || trees.some((tree) => isCovered(tree, folder)))
        continue;
      const watcher = watchFolder(folder, schedule).on('error', schedule);
      subscriptions.set(`${folder}${sep}*`, () => watcher.close());
    }
    return subscriptions.size > before;
  }

  async function runOnce(): Promise<void> {
    if (isClosed) return;
    let outcome = await generator.run().catch((error: Error) => error);
    // What changed before its watcher started would be missed, so look once more.
    if (await watchInputs()) {
      const again = await generator.run().catch((error: Error) => error);
      if (again instanceof Error || outcome instanceof Error || again.changed.length > 0)
        outcome = again;
    }
    if (outcome instanceof Error) onError?.(outcome);
    else onResult?.(outcome);
  }

  function refresh(): Promise<void> {
    queue = queue.then(runOnce).catch((error: Error) => onError?.(error));
    return queue;
  }

  await refresh();
  return {
    refresh,
    async close() {
      isClosed = true;
      clearTimeout(timer);
      await queue;
      await Promise.all([...subscriptions.values()].map((stop) => stop()));
    },
  };
}
