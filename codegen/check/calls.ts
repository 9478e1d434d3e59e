import babel from '@babel/core';
import type { CallExpression, Node } from '@babel/types';
import { findMisuses, type Misuse } from './foreign.js';
import { feedsClassName, findHelper, listHelperInputs } from './helpers.js';
import { getName } from './imports.js';
import type { Scope } from './outcomes.js';
import { findLeftoverCall, findLeftoverClassNames } from './leftovers.js';

type IsTw = (specifier: string, name: string) => boolean;

/** The module that an expression stands for: a namespace import, or what `require()` gives. */
function findModule(node: Node | null | undefined, scope: Scope): string | undefined {
  if (
    node?.type === 'CallExpression' &&
    getName(node.callee) === 'require' &&
    node.arguments[0]?.type === 'StringLiteral'
  ) {
    return node.arguments[0].value;
  }
  const path = node?.type === 'Identifier' ? scope.getBinding(node.name)?.path : undefined;
  if (path?.parent.type === 'ImportDeclaration' && path.isImportNamespaceSpecifier())
    return path.parent.source.value;
  return path?.isVariableDeclarator() && path.node.init?.type === 'CallExpression'
    ? findModule(path.node.init, path.scope)
    : undefined;
}

function refersToTw(node: Node | null | undefined, scope: Scope, isTw: IsTw, depth = 0): boolean {
  const isExport = (module: string | undefined, key: Node): boolean =>
    module !== undefined && isTw(module, getName(key) ?? '');
  if (node?.type === 'MemberExpression')
    return isExport(findModule(node.object, scope), node.property);
  // Nothing in the file defines it, so it comes from an auto-import or a global.
  if (node?.type === 'Identifier' && node.name === 'tw' && !scope.getBinding('tw')) return true;
  const path =
    node?.type === 'Identifier' && depth < 8 ? scope.getBinding(node.name)?.path : undefined;
  if (path?.parent.type === 'ImportDeclaration') {
    const { value } = path.parent.source;
    return path.isImportSpecifier()
      ? isExport(value, path.node.imported)
      : path.isImportDefaultSpecifier() && isTw(value, 'default');
  }
  if (!path?.isVariableDeclarator()) return false;
  const { id, init } = path.node;
  if (id.type !== 'ObjectPattern') return refersToTw(init, path.scope, isTw, depth + 1);
  return id.properties.some(
    (field) =>
      field.type === 'ObjectProperty' &&
      getName(field.value) === getName(node!) &&
      isExport(findModule(init, path.scope), field.key),
  );
}

export interface Calls {
  /** What holds classes: the inputs of `tw()`, and those of its helpers. */
  inputs: [Node, Scope][];
  misuses: Misuse[];
}

/** Finds `tw()` under whatever name it is called, and never a namesake. */
export function findCalls(tree: Node, file: { path: string; text: string }, isTw: IsTw): Calls {
  const calls: Calls = { inputs: [], misuses: [] };
  const isResult = (node: Node, scope: Scope): boolean =>
    (node.type === 'CallExpression' && refersToTw(node.callee, scope, isTw)) ||
    (node.type === 'TaggedTemplateExpression' && refersToTw(node.tag, scope, isTw));

  babel.traverse(tree as never, {
    CallExpression(path) {
      const { scope } = path;
      const { callee, arguments: args } = path.node as CallExpression;
      if (isResult(path.node as Node, scope)) {
        for (const input of args) calls.inputs.push([input, scope]);
        return;
      }
      calls.misuses.push(...findLeftoverCall(callee, scope));
      const helper = findHelper(callee, scope);
      if (helper && !feedsClassName(path))
        calls.inputs.push(...listHelperInputs(helper, args, scope));
    },
    TaggedTemplateExpression({ node, scope }) {
      if (isResult(node as Node, scope)) calls.inputs.push([node.quasi as Node, scope]);
      else calls.misuses.push(...findLeftoverCall(node.tag as Node, scope));
    },
    JSXOpeningElement(path) {
      calls.misuses.push(
        ...findMisuses(path, file, isResult),
        ...findLeftoverClassNames(path, file.text),
      );
    },
  });
  return calls;
}
