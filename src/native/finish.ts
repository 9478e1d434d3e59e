import { calculate, formatNumber } from './calculate.js';
import { mixWithTransparent } from './color.js';
import type { Colors, Expression, Finished, ValueType } from './table.js';

/** A slot, which React Strict DOM fills in while it renders. */
export const SLOT: RegExp = new RegExp(`var\\(--\\w+_[\\da-f]{6}(?:,(${nest(4)}))?\\)`, 'g');

/** A pattern for text in which brackets pair up, to the given depth. */
function nest(depth: number): string {
  return depth === 0 ? '[^()]*' : `(?:[^()]|\\(${nest(depth - 1)}\\))*`;
}

/** Fills in references. As in CSS, one that has neither a value nor a fallback voids the whole. */
export function substitute(
  expression: Expression,
  read: (name: string) => string | undefined,
): string | undefined {
  let text = '';
  for (const part of expression) {
    const value =
      typeof part === 'string' ? part : (read(part[0]) ?? (part[1] && substitute(part[1], read)));
    if (value === undefined) return undefined;
    text += value;
  }
  return text;
}

const CALCULATIONS = ['calc', 'min', 'max', 'clamp', ''];

/** Evaluates calculations and colour functions, from the inside out. */
export function fold(text: string, colors: Colors, keepsRem = false): string {
  /** The functions that are open, each with the text before it. */
  const open: { name: string; before: string }[] = [];

  function evaluate(name: string, args: string): string | undefined {
    if (CALCULATIONS.includes(name))
      return keepsRem && /rem/.test(args) && /px/.test(args) ? undefined : calculate(name, args);
    if (name === 'color-mix')
      return colors.resolveFunction?.(name, args) ?? mixWithTransparent(args);
    // Hex would clip a colour beyond sRGB before it is mixed.
    return open.at(-1)?.name === 'color-mix' ? undefined : colors.resolveFunction?.(name, args);
  }

  let current = '';
  for (const token of text.split(/([\w-]*\(|\))/)) {
    if (token.endsWith('(')) {
      open.push({ name: token.slice(0, -1), before: current });
      current = '';
    } else if (token === ')' && open.length > 0) {
      const { name, before } = open.pop()!;
      const args = name.startsWith('scale') ? toRatio(current) : current;
      current = before + (evaluate(name, args) ?? `${name}(${args})`);
    } else {
      current += token;
    }
  }
  return open.length > 0 ? text : current;
}

function toRatio(text: string): string {
  const ratio = calculate('calc', text);
  return ratio?.endsWith('%') ? formatNumber(parseFloat(ratio) / 100) : (ratio ?? text);
}

const ADDRESS = /\burl\((?:"[^"]*"|'[^']*'|[^)]*)\)/g;

/** Turns CSS text into what React Native reads, or gives `undefined` if it cannot read it. */
export function finish(
  css: string,
  { accepts, keywords, form, keepsRem }: ValueType,
  colors: Colors,
): Finished | undefined {
  // An address is no CSS, whatever words it has, so it is set aside meanwhile.
  const addresses: string[] = [];
  let text = css
    .trim()
    .replace(ADDRESS, (address) => (addresses.push(address), 'url()'))
    .replace(/\s+/g, ' ');
  if (form === 'font') {
    if (!text.startsWith('var(')) text = text.split(',')[0]!.replace(/["']/g, '').trim();
  } else if (form !== 'text') {
    const toColor = (word: string): string => {
      const color = colors.names[word.toLowerCase()];
      return typeof color === 'string' ? color : word;
    };
    // Native windows have no toolbars that come and go, so all viewport units are one.
    text = fold(
      text.replace(/[-#\w]+/g, toColor).replace(/(\d)[dsl](v[hw])\b/g, '$1$2'),
      colors,
      keepsRem,
    );
  }
  if (form === 'ratio') text = toRatio(text);
  if (form === 'list') {
    text = text
      .replace(/([\d.]+)rem\b/g, (_, amount: string) => `${formatNumber(+amount * 16)}px`)
      // The layers of a shadow that Tailwind leaves unused.
      .replace(/(^|, ?)0 0 #0+(?=,|$)/g, '')
      .replace(/^, ?/, '');
  }
  if (text === '') return null;
  if (keywords && Object.keys(keywords).includes(text)) return keywords[text];

  // A slot's own value has been checked, so its fallback shows whether it fits in this place.
  let hasUnknown = false;
  const sample = text.replace(SLOT, (_, fallback?: string) => {
    hasUnknown ||= fallback === undefined;
    return fallback ?? '0';
  });
  const isReadable = hasUnknown
    ? !/(var|calc|min|max|clamp|mix)\(/.test(sample)
    : accepts.test(sample);
  if (!isReadable) return undefined;
  const isNumber = (form === 'size' || form === 'ratio') && /^-?[\d.]+(px)?$/.test(text);
  return isNumber ? parseFloat(text) : text.replace(ADDRESS, () => addresses.shift()!);
}
