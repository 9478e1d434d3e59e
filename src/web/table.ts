import type { Table } from '../shared/table.js';

/** On every element that `tw()` styles. The stylesheet keeps React Strict DOM's defaults off those. */
export const STYLED_CLASS = 'strictwind';

/**
 * A style as StyleX takes it. With `$$css` it is compiled, and has a key for each property with the
 * names of its atoms. Without, it holds variables to set inline.
 */
export type Atoms = Readonly<Record<string, unknown>>;

/** What StyleX compiles a class with a run-time value to. It gives atoms, and the variables they read. */
export type DynamicStyle = (value: string) => Atoms | readonly Atoms[];

export type WebBody = Atoms | DynamicStyle;

export interface WebTable extends Table<WebBody> {
  /** Groups below this number have no conditions: of their atoms, one for each property is kept. */
  unconditionalGroups: number;
  /** Classes that some selector looks for, so that the element must carry them by name. */
  literals: readonly string[];
}

/** The key under which a style carries a class by name. No property has such a key. */
export function toLiteralKey(name: string): string {
  return `.${name}`;
}
