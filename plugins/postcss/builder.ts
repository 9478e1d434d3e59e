import { join, resolve } from 'node:path';
import type { TransformOptions } from '@babel/core';
import postcss, { type Result, type Root } from 'postcss';
import { PACKAGE_ROOT } from '../../codegen/package-root.js';
import { getStamp, readText } from '../../codegen/read-text.js';
import {
  extractWords,
  readSource,
  readSources,
  type SourceFile,
  type Sources,
} from '../../codegen/sources/scan.js';
import { DEFAULT_THEME } from '../../codegen/theme/load.js';
import { parseStylesheet } from '../../codegen/theme/loaders.js';
import { readTable, type StoredTable } from '../../codegen/web/read-table.js';
import type { App } from '../shared/app.js';
import { keepBuilder, type KeptBuilder } from './kept-builders.js';
import { createFileCompiler, listIncluded } from '../../codegen/stylesheet/app-atoms.js';
import { loadStylex, type Stylex } from '../../codegen/stylesheet/babel.js';
import { isRelational, placeBesideNames } from '../../codegen/stylesheet/beside-names.js';
import type { StylexRule } from '../../codegen/stylesheet/stylex-rule.js';
import { declareDependencies, splitGlob } from './dependencies.js';
import { DIRECTIVE, hasPlugin, needsTailwind } from '../../codegen/stylesheet/directive.js';
import { hasPreflight, type ElementDefaults } from '../../codegen/stylesheet/element-defaults.js';
import { findMisfit } from '../../codegen/stylesheet/misfit.js';
import { printPlaced } from '../../codegen/stylesheet/print-placed.js';
import { printSheet } from '../../codegen/stylesheet/sheet.js';
import { createTableCompiler, type CompiledTable } from '../../codegen/stylesheet/table-atoms.js';
import { declareOurLayer } from '../../codegen/stylesheet/layer-order.js';
import {
  addMissingSupport,
  listUsedAnimations,
  listUsedVariables,
} from '../../codegen/stylesheet/support.js';
import { createTailwindCompiler } from '../../codegen/stylesheet/tailwind.js';
import { listNeighbours } from '../../codegen/sources/neighbours.js';

export interface Options {
  /** Where relative paths, and the search for a Babel config, start. By default, the app's folder. */
  cwd?: string;
  /** Globs of the files with `css.create()` styles. By default, those that Tailwind scans. */
  include?: readonly string[];
  exclude?: readonly string[];
  /** Options for Babel, where the app's config file does not serve. They must match the app's build. */
  babelConfig?: object;
  /** Order the atoms by cascade layers (the default), or else by specificity. */
  useCSSLayers?: boolean;
  /** A folder that `strictwind generate` wrote. By default the bundler plugin's, or else the pre-declared table. */
  table?: string;
}

interface Compilers {
  stylex: Stylex;
  compileTable: ReturnType<typeof createTableCompiler>;
  compileApp: ReturnType<typeof createFileCompiler>;
  defaults?: ElementDefaults;
}

/** What a build has read so far. After a failure, the fix will be in one of these. */
interface Inputs {
  files: Map<string, string>;
  sources: Sources;
}

const printRules = (rules: readonly StylexRule[]): string =>
  rules.map(([, { ltr }]) => ltr).join('');

/** As in Tailwind, a variable of the theme is written out if any source names it. */
function listMentionedVariables(files: readonly SourceFile[]): string[] {
  const words = extractWords(files.filter(({ text }) => text.includes('--')));
  return words.filter((word) => word.startsWith('--'));
}

export type Builder = (root: Root, result: Result) => Promise<void>;

/** Makes the function that fills in a stylesheet. It keeps what it has compiled between calls. */
export function createBuilder(options: Options, app: App | undefined): Builder {
  const create = (): KeptBuilder => createNewBuilder(options, app);
  const isServed = app && !options.table && process.env.NODE_ENV === 'development';
  return (isServed ? keepBuilder(app.out, [options, app], create) : create()).build;
}

function createNewBuilder(options: Options, app: App | undefined): KeptBuilder {
  const cwd = resolve(options.cwd ?? app?.cwd ?? '.');
  const { include, exclude = [], useCSSLayers = true } = options;
  const folder = resolve(cwd, options.table ?? app?.out ?? join(PACKAGE_ROOT, 'generated'));
  const tableFile = join(folder, 'index.js');
  const includedGlobs = (include ?? [])
    .filter((glob) => glob[0] !== '!')
    .map((glob) => splitGlob(glob, cwd));
  let latest: CompiledTable | undefined;
  let loading: { stamp: string; result: Promise<CompiledTable> } | undefined;
  let compilers: Compilers | undefined;
  const compileTailwind = createTailwindCompiler();

  async function compileStoredTable(): Promise<CompiledTable> {
    const table = readTable(folder, latest?.table);
    latest = await (compilers ??= createCompilers(table)).compileTable(table);
    return latest;
  }

  function loadTable(): Promise<CompiledTable> {
    const stamp = getStamp(tableFile);
    if (loading?.stamp !== stamp) {
      loading = { stamp, result: compileStoredTable() };
      // The fault may be in the Babel config, so the next build tries again.
      loading.result.catch(() => (loading = undefined));
    }
    return loading.result;
  }

  function createCompilers({ target }: StoredTable): Compilers {
    const stylex = loadStylex(target, cwd, options.babelConfig as TransformOptions | undefined);
    return {
      stylex,
      compileTable: createTableCompiler(stylex),
      compileApp: createFileCompiler(stylex),
    };
  }

  function listStyleFiles(scanned: SourceFile[]): SourceFile[] {
    if (include) {
      const byPath = new Map(scanned.map((file) => [file.path, file]));
      const paths = listIncluded(cwd, include, exclude);
      return paths.flatMap((path) => byPath.get(path) ?? readSource(path) ?? []);
    }
    const excluded = new Set(exclude.length > 0 ? listIncluded(cwd, exclude, []) : []);
    return scanned.filter(({ path }) => !excluded.has(path));
  }

  async function build(root: Root, result: Result, file: string, inputs: Inputs): Promise<void> {
    const atoms = await loadTable();
    const { table } = atoms;
    const { stylex, compileApp } = compilers!;
    const isBeside = table.target === 'stylex';

    // Tailwind is ours to compile, unless its own plugin has done so or is about to.
    const isOurs = needsTailwind(root) && !hasPlugin(result, /tailwindcss/);
    const files = inputs.files.set(file, getStamp(file) ? readText(file) : root.toString());
    // The theme may be in another stylesheet than the one for the atoms.
    const themeFile = needsTailwind(root) ? file : (app?.css ?? file);
    if (themeFile !== file) files.set(themeFile, readText(themeFile));
    const written = needsTailwind(root) ? root : parseStylesheet(files.get(themeFile)!, themeFile);
    const input = {
      root: needsTailwind(written) ? written : postcss.parse(DEFAULT_THEME),
      file: themeFile,
      cwd: app?.cwd ?? cwd,
      files,
    };
    const tableCss = printRules(atoms.plain) + printPlaced(atoms.placed);
    const { globalRules } = table;
    const needs = { animations: listUsedAnimations(tableCss), globalRules, keepsInline: false };
    const sources = readSources((await compileTailwind(input, needs)).sources, app?.ignore);
    inputs.sources = sources;

    const appAtoms = isBeside ? [] : await compileApp(listStyleFiles(sources.files));
    const appCss = printRules(appAtoms);
    const named = listNeighbours(sources.files);
    const neighbours = isOurs ? named : [];
    // On plain StyleX the app's own atoms are not known, so a rule cannot look for them.
    const isMixed = named.length > 0 && !isBeside;
    // Most often the compiler from above: the sources seldom add to what the table needs.
    const tailwind = await compileTailwind(input, {
      animations: [...needs.animations, ...listUsedAnimations(appCss)],
      globalRules,
      keepsInline: neighbours.length > 0,
    });
    const built = tailwind.build([
      ...extractWords(neighbours),
      ...(isMixed && isOurs ? atoms.placed.filter(isRelational).map(({ name }) => name) : []),
      ...listMentionedVariables(sources.files),
      ...listUsedVariables(tableCss + appCss),
    ]);
    const mode = isBeside ? 'beside' : useCSSLayers ? 'layers' : 'specificity';
    const defaults = (compilers!.defaults ??= await stylex.loadDefaults());
    const placed = isMixed
      ? placeBesideNames(isOurs ? built : root, atoms.placed, [...appAtoms, ...defaults.rules])
      : atoms.placed;
    const sheet = printSheet({
      stylex,
      table: { ...atoms, placed },
      app: appAtoms,
      defaults,
      hasPreflight: hasPreflight(built),
      // A pre-declared table was made for another theme than the app's.
      darkSwitch: (!table.isPredeclared && table.darkSwitch) || (await tailwind.findDarkSwitch()),
      mode,
    });
    const misfit = table.isPredeclared && (await findMisfit(table, input));
    if (isOurs) root.removeAll().append(built.nodes);
    else addMissingSupport(root, built);
    if (mode !== 'specificity') declareOurLayer(root);

    let replacement: Root | undefined = postcss.parse(sheet, { from: file, map: false });
    root.walkAtRules(DIRECTIVE, (rule) => {
      rule.replaceWith(replacement ?? []);
      replacement = undefined;
    });

    for (const warning of [...atoms.warnings, ...(misfit ? [misfit] : [])])
      result.warn(warning, { plugin: 'strictwind' });
  }

  async function buildAndDeclare(root: Root, result: Result): Promise<void> {
    const file = resolve(cwd, result.opts.from ?? 'app.css');
    const inputs: Inputs = { files: new Map(), sources: { files: [], globs: [] } };
    try {
      await build(root, result, file, inputs);
    } finally {
      const { files, sources } = inputs;
      declareDependencies(
        result,
        file,
        [tableFile, ...files.keys(), ...sources.files.map(({ path }) => path)],
        [...sources.globs, ...includedGlobs],
      );
    }
  }

  return { build: buildAndDeclare, loadTable };
}
