import * as ReactNative from 'react-native';
import { formatNumber } from '../../native/calculate.js';
import { fold } from '../../native/finish.js';
import { memoize } from '../cache.js';
import type { Inherited } from './inherited.js';
import type { Value } from './values.js';

/** Points to each unit, and to each inset of the safe area by its side. */
export type Units = Readonly<Record<string, number>>;

/** The width of a zero, in em. A font is not known before layout, and common ones are near this. */
export const CHARACTER_WIDTH = 0.6;

const DIMENSION = /(?<![\w#.])(\d*\.?\d+)(px|r?em|ch|lh|v(?:w|h|min|max))\b/g;
const SAFE_AREA = /env\(safe-area-inset-(\w+)[^)]*\)/g;
const HAIRLINE = /env\(hairline[^)]*\)/g;
const PIXELS = /^-?[\d.]+px$/;
const PLAIN_REM = /^-?[\d.]+rem$/;
const MAY_BE_LENGTH = /^0$|\d[a-z]|\(/;
/** Hides binary noise. */
const PRECISION = 1e9;
const NO_COLORS = { names: {} };

/** `scale` is the user's font scale, or 1 for a length that React Native scales by itself. */
export function getUnits(
  { environment: { width, height, viewportScale, insets }, rem }: Inherited,
  fontSize: number,
  lineHeight: number,
  scale: number,
): Units {
  const units = {
    px: viewportScale,
    rem: rem * scale * viewportScale,
    em: fontSize * scale,
    ch: fontSize * scale * CHARACTER_WIDTH,
    lh: lineHeight * scale,
    vw: width / 100,
    vh: height / 100,
    vmin: Math.min(width, height) / 100,
    vmax: Math.max(width, height) / 100,
  };
  return insets ? { ...units, ...insets } : units;
}

/** A theme's few calculations, such as those of its radii, recur in many elements. */
const foldOnce = memoize((text) => fold(text, NO_COLORS));

function toValue(text: string): Value {
  const folded = text.includes('(') ? foldOnce(text) : text;
  return folded === '0' || PIXELS.test(folded) ? parseFloat(folded) : folded;
}

/** Turns every length in a value into points. Only what depends on a percentage stays text. */
export function resolveLengths(value: Value, units: Units): Value {
  if (typeof value === 'number') return value * units.px!;
  // Nearly all of Tailwind's lengths are such.
  if (PLAIN_REM.test(value))
    return Math.round(parseFloat(value) * units.rem! * PRECISION) / PRECISION;
  if (!MAY_BE_LENGTH.test(value)) return value;
  return toValue(
    value
      .replace(
        DIMENSION,
        (_, amount: string, unit: string) => `${formatNumber(+amount * units[unit]!)}px`,
      )
      .replace(SAFE_AREA, (_, side: string) => `${units[side] ?? 0}px`)
      .replace(HAIRLINE, () => `${ReactNative.StyleSheet.hairlineWidth}px`),
  );
}

/** A percentage, or a calculation with some, once it is known what 100% is. */
export function resolvePercent(value: string, whole: number): number {
  const result = toValue(
    value.replace(
      /(\d*\.?\d+)%/g,
      (_, share: string) => `${formatNumber((+share * whole) / 100)}px`,
    ),
  );
  return typeof result === 'number' ? result : 0;
}
