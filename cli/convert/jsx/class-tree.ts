/** The classes that a `className` may come to, with the order that they may stand in. */
import { createRequire } from 'node:module';
import { relative } from 'node:path';
import type { NodePath } from '@babel/core';
import { memoize } from '../../../codegen/memoize.js';
import { readLiteral } from '../../../codegen/sources/syntax.js';
import { Unsafe } from '../../edit/step.js';
import { splitClasses } from '../classes.js';
import { isMissing, listItems, readField } from '../flow/fields.js';
import { listArguments } from '../flow/origins.js';
import { isJoined, isMerged, isVariantOfBase, isVariantOfConfig } from '../flow/packages.js';
import { getChild, getKey, getTagName, isCall, listChildren, quoteSource } from '../flow/syntax.js';
import type { Expression, Flow, Foreign, Origin } from '../flow/types.js';

export type ClassTree =
  | { kind: 'class'; name: string; path: NodePath }
  /** All of the parts in turn, or any one of them. */
  | { kind: 'all' | 'any'; parts: ClassTree[] }
  /** What tailwind-merge leaves of the parts. */
  | { kind: 'merged'; parts: ClassTree[]; merge: (classes: string) => string };

/** A word such as `bg-${tone}-${shade}` is followed up to this many spellings. */
const MAX_SPELLINGS = 256;

const all = (parts: ClassTree[]): ClassTree => ({ kind: 'all', parts });
const any = (parts: ClassTree[]): ClassTree => ({ kind: 'any', parts });

const fromText = (text: string, path: NodePath): ClassTree =>
  all(splitClasses(text).map((name) => ({ kind: 'class', name, path })));

/** The app's own copy, since versions differ. Without one, every class is taken to stay. */
const loadMerge = memoize((file): ((classes: string) => string) => {
  try {
    return createRequire(file)('tailwind-merge').twMerge;
  } catch {
    return (classes) => classes;
  }
});

/** The parts of a template or a sum. */
function listPieces(path: NodePath): NodePath[] {
  if (path.isBinaryExpression({ operator: '+' }))
    return ['left', 'right'].flatMap((key) => listPieces(getChild(path, key)));
  if (!path.isTemplateLiteral()) return [path];
  const holes = listChildren(path, 'expressions');
  return listChildren(path, 'quasis').flatMap((quasi, at) => [quasi, ...holes.slice(at, at + 1)]);
}

/** Throws `Unsafe` where the classes cannot be told. `element` is the one that gets them. */
export function readClassTree(flow: Flow, values: Origin[], element: NodePath): ClassTree {
  function refuse(path: NodePath): never {
    const { file, text } = flow.modules.getOwner(path);
    const isNear = file === flow.modules.getOwner(element).file;
    const line = path.node.loc!.start.line;
    const place = isNear ? `line ${line}` : `${relative('.', file)}:${line}`;
    const source = path.isJSXElement()
      ? `what clones <${quoteSource(text, getTagName(path))}>`
      : `"${quoteSource(text, path)}"`;
    throw new Unsafe(
      `it may get classes from ${source} (${place}), and tw() drops any that is not Tailwind's`,
    );
  }

  const locate = (origin: Origin): NodePath => ('path' in origin ? origin.path : element);

  const readAny = (origins: Origin[]): ClassTree => any(origins.map(read));

  function readSpellings(expression: Expression): string[] {
    return flow.listOrigins(expression).map((one) => {
      const node = one.kind === 'written' ? one.path.node : undefined;
      const text = node?.type === 'NumericLiteral' ? `${node.value}` : node && readLiteral(node);
      return text ?? refuse(expression.path);
    });
  }

  /** The pieces between two spaces. */
  function readWord(pieces: (string | NodePath)[], { path, frame }: Expression): ClassTree {
    const [first] = pieces;
    if (pieces.length === 1 && typeof first !== 'string')
      return readAny(flow.listOrigins({ path: first!, frame }));
    let spellings = [''];
    for (const piece of pieces) {
      const endings = typeof piece === 'string' ? [piece] : readSpellings({ path: piece, frame });
      spellings = [...new Set(spellings.flatMap((start) => endings.map((end) => start + end)))];
      // Tailwind has no rule for `w-[${x}px]`, but tw() would make one.
      const isOpen = piece !== pieces.at(-1) && /\[[^\]]*$/.test(`${spellings[0]}`);
      if (isOpen || spellings.length > MAX_SPELLINGS) refuse(path);
    }
    return any(spellings.map((text) => fromText(text, path)));
  }

  function readSum(sum: Expression): ClassTree {
    const words: (string | NodePath)[][] = [[]];
    for (const piece of listPieces(sum.path)) {
      const text = readLiteral(piece.node);
      if (text === undefined) words.at(-1)!.push(piece);
      for (const [part] of text?.matchAll(/\s+|\S+/g) ?? []) {
        if (part.trim()) words.at(-1)!.push(part);
        else words.push([]);
      }
    }
    return all(words.map((pieces) => readWord(pieces, sum)));
  }

  /** `{ 'p-4': isOn }`, as clsx takes it. */
  function readKeys({ path, frame }: Expression): ClassTree {
    return all(
      listChildren(path, 'properties').map((property) => {
        const key = getKey(property);
        if (key !== undefined) return fromText(key, property);
        const inner = getChild(property, property.isSpreadElement() ? 'argument' : 'key');
        return readAny(flow.listOrigins({ path: inner, frame }));
      }),
    );
  }

  function readJoin({ path, frame }: Expression): ClassTree {
    const [separator] = listChildren(path, 'arguments');
    if (!separator?.isStringLiteral({ value: ' ' })) refuse(path);
    return readAny(flow.listOrigins({ path: getChild(path, 'callee.object'), frame }));
  }

  /** A call of what `cva()` or `tv()` gave. */
  function readVariants(call: Foreign, hasBaseFirst: boolean): ClassTree {
    const definition = listArguments(flow, call.callee!);
    const config = definition[hasBaseFirst ? 1 : 0] ?? [];
    const get = (owner: Origin[], key?: string): Origin[] => readField(flow, owner, key);
    if (![...get(config, 'extend'), ...get(config, 'slots')].every(isMissing)) refuse(call.path);
    const readOwn = (owner: Origin[]): ClassTree[] =>
      ['class', 'className'].map((key) => readAny(get(owner, key)));
    const compounds = get(config, 'compoundVariants').flatMap((list) =>
      isMissing(list) ? [] : (listItems(flow, list) ?? refuse(locate(list))),
    );
    return all([
      readAny(hasBaseFirst ? (definition[0] ?? []) : get(config, 'base')),
      // The values of an object come last first.
      ...get(get(config, 'variants'))
        .toReversed()
        .map((variant) => readAny(get([variant]))),
      ...compounds.flatMap(readOwn),
      ...readOwn(listArguments(flow, call)[0] ?? []),
    ]);
  }

  function readForeign(value: Foreign): ClassTree {
    if (isVariantOfBase(value) || isVariantOfConfig(value))
      return readVariants(value, isVariantOfBase(value));
    if (!isJoined(value) && !isMerged(value)) refuse(value.path);
    const parts = listArguments(flow, value).map(readAny);
    return isMerged(value)
      ? { kind: 'merged', parts, merge: loadMerge(flow.modules.getOwner(value.path).file) }
      : all(parts);
  }

  function readOrigin(origin: Origin): ClassTree {
    const items = isMissing(origin) ? [] : listItems(flow, origin);
    if (items) return all(items.map(readAny));
    if (origin.kind === 'foreign') return readForeign(origin);
    if (origin.kind !== 'written') refuse(locate(origin));
    const path: NodePath = origin.path;
    if (path.isStringLiteral()) return fromText(path.node.value, path);
    if (path.isTemplateLiteral() || path.isBinaryExpression({ operator: '+' }))
      return readSum(origin);
    if (path.isObjectExpression()) return readKeys(origin);
    if (path.isBooleanLiteral()) return all([]);
    return isCall(path) ? readJoin(origin) : refuse(path);
  }

  function read(origin: Origin): ClassTree {
    return flow.step(() => readOrigin(origin), undefined) ?? refuse(locate(origin));
  }

  return readAny(values);
}

export type Leaf = Extract<ClassTree, { kind: 'class' }>;

export const listLeaves = (tree: ClassTree): Leaf[] =>
  tree.kind === 'class' ? [tree] : tree.parts.flatMap(listLeaves);

/** The pairs of classes that may reach the element together, in this order, and that pass the test. */
export function listPairs(
  tree: ClassTree,
  test: (earlier: string, later: string) => boolean,
): [earlier: string, later: string][] {
  if (tree.kind === 'class') return [];
  const pairs = tree.parts.flatMap((part) => listPairs(part, test));
  const before = new Set<string>();
  for (const part of tree.kind === 'any' ? [] : tree.parts) {
    const names = new Set(listLeaves(part).map(({ name }) => name));
    for (const later of names)
      for (const earlier of before) if (test(earlier, later)) pairs.push([earlier, later]);
    for (const name of names) before.add(name);
  }
  return tree.kind === 'merged'
    ? pairs.filter((pair) => tree.merge(pair.join(' ')).includes(' '))
    : pairs;
}
