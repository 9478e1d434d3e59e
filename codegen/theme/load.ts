import { dirname, join } from 'node:path';
import { clearRequireCache } from '@tailwindcss/node/require-cache';
import type { SourceEntry } from '@tailwindcss/oxide';
import postcss, { type Node, type Root } from 'postcss';
import { compile } from 'tailwindcss';
import { listClassNames } from '../describe/selector.js';
import { StrictwindError } from '../error.js';
import { PACKAGE_ROOT } from '../package-root.js';
import { getStamp, readText } from '../read-text.js';
import { loadDesignSystem, type DesignSystem } from './design-system.js';
import { createLoaders, parseStylesheet } from './loaders.js';
import { locateError } from './locate-error.js';
import { createLocator, type Location } from './locate-rule.js';
import { listLibrarySources } from '../sources/libraries.js';

export interface Theme {
  system: DesignSystem;
  /** Where Tailwind looks for classes. */
  sources: SourceEntry[];
  /** The classes of `@source inline()`. */
  inlineClasses: string[];
  /** The stylesheet without any utility: theme, Preflight and the app's own rules. */
  rules: Root;
  /** Where a node of `rules` was written. Nothing, for Tailwind's own. */
  locate: (node: Node) => Location | undefined;
  /** The classes of empty rules, which Tailwind leaves out. Such a rule keeps a class for a script. */
  keptClasses: string[];
}

type Compiler = Awaited<ReturnType<typeof compile>>;

export const DEFAULT_THEME = '@import "tailwindcss";';

/** Last, so that they mean the same in every theme and line numbers stay as they are. */
export function addPlatformVariants(css: string): string {
  return `${css}\n;${readText(join(PACKAGE_ROOT, 'variants.css'))}`;
}

export function dropInlineSources(root: Root): void {
  root.walkAtRules('source', (rule) => {
    if (!rule.params.startsWith('inline(')) return;
    // A comment keeps the lines after it where they are.
    const text = rule.toString().replace(/[^\n]/g, '');
    rule.replaceWith(postcss.comment({ text, raws: { before: rule.raws.before } }));
  });
}

function listKeptClasses(root: Root): string[] {
  const names: string[] = [];
  root.walkRules(({ selector, nodes }) => {
    if (nodes.every(({ type }) => type === 'comment')) names.push(...listClassNames(selector));
  });
  return names;
}

export function listSources({ root, sources }: Compiler, cwd: string): SourceEntry[] {
  const automatic =
    root === 'none' ? [] : [{ base: cwd, pattern: '**/*', ...root, negated: false }];
  // With `source(none)` the stylesheet names all that counts.
  return [...automatic, ...(root === 'none' ? [] : listLibrarySources(cwd)), ...sources];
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
  const keptClasses: string[] = [];
  function prepare(stylesheet: Root): void {
    dropInlineSources(stylesheet);
    keptClasses.push(...listKeptClasses(stylesheet));
  }
  prepare(root);

  try {
    const system = await loadDesignSystem(css, createLoaders(base, files));
    const compiler = await compile(
      addPlatformVariants(root.toString()),
      // Tailwind's fallbacks for old browsers would pass for the app's own values.
      { ...createLoaders(base, files, prepare), from: file, polyfills: 0 },
    );
    const own = [...system.variables].filter(([, { isDefault }]) => !isDefault);
    const texts = [...files.values()].join();
    if (file && own.length === 0 && !/tailwindcss|@tailwind utilities/.test(texts)) {
      throw new StrictwindError(
        `${file} does not import Tailwind. Start it with: ${DEFAULT_THEME}`,
      );
    }
    const hasInline = /@source\s+inline\(/.test(texts);
    // Named, a variable is written out, with Tailwind's functions in it resolved.
    const rules = postcss.parse(compiler.build(own.map(([name]) => name)));
    return {
      system,
      sources: listSources(compiler, cwd),
      inlineClasses: hasInline ? listUtilities(await compile(css, createLoaders(base, files))) : [],
      rules,
      locate: createLocator(() => compiler.buildSourceMap(), files),
      keptClasses,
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
