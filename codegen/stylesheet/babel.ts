import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { BabelFileResult, TransformOptions } from '@babel/core';
import type { Node } from '@babel/types';
import { getMessage, StrictwindError } from '../error.js';
import { getStamp, readText } from '../read-text.js';
import { COMPILERS, IMPORTS, type Target } from '../web/target.js';
import { NO_CACHE, openCache, runsNothingBut } from './cache.js';
import { listStyles, type CompiledStyle } from './compiled-styles.js';
import { readDefaultClasses, type ElementDefaults } from './element-defaults.js';
import type { StylexRule } from './stylex-rule.js';

const ownRequire = createRequire(import.meta.url);

/** On first use. An `import` would also load each of its lazy exports. */
export const loadBabel = (): typeof import('@babel/core') => ownRequire('@babel/core');

export function indexByName(rules: readonly StylexRule[]): Map<string, StylexRule> {
  const byName = new Map<string, StylexRule>();
  for (const rule of rules) {
    const [className] = rule;
    byName.set(className, rule);
  }
  return byName;
}

interface Transformed {
  rules: StylexRule[];
  /** Absent if the Babel config ignores the file. */
  program?: Node;
}

export interface Compiled<Style = CompiledStyle> {
  rules: StylexRule[];
  styles: [name: string, style: Style][];
}

/** The app's own StyleX: class names depend on its version, and on the options in its Babel config. */
export interface Stylex {
  /** `part` of the table `file` is the source of an argument for `create()`. */
  compile: (part: string, file: string) => Promise<Compiled>;
  extract: (code: string, file: string) => Promise<StylexRule[]>;
  /** One stylesheet, with a layer for each priority. */
  print: (rules: readonly StylexRule[]) => string;
  /** React Strict DOM's default styles for elements. Plain StyleX has none. */
  loadDefaults: () => Promise<ElementDefaults>;
}

type Print = (rules: StylexRule[], options: { useLayers: boolean }) => string;

export function loadStylex(
  target: Target,
  cwd: string,
  babelConfig: TransformOptions | undefined,
): Stylex {
  const isRsd = target === 'react-strict-dom';
  const entry = COMPILERS[target];
  const appRequire = createRequire(join(cwd, 'index.js'));
  const require = [appRequire, ownRequire].find((one) => canResolve(one, entry));
  if (!require)
    throw new StrictwindError(`cannot find "${entry}" from ${cwd}. Install its package.`);
  const compiler = require.resolve(entry);
  // Only then is it safe to keep Babel's answers.
  const isSelfContained =
    process.env.NODE_ENV !== 'development' && runsNothingBut([entry, compiler], babelConfig);
  const cache = isSelfContained
    ? openCache(cwd, [stampCompiler(compiler), babelConfig, process.env.NODE_ENV])
    : NO_CACHE;

  async function transform(
    code: string,
    filename: string,
    options?: TransformOptions,
  ): Promise<Transformed> {
    // The caller's name is the one that Babel configs written for React Strict DOM may test for.
    const caller = {
      name: 'postcss-react-strict-dom',
      platform: 'web',
      isDev: process.env.NODE_ENV === 'development',
    };
    try {
      const result = await loadBabel().transformAsync(code, {
        cwd,
        filename,
        caller,
        ...options,
        ast: true,
        code: false,
        sourceMaps: false,
      });
      return { rules: getRules(result), program: result?.ast ?? undefined };
    } catch (error) {
      throw new StrictwindError(`Babel could not compile ${getMessage(error)}`);
    }
  }

  async function compile(code: string, file: string): Promise<Transformed> {
    const compiled = await transform(code, file, babelConfig);
    // @stylexjs/unplugin needs no Babel config, and runs the plugin with its defaults.
    const shouldRetry = compiled.rules.length === 0 && !isRsd && !babelConfig;
    if (!shouldRetry) return compiled;
    const plugins = [compiler];
    return transform(code, file, { configFile: false, babelrc: false, plugins });
  }

  function compilePart(part: string, file: string): Promise<Transformed> {
    return compile(`${IMPORTS[target]}\nexport const styles = css.create(${part});`, file);
  }

  function print(rules: readonly StylexRule[]): string {
    const loaded = require!(entry) as { generateStyles?: Print; processStylexRules?: Print };
    // It sorts and edits what it is given.
    const copies = rules.map(([name, css, priority]): StylexRule => [name, { ...css }, priority]);
    return (loaded.generateStyles ?? loaded.processStylexRules)!(copies, { useLayers: true });
  }

  /** `read` makes plain data of the compiled module. */
  async function compileOnce<Style>(
    question: [code: string, file: string],
    run: (code: string, file: string) => Promise<Transformed>,
    read: (program: Node) => Map<string, Style>,
  ): Promise<Compiled<Style>> {
    const known = cache.read<Compiled<Style>>(question);
    if (known) return known;
    const { rules, program } = await run(...question);
    return cache.write(question, { rules, styles: program ? [...read(program)] : [] });
  }

  return {
    compile: (part, file) => compileOnce([part, file], compilePart, listStyles),
    extract: async (code, file) => (await compile(code, file)).rules,
    print: (rules) => cache.read(rules) ?? cache.write(rules, print(rules)),
    async loadDefaults() {
      if (!isRsd) return { rules: [], classes: new Map() };
      // The main entry point has a copy of the same styles.
      const file = require.resolve('react-strict-dom/runtime');
      const { rules, styles } = await compileOnce(
        [readText(file), file],
        compile,
        readDefaultClasses,
      );
      return { rules, classes: new Map(styles) };
    },
  };
}

/** Changes with an upgrade of the compiler, of the StyleX inside it, or of strictwind. */
function stampCompiler(compiler: string): string[] {
  const plugin = createRequire(compiler).resolve(COMPILERS.stylex);
  return [compiler, plugin, fileURLToPath(import.meta.url)].map((file) => file + getStamp(file));
}

function getRules(result: BabelFileResult | null): StylexRule[] {
  return (result?.metadata as { stylex?: StylexRule[] } | undefined)?.stylex ?? [];
}

function canResolve(require: NodeJS.Require, id: string): boolean {
  try {
    return Boolean(require.resolve(id));
  } catch {
    return false;
  }
}
