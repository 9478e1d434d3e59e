import { MAX_VALUE_LENGTH } from './limits.js';
import { splitVariants } from './split-variants.js';

/** The kinds of value that Tailwind tells apart, by how a value starts. The first match counts. */
export const VALUE_TYPES = {
  percentage: /^[-+]?[\d.]+%/,
  number: /^[-+]?[\d.]+(e[-+]?\d+)?$/,
  length: /^([-+]?\.?\d|(calc|min|max|clamp)\()/,
  image: /^(url|[\w-]+-gradient|image-set)\(/,
  color: /^(#|(rgb|hsl|hwb|(ok)?l(ab|ch)|color|light-dark)[\w-]*\()/,
};

/** A utility as [all up to the value, with any type hint; the value; the rest]. */
const RUNTIME_CLASS = /^([\w!-]+-\[(?:[a-z-]+:)?|!?\[[\w-]+:)(.*?)(\](?:\/[\w.]+)?!?)$/;

export interface RuntimeClass {
  /** The table entries that could hold the class, best first: `text-[<length>]`, `text-[<any>]`. */
  keys: string[];
  /** Empty if it is not one value. */
  value: string;
}

export function parseRuntimeClass(name: string): RuntimeClass | undefined {
  const utility = splitVariants(name).pop()!;
  const match = utility.length <= MAX_VALUE_LENGTH && RUNTIME_CLASS.exec(utility);
  if (!match) return undefined;
  const value = match[2]!.replace(
    // As in Tailwind: an underscore is a space, and + and - in a calculation get theirs.
    /url\([^)]*\)|--[\w-]+|\\?_|([\d%)]|\d[a-z]+)([-+])(?=[\d.(]|(?:var|calc|min|max)\()/g,
    (text, left?: string, sign?: string) =>
      sign && match[2]!.includes('(')
        ? `${left} ${sign} `
        : text === '_'
          ? ' '
          : text === '\\_'
            ? '_'
            : text,
  );
  const type = Object.entries(VALUE_TYPES).find(([, pattern]) => pattern.test(value))?.[0];
  return {
    keys: [type, 'any'].map(
      (key) => `${name.slice(0, -utility.length)}${match[1]}<${key}>${match[3]}`,
    ),
    value: isSingleValue(value) ? value : '',
  };
}

/** Whether the text, written into a `style` attribute, can be nothing but one value. */
export function isSingleValue(text: string): boolean {
  if (text.length > MAX_VALUE_LENGTH || /[\\<\n\r\f]|url\([^"')][^)]*["'(]/i.test(text))
    return false;
  // Strings and addresses may hold any punctuation. Outside them, only brackets that pair up.
  let rest = text.replace(/"[^"]*"|'[^']*'|(^|[ ,(])url\([^"'()\s]*\)/gi, '$1');
  if (/[;{}!"']|\/\*/.test(rest)) return false;
  for (let previous = ''; previous !== rest;) {
    previous = rest;
    rest = rest.replace(/\([^()[\]]*\)|\[[^()[\]]*\]/g, '');
  }
  return !/[()[\]]/.test(rest);
}
