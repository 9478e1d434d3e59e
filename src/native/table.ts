import type { Table } from '../shared/table.js';

/**
 * A value that can be known only after the merge. Strings stand for themselves; a reference is to
 * another declaration (`--tw-shadow`, `color`), or to `RUNTIME_VALUE`.
 */
export type Expression = readonly (string | Reference)[];
export type Reference = readonly [name: string, fallback?: Expression];

/** A finished value, as `css.create()` takes it. `null` takes the property back to its default. */
export type Finished = string | number | null;

/**
 * Keys are those of `css.create()`, and also: `translate`, `rotate` and `scale`, which join
 * `transform`; and the variables and assignments of keys.ts.
 */
export type Declarations = Readonly<Record<string, Finished | Expression>>;

/** A class: its declarations, each set under the index of a context. */
export type NativeBody = readonly (readonly [context: number, declarations: Declarations])[];

/**
 * The weight that beats Tailwind's order (importance and specificity), then the conditions: keys
 * of a conditional value, the name of a platform, `LAYER`, a subject, or a key of the layer's
 * `tests`. Each may be negated.
 */
export type Context = readonly [weight: number, ...conditions: string[]];

/** The condition that holds where the element layer draws, and not React Strict DOM alone. */
export const LAYER = 'layer';

/** Not conditions but what a rule styles, if that is not its own element. They come from selectors too. */
export const SUBJECTS = {
  children: '> *',
  descendants: ' *',
  /** The later ones, and their descendants. */
  siblings: '~ *',
  before: '::before',
  after: '::after',
  backdrop: '::backdrop',
  marker: '::marker',
  placeholder: '::placeholder',
  selection: '::selection',
} as const;

/** Holds if all conditions of any one list do. */
export type Alternatives = readonly (readonly string[])[];

/** What the four combinators lead to, and what they lead to inside `:has()`. */
export type Relative =
  'parent' | 'ancestor' | 'previous' | 'earlier' | 'child' | 'descendant' | 'next' | 'later';

/** A part of a selector that takes an argument. */
export type Test =
  | { type: 'tag' | 'class'; name: string }
  | { type: 'attribute'; name: string; operator?: string; value?: string; ignoresCase?: boolean }
  | { type: 'nth'; step: number; offset: number; isFromEnd: boolean; isOfType: boolean }
  | { type: 'relation'; to: Relative; when: Alternatives }
  /** Another condition, which an earlier format has meant by this one. */
  | { type: 'alias'; of: string }
  /** `DARK_VARIANT`, and when an element switches it on for itself. */
  | { type: 'dark'; when: Alternatives };

/** One file of a font family. */
export interface Face {
  /** What the app has loaded it as. */
  name: string;
  lightest: number;
  boldest: number;
  isItalic: boolean;
}

/** Weights that place a rule among the cascade's layers. Each step is above any specificity. */
export const WEIGHTS = { base: -500_000, unlayered: 500_000, important: 1_000_000 } as const;

/** What only the element layer reads. */
export interface LayerTable {
  tests: Readonly<Record<string, Test>>;
  /** Preflight and the app's other rules for tags. */
  base: NativeBody;
  /** What the app's rules for `html` hand down, and those for `body`. */
  root: NativeBody;
  body: NativeBody;
  /** By the family's name in lower case. */
  fonts: Readonly<Record<string, readonly Face[]>>;
  /** For each animation, its frames by their offsets from 0 to 1. */
  keyframes: Readonly<Record<string, readonly (readonly [offset: number, frame: NativeBody])[]>>;
  /** For each variable that the sources name, rules that set `fill` or `width` to it. An inline style or an SVG attribute may refer to it. */
  variables?: Readonly<Record<string, NativeBody>>;
  /** Whether any class needs them. Where none does, no element asks for the insets. */
  hasSafeAreas: boolean;
}

/** The name in `types` of a property's type under the element layer, where that differs. */
export const toLayerType = (key: string): string => `${LAYER}:${key}`;

/** What React Native can read for a property. */
export interface ValueType {
  accepts: RegExp;
  /** CSS words that React Native spells differently, or that mean its default. */
  keywords?: Readonly<Record<string, Finished>>;
  /**
   * `size`: pixels become a number. `ratio`: fractions and percentages do. `list`: the value is
   * parsed by React Native, which knows no rem. `font`: only the first family counts. `text`: it
   * is left as it is.
   */
  form?: 'size' | 'ratio' | 'list' | 'font' | 'text';
  /** A sum of rem and pixels is left for the element layer, where rem follows the font scale. */
  keepsRem?: boolean;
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
  /** Absent from format 1 until it is upgraded, and from the stand-in for no table. */
  layer?: LayerTable;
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
