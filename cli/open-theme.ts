import { resolve } from 'node:path';
import type { Theme } from '../codegen/theme/load.js';

export const CSS_OPTION = [
  '--css <file>',
  "the Tailwind CSS file (default: the one in this folder or below, or else Tailwind's own theme)",
] as const;

/** An app on the pre-declared table needs no theme file, so these commands do without one too. */
export async function openTheme(css: string | undefined): Promise<Theme> {
  const { findThemeFile } = await import('../codegen/theme/find.js');
  const { loadTheme } = await import('../codegen/theme/load.js');
  const cwd = process.cwd();
  try {
    css ??= findThemeFile(cwd);
  } catch (error) {
    if (!/found no Tailwind CSS file/.test(`${error}`)) throw error;
  }
  return loadTheme(css && resolve(css), cwd);
}
