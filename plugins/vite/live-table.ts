/**
 * Runs in the browser, in development. A new class reaches the page as a patch to the table that it
 * has, so that Vite need not run again every module that imports `tw`.
 */
import type { Api, Input, Style } from '../../src/shared/api.js';
import type { WebBody, WebTable } from '../../src/web/table.js';

export const PATCH_EVENT = 'strictwind:patch';

export interface TablePatch {
  /** Every class of the new table, in its order. */
  names: string[];
  added: Record<string, WebBody>;
  /** The fields that are numbered by class or by group. */
  conflicts: Pick<WebTable, 'groups' | 'covers' | 'unconditionalGroups'>;
}

interface HotContext {
  on: (event: string, listener: (patch: TablePatch) => void) => void;
}

export function bindLiveTable(
  hot: HotContext | undefined,
  bindTable: (table: WebTable) => Api,
  first: WebTable,
): Api {
  let table = first;
  let api = bindTable(table);
  const calls = new WeakMap<object, { api: Api; inputs: unknown[] }>();

  hot?.on(PATCH_EVENT, ({ names, added, conflicts }) => {
    const bodies = new Map([...table.classes(), added].flatMap(Object.entries));
    // This page has missed an earlier patch.
    if (!names.every((name) => bodies.has(name))) return location.reload();
    const classes = [Object.fromEntries(names.map((name) => [name, bodies.get(name)!]))];
    table = { ...table, ...conflicts, classes: () => classes };
    api = bindTable(table);
  });

  /** A table knows the classes only of its own results, so one from before a patch is made again. */
  function renew(input: unknown, parents: readonly unknown[]): unknown {
    const call = calls.get(input as object);
    if (call) return call.api === api ? input : tw(...call.inputs);
    if (!Array.isArray(input) || parents.includes(input)) return input;
    const items = input.map((item) => renew(item, [...parents, input]));
    return items.some((item, index) => !Object.is(item, input[index])) ? items : input;
  }

  function tw(...given: unknown[]): Style {
    const inputs = table === first ? given : given.map((input) => renew(input, []));
    const style = api.tw(...(inputs as Input[]));
    if (!calls.has(style as object)) calls.set(style as object, { api, inputs });
    return style;
  }

  return { ...api, tw };
}
