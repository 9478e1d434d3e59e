import { existsSync, mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildTable } from '../../codegen/build.js';
import { StrictwindError } from '../../codegen/error.js';
import { writeTable } from '../../codegen/output/write.js';
import { findThemeFile } from '../../codegen/theme/find.js';
import { loadTheme } from '../../codegen/theme/load.js';
import { getTableFile, type App } from './app.js';

/** Settles which CSS file is the app's, and makes a folder for the table that Git ignores. */
export function prepare(app: App): App {
  const css = app.isCssFound ? findThemeFile(app.cwd, app.ignore) : app.css!;
  if (!existsSync(css)) {
    throw new StrictwindError(`the "css" option names ${css}, but there is no such file.`);
  }
  const gitignore = join(app.out, '.gitignore');
  if (!existsSync(gitignore)) {
    mkdirSync(app.out, { recursive: true });
    writeFileSync(gitignore, '*\n');
  }
  return { ...app, css: realpathSync(css) };
}

/** Lets a dev server start on a broken theme: its modules need a table to import until that is mended. */
export async function ensureTable(app: App): Promise<void> {
  if (existsSync(getTableFile(app, 'web'))) return;
  const { files } = await buildTable({
    theme: await loadTheme(undefined, app.cwd),
    candidates: [],
    templates: [],
    target: app.target ?? 'react-strict-dom',
    predeclared: false,
  });
  await writeTable(app.out, files);
}
