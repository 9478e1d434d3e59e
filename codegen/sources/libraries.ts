import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve, sep } from 'node:path';
import type { SourceEntry } from '@tailwindcss/oxide';

type Manifest = Partial<Record<(typeof FIELDS)[number], Record<string, string>>>;

const FIELDS = ['dependencies', 'peerDependencies', 'devDependencies'] as const;

function listDependencies(manifest: string, fields: readonly (keyof Manifest)[]): string[] {
  try {
    const parsed: Manifest = JSON.parse(readFileSync(manifest, 'utf8').trim());
    return fields.flatMap((field) => Object.keys(parsed[field] ?? {}));
  } catch {
    // The package manager says what is wrong with it.
    return [];
  }
}

/** Searches as Node does, but past `exports`, which often hides package.json. */
function findManifest(name: string, from: string): string | undefined {
  const folders = createRequire(from).resolve.paths(name) ?? [];
  const file = folders.map((folder) => join(folder, name, 'package.json')).find(existsSync);
  return file && realpathSync(file);
}

function findOwnManifest(folder: string): string | undefined {
  const file = join(folder, 'package.json');
  if (existsSync(file)) return file;
  return dirname(folder) === folder ? undefined : findOwnManifest(dirname(folder));
}

/** The app's dependencies that use strictwind, and theirs, each with the real path of its folder. */
export function findLibraries(cwd: string): Map<string, string> {
  const libraries = new Map<string, string>();
  function visit(manifest: string, fields: readonly (keyof Manifest)[]): void {
    for (const name of listDependencies(manifest, fields)) {
      const found =
        libraries.has(name) || name === 'strictwind' ? undefined : findManifest(name, manifest);
      // A package of the workspace is used as it is written, whichever list names what it imports.
      const used = found && isInstalled(found) ? FIELDS.slice(0, 2) : FIELDS;
      if (!found || !listDependencies(found, used).includes('strictwind')) continue;
      libraries.set(name, dirname(found));
      visit(found, FIELDS.slice(0, 2));
    }
  }
  const own = findOwnManifest(resolve(cwd));
  if (own) visit(own, FIELDS);
  return libraries;
}

const isInstalled = (path: string): boolean => path.split(sep).includes('node_modules');

/** A server build must bundle them: left to Node, they would get the pre-declared table, uncompiled. */
export const listLibraries = (cwd: string): string[] => [...findLibraries(cwd).keys()];

/** Where Tailwind's scanner finds their classes. It leaves a dependency's own `node_modules` out. */
export function listLibrarySources(cwd: string): SourceEntry[] {
  return [...findLibraries(cwd).values()].map((base) => ({
    base,
    pattern: '**/*',
    negated: false,
  }));
}
