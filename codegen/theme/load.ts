import { dirname, join } from 'node:path';
import { clearRequireCache } from '@tailwindcss/node/require-cache';
import type { SourceEntry } from '@tailwindcss/oxide';
import postcss, { type Root } from 'postcss';
import { compile } from 'tailwindcss';
import { listClassNames } from '../describe/selector.js';
import { StrictwindError } from '../error.js';
import { PACKAGE_ROOT } from '../package-root.js';
import { getStamp, readText } from '../read-text.js';
import { loadDesignSystem, type DesignSystem } from './design-system.js';
import { createLoaders, parseStylesheet } from './loaders.js';
import { locateError } from './locate-error.js';

export interface Theme {
  system: DesignSystem;
  /** Where Tailwind looks for classes. */
  sources: SourceEntry[];
  /** The classes of `@source inline()`. */
  inlineClasses: string[];
  /** The stylesheet without any utility: theme, Preflight and the app's own rules. */
  rules: Root;
}

type Compiler = Awaited<ReturnType<typeof compile>>;

export const DEFAULT_THEME = '@import "tailwindcss";';

/** Last, so that they mean the same in every theme and line numbers stay as they are. */
export function addPlatformVariants(css: string): string {
  return `${css}\n;${readText(join(PACKAGE_ROOT, 'variants.css'))}`;
}

export function dropInlineSources(root: Root): void {
  root.walkAtRules('source', (rule) => {
    if (rule.params.startsWith('inline(')) rule.remove();
  });
}

export function listSources({ root, sources }: Compiler, cwd: string): SourceEntry[] {
  const automatic =
    root === 'none' ? [] : [{ base: cwd, pattern: '**/*', ...root, negated: false }];
  return [...automatic, ...sources];
}

/**
 * Reads a Tailwind CSS file, or Tailwind's default theme. Every file that it takes is added to
 * `files`, even when loading fails, so that a watcher knows what could mend it.
 */
export async function loadTheme(
  file: string | undefined,
  cwd: string,
  files = new Map<string, string>(),
): Promise<Theme> {
  clearRequireCache([...files.keys()]);
  files.clear();
  const base = file ? dirname(file) : PACKAGE_ROOT;
  const root = file ? readEntry(file, files) : postcss.parse(DEFAULT_THEME);
  const css = addPlatformVariants(root.toString());
  dropInlineSources(root);

  try {
    const system = await loadDesignSystem(css, createLoaders(base, files));
    const compiler = await compile(
      addPlatformVariants(root.toString()),
      // Tailwind's fallbacks for old browsers would pass for the app's own values.
      { ...createLoaders(base, files, dropInlineSources), polyfills: 0 },
    );
    if (
      system.variables.size === 0 &&
      !/tailwindcss|@tailwind utilities/.test([...files.values()].join())
    ) {
      throw new StrictwindError(
        `${file} does not import Tailwind. Start it with: ${DEFAULT_THEME}`,
      );
    }
    const hasInline = [...files.values()].some((text) => /@source\s+inline\(/.test(text));
    return {
      system,
      sources: listSources(compiler, cwd),
      inlineClasses: hasInline ? listUtilities(await compile(css, createLoaders(base, files))) : [],
      rules: postcss.parse(compiler.build([])),
    };
  } catch (error) {
    throw locateError(error, files);
  }
}

function readEntry(file: string, files: Map<string, string>): Root {
  files.set(file, '');
  if (!getStamp(file))
    throw new StrictwindError(`cannot read the CSS file ${file}: there is no such file.`);
  files.set(file, readText(file));
  const root = parseStylesheet(files.get(file)!, file);
  root.walkAtRules('tailwind', (rule) => {
    if (!/^(base|components)$/.test(rule.params)) return;
    throw new StrictwindError(
      `${file}:${rule.source?.start?.line}: "@tailwind ${rule.params}" is Tailwind 3, and strictwind needs Tailwind 4. Replace the @tailwind lines with: ${DEFAULT_THEME}`,
    );
  });
  return root;
}

/** Tailwind expands `inline()` itself, and shows the result only in what it builds. */
function listUtilities(compiler: Compiler): string[] {
  const names: string[] = [];
  postcss
    .parse(compiler.build([]))
    .walkRules(({ selector }) => void names.push(...listClassNames(selector)));
  return names;
}
