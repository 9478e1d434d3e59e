import { isStyleProperty } from '../shared/style-key.js';
import { getOrigin } from './result.js';
import { isMark } from './marks.js';

/** What else `css.create()` lets through: a variable, or a condition. */
const SPECIAL_KEY = /^(--|@media |:(hover|focus|active|:placeholder)$|default$)/;

/** The names that are both a class and a property, each with the texts that the property takes. */
const ALSO_A_CLASS = new Map([
  ['flex', /^([\d.]+|auto|none|initial)( |$)/],
  ['filter', /^none$|\(/],
  ['transform', /^none$|\(/],
]);

/** How React Strict DOM keeps conditions, a length, and a value with a variable in it. */
const PARSED_FIELDS = ['default', 'unit', '_tokens'];

/**
 * Tells a style from an object of classes and their conditions. React Strict DOM's native styles are
 * plain objects without a mark, so only their keys and values can say.
 */
export function isStyle(input: object): boolean {
  if (getOrigin(input) || '$$theme' in input || Reflect.ownKeys(input).some(isMark)) return true;
  const fields = Object.entries(input);
  // `{ flex: isOn }` is a class whose condition is unset, but beside a property it is one too.
  return (
    fields.every(([key, value]) => isDeclaration(key, value)) &&
    fields.some(([key, value]) => value !== undefined || !ALSO_A_CLASS.has(key))
  );
}

function isDeclaration(key: string, value: unknown): boolean {
  if (typeof value === 'boolean' || typeof value === 'function' || typeof value === 'bigint')
    return false;
  const texts = ALSO_A_CLASS.get(key);
  if (!texts) return isStyleProperty(key) || SPECIAL_KEY.test(key);
  if (typeof value === 'string') return texts.test(value);
  if (typeof value === 'number') return key === 'flex';
  if (value == null || key !== 'flex') return true;
  return PARSED_FIELDS.some((field) => field in Object(value));
}
