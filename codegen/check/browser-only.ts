/** What a script takes from a browser: packages that need one, and `document`. */
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Node } from '@babel/types';
import {
  findBrowserOnly,
  MISSING_PRIMITIVES,
  sayNeedsBrowser,
} from '../../src/shared/browser-only.js';
import { walk } from '../sources/syntax.js';

export interface Need {
  offset: number;
  message: string;
}

/** They have React DOM as a peer for the web's sake, and run on a phone too. */
const UNIVERSAL = /^(@radix-ui\/|radix-ui$|react-strict-dom$|strictwind$)/;

const CANNOT = 'Look for a package for React Native that does its job';

/** A package that cannot do without React DOM, and has nothing for React Native. */
function requiresReactDom(name: string, from: string): boolean {
  const manifest = createRequire(from)
    .resolve.paths(name)
    ?.map((folder) => join(folder, name, 'package.json'))
    .find(existsSync);
  const text = manifest && !UNIVERSAL.test(name) ? readFileSync(manifest, 'utf8') : '{}';
  const { peerDependencies, peerDependenciesMeta } = JSON.parse(text);
  return (
    Boolean(peerDependencies?.['react-dom']) &&
    !peerDependenciesMeta?.['react-dom']?.optional &&
    !text.includes('react-native')
  );
}

function explain(specifier: string, from: string): string | undefined {
  const known = findBrowserOnly(specifier);
  const name = /^(@[^/]+\/)?[\w][^/]*/.exec(specifier)?.[0];
  if (known) return sayNeedsBrowser(...known);
  if (name === 'react-dom')
    return sayNeedsBrowser(
      name,
      'A dialog or a popover does the job of a portal on native, and "strictwind/react" has useFormStatus()',
    );
  return name && requiresReactDom(name, from) ? sayNeedsBrowser(name, CANNOT) : undefined;
}

/** The modules that a statement or a call loads when the script runs. */
function listLoaded(node: Node): string[] {
  if (node.type === 'CallExpression') {
    const [first] = node.arguments;
    const isLoad =
      node.callee.type === 'Import' ||
      (node.callee.type === 'Identifier' && node.callee.name === 'require');
    return isLoad && first?.type === 'StringLiteral' ? [first.value] : [];
  }
  if (node.type === 'ExportNamedDeclaration' || node.type === 'ExportAllDeclaration')
    return node.source && node.exportKind !== 'type' ? [node.source.value] : [];
  if (node.type !== 'ImportDeclaration' || node.importKind === 'type') return [];
  const names = node.specifiers.flatMap((one) =>
    one.type !== 'ImportSpecifier'
      ? ''
      : one.importKind === 'type'
        ? []
        : (one.imported as { name: string }).name,
  );
  const missing = Object.keys(MISSING_PRIMITIVES).filter(
    (one) => node.source.value === 'radix-ui' && names.includes(MISSING_PRIMITIVES[one]!),
  );
  return names.length === 0 && node.specifiers.length > 0
    ? []
    : [node.source.value, ...missing.map((one) => `radix-ui/${one}`)];
}

const NO_DOCUMENT = `native has no document, so this throws there. Put it behind typeof document !== 'undefined', or keep it out of native code with a ".native" file.`;

export function listBrowserNeeds(script: Node, file: { path: string; text: string }): Need[] {
  const needs: Need[] = [];
  // The script has thought of that, or has a variable of that name.
  const knowsDocument =
    /typeof (document|window)\b|Platform\.OS|\b(const|let|var) document\b|[(,{] ?document ?[,):}]/.test(
      file.text,
    );
  walk(script, (node) => {
    for (const message of listLoaded(node).map((specifier) => explain(specifier, file.path)))
      if (message) needs.push({ offset: node.start!, message });
    if (
      !knowsDocument &&
      node.type === 'MemberExpression' &&
      node.object.type === 'Identifier' &&
      node.object.name === 'document'
    )
      needs.push({ offset: node.start!, message: NO_DOCUMENT });
  });
  return needs;
}
