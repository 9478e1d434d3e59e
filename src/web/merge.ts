import type { Item } from '../shared/conflicts.js';
import type { Entry } from '../shared/table.js';
import { STYLED_CLASS, type Atoms, type WebBody } from './table.js';

/**
 * Merges classes into one StyleX style. Conditional atoms are all kept, because the stylesheet
 * orders them. Unconditional ones are shared between classes, so Tailwind's winner is picked here.
 */
export function mergeAtoms(items: readonly Item<WebBody>[], unconditionalGroups: number): object {
  const style: Record<string, unknown> = { [`.${STYLED_CLASS}`]: STYLED_CLASS };
  /** For each key, the unconditional atom that stands first in its value, and its class's rank. */
  const bases: Record<string, [atoms: string, rank: number]> = {};
  let inline: Record<string, unknown> | undefined;

  function add(atoms: Atoms, entry?: Entry<WebBody>): void {
    for (const key in atoms) {
      const names = atoms[key] as string | null;
      const previous = style[key] as string | undefined;
      const base = bases[atoms.$$css ? key : `=${key}`];
      if (key === '$$css') continue;
      if (!atoms.$$css) {
        // Variables, set inline. `size-[…]` and `w-[…]` share one, so here too the order decides.
        if (entry && base && base[1] > entry.rank) continue;
        (inline ??= {})[key] = names;
        bases[`=${key}`] = ['', entry?.rank ?? -1];
      } else if (!entry) {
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

  for (let index = 0; index < items.length; index++) {
    const item = items[index]!;
    if (item.group === undefined) add(item.style);
    else if (typeof item.body !== 'function') add(item.body, item);
    else for (const part of [item.body(item.value ?? '')].flat()) add(part, item);
  }
  style.$$css = true;
  return inline ? [style, inline] : style;
}
