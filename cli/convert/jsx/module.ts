/** Converts a module with JSX, by edits in place. */
import { resolve } from 'node:path';
import babel, { type NodePath } from '@babel/core';
import * as t from '@babel/types';
import { findHelper, listHelperInputs } from '../../../codegen/check/helpers.js';
import type { Theme } from '../../../codegen/theme/load.js';
import { addImport, editScript, type Script } from '../../edit/script.js';
import type { Notes } from '../notes.js';
import type { Context } from './context.js';
import { convertElement } from './element.js';
import { noteClasses } from './style.js';

const SOURCES = { html: 'strictwind/react', tw: 'strictwind' };

const listImports = ({ program }: Script): t.ImportDeclaration[] =>
  program.body.filter((one) => t.isImportDeclaration(one));

function findImport(script: Script, name: keyof typeof SOURCES): string | undefined {
  return listImports(script)
    .filter(({ source, importKind }) => source.value === SOURCES[name] && importKind !== 'type')
    .flatMap(({ specifiers }) => specifiers)
    .find((one) => t.isImportSpecifier(one) && t.isIdentifier(one.imported, { name }))?.local.name;
}

/** Takes out the imports whose every use was replaced. */
function removeImports(
  { output, text }: Script,
  declaration: t.ImportDeclaration,
  isUnused: (local: string) => boolean,
): void {
  const { specifiers, start, end } = declaration;
  const unused = specifiers.filter(({ local }) => isUnused(local.name));
  if (unused.length === 0) return;
  if (unused.length === specifiers.length) {
    const before = /\r?\n$/.exec(text.slice(0, start!))?.[0] ?? '';
    output.update(start! - before.length, end!, '');
    return;
  }
  const named = specifiers.filter((one) => t.isImportSpecifier(one));
  const lastKept = named.findLast((one) => !unused.includes(one));
  named.forEach((one, index) => {
    if (!lastKept || !unused.includes(one)) return;
    if (one.start! < lastKept.start!) output.remove(one.start!, named[index + 1]!.start!);
    else output.remove(named[index - 1]!.end!, one.end!);
  });
}

function convertScript(script: Script, file: string, theme: Theme, notes: Notes): void {
  const locals: Partial<Record<keyof typeof SOURCES, string>> = {};
  const use: Context['use'] = (name) =>
    (locals[name] ??= findImport(script, name) ?? addImport(script, name, SOURCES[name]));
  const context: Context = { script, file, theme, notes, use, replaced: new Set() };

  babel.traverse(t.file(script.program) as never, {
    JSXElement: (path) => convertElement(context, path as NodePath<t.JSXElement>),
    CallExpression({ node, scope }) {
      const helper = findHelper(node.callee as t.Node, scope);
      for (const input of helper ? listHelperInputs(helper, node.arguments as t.Node[], scope) : [])
        noteClasses(context, ...input);
    },
    Program: {
      exit({ scope }) {
        function isUnused(local: string): boolean {
          const uses = scope.getBinding(local)?.referencePaths ?? [];
          return uses.length > 0 && uses.every(({ node }) => context.replaced.has(node as t.Node));
        }
        for (const declaration of listImports(script)) removeImports(script, declaration, isUnused);
      },
    },
  });
}

export function convertJsx(text: string, file: string, theme: Theme, notes: Notes): string {
  const converted = editScript(text, file, (script) =>
    convertScript(script, resolve(file), theme, notes),
  );
  // Where the first line was an import that is gone.
  return /^\s/.test(text) ? converted : converted.trimStart();
}
