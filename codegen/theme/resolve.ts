/** Finds the file that an `@import` names, as Tailwind's own plugins do. */
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Resolver } from 'enhanced-resolve';

const require = createRequire(import.meta.url);

let resolver: Resolver | undefined;

function createResolver(): Resolver {
  // An `import` would load each of its lazy exports.
  const { ResolverFactory } = require('enhanced-resolve') as typeof import('enhanced-resolve');
  return ResolverFactory.createResolver({
    fileSystem: fs as never,
    useSyncFileSystemCalls: true,
    extensions: ['.css'],
    mainFields: ['style'],
    conditionNames: ['style'],
    preferRelative: true,
  });
}

/** Many themes import nothing else, and these spare them the loading of the resolver. */
const TAILWIND_FILES = new Map([
  ['tailwindcss', 'index.css'],
  ['tailwindcss/package.json', 'package.json'],
]);

function findInstalledTailwind(base: string): string | undefined {
  const folder = join(base, 'node_modules', 'tailwindcss');
  if (fs.existsSync(folder)) return folder;
  return dirname(base) === base ? undefined : findInstalledTailwind(dirname(base));
}

function findTailwindFile(id: string, base: string): string | undefined {
  const name = TAILWIND_FILES.get(id);
  // A neighbour of that name goes before the package.
  if (!name || [id, `${id}.css`].some((one) => fs.existsSync(join(base, one)))) return undefined;
  const folder = findInstalledTailwind(base);
  const file = folder && join(folder, name);
  return file && fs.existsSync(file) ? fs.realpathSync(file) : undefined;
}

export function tryResolve(id: string, base: string): string | undefined {
  const file = findTailwindFile(id, base);
  if (file) return file;
  resolver ??= createResolver();
  try {
    return resolver.resolveSync({}, base, id) || undefined;
  } catch {
    return undefined;
  }
}
