/**
 * Puts an edit and the table that follows from it into one build. With two, the second one's update reaches the
 * page during the refresh of server components from the first, and client components lose their state.
 */
import { findAnnounced } from '../shared/announce.js';
import { getTableFile, type App } from '../shared/app.js';
import { waitForWatcher } from '../shared/handshake.js';

/** The part of webpack's compiler that we touch. */
interface Compiler {
  hooks: { watchRun: { tapPromise: (name: string, run: () => Promise<void>) => void } };
  inputFileSystem?: { purge?: (file: string) => void };
  fileTimestamps?: Map<string, unknown>;
}

export function createTableWaiter(app: App): { apply: (compiler: Compiler) => void } {
  const table = getTableFile(app, 'web');
  return {
    apply(compiler) {
      compiler.hooks.watchRun.tapPromise('strictwind', async () => {
        const address = findAnnounced(table, app.cwd)?.watcher;
        if (!address) return;
        await waitForWatcher(address);
        // Webpack's own watcher has not seen the new table yet, so have it look at the disk.
        compiler.inputFileSystem?.purge?.(table);
        compiler.fileTimestamps?.delete(table);
      });
    },
  };
}
