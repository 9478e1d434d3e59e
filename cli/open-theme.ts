import { relative, resolve } from 'node:path';
import type { Theme } from '../codegen/theme/load.js';
import { isWithin } from '../codegen/is-within.js';

export const CSS_OPTION = [
  '--css <file>',
  "the Tailwind CSS file (default: the one in this folder or below, or else Tailwind's own theme)",
] as const;

/**
 * An app on the pre-declared table needs no theme file, so these commands do without one too.
 * `ifSeveral` says what to do where there are several, and none is named.
 */
export async function openTheme(
  css: string | undefined,
  ifSeveral: 'refuse' | 'use default',
): Promise<Theme> {
  const { findThemeFile, listThemeFiles } = await import('../codegen/theme/find.js');
  const { loadTheme } = await import('../codegen/theme/load.js');
  const cwd = process.cwd();
  const [file, another] = css ? [resolve(css)] : listThemeFiles(cwd);
  if (!another) return loadTheme(file, cwd);
  if (ifSeveral === 'refuse') return loadTheme(findThemeFile(cwd), cwd);
  console.warn(
    "strictwind: found several Tailwind CSS files, so this is for Tailwind's own theme. Name one with --css.",
  );
  return loadTheme(undefined, cwd);
}

/** For `check`. In a workspace these are the themes of its apps, each with the folders to check where those are not its own sources. */
export async function openThemes(
  css: string | undefined,
): Promise<{ theme: Theme; scope: string[] }[]> {
  const { listThemeFiles } = await import('../codegen/theme/find.js');
  const { loadTheme } = await import('../codegen/theme/load.js');
  const { isInWorkspace, listAppThemes } = await import('./workspace.js');
  const cwd = process.cwd();
  const apps = css ? [] : listAppThemes(cwd);
  if (apps.length === 0) {
    if (!css && isInWorkspace(cwd) && listThemeFiles(cwd).length === 0)
      console.warn(
        "strictwind: found no app that uses this folder, so this is for Tailwind's own theme. Name another with --css.",
      );
    return [{ theme: await openTheme(css, 'refuse'), scope: [] }];
  }
  console.warn(
    `strictwind: this is for the theme in ${apps.map((app) => relative(cwd, app.css)).join(', and that in ')}.`,
  );
  const themes = [];
  for (const app of apps)
    themes.push({
      theme: await loadTheme(app.css, app.cwd),
      scope: isWithin(cwd, app.cwd) ? [] : ['.'],
    });
  return themes;
}
