/**
 * StyleX names an atom after its text, which its Babel plugin and its Rust compiler respell in different ways.
 * So the table seals whatever they might touch, and the stylesheet unseals it.
 */

const KEYWORD = /^[a-z][a-z-]*$/;
const WHOLE_LENGTH = /^(0|-?[1-9]\d{0,5}(px|%|r?em|[dsl]?v[wh]))$/;
const THEME_VALUE = /^(var\(--[a-z][\w-]*\)|calc\(var\(--spacing\) \* (0|[1-9]\d{0,3}(\.5)?)\))$/;

const SEALED = /var\((--strictwind-sealed-([\w-]*))\)/;

const decode = (text: string): string => Buffer.from(text, 'base64url').toString();

/** A variable whose name holds the value, so that a copy of the atom from another plugin can work too. */
export function sealValue(value: string): string {
  if ([KEYWORD, WHOLE_LENGTH, THEME_VALUE].some((simple) => simple.test(value))) return value;
  return `var(--strictwind-sealed-${Buffer.from(value).toString('base64url')})`;
}

export function unsealValue(css: string): string {
  return css.replace(SEALED, (_all, _name, text: string) => decode(text));
}

/** Unseals an atom's rule, and sets the variable that its copies read. */
export function unsealBesideCopies(rule: string): string {
  return rule.replace(
    SEALED,
    (_all, name: string, text: string) => `${decode(text)};${name}:${decode(text)}`,
  );
}

/** Only what follows `@media` and a space is respelled. */
export const sealAtRule = (atRule: string): string => atRule.replace(/^@media /, '@media/**/');

export const unsealAtRule = (atRule: string): string => atRule.replace('@media/**/', '@media ');
