/**
 * Tailwind orders rules, and a table orders classes. The two differ for a class with several rules, such as
 * `duration-300` under tailwindcss-animate, which stands once among transitions and once after `animate-in`.
 */
import { listLonghands } from '../describe/longhands.js';

/** One rule of a class, with what Tailwind sorts it by. */
export interface SortedRule {
  name: string;
  properties: string[];
  /** The places of its properties in Tailwind's list. */
  order: number[];
  count: number;
}

/** Tailwind's order among the rules of the same variants, up to their names. */
function compareRules(a: SortedRule, b: SortedRule): number {
  const index = a.order.findIndex((place, at) => place !== b.order[at]);
  const at = index < 0 ? a.order.length : index;
  const [own, other] = [a.order[at] ?? Number.MAX_VALUE, b.order[at] ?? Number.MAX_VALUE];
  return own - other || b.count - a.count;
}

function competes(a: SortedRule, b: SortedRule): boolean {
  const longhands = new Set(a.properties.flatMap(listLonghands));
  return b.properties.flatMap(listLonghands).some((longhand) => longhands.has(longhand));
}

/**
 * Takes classes of the same variants, in the order of their first rules. A class moves behind those that its last
 * rule has to beat, but never behind one that has to beat its first.
 */
export function placeSplitClasses(classes: readonly SortedRule[][]): string[] {
  const placed = classes.map((rules) => rules.toSorted(compareRules));
  for (const rules of placed.filter(({ length }) => length > 1).reverse()) {
    const [first, last] = [rules[0]!, rules.at(-1)!];
    const from = placed.indexOf(rules);
    let to = from;
    for (let index = from + 1; index < placed.length; index++) {
      const [other] = placed[index]!;
      if (competes(first, other!)) break;
      if (compareRules(other!, last) < 0 && competes(last, other!)) to = index;
    }
    placed.splice(to, 0, ...placed.splice(from, 1));
  }
  return placed.map(([rule]) => rule!.name);
}
