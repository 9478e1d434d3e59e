import type { CompiledTable } from '../../codegen/stylesheet/table-atoms.js';
import type { StoredTable } from '../../codegen/web/read-table.js';
import type { TablePatch } from './live-table.js';

const PATCHED_FIELDS = ['groups', 'covers', 'unconditionalGroups'];

function printOtherFields({ fields }: StoredTable): string {
  return [...fields]
    .flatMap(([name, { source }]) => (PATCHED_FIELDS.includes(name) ? [] : [name, source]))
    .join();
}

/**
 * The step from one table to the next, if classes have only come and gone. Any other change can
 * alter what an element on the page already has, so the modules that use the table must run again.
 */
export function createPatch(
  before: StoredTable,
  { table, getStyle }: CompiledTable,
): TablePatch | undefined {
  if (printOtherFields(before) !== printOtherFields(table)) return undefined;
  const added: TablePatch['added'] = {};
  for (const [name, entry] of table.entries) {
    const earlier = before.entries.get(name);
    if (earlier?.source === entry.source) continue;
    const style = getStyle(entry);
    if (earlier || !style) return undefined;
    added[name] = style;
  }
  const conflicts = PATCHED_FIELDS.map((name) => [name, table.fields.get(name)!.read()]);
  return { names: [...table.entries.keys()], added, conflicts: Object.fromEntries(conflicts) };
}
