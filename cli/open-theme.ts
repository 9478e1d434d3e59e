import { resolve } from 'node:path';
import type { Theme } from '../codegen/theme/load.js';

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
