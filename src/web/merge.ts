import type { Item } from '../shared/conflicts.js';
import type { Entry } from '../shared/table.js';
import { STYLED_CLASS, toLiteralKey, type Atoms, type WebBody } from './table.js';

/** The key by which StyleX knows a compiled style. */
const COMPILED = '$$css';

const STYLED_KEY = toLiteralKey(STYLED_CLASS);

/** A style that is no class yields to every class after it. */
const FOREIGN_RANK = -1;

/** Before each class's name in the inspector. No rule matches the result. */
const LABEL_PREFIX = 'tw:';

/** What holds a property when no condition does. */
interface Base {
  key: string;
  /** They stand first in the property's value. */
  atoms: string;
  rank: number;
}

/** A style in the making. */
interface Draft {
  style: Record<string, string | boolean | null>;
  /** A list, because it is searched only when a key is set again, and most are set once. */
  bases: Base[];
  /** The variables to set inline, each with the rank of the class that set it. */
  inline?: { variables: Record<string, unknown>; ranks: Record<string, number> };
}

/** `size-[…]` and `w-[…]` share a variable, so here too Tailwind's order decides. */
function addVariable(draft: Draft, name: string, value: unknown, entry?: Entry<WebBody>): void {
  const { variables, ranks } = (draft.inline ??= { variables: {}, ranks: {} });
  if (entry && entry.rank < (ranks[name] ?? FOREIGN_RANK)) return;
  variables[name] = value;
  ranks[name] = entry?.rank ?? FOREIGN_RANK;
}

/** A `css.create()` style replaces the property together with its conditions. */
function replaceProperty({ style, bases }: Draft, key: string, atoms: string | null): void {
  style[key] = atoms;
  bases.push({ key, atoms: atoms ?? '', rank: FOREIGN_RANK });
}

function addConditional({ style }: Draft, key: string, atoms: string): void {
  const previous = style[key];
  style[key] = previous ? `${previous} ${atoms}` : atoms;
}

function findBase(bases: readonly Base[], key: string): Base | undefined {
  for (let index = bases.length; index-- > 0;) if (bases[index]!.key === key) return bases[index];
  return undefined;
}

function addUnconditional({ style, bases }: Draft, key: string, atoms: string, rank: number): void {
  const previous = style[key] as string | null | undefined;
  const base = previous ? findBase(bases, key) : undefined;
  if (base && base.rank > rank) return;
  const conditional = previous?.slice(base?.atoms.length).trim();
  style[key] = conditional ? `${atoms} ${conditional}` : atoms;
  bases.push({ key, atoms, rank });
}

/** `entry` is absent for a style that is no class. */
function add(draft: Draft, body: Atoms, entry?: Entry<WebBody>, isConditional?: boolean): void {
  const isCompiled = body[COMPILED];
  for (const key in body) {
    const value = body[key] as string;
    if (key === COMPILED) continue;
    if (!isCompiled) addVariable(draft, key, value, entry);
    else if (!entry) replaceProperty(draft, key, value);
    else if (isConditional) addConditional(draft, key, value);
    else addUnconditional(draft, key, value, entry.rank);
  }
}

/**
 * Merges classes into one StyleX style. Conditional atoms are all kept, because the stylesheet
 * orders them. Unconditional ones are shared between classes, so Tailwind's winner is picked here.
 */
export function mergeAtoms(items: readonly Item<WebBody>[], unconditionalGroups: number): object {
  const style: Draft['style'] = { [STYLED_KEY]: STYLED_CLASS };
  const draft: Draft = { style, bases: [] };
  // Not in tests, whose snapshots would then differ from what ships.
  if (process.env.NODE_ENV === 'development') Object.assign(style, listLabels(items));

  for (let index = 0; index < items.length; index++) {
    const item = items[index]!;
    if (item.group === undefined) {
      add(draft, item.style);
      continue;
    }
    const { body, value = '' } = item;
    const isConditional = item.group >= unconditionalGroups;
    if (typeof body !== 'function') add(draft, body, item, isConditional);
    else for (const part of [body(value)].flat()) add(draft, part, item, isConditional);
  }
  style[COMPILED] = true;
  return draft.inline ? [style, draft.inline.variables] : style;
}

/** Shows in the browser's inspector which classes an element was given. */
function listLabels(items: readonly Item<WebBody>[]): Record<string, string> {
  const labels = items.flatMap((item) =>
    item.group === undefined ? [] : LABEL_PREFIX + item.name,
  );
  return Object.fromEntries(labels.map((label) => [toLiteralKey(label), label]));
}
