import { calc } from '@csstools/css-calc';
import { color as parseColor, serializeRGB } from '@csstools/css-color-parser';
import { parseComponentValue } from '@csstools/css-parser-algorithms';
import { tokenize } from '@csstools/css-tokenizer';
import namedColors from 'color-name';
import parseValue, { type Node } from 'postcss-value-parser';
import { toHex } from '../../src/native/color.js';
import { resolveColorFunction } from '../../src/native/color-functions.js';
import type { Colors } from '../../src/native/table.js';
import { memoize } from '../memoize.js';

export const COLOR_FUNCTION = /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color|color-mix)$/i;
export const MATH_FUNCTION =
  /^(calc|min|max|clamp|round|mod|rem|abs|sign|pow|sqrt|hypot|a?(sin|cos|tan))$/i;

export const NAMED_COLORS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    Object.entries(namedColors).map(([name, rgb]) => [
      name,
      toHex([...rgb.map((channel) => channel / 255), 1])!,
    ]),
  ),
  transparent: '#00000000',
};

export const ALL_COLORS: Colors = { names: NAMED_COLORS, resolveFunction: resolveColorFunction };

/** What stands in for `infinity * 1px`: round enough for any element, and safe on Android. */
const VERY_LARGE = '9999px';

function resolveColor(text: string): string | undefined {
  const component = parseComponentValue(tokenize({ css: text }));
  const color = component && parseColor(component);
  if (!color || typeof color.alpha !== 'number') return undefined;
  // Without gamut mapping: browsers clip a colour that the screen cannot show.
  const channels = serializeRGB(color, false)
    .toString()
    .match(/-?[\d.]+(e-?\d+)?/g)!
    .slice(0, 3);
  return toHex([...channels.map((channel) => Number(channel) / 255), color.alpha || 0]);
}

function resolveMath(text: string): string | undefined {
  // A line height is a ratio, and needs every digit to give a whole number of pixels again.
  const hasUnit = /\d(%|[a-z])/i.test(text);
  const result = calc(text, { toCanonicalUnits: true, precision: hasUnit ? 13 : 16 });
  if (/^calc\(infinity \* 1(px|rem)\)$/.test(result)) return VERY_LARGE;
  return result.includes('(') ? undefined : result;
}

function foldNode(node: Node): string | undefined {
  if (node.type === 'comment') return '';
  if (node.type === 'word') {
    if (node.value.startsWith('#')) return resolveColor(node.value);
    if (/^[-+]?[\d.]+(e[-+]?\d+)?(in|cm|mm|pt|pc|q|turn|g?rad)$|^\+[\d.]/i.test(node.value)) {
      return resolveMath(`calc(${node.value})`);
    }
  }
  if (node.type !== 'function') return undefined;
  const text = parseValue.stringify(node);
  if (COLOR_FUNCTION.test(node.value)) return resolveColor(text);
  return MATH_FUNCTION.test(node.value) ? resolveMath(text) : undefined;
}

/** Resolves every colour function and calculation that is constant. The rest stays as it is. */
export const foldConstants: (value: string) => string = memoize((value) =>
  parseValue.stringify(parseValue(value).nodes, foldNode),
);
