/** The app's scripts, each parsed when it is first needed, and the imports between them. */
import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import babel, { type NodePath } from '@babel/core';
import * as t from '@babel/types';
import resolution, { type Resolver } from 'enhanced-resolve';
import { isForeignPackage } from '../../../codegen/check/packages.js';
import { memoize } from '../../../codegen/memoize.js';
import { getStamp, readText } from '../../../codegen/read-text.js';
import { SCRIPT_FILE } from '../../../codegen/sources/syntax.js';
import { toPosix } from '../../../codegen/theme/loaders.js';
import { parseScript } from '../../edit/script.js';

export interface Module {
  file: string;
  text: string;
  program: NodePath<t.Program>;
}

/** What an import names. */
export interface Target {
  kind: 'script' | 'package' | 'asset' | 'unresolved';
  /** For a script of the app's. */
  file?: string;
}

export interface Modules {
  /** Throws `Unsafe` if the file does not parse. */
  open: (file: string) => Module;
  tryOpen: (file: string) => Module | undefined;
  getOwner: (path: NodePath) => Module;
  resolve: (specifier: string, importer: string) => Target;
  mayName: (specifier: string, importer: string, file: string) => boolean;
  /** The files with an import that may name this one. */
  listImporters: (file: string) => string[];
}

const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*(['"`])([^'"`\s]+)\1/g;

const CONFIGS = ['tsconfig.json', 'jsconfig.json'];

function findConfig(folder: string): string {
  const found = CONFIGS.map((name) => join(folder, name)).find(getStamp);
  return found ?? (dirname(folder) === folder ? '' : findConfig(dirname(folder)));
}

function createResolver(config: string): Resolver {
  return resolution.ResolverFactory.createResolver({
    fileSystem: new resolution.CachedInputFileSystem(fs as never, Infinity),
    useSyncFileSystemCalls: true,
    extensions: ['.tsx', '.ts', '.jsx', '.js', '.mjs'],
    extensionAlias: { '.js': ['.js', '.ts', '.tsx'], '.jsx': ['.jsx', '.tsx'] },
    conditionNames: ['import', 'default'],
    tsconfig: config !== '' && { configFile: config, references: 'auto' },
  });
}

/** `texts` holds the files that may import a component, by their real paths, as they were before any was converted. */
export function openModules(texts: ReadonlyMap<string, string>): Modules {
  const owners = new WeakMap<t.Node, Module>();
  const getResolver = memoize(createResolver);
  const getConfig = memoize(findConfig);

  const open = memoize((file): Module => {
    const text = texts.get(file) ?? readText(file);
    let program!: NodePath<t.Program>;
    babel.traverse(t.file(parseScript(text, file)), {
      Program(path) {
        program = path;
        path.skip();
      },
    });
    const module = { file, text, program };
    owners.set(program.node, module);
    return module;
  });

  const tryOpen = memoize((file) => {
    try {
      return SCRIPT_FILE.test(file) ? open(file) : undefined;
    } catch {
      // The callers take such a file for one that may do anything.
      return undefined;
    }
  });

  const findTarget = memoize((request): Target => {
    const [specifier, folder] = JSON.parse(request) as [string, string];
    let file: string | false;
    try {
      file = getResolver(getConfig(folder)).resolveSync({}, folder, specifier);
    } catch {
      file = false;
    }
    if (/^strictwind($|\/)/.test(specifier) || /[\\/]node_modules[\\/]/.test(`${file}`))
      return { kind: 'package' };
    if (file) return SCRIPT_FILE.test(file) ? { kind: 'script', file } : { kind: 'asset' };
    return { kind: isForeignPackage(specifier, join(folder, 'file')) ? 'package' : 'unresolved' };
  });

  const resolve: Modules['resolve'] = (specifier, importer) =>
    findTarget(JSON.stringify([specifier, dirname(importer)]));

  function mayName(specifier: string, importer: string, file: string): boolean {
    const target = resolve(specifier, importer);
    if (target.kind !== 'unresolved') return target.file === file;
    // An alias that only the bundler knows is taken to end as the file's path does.
    const ending = `/${basename(specifier).replace(/^[@~#]|\.[cm]?[jt]sx?$/g, '')}`;
    return toPosix(file)
      .replace(/(\/index)?\.\w+$/, '')
      .endsWith(ending);
  }

  /** By their text, so that a file which imports nothing of interest is never parsed. */
  const listSpecifiers = memoize((file) =>
    Array.from(texts.get(file)!.matchAll(SPECIFIER), ([, , specifier]) => specifier!),
  );

  const listImporters = memoize((file) =>
    [...texts.keys()].filter((other) =>
      listSpecifiers(other).some((one) => mayName(one, other, file)),
    ),
  );

  return {
    open,
    tryOpen,
    getOwner: (path) => owners.get(path.scope.getProgramParent().path.node)!,
    resolve,
    mayName,
    listImporters,
  };
}
