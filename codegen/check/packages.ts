import { dirname, join } from 'node:path';
import { getStamp, readText } from '../read-text.js';

const FIELDS = ['dependencies', 'peerDependencies', 'devDependencies', 'optionalDependencies'];

/** Those that are often installed only as another's dependency, or not at all where a check runs. */
const WELL_KNOWN = /^(react-native|expo|next|lucide-react)($|-)|^@(expo|react-native[\w-]*)\//;

function listDependencies(manifest: string): string[] {
  try {
    const fields = JSON.parse(readText(manifest));
    return FIELDS.flatMap((field) => Object.keys(fields[field] ?? {}));
  } catch {
    // Missing or broken: the package manager says so.
    return [];
  }
}

function listFolders(path: string): string[] {
  const parent = dirname(path);
  return parent === path ? [] : [parent, ...listFolders(parent)];
}

/**
 * Whether an import names a package that knows nothing of React Strict DOM. An alias such as
 * `components/Card` looks like a package, so only one that is installed or declared counts.
 */
export function isForeignPackage(specifier: string, importer: string): boolean {
  const name = /^(@[\w.-]+\/)?\w[\w.-]*/.exec(specifier)?.[0];
  if (!name) return false;
  const folders = listFolders(importer);
  const installed = folders
    .map((folder) => join(folder, 'node_modules', name, 'package.json'))
    .find(getStamp);
  if (installed)
    return !listDependencies(installed).some((one) => /^(react-strict-dom|strictwind)$/.test(one));
  return (
    WELL_KNOWN.test(name) ||
    folders.some((folder) => listDependencies(join(folder, 'package.json')).includes(name))
  );
}
