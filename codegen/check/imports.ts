import { dirname, join } from 'node:path';
import type { Node } from '@babel/types';
import { memoize } from '../memoize.js';
import { isGenerated } from '../output/header.js';
import { getStamp, readText } from '../read-text.js';
import { parseScript, walk } from '../sources/syntax.js';

const ENDINGS = ['', '.ts', '.tsx', '.js', '.jsx', '.mjs', '/index.ts', '/index.tsx', '/index.js'];

/** An alias for a folder of the app, which only its bundler can resolve. */
const ALIAS = /^([@~]\/|#)/;

export function getName(node: Node): string | undefined {
  return node.type === 'Identifier'
    ? node.name
    : node.type === 'StringLiteral'
      ? node.value
      : undefined;
}

/** Makes the function that says whether an export of a module is our `tw`, through any re-exports. */
export function createImportTracer(): (
  specifier: string,
  name: string,
  importer: string,
) => boolean {
  const read = memoize((file): Node | 'table' | undefined => {
    const text = readText(file);
    try {
      return isGenerated(text) ? 'table' : parseScript(text, file);
    } catch {
      return undefined;
    }
  });

  function isTw(specifier: string, name: string, importer: string, seen: string[] = []): boolean {
    if (!specifier.startsWith('.'))
      return name === 'tw' && (specifier === 'strictwind' || ALIAS.test(specifier));
    const paths = [specifier, specifier.replace(/\.jsx?$/, '')].map((path) =>
      join(dirname(importer), path),
    );
    const file = paths.flatMap((path) => ENDINGS.map((ending) => path + ending)).find(getStamp);
    const module = file && read(file);
    // A table that is not generated yet is no reason to look away.
    if (!file || module === 'table') return name === 'tw';
    if (!module || seen.includes(file)) return false;

    const imports = new Map<string, [specifier: string, name: string]>();
    const origins: [specifier: string | undefined, name: string][] = [];
    walk(module, (node) => {
      if (node.type === 'ImportDeclaration') {
        for (const one of node.specifiers) {
          imports.set(one.local.name, [
            node.source.value,
            one.type === 'ImportSpecifier' ? getName(one.imported)! : 'default',
          ]);
        }
      } else if (node.type === 'ExportAllDeclaration') origins.push([node.source.value, name]);
      else if (node.type === 'ExportDefaultDeclaration' && name === 'default')
        origins.push([undefined, getName(node.declaration) ?? '']);
      else if (node.type === 'ExportNamedDeclaration') {
        for (const one of node.specifiers) {
          if (one.type === 'ExportSpecifier' && getName(one.exported) === name)
            origins.push([node.source?.value, one.local.name]);
        }
      }
      return node.type === 'File' || node.type === 'Program';
    });
    return origins.some(([source, local]) => {
      const origin = source ? ([source, local] as const) : imports.get(local);
      return origin !== undefined && isTw(origin[0], origin[1], file, [...seen, file]);
    });
  }

  return isTw;
}
