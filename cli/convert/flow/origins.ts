/** Follows an expression back to all that it may evaluate to. */
import type { NodePath } from '@babel/core';
import * as t from '@babel/types';
import { isMissing, listItems, listValues, readField, toUnknown } from './fields.js';
import { listImported } from './links.js';
import { GIVEN, givesArgument, isUseMemo } from './packages.js';
import {
  getChild,
  getKey,
  isCall,
  isMember,
  isWrapper,
  listChildren,
  listReturns,
  listTakenKeys,
  NARROWS,
  PICKS,
} from './syntax.js';
import type { Expression, Flow, Frame, Origin } from './types.js';

const FALSY: Origin = { kind: 'falsy' };

const WRITTEN =
  /^((String|Numeric|Boolean|Template)Literal|(Object|Array|Binary)Expression|JSX(Element|Fragment))$/;

export function listArguments(flow: Flow, { path, frame }: Expression): Origin[][] {
  return path.isJSXElement()
    ? [[{ kind: 'props', path, frame }]]
    : listValues(flow, listChildren(path, 'arguments'), frame);
}

function traceParameter(flow: Flow, parameter: NodePath, frame: Frame | undefined): Origin[] {
  const [callee, index] = [parameter.parentPath!, parameter.key as number];
  function pick(call: Expression): Origin[] {
    const args = listArguments(flow, call);
    if (parameter.isRestElement()) return [{ kind: 'list', items: args.slice(index) }];
    return args[index] ?? [{ kind: 'absent' }];
  }
  for (let one = frame; one; one = one.caller)
    if (one.callee.node === callee.node) return pick({ path: one.call, frame: one.caller });

  return flow.listUses(callee).flatMap((use): Origin[] => {
    if (use.kind === 'called') return pick(use);
    if (use.kind === 'read') return /^(call|apply|bind)$/.test(use.key) ? toUnknown(use.path) : [];
    if (use.kind === 'handed')
      return [{ kind: 'foreign', source: use.to.source, name: GIVEN, path: parameter }];
    if (use.kind !== 'iterated' || index > 0) return toUnknown(parameter);
    const list = { path: getChild(use.path, 'callee.object'), frame: use.frame ?? frame };
    return readField(flow, flow.listOrigins(list), undefined);
  });
}

/** What a name or a pattern is given where it is declared. */
function traceTarget(flow: Flow, target: NodePath, frame: Frame | undefined): Origin[] {
  if (target.listKey === 'params') return traceParameter(flow, target, frame);
  const parent = target.parentPath!;
  const trace = (path: NodePath): Origin[] => flow.listOrigins({ path, frame });
  const traceOuter = (path = parent): Origin[] => traceTarget(flow, path, frame);

  if (parent.isAssignmentPattern())
    return [
      ...traceOuter().filter(({ kind }) => kind !== 'absent'),
      ...trace(getChild(parent, 'right')),
    ];
  if (parent.isObjectProperty())
    return readField(flow, traceOuter(parent.parentPath), getKey(parent));
  if (parent.isArrayPattern()) return readField(flow, traceOuter(), undefined);
  if (parent.isRestElement()) {
    if (!parent.parentPath.isObjectPattern())
      return parent.listKey === 'params' ? traceOuter() : toUnknown(target);
    const without = listTakenKeys(parent.parentPath);
    return traceOuter(parent.parentPath).map((of) => ({ kind: 'rest', of, without }));
  }
  if (!parent.isVariableDeclarator()) return toUnknown(target);
  if (parent.node.init) return trace(getChild(parent, 'init'));
  // The variable of a loop, or one that is only declared.
  return parent.parentPath.key === 'left' || (parent.parent as t.VariableDeclaration).declare
    ? toUnknown(target)
    : [FALSY];
}

/** Whether this use of a name changes the object that the name holds. */
function isChange(reference: NodePath): boolean {
  let path = reference;
  while (path.key === 'object' || isWrapper(path.parentPath!)) path = path.parentPath!;
  const { parentPath: parent, key } = path;
  if (key === 'left') return parent!.isAssignmentExpression();
  if (key === 'callee') return /^(push|unshift|splice|fill|sort|reverse)$/.test(getKey(path) ?? '');
  return (
    key === 0 && isCall(parent!) && getChild(parent!, 'callee').matchesPattern('Object.assign')
  );
}

function traceName(flow: Flow, { path, frame }: Expression): Origin[] {
  const { name } = path.node as t.Identifier;
  const binding = path.scope.getBinding(name);
  if (!binding) return [name === 'undefined' ? FALSY : { kind: 'foreign', source: '', name, path }];
  if (binding.kind === 'module') return listImported(flow, binding.path, path);
  const declared = binding.path.isFunction()
    ? flow.listOrigins({ path: binding.path, frame })
    : traceTarget(flow, binding.path.getBindingIdentifierPaths()[name] as NodePath, frame);
  const assigned = binding.constantViolations.flatMap((change) =>
    change.isAssignmentExpression({ operator: '=' }) && t.isIdentifier(change.node.left)
      ? flow.listOrigins({ path: getChild(change, 'right'), frame })
      : toUnknown(path),
  );
  const origins = [...declared, ...assigned];
  // A function keeps its meaning when it gets a `displayName`, and so does a package's value.
  const mayChange = (one: Origin): boolean =>
    one.kind !== 'foreign' && !(one.kind === 'written' && one.path.isFunction());
  return origins.some(mayChange) && binding.referencePaths.some(isChange)
    ? toUnknown(path)
    : origins;
}

function traceResult(flow: Flow, callee: Origin, frame: Frame | undefined, at: NodePath): Origin[] {
  if (callee.kind !== 'written' || !callee.path.isFunction() || callee.path.node.async)
    return isMissing(callee) ? [] : toUnknown(at);
  return listReturns(callee.path).flatMap((path) =>
    path ? flow.listOrigins({ path, frame }) : FALSY,
  );
}

/** Nothing, unless the call is of a method that arrays or strings have, on one of those. */
function traceMethod(flow: Flow, { path, frame }: Expression): Origin[] | undefined {
  const callee = getChild(path, 'callee');
  const method = (isMember(callee) && getKey(callee)) || '';
  if (!NARROWS.test(method) && !PICKS.test(method) && method !== 'join') return undefined;
  const receivers = flow.listOrigins({ path: getChild(callee, 'object'), frame });
  const isList = receivers.every((one) => isMissing(one) || listItems(flow, one));
  if (!isList && method !== 'trim') return undefined;
  if (method === 'join') return [{ kind: 'written', path, frame }];
  return PICKS.test(method) ? [...readField(flow, receivers, undefined), FALSY] : receivers;
}

function traceCall(flow: Flow, call: Expression): Origin[] {
  const { path, frame } = call;
  return flow.listOrigins({ path: getChild(path, 'callee'), frame }).flatMap((callee): Origin[] => {
    if (callee.kind === 'written')
      return traceResult(flow, callee, { callee: callee.path, call: path, caller: frame }, path);
    if (callee.kind !== 'foreign') return isMissing(callee) ? [FALSY] : toUnknown(path);
    if (givesArgument(callee)) return listArguments(flow, call)[0] ?? [];
    if (isUseMemo(callee))
      return (listArguments(flow, call)[0] ?? []).flatMap((one) =>
        traceResult(flow, one, frame, path),
      );
    const name = `${callee.name}()`;
    return [{ kind: 'foreign', source: callee.source, name, path, frame, callee }];
  });
}

export function traceOrigins(flow: Flow, expression: Expression): Origin[] {
  const { path, frame } = expression;
  const trace = (key: string): Origin[] => flow.listOrigins({ path: getChild(path, key), frame });

  if (isWrapper(path)) return trace('expression');
  if (WRITTEN.test(path.type) || path.isFunction()) return [{ kind: 'written', path, frame }];
  if (path.isNullLiteral()) return [FALSY];
  if (path.isIdentifier() || path.isJSXIdentifier()) return traceName(flow, expression);
  if (isCall(path)) return traceMethod(flow, expression) ?? traceCall(flow, expression);
  if (isMember(path))
    return readField(flow, trace('object'), getKey(path)).map((one) =>
      one.kind === 'unknown' && one.path.parent === path.node ? { ...one, path } : one,
    );
  if (path.isLogicalExpression()) {
    const left =
      path.node.operator === '&&' ? [FALSY] : trace('left').filter((one) => !isMissing(one));
    return [...left, ...trace('right')];
  }
  if (!path.isConditionalExpression()) return toUnknown(path);
  // For one call, `asChild ? Slot : 'button'` has one answer.
  const tests = frame ? trace('test') : [];
  const isOff = tests.length > 0 && tests.every(isFalse);
  return [...(isOff ? [] : trace('consequent')), ...trace('alternate')];
}

export const isFalse = (origin: Origin): boolean =>
  isMissing(origin) ||
  (origin.kind === 'written' && origin.path.isBooleanLiteral({ value: false }));
