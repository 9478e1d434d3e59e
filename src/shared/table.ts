import type { RuntimeClass } from './runtime-value.js';

/** Raised when a generated table changes shape. Every earlier format must still open. */
export const FORMAT = 4;

/** The group of a class that takes no part in conflicts. */
export const NO_GROUP = -1;

/** What the web table and the native table have in common. */
export interface Table<Body> {
  format: number;
  /** Every class, in Tailwind's order. A function, so that importing a table runs none of it. */
  classes: () => readonly Readonly<Record<string, Body>>[];
  /** For each class, its group. Classes that set the same things under the same variants share one. */
  groups: readonly number[];
  /** For a group, the other groups whose classes it removes. */
  covers: Readonly<Record<number, readonly number[]>>;
  /** Only a table with run-time values brings their parser into the bundle. */
  parseValue?: (name: string) => RuntimeClass | undefined;
  /** Absent from production bundles. */
  notes?: Notes;
}

/** What development messages need to know. */
export interface Notes {
  predeclared: boolean;
  /** A dev server replaces this table shortly after each edit. */
  live?: boolean;
  vocabulary: Vocabulary;
  /** Words in the sources that look like classes by the vocabulary, and that Tailwind refuses. */
  rejected?: readonly string[];
  /** Classes that this platform skips, by reason. Those under `''` have nothing to do here. */
  skipped: Readonly<Record<string, readonly string[]>>;
  /** On native, classes that only the element layer can draw, by what React Strict DOM lacks. */
  layerOnly?: Readonly<Record<string, readonly string[]>>;
  /** The app's variables. A string says why `vars()` cannot change that one. */
  variables: Readonly<Record<string, string | null>>;
}

/** The names that Tailwind knows under a theme, to tell a typing error from a missing class. */
export interface Vocabulary {
  prefix: string;
  variants: string;
  /** Variants that take a value, each with its separator: `data-`, `@`. */
  variantRoots: string;
  utilities: string;
  /** Roots that take a value, and the values that they share. All lists are space-separated. */
  families: readonly (readonly [roots: string, values: string])[];
  /** For each kind of number, the roots that take any such. Absent from format 1. */
  numbers?: Readonly<Record<string, string>>;
  /** The roots that take a modifier, as in `bg-black/50`. Absent from format 1. */
  modifiable?: string;
}

/** One class of a table, ready to merge. */
export interface Entry<Body> {
  name: string;
  /** The table's name for it, where that is another: `w-[<any>]`, or `x` for `ios:x`. */
  key?: string;
  body: Body;
  /** Position in Tailwind's order. */
  rank: number;
  group: number;
  /** The run-time value, for `w-[…]` and its like. */
  value?: string;
  /** Set where `web:x` or `ios:x` is served by the entry of `x`. */
  isBorrowed?: boolean;
}

export function assertFormat(table: { format: number }): void {
  if (!(table.format >= 1 && table.format <= FORMAT)) {
    throw new Error(
      `strictwind: this table has format ${table.format}, and this release reads formats up to ${FORMAT}. Upgrade strictwind, or run "strictwind generate" again.`,
    );
  }
}
