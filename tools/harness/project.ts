import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { spawnSync } from 'node:child_process';

export const ROOT: string = fileURLToPath(new URL('../..', import.meta.url));

/** An app in a temporary folder, with this checkout and its dependencies installed. */
export interface Project {
  folder: string;
  path: (...names: string[]) => string;
  write: (files: Readonly<Record<string, string | Uint8Array>>) => void;
  remove: () => void;
}

export const APP_CSS = '@import "tailwindcss";\n@react-strict-dom;\n';

export function createProject(files: Parameters<Project['write']>[0] = {}, name = 'app'): Project {
  const parent = realpathSync(mkdtempSync(join(tmpdir(), 'strictwind-')));
  const modules = join(parent, 'node_modules');
  mkdirSync(modules);
  for (const dependency of readdirSync(join(ROOT, 'node_modules')).filter(
    (one) => one[0] !== '.' && one !== 'strictwind',
  )) {
    symlinkSync(join(ROOT, 'node_modules', dependency), join(modules, dependency), 'junction');
  }
  symlinkSync(ROOT, join(modules, 'strictwind'), 'junction');

  const folder = join(parent, name);
  const project: Project = {
    folder,
    path: (...names) => join(folder, ...names),
    write(contents) {
      for (const [path, content] of Object.entries(contents)) {
        mkdirSync(dirname(join(folder, path)), { recursive: true });
        writeFileSync(join(folder, path), content);
      }
    },
    remove: () => rmSync(parent, { recursive: true, force: true }),
  };
  project.write({ 'app.css': APP_CSS, ...files });
  return project;
}

/** A stylesheet for an app whose theme is the given files. */
export function importTheme(...themes: (string | undefined)[]): string {
  const imports = themes.flatMap((theme) =>
    theme ? `@import ${JSON.stringify(theme.replaceAll('\\', '/'))};\n` : [],
  );
  return imports.length > 0 ? `${imports.join('')}@react-strict-dom;\n` : APP_CSS;
}

/** Type-checks the TSX files at the top of the app, and gives the errors. */
export function typeCheck(project: Project, customConditions: string[] = []): string {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    jsx: 'react-jsx',
    module: 'preserve',
    types: [],
    customConditions,
  };
  project.write({ 'tsconfig.json': JSON.stringify({ compilerOptions, include: ['*.tsx'] }) });
  const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
  const { stdout, stderr } = spawnSync(process.execPath, [tsc], {
    cwd: project.folder,
    encoding: 'utf8',
  });
  return stdout + stderr;
}
