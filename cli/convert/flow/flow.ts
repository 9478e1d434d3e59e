import type { NodePath } from '@babel/core';
import type { Node } from '@babel/types';
import { readField } from './fields.js';
import type { Modules } from './modules.js';
import { isFalse, traceOrigins } from './origins.js';
import {
  drawsArgument,
  drawsChildren,
  drawsProp,
  getCloningProp,
  readsDescendants,
} from './packages.js';
import { getChild, getTagName, isCall, quoteSource } from './syntax.js';
import type { Expression, Flow, Origin, Use } from './types.js';
import { followUses } from './uses.js';

/** Past these a search gives "unknown", so that recursion ends, and so does a tangle of calls. */
const MAX_DEPTH = 150;
const MAX_STEPS = 200_000;

interface Handling {
  reason: string;
  /** It may read the elements inside too. */
  isDeep: boolean;
}

/** Keeps each answer. A question that leads back to itself gets the cautious answer. */
function remember<Answer>(
  compute: (path: NodePath) => Answer,
  cautious: (path: NodePath) => Answer,
): (path: NodePath) => Answer {
  const answers = new Map<Node, Answer>();
  return (path) => {
    if (!answers.has(path.node)) {
      answers.set(path.node, cautious(path));
      answers.set(path.node, compute(path));
    }
    return answers.get(path.node)!;
  };
}

export function createFlow(modules: Modules): Flow {
  let [depth, steps] = [0, 0];
  /** The expressions whose origins are being searched. */
  const open: Expression[] = [];

  function step<Result>(compute: () => Result, fallback: Result): Result {
    if (depth === 0) steps = 0;
    if (depth >= MAX_DEPTH || steps++ >= MAX_STEPS) return fallback;
    depth++;
    try {
      return compute();
    } finally {
      depth--;
    }
  }

  function listOrigins(expression: Expression): Origin[] {
    const { path, frame } = expression;
    const unknown: Origin[] = [{ kind: 'unknown', path }];
    if (open.some((one) => one.path.node === path.node && one.frame?.call === frame?.call))
      return unknown;
    open.push(expression);
    try {
      return step(() => traceOrigins(flow, expression), unknown);
    } finally {
      open.pop();
    }
  }

  function name(path: NodePath): string {
    const { text } = modules.getOwner(path);
    if (path.isJSXElement()) return `<${quoteSource(text, getTagName(path))}>`;
    return isCall(path) ? `${quoteSource(text, getChild(path, 'callee'))}()` : 'other code';
  }

  function judge(use: Use): Handling | undefined {
    if (use.kind === 'drawn') return undefined;
    const readsChildren = /props\??\.children/.test(modules.getOwner(use.path).text);
    if (use.kind === 'read')
      return /^(props|type)$/.test(use.key)
        ? { reason: `its "${use.key}" is read`, isDeep: readsChildren }
        : undefined;
    const reason = `${name(use.path)} may clone or inspect it`;
    if (use.kind !== 'handed')
      return use.kind === 'unknown' ? { reason, isDeep: false } : undefined;
    const { to, prop, path, frame } = use;
    if (isCall(path)) {
      const isDeep = to.source === 'react' ? readsChildren && /Children|clone/.test(to.name) : true;
      return drawsArgument(to) ? undefined : { reason, isDeep };
    }
    const key = getCloningProp(to);
    const clones = key && !readField(flow, [{ kind: 'props', path, frame }], key).every(isFalse);
    const isDrawn = prop === 'children' ? drawsChildren(to) && !clones : drawsProp(to, prop!);
    return isDrawn ? undefined : { reason, isDeep: readsDescendants(to) };
  }

  const findHandling: (element: NodePath) => Handling | undefined = remember(
    (element) => {
      const own = flow.listUses(element).flatMap((use) => judge(use) ?? []);
      const parent = element.findParent((one) => one.isJSXElement() || one.isFunction());
      const outer = parent?.isJSXElement() ? findHandling(parent) : undefined;
      return outer?.isDeep ? outer : (own.find(({ isDeep }) => isDeep) ?? own[0]);
    },
    () => ({ reason: 'other code may clone or inspect it', isDeep: false }),
  );

  const flow: Flow = {
    modules,
    step,
    listOrigins,
    listUses: remember<Use[]>(
      (path) => followUses(flow, path),
      (path) => [{ kind: 'unknown', path }],
    ),
    explainHandling: (element) => findHandling(element)?.reason,
  };
  return flow;
}
