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

/** What holds a property when no condition does. Its atoms stand first in the property's value. */
interface Base {
  atoms: string;
  rank: number;
}

/**
 * Merges classes into one StyleX style. Conditional atoms are all kept, because the stylesheet
 * orders them. Unconditional ones are shared between classes, so Tailwind's winner is picked here.
 */
export function mergeAtoms(items: readonly Item<WebBody>[], unconditionalGroups: number): object {
  const style: Record<string, unknown> = { [STYLED_KEY]: STYLED_CLASS };
  const bases = new Map<string, Base>();
  let inline: { variables: Record<string, unknown>; ranks: Record<string, number> } | undefined;

  /** `size-[…]` and `w-[…]` share a variable, so here too Tailwind's order decides. */
  function addVariable(name: string, value: unknown, entry?: Entry<WebBody>): void {
    inline ??= { variables: {}, ranks: {} };
    if (entry && entry.rank < (inline.ranks[name] ?? FOREIGN_RANK)) return;
    inline.variables[name] = value;
    inline.ranks[name] = entry?.rank ?? FOREIGN_RANK;
  }

  /** A `css.create()` style replaces the property together with its conditions. */
  function replaceProperty(key: string, atoms: string | null): void {
    style[key] = atoms;
    bases.set(key, { atoms: atoms ?? '', rank: FOREIGN_RANK });
  }

  function addConditional(key: string, atoms: string): void {
    style[key] = style[key] ? `${style[key]} ${atoms}` : atoms;
  }

  function addUnconditional(key: string, atoms: string, rank: number): void {
    const base = bases.get(key);
    if (base && base.rank > rank) return;
    const conditional = (style[key] as string | null)?.slice(base?.atoms.length).trim();
    style[key] = conditional ? `${atoms} ${conditional}` : atoms;
    bases.set(key, { atoms, rank });
  }

  function add(body: Atoms, entry?: Entry<WebBody>): void {
    for (const key in body) {
      const value = body[key] as string;
      if (key === COMPILED) continue;
      if (!body[COMPILED]) addVariable(key, value, entry);
      else if (!entry) replaceProperty(key, value);
      else if (entry.group >= unconditionalGroups) addConditional(key, value);
      else addUnconditional(key, value, entry.rank);
    }
  }

  // Not in tests, whose snapshots would then differ from what ships.
  if (process.env.NODE_ENV === 'development') Object.assign(style, listLabels(items));
  for (let index = 0; index < items.length; index++) {
    const item = items[index]!;
    if (item.group === undefined) add(item.style);
    else if (typeof item.body !== 'function') add(item.body, item);
    else for (const part of [item.body(item.value ?? '')].flat()) add(part, item);
  }
  style[COMPILED] = true;
  return inline ? [style, inline.variables] : style;
}

/** Shows in the browser's inspector which classes an element was given. */
function listLabels(items: readonly Item<WebBody>[]): Record<string, string> {
  const labels = items.flatMap((item) =>
    item.group === undefined ? [] : LABEL_PREFIX + item.name,
  );
  return Object.fromEntries(labels.map((label) => [toLiteralKey(label), label]));
}
