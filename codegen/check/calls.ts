import babel, { type NodePath } from '@babel/core';
import type { Node } from '@babel/types';
import { getName } from './imports.js';

export type Scope = NodePath['scope'];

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

/** Every input of `tw()` in a file, under whatever name it is called, and never a namesake's. */
export function findInputs(file: Node, isTw: IsTw): [Node, Scope][] {
  const inputs: [Node, Scope][] = [];
  babel.traverse(file as never, {
    CallExpression({ node, scope }) {
      if (!refersToTw(node.callee as Node, scope, isTw)) return;
      for (const input of node.arguments) inputs.push([input as Node, scope]);
    },
    TaggedTemplateExpression({ node, scope }) {
      if (refersToTw(node.tag as Node, scope, isTw)) inputs.push([node.quasi as Node, scope]);
    },
  });
  return inputs;
}
