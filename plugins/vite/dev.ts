import type { DevEnvironment, EnvironmentModuleNode, Plugin } from 'vite';
import { watch, type Watcher } from '../../codegen/index.js';
import { getStamp } from '../../codegen/read-text.js';
import { toPosix } from '../../codegen/theme/loaders.js';
import { getTableFile, type App } from '../shared/app.js';
import { createLog } from '../shared/log.js';
import { ensureTable } from '../shared/prepare.js';

/**
 * When Vite pre-bundles again, a library's old copy stays in the graph. Nothing imports it, so an
 * update that reached it would reload the page.
 */
function forgetStaleLibraries({ importers }: EnvironmentModuleNode, cacheDir: string): void {
  for (const importer of importers) {
    if (importer.importers.size === 0 && importer.file?.startsWith(cacheDir))
      importers.delete(importer);
  }
}

/** Keeps the table up to date while the dev server runs. */
export function createDevPlugin(start: (owner: object) => App): Plugin {
  /** The table that each environment has, by its stamp. */
  const delivered = new WeakMap<DevEnvironment, string>();
  /** By client environment: when Vite restarts, the new server starts before the old one closes. */
  const watchers = new WeakMap<object, Watcher>();
  let current: { table: string; watcher: Watcher };

  return {
    name: 'strictwind:dev',
    apply: 'serve',
    async configureServer({ config, environments }) {
      const { client } = environments;
      const app = start(client);
      const log = createLog(config.logger);
      let isBroken = false;
      const watcher = await watch({
        ...app,
        onError(error) {
          log.error(error);
          isBroken = true;
          client.hot.send({ type: 'error', err: { message: error.message, stack: '' } });
        },
        onResult(result) {
          log.result(result);
          if (!isBroken) return;
          isBroken = false;
          // A stylesheet that failed has told Vite nothing of the files that could mend it.
          for (const { moduleGraph } of Object.values(environments))
            moduleGraph.onFileChange(toPosix(app.css!));
          client.hot.send({ type: 'full-reload' });
        },
      });
      await ensureTable(app);
      watchers.set(client, watcher);
      current = { table: toPosix(getTableFile(app, 'web')), watcher };
      for (const environment of Object.values(environments))
        delivered.set(environment, getStamp(current.table));
    },

    /** Sends an edit and the table that it needs as one update, so that no class is ever missing. */
    async hotUpdate({ file, modules }) {
      const { table, watcher } = current;
      if (file !== table) await watcher.refresh();
      const stamp = getStamp(table);
      if (delivered.get(this.environment) === stamp) return file === table ? [] : undefined;
      delivered.set(this.environment, stamp);
      const ofTable = this.environment.moduleGraph.getModulesByFile(table) ?? [];
      for (const module of ofTable) forgetStaleLibraries(module, this.environment.config.cacheDir);
      return [...new Set([...ofTable, ...modules])];
    },

    async closeBundle() {
      await watchers.get(this.environment)?.close();
    },
  };
}
