import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { getMessage, StrictwindError } from '../../codegen/error.js';
import { getStamp, readText } from '../../codegen/read-text.js';
import { Unsafe, type Step } from '../edit/step.js';

export type Framework = 'Vite' | 'Next.js' | 'Expo' | 'React Native';

export interface Manifest {
  type?: string;
  main?: string;
  jest?: object;
  postcss?: object;
  babel?: object;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export interface Project {
  cwd: string;
  manifest: Manifest;
  framework: Framework;
  /** Whether it has pages, and so needs a stylesheet. */
  hasWeb: boolean;
  /** The range of a package that the app declares. */
  getRange: (name: string) => string | undefined;
  /** The installed version of a package that the app can import. */
  getVersion: (name: string) => string | undefined;
  /** Whether the bundler's config gives strictwind this option, with this value if one is named. */
  hasOption: (name: string, value?: string) => boolean;
  /** The first of these files that exists. */
  find: (...files: string[]) => string | undefined;
  /** Plans an edit. If it is unsafe, the user gets `lines` to add instead. */
  edit: (file: string, lines: string, change: (text: string) => string) => Step[];
}

/** In order of precedence: a Next.js app may have Vite for its tests, and Expo has React Native. */
const FRAMEWORKS: [string, Framework][] = [
  ['next', 'Next.js'],
  ['expo', 'Expo'],
  ['vite', 'Vite'],
  ['react-native', 'React Native'],
];

export function withExtensions(stem: string, extensions: string): string[] {
  return extensions.split(' ').map((extension) => `${stem}.${extension}`);
}

function readManifest(file: string): Manifest {
  if (!existsSync(file))
    throw new StrictwindError(`there is no ${file}. Run "init" in your app's folder.`);
  try {
    return { ...JSON.parse(readText(file)) };
  } catch (error) {
    throw new StrictwindError(`cannot read ${file}: ${getMessage(error)}`);
  }
}

/** With its byte-order mark and line endings, so that writing it back changes nothing else. */
function readExactly(path: string): string {
  const bytes = readFileSync(path);
  const text = bytes.toString('utf8');
  if (text.includes('\0') || !bytes.equals(Buffer.from(text))) throw new Unsafe('it is not UTF-8');
  return text;
}

export function openProject(cwd: string): Project {
  const manifest = readManifest(join(cwd, 'package.json'));
  const ranges = { ...manifest.devDependencies, ...manifest.dependencies };
  const find: Project['find'] = (...files) => files.find((file) => getStamp(join(cwd, file)));
  const isBare = 'react-native' in ranges && find(...withExtensions('metro.config', 'js cjs mjs'));
  const framework = FRAMEWORKS.find(
    ([name]) => name in ranges && !(name === 'vite' && isBare),
  )?.[1];
  if (!framework) {
    throw new StrictwindError(
      `${join(cwd, 'package.json')} names none of vite, next, expo and react-native. Run "init" in your app's folder. For another bundler, see "Without a plugin" in docs/setup.md.`,
    );
  }

  return {
    cwd,
    manifest,
    framework,
    hasWeb: framework === 'Expo' ? 'react-native-web' in ranges : framework !== 'React Native',
    find,
    getRange: (name) => ranges[name],
    hasOption(name, value = '') {
      const pattern = new RegExp(
        `[sS]trictwind\\(.*\\b${name}['"]?:\\s*['"\`]?${value}(?![\\s{])`,
        's',
      );
      const configs = globSync('{vite,next,metro}.config.*', { cwd });
      return configs.some((file) => pattern.test(readText(join(cwd, file))));
    },
    getVersion(name) {
      const folders = createRequire(join(cwd, 'index.js')).resolve.paths(name) ?? [];
      const file = folders.map((folder) => join(folder, name, 'package.json')).find(existsSync);
      return file && JSON.parse(readText(file)).version;
    },
    edit(file, lines, change) {
      try {
        const before = readExactly(join(cwd, file));
        const mark = before.startsWith('\uFEFF') ? '\uFEFF' : '';
        const after = mark + change(before.slice(mark.length));
        return after === before ? [] : [{ file, before, after }];
      } catch (error) {
        if (error instanceof Unsafe) return [{ file, reason: error.message, lines }];
        throw error;
      }
    },
  };
}
