import { cacheFor } from '../cache.js';
import type { Size } from '../document/node.js';

/** A length in points is a number. A percentage, a calculation with one, and any keyword are text. */
export type Value = number | string;

/** CSS longhands, by their physical names in camel case. */
export type Values = Record<string, Value | undefined>;

/**
 * No two boxes have the same properties, and an engine would work out for each such object anew where to find
 * every name that is asked of it. One without a prototype is a plain hash table.
 */
export const createValues = (): Values => Object.create(null);

/** For values that no longer change. An engine has to sort the keys of a hash table each time that it lists them. */
export const listKeys: (values: Readonly<Values>) => readonly string[] = cacheFor(Object.keys);

export function copyValues(from: Readonly<Values>): Values {
  const values = createValues();
  const keys = listKeys(from);
  for (let index = 0; index < keys.length; index++) values[keys[index]!] = from[keys[index]!];
  return values;
}

export type { Size };

export type Side = 'Top' | 'Right' | 'Bottom' | 'Left';
export const SIDES: readonly Side[] = ['Top', 'Right', 'Bottom', 'Left'];

export const CORNERS: readonly string[] = ['TopLeft', 'TopRight', 'BottomRight', 'BottomLeft'].map(
  (corner) => `border${corner}Radius`,
);

/** A length in points, where it is known before layout. */
export function points(value: Value | undefined): number {
  return typeof value === 'number' ? value : 0;
}

export function isAuto(value: Value | undefined): boolean {
  return value === undefined || value === 'auto';
}

export function hasPercent(value: Value | undefined): value is string {
  return typeof value === 'string' && value.includes('%');
}

/** A percentage that Yoga cannot resolve, because it is part of a calculation. */
export function isCalculation(value: Value | undefined): value is string {
  return hasPercent(value) && value.includes('(');
}

const INSET_KEYS = Object.fromEntries(
  SIDES.map((side) => [side, { padding: `padding${side}`, border: `border${side}Width` }]),
) as Record<Side, { padding: string; border: string }>;

/** Padding and border on one side. */
export function getInset(values: Values, side: Side): number {
  const { padding, border } = INSET_KEYS[side];
  return points(values[padding]) + points(values[border]);
}

export function getInsets(values: Values): Size {
  return {
    width:
      points(values.paddingLeft) +
      points(values.borderLeftWidth) +
      points(values.paddingRight) +
      points(values.borderRightWidth),
    height:
      points(values.paddingTop) +
      points(values.borderTopWidth) +
      points(values.paddingBottom) +
      points(values.borderBottomWidth),
  };
}

export function getMargins(values: Values): Size {
  return {
    width: points(values.marginLeft) + points(values.marginRight),
    height: points(values.marginTop) + points(values.marginBottom),
  };
}

export function clips(values: Values): boolean {
  return (
    (values.overflowX ?? 'visible') !== 'visible' || (values.overflowY ?? 'visible') !== 'visible'
  );
}

export const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

/** Unlike `Math.max(...numbers)`, it takes any count of them. */
export const largest = (numbers: readonly number[]): number =>
  numbers.reduce((a, b) => Math.max(a, b), 0);

/** A maximum in points. Any other sets no limit that is known before layout. */
export const readLimit = (value: Value | undefined): number =>
  typeof value === 'number' ? value : Infinity;

export function hasAutoMargin(values: Values, axis: keyof Size): boolean {
  return axis === 'width'
    ? values.marginLeft === 'auto' || values.marginRight === 'auto'
    : values.marginTop === 'auto' || values.marginBottom === 'auto';
}
