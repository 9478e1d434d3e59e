import { globSync } from 'tinyglobby';
import { readText } from '../../codegen/read-text.js';
import type { App } from '../shared/app.js';
import {
  createMismatchError,
  createNotImportedError,
  findStrayName,
  isSigned,
  listClassNames,
} from '../shared/check-output.js';

/** A field of the web table, which no minifier renames. */
const TABLE_FIELD = 'unconditionalGroups';

/** Stops a build whose pages would be unstyled. */
export function checkBuild(distDir: string, app: App): void {
  const list = (pattern: string): string[] => globSync(pattern, { cwd: distDir, absolute: true });
  const css = list('static/**/*.css').map(readText).join('\n');
  // An app with only server components has no table in the browser's scripts.
  for (const file of [...list('static/**/*.js'), ...list('server/**/*.js')]) {
    const script = readText(file);
    if (!script.includes(TABLE_FIELD)) continue;
    if (!isSigned(css)) throw createNotImportedError(app);
    const stray = findStrayName(listClassNames(script), css);
    if (stray) throw createMismatchError(file, stray);
  }
}
