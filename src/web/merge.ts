import type { Item } from '../shared/conflicts.js';
import type { Entry } from '../shared/table.js';
import type { Atoms, WebBody } from './table.js';

/**
 * Merges classes into one StyleX style. Conditional atoms are all kept, because the stylesheet
 * orders them. Unconditional ones are shared between classes, so Tailwind's winner is picked here.
 */
export function mergeAtoms(items: readonly Item<WebBody>[], unconditionalGroups: number): object {
  const style: Record<string, unknown> = {};
  /** For each key, the unconditional atom that stands first in its value, and its class's rank. */
  const bases: Record<string, [atoms: string, rank: number]> = {};
  let inline: Record<string, unknown> | undefined;

  function add(atoms: Atoms, entry?: Entry<WebBody>): void {
    if (!atoms.$$css) {
      inline = { ...inline, ...atoms };
      return;
    }
    for (const key in atoms) {
      const names = atoms[key] as string | null;
      const previous = style[key] as string | undefined;
      const base = bases[key];
      if (key === '$$css') continue;
      if (!entry) {
        // A style replaces the property with its conditions, and yields to any later class.
        style[key] = names;
        bases[key] = [names ?? '', -1];
      } else if (entry.group >= unconditionalGroups) {
        style[key] = previous ? `${previous} ${names}` : names;
      } else if (!base || base[1] <= entry.rank) {
        const conditional = previous?.slice(base?.[0].length).trim();
        style[key] = conditional ? `${names} ${conditional}` : names;
        bases[key] = [names!, entry.rank];
      }
    }
  }

  let dynamic: [Atoms, Entry<WebBody>][] | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = items[index]!;
    if (item.group === undefined) add(item.style);
    else if (typeof item.body !== 'function') add(item.body, item);
    else {
      for (const part of [item.body(item.value ?? '')].flat()) {
        if (part.$$css) add(part, item);
        else (dynamic ??= []).push([part, item]);
      }
    }
  }
  // `size-[…]` and `w-[…]` set the same inline variable, so these too go by Tailwind's order.
  if (dynamic) {
    dynamic.sort((a, b) => a[1].rank - b[1].rank);
    inline = Object.assign({}, ...dynamic.map(([part]) => part), inline);
  }
  style.$$css = true;
  return inline ? [style, inline] : style;
}
