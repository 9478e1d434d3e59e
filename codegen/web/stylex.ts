/** What StyleX does with a declaration. The tests hold all of this against its compiler. */
import { isMirrored, listLonghands } from '../describe/longhands.js';
import type { Declaration } from '../describe/rules.js';

const REFUSED =
  /^(all|animation|background|border(-(top|right|bottom|left|(inline|block)(-start|-end)?))?)$/;

/** StyleX rewrites their values. */
const REWRITTEN = /^(float|clear|content|hyphenate-character)$/;

/** React Strict DOM's element defaults are atoms too, and ours must not share a name with one. */
const ELEMENT_DEFAULT =
  /^((margin|padding|border-width): 0[a-z]*|border-width: 1px|border-style: (solid|none)|overflow: auto|(list-style|text-decoration): none)$/;

/** Shorthands that StyleX orders before each of their longhands. */
const ORDERED_SHORTHAND =
  /^((scroll-)?(margin|padding)(-inline|-block)?|inset(-inline|-block)?|border-(radius|width|style|color)|border-inline-(width|style|color)|flex|flex-flow|gap|grid-(area|row|column|template)|list-style|outline|overflow|overscroll-behavior|place-(content|items|self)|text-decoration|transition|font|mask|columns)$/;

/** Shorthands that StyleX orders before the narrower shorthands within them too. */
const OUTERMOST_SHORTHAND = /^(margin|padding|inset|grid-area)$/;

/** Names for a longhand that StyleX keeps under a key of their own. */
const SEPARATE_ALIAS = /^(word-wrap|scroll-padding-block)/;

/** StyleX writes `0px` as `0`, which is a number to `calc()` and to `flex`. */
const ZERO_WITH_UNIT = /(^|\s)0[a-z]+/;

/** An address, a comment, an escape, markup or `!`: StyleX's normalisers may alter these. */
const FRAGILE_TEXT = /url\(|\/\*|\\|<|!/;

/** `listLonghands` names a longhand once for each direction of text. */
const DIRECTIONS = 2;

const ESCAPED_KEY = '--strictwind-';

export function isRefused(property: string): boolean {
  return REFUSED.test(property);
}

/** Whether StyleX would emit the declaration with its meaning intact, as an atom of our own. */
export function isKeptIntact({ property, value }: Declaration): boolean {
  const hasZero = ZERO_WITH_UNIT.test(value) && (property.startsWith('--') || property === 'flex');
  return (
    value !== '' &&
    !hasZero &&
    !FRAGILE_TEXT.test(value) &&
    !REWRITTEN.test(property) &&
    fromKey(toKey(property)) === property &&
    !isRefused(property) &&
    !ELEMENT_DEFAULT.test(`${property}: ${value}`)
  );
}

/** Whether StyleX's own order, or its merge by key, lets `later` win where the two overlap. */
export function isOrderedAfter(later: string, earlier: string): boolean {
  const [narrow, wide] = [listLonghands(later), listLonghands(earlier)];
  if (narrow.length === DIRECTIONS) {
    // StyleX gives most logical properties the key of their physical twin.
    const isAlias =
      narrow.join() === wide.join() && !SEPARATE_ALIAS.test(later) && earlier !== 'word-wrap';
    return (
      isAlias || ORDERED_SHORTHAND.test(earlier) || (isMirrored(earlier) && !isMirrored(later))
    );
  }
  return narrow.length < wide.length && OUTERMOST_SHORTHAND.test(earlier);
}

/** The key of a property in `css.create()`. One that StyleX refuses passes as a variable. */
export function toKey(property: string, shouldEscape = isRefused(property)): string {
  if (shouldEscape) return ESCAPED_KEY + property;
  return property.startsWith('--')
    ? property
    : property.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

export function fromKey(key: string): string {
  if (key.startsWith(ESCAPED_KEY)) return key.slice(ESCAPED_KEY.length);
  return key.startsWith('--') ? key : key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
