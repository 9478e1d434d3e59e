/** What an element's rules can do under some variant. Its hosts are chosen for that, so that they need not change. */
import type { Declarations } from '../../native/table.js';

export interface Abilities {
  setDisplay: boolean;
  layOutItems: boolean;
  beGrid: boolean;
  scrollX: boolean;
  scrollY: boolean;
  move: boolean;
}

/** A keyword, or all that a variable's fallbacks might give. */
const describe = (value: unknown): string =>
  typeof value === 'string' ? `"${value}"` : JSON.stringify(value);

const TELLING = /^(display$|overflow|transition|animation)/;

/** Only those that the declarations of a class or a style have. Nothing, as for most, if they have none. */
export function findAbilities(declarations: Declarations): Partial<Abilities> | undefined {
  let may: Partial<Abilities> | undefined;
  for (const key in declarations) {
    if (!TELLING.test(key)) continue;
    const value = describe(declarations[key]);
    may ??= {};
    if (key === 'display') {
      // Format 1 has `null` for `block`, and its `space-*` is a gap that needs no display.
      if (value.includes('"')) may.setDisplay = true;
      if (/flex|grid|table/.test(value)) may.layOutItems = true;
      if (value.includes('grid')) may.beGrid = true;
    } else if (!key.startsWith('overflow')) may.move = true;
    else if (/auto|scroll/.test(value)) {
      if (key !== 'overflowY') may.scrollX = true;
      if (key !== 'overflowX') may.scrollY = true;
    }
  }
  return may;
}

/** A base rule gives an element neither a display class nor a scroll view. */
export const findBaseAbilities = (declarations: Declarations): Partial<Abilities> | undefined =>
  'transitionDuration' in declarations ? { move: true } : undefined;
