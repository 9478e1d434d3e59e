import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { BabelFileResult, TransformOptions } from '@babel/core';
import type { Node } from '@babel/types';
import { getMessage, StrictwindError } from '../error.js';
import { readText } from '../read-text.js';
import { COMPILERS, type Target } from '../web/table.js';
import { readDefaultClasses, type ElementDefaults } from './element-defaults.js';
import type { StylexRule } from './stylex-rule.js';

const ownRequire = createRequire(import.meta.url);

/** An `import` would load each of its lazy exports. */
const babel = ownRequire('@babel/core') as typeof import('@babel/core');

export function indexByName(rules: readonly StylexRule[]): Map<string, StylexRule> {
  const byName = new Map<string, StylexRule>();
  for (const rule of rules) {
    const [className] = rule;
    byName.set(className, rule);
  }
  return byName;
}

export interface Compiled {
  rules: StylexRule[];
  /** Absent if the Babel config ignores the file. */
  program?: Node;
}

/** The app's own StyleX: class names depend on its version, and on the options in its Babel config. */
export interface Stylex {
  compile: (code: string, file: string) => Promise<Compiled>;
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
  const loaded = require(entry) as { generateStyles?: Print; processStylexRules?: Print };
  const printRules = (loaded.generateStyles ?? loaded.processStylexRules)!;

  async function transform(
    code: string,
    filename: string,
    options?: TransformOptions,
  ): Promise<Compiled> {
    // The caller's name is the one that Babel configs written for React Strict DOM may test for.
    const caller = {
      name: 'postcss-react-strict-dom',
      platform: 'web',
      isDev: process.env.NODE_ENV === 'development',
    };
    try {
      const result = await babel.transformAsync(code, {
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

  async function compile(code: string, file: string): Promise<Compiled> {
    const compiled = await transform(code, file, babelConfig);
    // @stylexjs/unplugin needs no Babel config, and runs the plugin with its defaults.
    const shouldRetry = compiled.rules.length === 0 && !isRsd && !babelConfig;
    if (!shouldRetry) return compiled;
    const plugins = [require!.resolve(entry)];
    return transform(code, file, { configFile: false, babelrc: false, plugins });
  }

  return {
    compile,
    extract: async (code, file) => (await compile(code, file)).rules,
    // It sorts and edits what it is given.
    print: (rules) =>
      printRules(
        rules.map(([name, css, priority]) => [name, { ...css }, priority]),
        { useLayers: true },
      ),
    async loadDefaults() {
      if (!isRsd) return { rules: [], classes: new Map() };
      // The main entry point has a copy of the same styles.
      const file = require.resolve('react-strict-dom/runtime');
      const { rules, program } = await transform(readText(file), file, babelConfig);
      return { rules, classes: program ? readDefaultClasses(program) : new Map() };
    },
  };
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
