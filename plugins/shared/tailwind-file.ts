import { existsSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { isWithin } from '../../codegen/is-within.js';
import { getStamp, readText } from '../../codegen/read-text.js';
import { holdsDirective, listThemeFiles } from '../../codegen/theme/find.js';
import type { App } from './app.js';

/** The app as it is now: its Tailwind file may have been renamed since the dev server started. */
export function followTailwindFile(app: App): App {
  if (!app.isCssFound || existsSync(app.css!)) return app;
  const [css, ...others] = listThemeFiles(app.cwd, app.ignore);
  return css && others.length === 0 ? { ...app, css: realpathSync(css) } : app;
}

function importsFile(stylesheet: string, file: string): boolean {
  const imports = readText(stylesheet).matchAll(/@import\s+(?:url\()?["']([^"']+)/g);
  return [...imports].some(([, path]) => resolve(dirname(stylesheet), path!) === file);
}

/** Whether the atoms go into this stylesheet without a directive: it brings the theme, and no other asks for them. */
export function isHomeOfAtoms(stylesheet: string, { css, cwd, ignore }: App): boolean {
  if (stylesheet !== css && !(getStamp(stylesheet) && importsFile(stylesheet, css!))) return false;
  const options = { cwd, absolute: true, ignore: '**/node_modules', followSymbolicLinks: false };
  return !globSync('**/*.css', options)
    .map((file) => resolve(file))
    .filter((file) => file !== css && !ignore.some((folder) => isWithin(folder, file)))
    .some(holdsDirective);
}
