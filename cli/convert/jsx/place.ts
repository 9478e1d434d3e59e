/** Where an element stands in React's tree. Two that can take turns in one place share their state. */
import type { NodePath } from '@babel/core';
import * as t from '@babel/types';
import { getTagName, isCall, isComponent, isWrapper } from '../flow/syntax.js';
import type { Flow } from '../flow/types.js';

const isBlank = (node: t.Node): boolean => t.isJSXText(node) && /^\s*[\r\n]\s*$/.test(node.value);

/** Where the value at `path` is used next: the variable that it is put in, or the call of a helper that returns it. */
function findNextUse(flow: Flow, path: NodePath): NodePath | undefined {
  const { parent } = path;
  const name = t.isVariableDeclarator(parent)
    ? parent.id
    : t.isAssignmentExpression(parent)
      ? parent.left
      : undefined;
  if (t.isIdentifier(name))
    return path.scope
      .getBinding(name.name)
      ?.referencePaths.find((one) => one.isIdentifier() && one.key !== 'test');
  const helper = findReturning(path);
  const uses = helper && !isComponent(helper) ? flow.listUses(helper) : [];
  return uses.flatMap((use) => (use.kind === 'called' && isCall(use.path) ? use.path : []))[0];
}

const findReturning = (path: NodePath): NodePath | null =>
  t.isReturnStatement(path.parent) || path.key === 'body' ? path.getFunctionParent() : null;

/** The same text for elements of one tag that React may find in one place, on different renders. */
export function getPlace(flow: Flow, element: NodePath, seen = new Set<NodePath>()): string {
  const tag = element.isJSXElement() ? ` <${getTagName(element)}>` : '';
  const top = element.find(
    ({ parentPath: parent }) =>
      !isWrapper(parent!) && !parent!.isConditionalExpression() && !parent!.isLogicalExpression(),
  )!;
  if (top.listKey === 'children') {
    const index = (top.container as t.Node[]).filter((one) => !isBlank(one)).indexOf(top.node);
    return `${getPlace(flow, top.parentPath!, seen)} ${index}${tag}`;
  }
  const next = seen.has(top) ? undefined : findNextUse(flow, top);
  return `${next ? getPlace(flow, next, seen.add(top)) : (findReturning(top) ?? top).node.start}${tag}`;
}
