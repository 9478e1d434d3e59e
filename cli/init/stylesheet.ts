/** The Tailwind file, and its import. */
import { existsSync } from 'node:fs';
import { join, posix, relative } from 'node:path';
import { globSync } from 'tinyglobby';
import { StrictwindError } from '../../codegen/error.js';
import { readText } from '../../codegen/read-text.js';
import { listThemeFiles } from '../../codegen/theme/find.js';
import { toPosix } from '../../codegen/theme/loaders.js';
import { withExtensions, type Project } from './project.js';
import { addAfterImports, editScript } from '../edit/script.js';
import type { Step } from '../edit/step.js';

const TAILWIND = "@import 'tailwindcss';\n";

export const NOT_SOURCE = ['**/node_modules', 'dist', 'build', 'out', 'coverage', 'ios', 'android'];

/** The files that every page loads, in the order in which each framework prefers them. */
const ROOTS: Partial<Record<Project['framework'], string[]>> = {
  Vite: ['app/root', 'src/routes/__root', 'src/main', 'src/index'],
  'Next.js': ['app/layout', 'src/app/layout', 'pages/_app', 'src/pages/_app'],
  Expo: ['src/app/_layout', 'app/_layout', 'App', 'src/App', 'index'],
};

function findEntry({ cwd, framework, manifest, find }: Project): string | undefined {
  const page = framework === 'Vite' && find('index.html') ? readText(join(cwd, 'index.html')) : '';
  const scripts =
    page.replace(/<!--.*?-->/gs, '').match(/<script\b[^>]*\btype=["']?module[^>]*>/g) ?? [];
  const sources = scripts.flatMap((tag) => /\bsrc=["']?\.?\/?([^"'\s>]+)/.exec(tag)?.[1] ?? []);
  const roots = (ROOTS[framework] ?? []).flatMap((stem) => withExtensions(stem, 'tsx jsx ts js'));
  return find(...sources, ...roots, ...(manifest.main ? [posix.normalize(manifest.main)] : []));
}

function isImported(cwd: string, css: string): boolean {
  const name = posix.basename(css).replace(/[^\w-]/g, '\\$&');
  const pattern = new RegExp(`^(?!\\s*(//|/?\\*)).*(import|require|href).*["'/]${name}["'?]`, 'm');
  const files = globSync('**/*.{js,jsx,mjs,ts,tsx,css,html}', { cwd, ignore: NOT_SOURCE });
  return files.some((file) => pattern.test(readText(join(cwd, file))));
}

function planImport(project: Project, css: string): Step[] {
  const entry = findEntry(project);
  const path = posix.relative(posix.dirname(entry ?? '.'), css).replace(/^(?!\.\.\/)/, './');
  const lines = `import '${path}';\n`;
  if (!entry)
    return [{ file: 'the file that every page loads', reason: 'init did not find it', lines }];
  return project.edit(entry, lines, (text) =>
    editScript(text, entry, (script) => addAfterImports(script, `import ${script.quote(path)}`)),
  );
}

function chooseName({ cwd }: Project): string {
  // Not app.css, which is the templates' App.css where names ignore case.
  const folder = existsSync(join(cwd, 'src')) ? 'src/' : '';
  const names = [`${folder}tailwind.css`, `${folder}strictwind.css`];
  const free = names.find((name) => !existsSync(join(cwd, name)));
  if (free) return free;
  throw new StrictwindError(
    `neither ${names.join(' nor ')} imports Tailwind. Start one with: ${TAILWIND}`,
  );
}

export function planStylesheet(project: Project): Step[] {
  const found = listThemeFiles(project.cwd).map((file) => toPosix(relative(project.cwd, file)));
  // A file that the app has named may be anywhere.
  if (project.hasOption('css')) return [];
  if (found.length > 1) {
    const reason = `the app has several Tailwind files (${found.join(', ')}). Name one in strictwind's options`;
    return [{ file: "your bundler's config", reason, lines: `{ css: '${found[0]}' }\n` }];
  }
  const css = found[0] ?? chooseName(project);
  const needsImport = project.hasWeb && !(found[0] && isImported(project.cwd, css));
  return [
    ...(found[0] ? [] : [{ file: css, after: TAILWIND }]),
    ...(needsImport ? planImport(project, css) : []),
  ];
}
