import { fileURLToPath } from 'node:url';
import type { DevEnvironment, EnvironmentModuleNode, Plugin } from 'vite';
import { watch, type Watcher } from '../../codegen/index.js';
import { getStamp } from '../../codegen/read-text.js';
import type { CompiledTable } from '../../codegen/stylesheet/table-atoms.js';
import { toPosix } from '../../codegen/theme/loaders.js';
import { readTable, type StoredTable } from '../../codegen/web/read-table.js';
import { getTableFile, type App } from '../shared/app.js';
import { forgetBuilder, loadKeptTable } from '../postcss/kept-builders.js';
import { createLog } from '../shared/log.js';
import { ensureTable } from '../shared/prepare.js';
import { PATCH_EVENT } from './live-table.js';
import { createPatch } from './patch.js';
import { precompile } from './precompile.js';

const LIVE_TABLE = toPosix(fileURLToPath(new URL('live-table.js', import.meta.url)));

const isStylesheet = ({ file }: EnvironmentModuleNode): boolean =>
  /\.(p|post)?css$/.test(file ?? '');

const isScript = (module: EnvironmentModuleNode): boolean =>
  module.type === 'js' && !isStylesheet(module);

function makeLive(table: string): string {
  const call = table.replace('= bindTable(', '= bindLiveTable(import.meta.hot, bindTable, ');
  return `import { bindLiveTable } from ${JSON.stringify(LIVE_TABLE)};\n${call}`;
}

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
  /** The table that the browser has, where it is known well enough to be patched. */
  const shown = new WeakMap<DevEnvironment, StoredTable>();
  let current: { folder: string; table: string; watcher: Watcher };

  /** The refresh for the latest edit, which every environment waits for. */
  let refresh: { edit: string; done: Promise<void> } | undefined;

  async function loadCompiled(): Promise<CompiledTable | undefined> {
    // If the table does not compile, the stylesheet's build says why.
    return loadKeptTable(current.folder).catch(() => undefined);
  }

  /** Says whether a patch has brought the browser's table up to date. */
  async function tryToPatch(
    environment: DevEnvironment,
    isEditOfScript: boolean,
  ): Promise<boolean> {
    const before = shown.get(environment);
    shown.delete(environment);
    const after = await loadCompiled();
    if (!after) return false;
    shown.set(environment, after.table);
    // A class that comes from elsewhere, as from `@source inline()`, may be in use on the page already.
    const patch = before && isEditOfScript && createPatch(before, after);
    if (patch) environment.hot.send(PATCH_EVENT, patch);
    return Boolean(patch);
  }

  return {
    name: 'strictwind:dev',
    apply: 'serve',
    async configureServer({ config, environments }) {
      const { client } = environments;
      const app = start(client);
      forgetBuilder(app.out);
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
      current = { folder: app.out, table: toPosix(getTableFile(app, 'web')), watcher };
      for (const environment of Object.values(environments))
        delivered.set(environment, getStamp(current.table));
      if (app.isWebOnly && !isBroken) shown.set(client, readTable(app.out));
    },

    transform: {
      order: 'pre',
      filter: { id: /\/\.strictwind\/index\.js$/ },
      async handler(code, id) {
        if (id !== current?.table) return undefined;
        const compiled = await loadCompiled();
        const table = compiled ? precompile(code, compiled) : code;
        const isLive = this.environment.name === 'client';
        return { code: isLive ? makeLive(table) : table, map: { mappings: '' } };
      },
    },

    /** Sends an edit and the table that it needs as one update, so that no class is ever missing. */
    async hotUpdate({ file, modules, timestamp }) {
      const { table, watcher } = current;
      if (file !== table) {
        const edit = `${timestamp} ${file}`;
        if (refresh?.edit !== edit) refresh = { edit, done: watcher.refresh() };
        await refresh.done;
      }
      const { environment } = this;
      const stamp = getStamp(table);
      if (delivered.get(environment) === stamp) return file === table ? [] : undefined;
      delivered.set(environment, stamp);
      const ofTable = [...(environment.moduleGraph.getModulesByFile(table) ?? [])];
      const isEditOfScript = file !== table && modules.some(isScript);
      if (environment.name === 'client' && (await tryToPatch(environment, isEditOfScript))) {
        // For the next page that loads.
        environment.moduleGraph.onFileChange(table);
        const stylesheets = ofTable.flatMap(({ importers }) => [...importers]).filter(isStylesheet);
        return [...new Set([...stylesheets, ...modules])];
      }
      for (const module of ofTable) forgetStaleLibraries(module, environment.config.cacheDir);
      return [...new Set([...ofTable, ...modules])];
    },

    async closeBundle() {
      await watchers.get(this.environment)?.close();
    },
  };
}
