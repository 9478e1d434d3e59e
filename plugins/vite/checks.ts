import type { Plugin } from 'vite';
import { StrictwindError } from '../../codegen/error.js';
import { toPosix } from '../../codegen/theme/loaders.js';
import { getTableFile } from '../shared/app.js';
import {
  createMismatchError,
  createNotImportedError,
  findStrayName,
  isMisnamed,
  isSigned,
  listClassNames,
} from '../shared/check-output.js';
import { USE_OUR_POSTCSS } from '../shared/check-postcss.js';
import { isHomeOfAtoms } from '../shared/tailwind-file.js';
import type { Setup } from './babel.js';

/** A stylesheet that is imported for its address is a module under another query. */
const dropQuery = (id: string): string => id.split('?')[0]!;

/** Plugins that stop a build whose page would be unstyled. */
export function createChecks(getSetup: () => Setup): Plugin[] {
  /** By module: stylesheets after PostCSS, and the class names in scripts after Babel. */
  const sheets = new Map<string, string>();
  const scripts = new Map<string, string[]>();

  /** Safe in the dev server too, where a stylesheet may lag behind an edit. */
  function assertSameNames(ids: Iterable<string>): void {
    const css = [...sheets.values()].find(isSigned);
    if (!css || getSetup().app.target === 'stylex') return;
    for (const id of ids) {
      const [name] = scripts.get(id)!;
      // A dependency may come compiled, with a stylesheet of its own.
      if (name && !id.includes('/node_modules/') && isMisnamed(name, css))
        throw createMismatchError(id, name);
    }
  }

  const stylesheets: Plugin = {
    // With no `enforce`, it sees CSS after PostCSS, and before Vite makes a script of it.
    name: 'strictwind:stylesheet',
    transform: {
      filter: { id: { include: /\.(p?css|s[ac]ss|less)($|\?)/, exclude: /[?&](raw|url)\b/ } },
      handler(code, id) {
        const { app } = getSetup();
        sheets.set(id, code);
        // Vitest empties stylesheets.
        const isOurs = dropQuery(id) === toPosix(app.css!);
        if (code && !isSigned(code) && isOurs && isHomeOfAtoms(app.css!, app))
          throw new StrictwindError(`${id} got no styles for tw(). ${USE_OUR_POSTCSS}`);
        if (isSigned(code)) assertSameNames(scripts.keys());
      },
    },
  };

  const names: Plugin = {
    name: 'strictwind:names',
    enforce: 'post',
    transform: {
      filter: { code: '$$css' },
      handler(code, id) {
        scripts.set(id, listClassNames(code));
        assertSameNames([id]);
      },
    },
    generateBundle() {
      const { app, hasOwnTable } = getSetup();
      const { consumer, build } = this.environment.config;
      const table = toPosix(getTableFile(app, 'web'));
      const ids = new Set(this.getModuleIds());
      if (consumer !== 'client' || build.lib || hasOwnTable || !ids.has(table)) return;

      const files = new Set([...ids].map(dropQuery));
      const own = [...sheets].filter(([id]) => files.has(dropQuery(id))).map(([, css]) => css);
      if (!own.some(isSigned)) {
        // With server components, it is another environment that imports stylesheets.
        const environments = Object.keys(this.environment.getTopLevelConfig().environments);
        if (environments.includes('rsc')) return;
        throw createNotImportedError(app);
      }
      for (const [id, found] of scripts) {
        const stray = ids.has(id) && findStrayName(found, own.join('\n'));
        if (!stray) continue;
        if (id === table || id.includes('/react-strict-dom/')) throw createMismatchError(id, stray);
        // On plain StyleX, another plugin writes the app's own atoms.
        if (app.target !== 'stylex')
          this.warn(
            `the styles of ${id} are not in the stylesheet. Name that file in an @source line of ${app.css}.`,
          );
      }
    },
  };
  return [stylesheets, names];
}
