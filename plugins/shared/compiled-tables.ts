/** Lets a dev server use what strictwind/postcss has compiled of a table, where both run in one process. */
import type { CompiledTable } from '../../codegen/stylesheet/table-atoms.js';

/** By the table's folder. Each function gives the table as it is on disk now. */
export const tableLoaders = new Map<string, () => Promise<CompiledTable>>();
