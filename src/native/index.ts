import type { Api, Style } from '../shared/api.js';
import { createTw } from '../shared/create-tw.js';
import { isSkipped } from '../shared/explain-miss.js';
import { createLookup, MARKER_CLASS } from '../shared/lookup.js';
import { sayNotOnNative } from '../shared/messages.js';
import { readVariables } from '../shared/read-variables.js';
import { quote, report } from '../shared/report.js';
import { noteTable, reportMiss } from '../shared/report-miss.js';
import { assertFormat, NO_GROUP } from '../shared/table.js';
import { CLASS_NAME } from './class-name.js';
import { isStyle } from './is-style.js';
import { createMerge } from './merge.js';
import { createBareResult, createResult, type Origin } from './result.js';
import type { NativeCss, NativeTable } from './table.js';
import { createTheme } from './theme.js';
import { upgrade } from './upgrade.js';
import { addTable } from './marks.js';

export { parseRuntimeClass } from '../shared/runtime-value.js';
export { resolveColorFunction } from './color-functions.js';

/** As in a browser, a class that no rule knows is there for selectors and scripts, and is no mistake. */
function createClassNameReader(source: Omit<Origin, 'items'>): Api['tw'] {
  const { table } = source;
  return createTw(table, {
    open: () =>
      createLookup(table, ['native', source.platform], (name, bare) => {
        if (process.env.NODE_ENV !== 'production' && table.notes && isSkipped(bare, table.notes))
          reportMiss(name, bare, table.notes, sayNotOnNative);
        return { name, body: [], rank: 0, group: NO_GROUP };
      }),
    isStyle,
    keepsAll: true,
    merge: (items) => createBareResult({ ...source, items, isClassName: true }),
  });
}

/** Called by generated tables. Apps import `tw` and `vars` from their table instead. */
export function bindTable(stored: NativeTable, css: NativeCss, platform: { OS: string }): Api {
  assertFormat(stored);
  const table = upgrade(stored);
  if (process.env.NODE_ENV !== 'production') noteTable(table.notes);
  let merge: ReturnType<typeof createMerge> | undefined;
  const tableNumber = addTable((classes) => api.tw(classes));
  const api: Api = {
    tw: createTw(table, {
      open: () =>
        createLookup(table, ['native', platform.OS], (name, bare) => {
          if (MARKER_CLASS.test(bare)) return { name: bare, body: [], rank: 0, group: NO_GROUP };
          if (process.env.NODE_ENV !== 'production' && table.notes) {
            reportMiss(name, bare, table.notes, sayNotOnNative);
          }
          return undefined;
        }),
      isStyle,
      merge: (items) =>
        createResult({ table, items, platform: platform.OS, tableNumber }, (all) =>
          (merge ??= createMerge(table, css, platform.OS))(all),
        ),
    }),
    vars(input) {
      const variables = readVariables(input, table.notes);
      if (process.env.NODE_ENV !== 'production' && table.notes) {
        for (const name in variables) {
          if (name in table.slots || name in table.notes.variables) continue;
          report(
            `vars() cannot change ${quote(name)} on native: only variables that your own @theme or :root declares, or that a class such as "w-(--size)" reads, can change there${table.notes.predeclared ? ', and only with an app table' : ''}.`,
          );
        }
      }
      return createTheme(variables, table, css) as Style;
    },
  };
  let readClassName: Api['tw'] | undefined;
  Object.defineProperty(api.tw, CLASS_NAME, {
    get: () =>
      (readClassName ??= createClassNameReader({ table, platform: platform.OS, tableNumber })),
  });
  return api;
}
