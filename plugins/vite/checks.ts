import type { Plugin } from 'vite';
import { StrictwindError } from '../../codegen/error.js';
import { holdsDirective } from '../../codegen/theme/find.js';
import { toPosix } from '../../codegen/theme/loaders.js';
import { getTableFile, type App } from '../shared/app.js';
import { USE_OUR_POSTCSS } from '../shared/check-postcss.js';
import { compileTable } from '../shared/compile-table.js';

/** Plugins that stop a build whose page would be unstyled. */
export function createChecks(getApp: () => App): Plugin[] {
  const stylesheet: Plugin = {
    // With no `enforce`, it sees CSS after PostCSS, and before Vite makes a script of it.
    name: 'strictwind:stylesheet',
    transform: {
      filter: { id: /\.css$/ },
      handler(code, id) {
        // Vitest empties stylesheets.
        if (id !== toPosix(getApp().css!) || code === '' || code.includes('--strictwind:')) return;
        if (holdsDirective(id))
          throw new StrictwindError(`${id} got no styles for tw(). ${USE_OUR_POSTCSS}`);
      },
    },
  };
  const table: Plugin = {
    name: 'strictwind:table',
    enforce: 'post',
    transform: {
      filter: { id: /\/\.strictwind\/index\.js$/ },
      async handler(code, id) {
        if (id !== toPosix(getTableFile(getApp(), 'web'))) return undefined;
        const compiled = await compileTable(code, getApp());
        return compiled === code ? undefined : { code: compiled, map: { mappings: '' } };
      },
    },
  };
  return [stylesheet, table];
}
