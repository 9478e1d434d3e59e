import type { NodePath } from '@babel/core';
import * as t from '@babel/types';

export const getChild = (path: NodePath, key: string): NodePath => path.get(key) as NodePath;

export const listChildren = (path: NodePath, key: string): NodePath[] =>
  path.get(key) as NodePath[];

/** Syntax that leaves the value inside it as it is. */
export const isWrapper = ({ type }: NodePath): boolean =>
  /^(JSXExpressionContainer|TS(As|Satisfies|NonNull|Instantiation)Expression|TypeCastExpression)$/.test(
    type,
  );

export const isMember = ({ type }: NodePath): boolean => type.endsWith('MemberExpression');

export const isCall = ({ type }: NodePath): boolean => type.endsWith('CallExpression');

/** The key of a member, a property or an attribute. Nothing, if it is computed. */
export function getKey({ node }: NodePath): string | undefined {
  const fields = node as { key?: t.Node; property?: t.Node; name?: t.Node; computed?: boolean };
  const key = fields.key ?? fields.property ?? fields.name;
  if (t.isStringLiteral(key)) return key.value;
  if (t.isJSXNamespacedName(key)) return `${key.namespace.name}:${key.name.name}`;
  return !fields.computed && (t.isIdentifier(key) || t.isJSXIdentifier(key)) ? key.name : undefined;
}

/** The keys that an object pattern takes out before its rest. */
export const listTakenKeys = (pattern: NodePath): string[] =>
  listChildren(pattern, 'properties').flatMap((property) => getKey(property) ?? []);

export const getTagName = (element: NodePath): NodePath => getChild(element, 'openingElement.name');

export const listAttributes = (element: NodePath): NodePath[] =>
  listChildren(element, 'openingElement.attributes');

/** The tag of `<div>` or `<my-tabs>`, and nothing for a component. */
export function getDomTag(element: NodePath): string | undefined {
  const { node } = getTagName(element);
  return t.isJSXIdentifier(node) && /^[a-z]/.test(node.name) ? node.name : undefined;
}

/** By its name, also inside `memo()` or `forwardRef()`. A default export needs none. */
export function isComponent(callee: NodePath): boolean {
  const holder = callee.findParent(
    (one) => !isCall(one) || !/\b(memo|forwardRef)$/.test(`${getChild(one, 'callee')}`),
  )!;
  const { id } = (holder.isVariableDeclarator() ? holder.node : callee.node) as { id?: t.Node };
  return t.isIdentifier(id) ? /^[A-Z]/.test(id.name) : holder.isExportDefaultDeclaration();
}

/** What a function may return. `undefined` stands for a bare `return`. */
export function listReturns(callee: NodePath): (NodePath | undefined)[] {
  const body = getChild(callee, 'body');
  if (!body.isBlockStatement()) return [body];
  const returns: (NodePath | undefined)[] = t.isReturnStatement(body.node.body.at(-1))
    ? []
    : [undefined];
  body.traverse({
    Function: (inner) => inner.skip(),
    ReturnStatement: (path) =>
      void returns.push(path.node.argument ? getChild(path, 'argument') : undefined),
  });
  return returns;
}

/** Methods of arrays whose callback gets an item first. */
export const ITERATES = /^(map|flatMap|forEach|filter|find|findLast|some|every|sort|toSorted)$/;

/** Methods that give some of an array's items as an array, or a text without its outer spaces. */
export const NARROWS = /^(filter|slice|trim)$/;

/** Methods of arrays that give one item. */
export const PICKS = /^(find|findLast|at)$/;

/** A piece of source for a message. */
export function quoteSource(text: string, { node }: NodePath): string {
  const source = text.slice(node.start!, node.end!).replace(/\s+/g, ' ');
  return source.length > 40 ? `${source.slice(0, 39)}…` : source;
}
