import * as ReactNative from 'react-native';
import { formatNumber } from '../../native/calculate.js';
import { fold } from '../../native/finish.js';
import { cacheFor, memoize, remember } from '../cache.js';
import type { Environment } from '../platform/environment.js';
import type { Inherited } from './inherited.js';
import type { Size, Value } from './values.js';

/** Points to each unit, and to each inset of the safe area by its side. */
type Units = Readonly<Record<string, number>>;

/** The width of a zero, in em. A font is not known before layout, and common ones are near this. */
export const CHARACTER_WIDTH = 0.6;

const DIMENSION = /(?<![\w#.])(\d*\.?\d+)(px|r?em|ch|lh|v(?:w|h|min|max))\b/g;
const SAFE_AREA = /env\(safe-area-inset-(\w+)[^)]*\)/g;
const HAIRLINE = /env\(hairline[^)]*\)/g;
const PIXELS = /^-?[\d.]+px$/;
const MAY_BE_LENGTH = /^0$|\d[a-z]|\(/;
/** Hides binary noise. */
const PRECISION = 1e9;
const NO_COLORS = { names: {} };

/** `scale` is the user's font scale, or 1 for a length that React Native scales by itself. */
function getUnits(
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

function resolveText(value: string, units: Units): Value {
  // Nearly all of Tailwind's lengths are such.
  const amount = value.endsWith('rem') ? +value.slice(0, -3) : NaN;
  if (!Number.isNaN(amount)) return Math.round(amount * units.rem! * PRECISION) / PRECISION;
  if (!MAY_BE_LENGTH.test(value)) return value;
  const text = value.replace(
    DIMENSION,
    (_, size: string, unit: string) => `${formatNumber(+size * units[unit]!)}px`,
  );
  if (!text.includes('env(')) return toValue(text);
  return toValue(
    text
      .replace(SAFE_AREA, (_, side: string) => `${units[side] ?? 0}px`)
      .replace(HAIRLINE, () => `${ReactNative.StyleSheet.hairlineWidth}px`),
  );
}

/** Turns every length in a value into points. Only what depends on a percentage stays text. */
export type ResolveLengths = (value: Value) => Value;

const getResolvers = cacheFor<Environment, Map<string, ResolveLengths>>(() => new Map());

/** A screen has few font sizes, and few lengths that recur under them. */
export function getLengthResolver(
  scope: Inherited,
  fontSize: number,
  lineHeight: number,
  scale: number,
): ResolveLengths {
  const key = `${scope.rem} ${fontSize} ${lineHeight} ${scale}`;
  return remember(getResolvers(scope.environment), key, () => {
    const units = getUnits(scope, fontSize, lineHeight, scale);
    const resolve = memoize((text) => resolveText(text, units));
    return (value) => (typeof value === 'number' ? value * units.px! : resolve(value));
  });
}

/** A percentage, or a calculation with some, once it is known what 100% is. */
export function resolvePercent(value: string, whole: number): number {
  const plain = value.endsWith('%') ? (+value.slice(0, -1) * whole) / 100 : NaN;
  if (Number.isFinite(plain)) return +formatNumber(plain);
  const result = toValue(
    value.replace(
      /(\d*\.?\d+)%/g,
      (_, share: string) => `${formatNumber((+share * whole) / 100)}px`,
    ),
  );
  return typeof result === 'number' ? result : 0;
}

const EDGES: Readonly<Record<string, string>> = {
  left: '0%',
  top: '0%',
  center: '50%',
  right: '100%',
  bottom: '100%',
};

/** CSS Values 4, section 9.3: a position such as `right 4px top` or `25% 0`, as offsets in an area of this size. */
export function resolvePosition(position: string, { width, height }: Size): [x: number, y: number] {
  const words = position.trim().split(' ');
  // With more than two words, a length is an offset from the edge before it.
  const parts = words.length > 2 ? position.match(/[a-z]+(?: [-\d.]\S*)?/g)! : words;
  const [first, second = 'center'] = parts as [string, string?];
  const isSwapped = /^(top|bottom)/.test(first) || /^(left|right)/.test(second);
  function resolve(part: string, whole: number): number {
    const [edge, offset = '0'] = part.split(' ') as [string, string?];
    const sign = EDGES[edge] === '100%' ? -1 : 1;
    const read = (length: string): number =>
      length.includes('%') ? resolvePercent(length, whole) : parseFloat(length);
    return read(EDGES[edge] ?? edge) + sign * read(offset);
  }
  return [resolve(isSwapped ? second : first, width), resolve(isSwapped ? first : second, height)];
}
