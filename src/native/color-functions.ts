import { parseHex, toHex } from './color.js';
import { mixColors } from './color-mix.js';
import { fromHsl, fromOklab, fromOklch, type Channels } from './color-spaces.js';

interface Notation {
  /** For each argument, the number that 100% stands for. */
  full: Channels;
  toRgb: (amounts: Channels) => Channels;
}

const NOTATIONS: Readonly<Record<string, Notation>> = {
  rgb: { full: [255, 255, 255], toRgb: (amounts) => amounts.map((amount) => amount / 255) },
  hsl: { full: [1, 100, 100], toRgb: ([hue, s, l]) => fromHsl([hue!, s! / 100, l! / 100]) },
  oklch: { full: [1, 0.4, 1], toRgb: fromOklch },
  oklab: { full: [1, 0.4, 0.4], toRgb: fromOklab },
};

function readAmount(argument: string, full: number): number {
  const text = argument.replace(/^none$|deg$/, '');
  return text.endsWith('%') ? (+text.slice(0, -1) * full) / 100 : +text;
}

/** Red, green, blue and alpha. NaN, where the text is no colour. */
function readColor(text: string): Channels {
  const [, name, args] = /^(rgb|hsl|oklch|oklab)a?\((.*)\)$/.exec(text) ?? [];
  if (!name) return parseHex(text);
  const { full, toRgb } = NOTATIONS[name]!;
  const parts = args!.trim().split(/[\s,/]+/);
  const amounts = full.map((whole, at) => readAmount(parts[at] ?? 'NaN', whole));
  return [...toRgb(amounts), readAmount(parts[3] ?? '1', 1)];
}

/** Evaluates `rgb()`, `hsl()`, `oklch()`, `oklab()` or `color-mix()` over plain arguments. */
export function resolveColorFunction(name: string, args: string): string | undefined {
  return toHex(name === 'color-mix' ? mixColors(args, readColor) : readColor(`${name}(${args})`));
}
