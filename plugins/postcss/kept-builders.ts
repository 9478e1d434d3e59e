/**
 * A PostCSS config that gives the plugin no options has it made anew for every build. So a dev
 * server's builder is kept here, with all that it has compiled.
 */
import { isDeepStrictEqual } from 'node:util';
import type { Result, Root } from 'postcss';
import type { CompiledTable } from '../../codegen/stylesheet/table-atoms.js';

export interface KeptBuilder {
  build: (root: Root, result: Result) => Promise<void>;
  /** The table as it is on disk now. */
  loadTable: () => Promise<CompiledTable>;
}

/** By the table's folder. */
const kept = new Map<string, { settings: unknown; builder: KeptBuilder }>();

export function keepBuilder(
  folder: string,
  settings: unknown,
  create: () => KeptBuilder,
): KeptBuilder {
  if (!isDeepStrictEqual(kept.get(folder)?.settings, settings))
    kept.set(folder, { settings, builder: create() });
  return kept.get(folder)!.builder;
}

/** For a dev server, to spare its Babel the table. */
export async function loadKeptTable(folder: string): Promise<CompiledTable | undefined> {
  const compiled = await kept.get(folder)?.builder.loadTable();
  // @stylexjs/unplugin has options that we cannot see. With other keys for the same properties,
  // the app's own styles would not replace a class.
  return compiled?.table.target === 'stylex' ? undefined : compiled;
}

/** For a server that starts again, perhaps with another Babel config. */
export function forgetBuilder(folder: string): void {
  kept.delete(folder);
}
