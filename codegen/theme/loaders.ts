import { dirname, join, relative, sep } from 'node:path';
import postcss, { type Root } from 'postcss';
import parseValue from 'postcss-value-parser';
import type { compile } from 'tailwindcss';
import { getMessage, StrictwindError } from '../error.js';
import { PACKAGE_ROOT } from '../package-root.js';
import { readText } from '../read-text.js';
import { tryResolve } from './resolve.js';

export type Loaders = NonNullable<Parameters<typeof compile>[1]>;

function resolveStylesheet(id: string, base: string): string {
  const isTailwind = /^tailwindcss(\/|$)/.test(id);
  if (isTailwind) assertTailwind4(base);
  // A theme may live where no Tailwind is installed, and then ours serves.
  const isOurs = isTailwind || id.startsWith('strictwind/');
  const file = tryResolve(id, base) ?? (isOurs ? tryResolve(id, PACKAGE_ROOT) : undefined);
  if (!file) throw new Error(`cannot find the stylesheet \`${id}\``);
  return file;
}

export function assertTailwind4(base: string): void {
  const manifest = tryResolve('tailwindcss/package.json', base);
  const version: string = manifest ? JSON.parse(readText(manifest)).version : '4';
  if (parseInt(version, 10) < 4) {
    throw new StrictwindError(
      `this app has Tailwind ${version}, and strictwind needs Tailwind 4. Run "npx @tailwindcss/upgrade", or "npm install tailwindcss@4".`,
    );
  }
}

export function parseStylesheet(text: string, file: string): Root {
  try {
    const root = postcss.parse(text, { from: file, map: false });
    root.walkDecls((declaration) => {
      if (!declaration.value.includes('\uFFFD')) return;
      throw declaration.error('this value is neither UTF-8 nor UTF-16. Save the file as UTF-8.');
    });
    return root;
  } catch (error) {
    const { line, column, reason } = error as postcss.CssSyntaxError;
    throw new StrictwindError(`${file}:${line}:${column}: ${reason ?? getMessage(error)}`);
  }
}

export function toPosix(path: string): string {
  return path.split(sep).join('/');
}

/** An imported file's addresses are relative to it, but end up in the importing file. */
function rebaseUrls(root: Root, from: string, to: string): void {
  root.walkDecls((declaration) => {
    if (!declaration.value.includes('url(')) return;
    const value = parseValue(declaration.value).walk((node) => {
      const address = node.type === 'function' && node.value === 'url' && node.nodes[0];
      if (address && address.value.startsWith('.')) {
        address.value = `./${toPosix(relative(to, join(from, address.value)))}`;
      }
    });
    declaration.value = value.toString();
  });
}

/** How Tailwind reads imports and plugins. Each file read is added to `files`, with its text. */
export function createLoaders(
  base: string,
  files: Map<string, string>,
  edit: (root: Root) => void = () => {},
): Loaders {
  return {
    base,
    async loadStylesheet(id, from) {
      const path = resolveStylesheet(id, from);
      let content = readText(path);
      const isOwn = !/^tailwindcss(\/|$)/.test(id);
      if (isOwn) {
        files.set(path, content);
        const root = parseStylesheet(content, path);
        if (dirname(path) !== base) rebaseUrls(root, dirname(path), base);
        edit(root);
        content = root.toString();
      }
      return { path, base: dirname(path), content };
    },
    async loadModule(id, from) {
      try {
        // Loaded late: it starts a thread, and slows every import after it.
        const { loadModule } = await import('@tailwindcss/node');
        return await loadModule(id, from, (path) => files.set(path, ''));
      } catch (error) {
        // A broken plugin has to be watched too, so that mending it is noticed.
        if (id.startsWith('.')) files.set(join(from, id), '');
        throw new Error(`cannot load \`${id}\`: ${getMessage(error).split('\n')[0]}`, {
          cause: error,
        });
      }
    },
  };
}
