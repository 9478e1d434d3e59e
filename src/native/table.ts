import type { Table } from '../shared/table.js';

/**
 * A value that can be known only after the merge. Strings stand for themselves; a reference is to
 * another declaration (`--tw-shadow`, `color`), or to the run-time value (`$`).
 */
export type Expression = readonly (string | Reference)[];
export type Reference = readonly [name: string, fallback?: Expression];

/** A finished value, as `css.create()` takes it. `null` takes the property back to its default. */
export type Finished = string | number | null;

/**
 * Keys are those of `css.create()`, and also: `translate`, `rotate` and `scale`, which join
 * `transform`; `--name`, a variable of this element; `^--name`, a variable that children inherit.
 */
export type Declarations = Readonly<Record<string, Finished | Expression>>;

/** A class: its declarations, each set under the index of a context. */
export type NativeBody = readonly (readonly [context: number, declarations: Declarations])[];

/**
 * The weight that beats Tailwind's order (importance and specificity), then the conditions: keys
 * of a conditional value or the name of a platform, negated by a leading `!`.
 */
export type Context = readonly [weight: number, ...conditions: string[]];

/** What React Native can read for a property. */
export interface ValueType {
  accepts: RegExp;
  /** CSS words that React Native spells differently, or that mean its default. */
  keywords?: Readonly<Record<string, Finished>>;
  /**
   * `size`: pixels become a number. `ratio`: fractions and percentages do. `list`: the value is
   * parsed by React Native, which knows no rem. `font`: only the first family counts.
   */
  form?: 'size' | 'ratio' | 'list' | 'font';
}

/** A value that depends on the app's variables, and that `vars()` computes anew under `key`. */
export type Slot = readonly [key: string, type: string, value: Expression];

export interface NativeTable extends Table<NativeBody> {
  contexts: readonly Context[];
  /** The initial values of element variables. */
  initial: Readonly<Record<string, string>>;
  /** For the properties that have a value to finish at run time. */
  types: Readonly<Record<string, ValueType>>;
  /** For a property, those that React Native would prefer to it, whatever the order. */
  overrides: Readonly<Record<string, readonly string[]>>;
  /** For a variable of the app, the slots that depend on it. */
  slots: Readonly<Record<string, readonly Slot[]>>;
  colors: Colors;
}

/** All of CSS's colours come into the bundle only if some colour can arrive at run time. */
export interface Colors {
  names: Readonly<Record<string, string>>;
  resolveFunction?: (name: string, args: string) => string | undefined;
}

/** The part of React Strict DOM's native `css` that the runtime calls. */
export interface NativeCss {
  create: (styles: Record<string, object>) => Record<string, object>;
  createTheme: (variables: Record<string, string>, values: Record<string, unknown>) => object;
}
