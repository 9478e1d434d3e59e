import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

type Manifest = Partial<Record<(typeof FIELDS)[number], Record<string, string>>>;

const FIELDS = ['dependencies', 'peerDependencies', 'devDependencies'] as const;

function listDependencies(manifest: string, fields: readonly (keyof Manifest)[]): string[] {
  const parsed: Manifest = JSON.parse(readFileSync(manifest, 'utf8').trim());
  return fields.flatMap((field) => Object.keys(parsed[field] ?? {}));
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

/**
 * The app's dependencies that use strictwind, and theirs. A server build must bundle them: left to
 * Node, they would get the pre-declared table, uncompiled.
 */
export function listLibraries(cwd: string): string[] {
  const libraries = new Set<string>();
  function visit(manifest: string, fields: readonly (keyof Manifest)[]): void {
    for (const name of listDependencies(manifest, fields)) {
      const found = libraries.has(name) ? undefined : findManifest(name, manifest);
      const installed = FIELDS.slice(0, 2);
      if (!found || !listDependencies(found, installed).includes('strictwind')) continue;
      libraries.add(name);
      visit(found, installed);
    }
  }
  const own = findOwnManifest(cwd);
  if (own) visit(own, FIELDS);
  return [...libraries];
}
