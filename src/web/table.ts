import type { Table } from '../shared/table.js';

/** On every element that `tw()` styles. The stylesheet keeps React Strict DOM's defaults off those. */
export const STYLED_CLASS = 'strictwind';

/** What StyleX compiles an entry to: a key for each property, with the names of its atoms. */
export type Atoms = Readonly<Record<string, unknown>>;

/** A run-time value is a StyleX dynamic style: atoms, and the variables to set inline. */
export type WebBody = Atoms | ((value: string) => Atoms | readonly Atoms[]);

export interface WebTable extends Table<WebBody> {
  /** Groups below this number have no conditions: of their atoms, one for each property is kept. */
  unconditionalGroups: number;
  /** Classes that some selector looks for, so that the element must carry them by name. */
  literals: readonly string[];
}
