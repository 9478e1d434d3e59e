import { toHex } from './color.js';

function hslToRgb(hue: number, saturation: number, lightness: number): number[] {
  const chroma = saturation * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((offset) => {
    const position = (((offset + hue / 30) % 12) + 12) % 12;
    return lightness - chroma * Math.max(-1, Math.min(position - 3, 9 - position, 1));
  });
}

/** The matrices are those of CSS Color 4. */
function oklabToRgb(lightness: number, a: number, b: number): number[] {
  const long = (lightness + 0.3963378 * a + 0.2158038 * b) ** 3;
  const medium = (lightness - 0.1055613 * a - 0.0638542 * b) ** 3;
  const short = (lightness - 0.0894842 * a - 1.2914855 * b) ** 3;
  return [
    4.0767417 * long - 3.3077116 * medium + 0.2309699 * short,
    -1.268438 * long + 2.6097574 * medium - 0.3413194 * short,
    -0.0041961 * long - 0.7034186 * medium + 1.7076147 * short,
  ].map((linear) => (linear > 0.0031308 ? 1.055 * linear ** (1 / 2.4) - 0.055 : 12.92 * linear));
}

/** Evaluates `rgb()`, `hsl()`, `oklch()` or `oklab()` over plain arguments. */
export function resolveColorFunction(name: string, args: string): string | undefined {
  const parts = args.trim().split(/[\s,/]+/);
  /** Reads an argument, of which 100% is `full`. */
  const read = (at: number, full: number): number => {
    const part = (parts[at] ?? (at < 3 ? 'x' : '1')).replace(/^none$|deg$/, '');
    return part.endsWith('%') ? (+part.slice(0, -1) * full) / 100 : +part;
  };
  const angle = (read(2, 1) * Math.PI) / 180;
  const channels = /^rgba?$/.test(name)
    ? [0, 1, 2].map((at) => read(at, 255) / 255)
    : /^hsla?$/.test(name)
      ? hslToRgb(read(0, 1), read(1, 100) / 100, read(2, 100) / 100)
      : name === 'oklch'
        ? oklabToRgb(read(0, 1), read(1, 0.4) * Math.cos(angle), read(1, 0.4) * Math.sin(angle))
        : name === 'oklab' && oklabToRgb(read(0, 1), read(1, 0.4), read(2, 0.4));
  return channels ? toHex([...channels, read(3, 1)]) : undefined;
}
