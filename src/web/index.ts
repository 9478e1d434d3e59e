import type { Api, Style } from '../shared/api.js';
import { createTw } from '../shared/create-tw.js';
import { watchReaders } from '../shared/foreign.js';
import { createLookup, MARKER_CLASS, type Lookup } from '../shared/lookup.js';
import { sayNotOnWeb } from '../shared/messages.js';
import { readVariables } from '../shared/read-variables.js';
import { report } from '../shared/report.js';
import { noteTable, reportMiss } from '../shared/report-miss.js';
import { assertFormat, type Entry } from '../shared/table.js';
import { checkStylesheet, UNCOMPILED_TABLE } from './check-set-up.js';
import { mergeAtoms } from './merge.js';
import type { Atoms, WebBody, WebTable } from './table.js';

export { parseRuntimeClass } from '../shared/runtime-value.js';
export type { Input, Style, Tw, Vars } from '../shared/api.js';

/** Called by generated tables. Apps import `tw` and `vars` from their table instead. */
export function bindTable(table: WebTable): Api {
  assertFormat(table);
  if (process.env.NODE_ENV !== 'production') noteTable(table.notes);
  return {
    tw: createTw(table, {
      open: () => open(table),
      isStyle,
      merge(items) {
        const style = mergeAtoms(items, table.unconditionalGroups);
        if (process.env.NODE_ENV !== 'production')
          watchReaders(style, Object.keys(style)[0]!, items);
        return style;
      },
    }),
    vars: (variables) => readVariables(variables, table.notes) as Style,
  };
}

/** A compiled style, or the variables of `vars()` or of a dynamic style. */
function isStyle(input: object): boolean {
  const keys = Object.keys(input);
  return '$$css' in input || (keys.length > 0 && keys.every((key) => key.startsWith('--')));
}

function open(table: WebTable): Lookup<WebBody> {
  try {
    const lookup = createLookup(table, ['web'], (name, bare) => {
      if (MARKER_CLASS.test(bare)) return withLiteral(bare);
      if (process.env.NODE_ENV !== 'production' && table.notes) {
        reportMiss(name, bare, table.notes, sayNotOnWeb);
      }
      return undefined;
    });
    for (const name of table.literals) {
      lookup.entries.set(name, withLiteral(name, lookup.entries.get(name)));
    }
    if (process.env.NODE_ENV !== 'production') checkStylesheet();
    return lookup;
  } catch {
    // `css.create()` throws when it is really called.
    if (process.env.NODE_ENV !== 'production') report(UNCOMPILED_TABLE);
    return { entries: new Map(), derive: () => undefined };
  }
}

/** Adds the class's own name to its atoms, under a key that no property has. */
function withLiteral(name: string, entry?: Entry<WebBody>): Entry<WebBody> {
  const body = { ...(entry?.body as Atoms), [`.${name}`]: name, $$css: true };
  return { name, rank: 0, group: -1, ...entry, body };
}
