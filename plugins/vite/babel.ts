/** The Babel pass that React Strict DOM needs, on what the app's own plugins have left. */
import type { TransformOptions } from '@babel/core';
import type { DepOptimizationOptions, Plugin } from 'vite';
import { readText } from '../../codegen/read-text.js';
import { toPosix } from '../../codegen/theme/loaders.js';
import { getTableFile, type App } from '../shared/app.js';
import { compileStyles, hasUncompiledStyles, NAMES_STYLEX } from '../shared/compile-styles.js';
import { compileTable } from '../shared/compile-table.js';

/** What the hooks share. It is known once Vite has read its config. */
export interface Setup {
  app: App;
  /** Whether a PostCSS command of the app's own may write the stylesheet. */
  hasOwnTable: boolean;
  getBabelOptions: () => Promise<TransformOptions | undefined>;
}

const TABLE_ID = /\/\.strictwind\/index\.js($|\?)/;

const PLAIN_SCRIPT = /\.[cm]?js$/;

interface EsbuildHost {
  onLoad: (
    options: { filter: RegExp; namespace: string },
    load: (file: { path: string }) => Promise<{ contents: string; loader: 'js' } | undefined>,
  ) => void;
}

async function compile(
  code: string,
  file: string,
  { app, getBabelOptions }: Setup,
): Promise<{ code: string; map: never } | undefined> {
  if (!app.isWebOnly || !hasUncompiledStyles(code)) return undefined;
  return (await compileStyles(code, file, app, await getBabelOptions())) as never;
}

/** Vite pre-bundles dependencies without its plugins: with Rolldown in Vite 8, and esbuild in 7. */
export function extendOptimizer(setup: Setup, hasRolldown: boolean): DepOptimizationOptions {
  const name = 'strictwind:babel';
  if (hasRolldown) {
    const handler = (code: string, id: string): ReturnType<typeof compile> =>
      compile(code, id, setup);
    const transform = { filter: { id: PLAIN_SCRIPT, code: NAMES_STYLEX }, handler };
    return { rolldownOptions: { plugins: [{ name, transform }] } };
  }
  const addLoader = ({ onLoad }: EsbuildHost): void =>
    onLoad({ filter: PLAIN_SCRIPT, namespace: 'file' }, async ({ path }) => {
      const result = await compile(readText(path), path, setup);
      return result && { contents: result.code, loader: 'js' };
    });
  return { esbuildOptions: { plugins: [{ name, setup: addLoader }] } };
}

export function createBabelPlugins(getSetup: () => Setup): Plugin[] {
  const styles: Plugin = {
    name: 'strictwind:babel',
    enforce: 'post',
    transform: {
      filter: {
        id: { include: /\.[cm]?[jt]sx?($|\?)/, exclude: [TABLE_ID, /[?&]raw\b/] },
        code: NAMES_STYLEX,
      },
      handler: (code, id) => compile(code, id.split('?')[0]!, getSetup()),
    },
  };
  const table: Plugin = {
    name: 'strictwind:table',
    enforce: 'post',
    load: {
      order: 'pre',
      filter: { id: TABLE_ID },
      /**
       * Vite holds pre-bundled dependencies back until the first requests are done, and
       * @stylexjs/unplugin loads the table's imports within the table's request. Each would wait
       * for the other, so this tells Vite not to wait for the table.
       */
      handler(id) {
        if (this.environment.mode === 'dev') void this.environment.waitForRequestsIdle(id);
      },
    },
    transform: {
      filter: { id: TABLE_ID },
      async handler(code, id) {
        const { app, getBabelOptions } = getSetup();
        if (id.split('?')[0] !== toPosix(getTableFile(app, 'web'))) return undefined;
        const compiled = await compileTable(code, app, await getBabelOptions());
        return compiled === code ? undefined : { code: compiled, map: { mappings: '' } };
      },
    },
  };
  return [styles, table];
}
