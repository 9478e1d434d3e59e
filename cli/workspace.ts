/** The apps of a workspace, for a command that runs in a shared package or at the root. */
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isWithin } from '../codegen/is-within.js';
import { readText } from '../codegen/read-text.js';
import { findLibraries } from '../codegen/sources/libraries.js';
import { listThemeFiles } from '../codegen/theme/find.js';

function findAbove(folder: string, test: (folder: string) => boolean): string | undefined {
  if (test(folder)) return folder;
  return dirname(folder) === folder ? undefined : findAbove(dirname(folder), test);
}

const hasManifest = (folder: string): boolean => existsSync(join(folder, 'package.json'));

const isWorkspaceRoot = (folder: string): boolean =>
  existsSync(join(folder, 'pnpm-workspace.yaml')) ||
  (hasManifest(folder) && /"workspaces"\s*:/.test(readText(join(folder, 'package.json'))));

export const isInWorkspace = (cwd: string): boolean =>
  findAbove(cwd, isWorkspaceRoot) !== undefined;

export interface AppTheme {
  css: string;
  /** The app's folder. */
  cwd: string;
}

/** At a workspace's root, every app's theme. In one of its packages, those of the apps that use that package. */
export function listAppThemes(cwd: string): AppTheme[] {
  const root = findAbove(cwd, isWorkspaceRoot);
  if (!root) return [];
  const all = listThemeFiles(root).map((css) => ({
    css,
    cwd: findAbove(dirname(css), hasManifest) ?? root,
  }));
  const isUnambiguous = (app: AppTheme): boolean =>
    all.every((other) => other === app || other.cwd !== app.cwd);
  const usesFolder = (app: AppTheme): boolean =>
    [...findLibraries(app.cwd).values()].some((folder) => isWithin(folder, cwd));
  if (cwd === root)
    return all.every(isUnambiguous) && all.some((app) => app.cwd !== root) ? all : [];
  return all.filter((app) => isUnambiguous(app) && usesFolder(app));
}
