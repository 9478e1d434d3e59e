/** Writes a class as an entry of `css.create()`, and reads it back for the stylesheet. */
import { createHash } from 'node:crypto';
import { listLonghands } from '../describe/longhands.js';
import { analyzeSelector } from '../describe/selector.js';
import { Code, print, printString } from '../output/print.js';
import { HOLE } from '../sources/syntax.js';
import type { Atom, WebClass } from './atoms.js';
import { fromKey, isRefused, toKey } from './stylex.js';
import type { Zone } from './zones.js';

export interface EntryTree {
  [key: string]: EntryTree | string | Code;
}

/** An atom that strictwind/postcss places itself. */
export interface PlacedAtom extends Atom {
  zone: Exclude<Zone, 'plain'>;
  /** Tells it from every other atom. */
  marker: string;
  /** Its position within its class. */
  index: number;
}

/**
 * A condition that no browser meets. It makes the atom its class's own, so that it has one place
 * in Tailwind's order, and it disarms the copy that any other StyleX plugin emits out of order.
 */
export const MARKER = /@supports \(strictwind: (early|late|important) \w+ (\d+)\)/;

/** Matches anything and weighs nothing: it lets any selector start with the colon that StyleX asks for. */
const ANY = ':where(*)';

/** StyleX crashes on an empty value. */
const EMPTY = '/**/';

function toCondition(selector: string): string {
  if (selector.lastIndexOf('&') > 0) return `${ANY} ${selector}`;
  return /^&($|:)/.test(selector) ? selector.slice(1) : ANY + selector.slice(1);
}

function fromCondition(condition: string): string {
  const rest = condition.startsWith(ANY) ? condition.slice(ANY.length) : condition;
  return rest.includes('&') ? rest.trim() : `&${rest}`;
}

/** What styles another element goes outside the property, so that StyleX gives it a key of its own. */
function splitSelector(selector: string): { outer: string; inner: string } {
  if (analyzeSelector(selector).subject === 'self')
    return { outer: '', inner: toCondition(selector) };
  const [, owner, pseudoElement] = /^(.*[^\s>+~])(::[\w-]+)$/.exec(selector) ?? [];
  return owner && analyzeSelector(owner).subject === 'self'
    ? { outer: pseudoElement!, inner: toCondition(owner) }
    : { outer: toCondition(selector), inner: '' };
}

function toValue(value: string): string | Code {
  if (!value.includes(HOLE)) return value || EMPTY;
  const parts = value.split(HOLE).flatMap((text) => ['value', text && printString(text)]);
  return new Code(parts.slice(1).filter(Boolean).join(' + '));
}

export function printEntry({ description, atoms }: WebClass, zones: readonly Zone[]): string {
  const tree: EntryTree = {};
  const id = zones.every((zone) => zone === 'plain')
    ? ''
    : `c${createHash('sha256').update(description.name).digest('hex').slice(0, 10)}`;

  atoms.forEach((atom, index) => {
    const { outer, inner } = splitSelector(atom.selector);
    // StyleX gives `margin-block-start` the key of `margin-top`, and keeps one of the two.
    const twin = atoms.find(
      ({ property }) => listLonghands(property).join() === listLonghands(atom.property).join(),
    );
    const key = toKey(atom.property, isRefused(atom.property) || twin?.property !== atom.property);
    const marker = `@supports (strictwind: ${atom.important ? 'important' : zones[index]} ${id} ${index})`;
    const path = (
      zones[index] === 'plain' ? [key] : [outer, key, marker, ...atom.atRules, inner]
    ).filter(Boolean);
    let node = tree;
    for (const step of path.slice(0, -1)) node = (node[step] ??= {}) as EntryTree;
    node[path.at(-1)!] = toValue(atom.value);
  });
  return atoms.some(({ value }) => value.includes(HOLE))
    ? `(value) => (${print(tree)})`
    : print(tree);
}

/** The atoms of an entry that are not `plain`, in order. */
export function readPlacedAtoms(tree: EntryTree): PlacedAtom[] {
  const atoms: PlacedAtom[] = [];
  (function visit(node: EntryTree[string], path: string[]): void {
    if (typeof node !== 'string') {
      for (const [key, child] of Object.entries(node)) visit(child, [...path, key]);
      return;
    }
    const at = path.findIndex((step) => MARKER.test(step));
    if (at < 0) return;
    const [marker, zone, index] = MARKER.exec(path[at]!)!;
    const conditions = path.slice(at + 1);
    const inner = conditions.find((step) => step.startsWith(':')) ?? '';
    atoms.push({
      marker,
      zone: zone === 'early' ? 'early' : 'late',
      index: Number(index),
      important: zone === 'important',
      property: fromKey(path[at - 1]!),
      value: node === EMPTY ? ' ' : node,
      atRules: conditions.filter((step) => step.startsWith('@')),
      selector: fromCondition(inner + (at > 1 ? path[0] : '')),
    });
  })(tree, []);
  return atoms.sort((a, b) => a.index - b.index);
}
