/** Learns from the app's Babel what becomes of each entry of a table. */
import { StrictwindError } from '../error.js';
import { splitIntoParts } from '../output/print.js';
import type { StoredEntry, StoredTable } from '../web/read-table.js';
import { COMPILERS } from '../web/target.js';
import { indexByName, type Stylex } from './babel.js';
import type { CompiledStyle } from './compiled-styles.js';
import type { StylexRule } from './stylex-rule.js';

export interface CompiledEntry {
  /** Absent where StyleX makes more than plain data of the entry, as of a dynamic one. */
  style?: CompiledStyle;
  /** The rules of its atoms. Without `style`, those of all that was compiled with it. */
  rules: StylexRule[];
}

export async function compileEntries(
  entries: readonly StoredEntry[],
  { file, target }: StoredTable,
  stylex: Stylex,
): Promise<Map<StoredEntry, CompiledEntry>> {
  const compiled = new Map<StoredEntry, CompiledEntry>();
  const parts = [
    ...splitIntoParts(entries.filter(({ isDynamic }) => !isDynamic)),
    ...splitIntoParts(entries.filter(({ isDynamic }) => isDynamic)),
  ];
  for (const part of parts) {
    const fields = part.map(({ source }) => source).join(',\n');
    const { rules, styles: pairs } = await stylex.compile(`{\n${fields}\n}`, file);
    if (rules.length === 0) {
      throw new StrictwindError(
        `the table ${file} was not compiled by Babel. Add "${COMPILERS[target]}" to your Babel config, or to the "babelConfig" option of strictwind/postcss, and let it apply to that file.`,
      );
    }
    const styles = new Map(pairs);
    const byName = indexByName(rules);
    const listRules = (style: CompiledStyle): StylexRule[] =>
      Object.values(style)
        .flatMap((names) => `${names}`.split(' '))
        .map((name) => byName.get(name))
        .filter((rule) => rule !== undefined);
    for (const entry of part) {
      const style = styles.get(entry.name);
      compiled.set(entry, { style, rules: style ? listRules(style) : rules });
    }
  }
  return compiled;
}
