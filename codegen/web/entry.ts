/** Writes a class as an entry of `css.create()`, and reads it back for the stylesheet. */
import { listLonghands } from '../describe/longhands.js';
import { Code, printString } from '../output/print.js';
import { HOLE } from '../sources/syntax.js';
import type { Atom, WebClass } from './atoms.js';
import { getBundleKey, pickBundled, printBundle, readBundle } from './bundle.js';
import { toConditions, toSelector } from './conditions.js';
import { findMarker, hashText, printDeclaration, printMarker, type MarkedRule } from './placed.js';
import { sealAtRule, sealValue, unsealAtRule, unsealValue } from './sealed.js';
import { fromKey, isRefused, toKey } from './stylex.js';
import type { Zone } from './zones.js';

/**
 * The way to a plain atom's value is its property. To any other it is the outer condition, the
 * property, the marker, the at-rules and the inner condition, each where the atom has one.
 */
export interface EntryTree {
  [key: string]: EntryTree | string | Code;
}

/** An empty value, in formats 1 and 2. */
const EMPTY = '/**/';

function toValue(value: string): string | Code {
  if (!value.includes(HOLE)) return sealValue(value);
  const parts = value.split(HOLE).flatMap((text) => ['value', text && printString(text)]);
  return new Code(parts.slice(1).filter(Boolean).join(' + '));
}

/** StyleX gives `margin-block-start` the key of `margin-top`, and would keep one of the two. */
function chooseKey({ property }: Atom, atoms: readonly Atom[]): string {
  const longhands = listLonghands(property).join();
  const first = atoms.find((atom) => listLonghands(atom.property).join() === longhands)!;
  return toKey(property, isRefused(property) || first.property !== property);
}

function insert(tree: EntryTree, path: readonly string[], value: string | Code): void {
  let node = tree;
  for (const step of path.slice(0, -1)) node = (node[step] ??= {}) as EntryTree;
  node[path.at(-1)!] = value;
}

/** Without a run-time value this is JSON, which is far quicker to read back than JavaScript. */
function printTree(node: EntryTree[string]): string {
  if (typeof node === 'string') return printString(node);
  if (node instanceof Code) return node.text;
  const fields = Object.entries(node).map(([key, one]) => `${printString(key)}: ${printTree(one)}`);
  return `{ ${fields.join(', ')} }`;
}

export function printEntry(webClass: WebClass, zones: readonly Zone[]): string {
  const { description, atoms } = webClass;
  const tree: EntryTree = {};
  const hash = zones.every((zone) => zone === 'plain') ? '' : hashText(description.name);
  const bundled = pickBundled(webClass);
  const separate = atoms.filter((atom) => !bundled.has(atom));

  atoms.forEach((atom, index) => {
    if (bundled.has(atom)) return;
    const zone = zones[index]!;
    const key = chooseKey(atom, separate);
    if (zone === 'plain') return insert(tree, [key], toValue(atom.value));
    const { outer, inner } = toConditions(atom.selector);
    const marker = printMarker(atom.important ? 'important' : zone, hash, index);
    const path = [outer, key, marker, ...atom.atRules.map(sealAtRule), inner];
    insert(tree, path.filter(Boolean), toValue(atom.value));
  });
  if (bundled.size > 0) {
    const path = [getBundleKey(bundled), printMarker('bundle', hash, 0)];
    insert(tree, path, printBundle(atoms, zones, bundled));
  }
  const isDynamic = atoms.some(({ value }) => value.includes(HOLE));
  return isDynamic ? `(value) => (${printTree(tree)})` : printTree(tree);
}

function readLeaf(path: readonly string[], value: string): MarkedRule[] {
  const at = path.findIndex(findMarker);
  if (at < 0) return [];
  const { text: marker, kind, index } = findMarker(path[at]!)!;
  if (kind === 'bundle') return readBundle(value).map((rule) => ({ ...rule, marker }));

  const outer = path.slice(0, at - 1).join('');
  const conditions = path.slice(at + 1);
  const inner = conditions.find((step) => step.startsWith(':')) ?? '';
  const body = printDeclaration({
    property: fromKey(path[at - 1]!),
    value: value === EMPTY ? ' ' : unsealValue(value) || ' ',
    important: kind === 'important',
  });
  return [
    {
      marker,
      zone: kind === 'early' ? 'early' : 'late',
      index,
      atRules: conditions.filter((step) => step !== inner).map(unsealAtRule),
      selector: toSelector({ outer, inner }),
      body,
    },
  ];
}

/** The rules of an entry's atoms that are not `plain`, in order. `HOLE` stands for a run-time value. */
export function readPlacedRules(tree: EntryTree): MarkedRule[] {
  const visit = (node: EntryTree[string], path: readonly string[]): MarkedRule[] =>
    typeof node === 'string'
      ? readLeaf(path, node)
      : Object.entries(node).flatMap(([key, child]) => visit(child, [...path, key]));
  return visit(tree, []).sort((a, b) => a.index - b.index);
}
