import type { PlacedRule } from '../web/placed.js';

/** Neighbours share the at-rules that they have in common. */
export function printPlaced(rules: readonly PlacedRule[]): string {
  let css = '';
  let open: readonly string[] = [];
  for (const { atRules, selector, body } of rules) {
    let shared = 0;
    while (shared < open.length && open[shared] === atRules[shared]) shared++;
    css += '}'.repeat(open.length - shared);
    for (const atRule of atRules.slice(shared)) css += `\n${atRule}{`;
    css += `\n${selector}{${body}}`;
    open = atRules;
  }
  // The sheet may be inlined in HTML. Only a string or an address can hold these two characters.
  return (css + '}'.repeat(open.length)).replaceAll('</', '\\3c /');
}
