import { StrictwindError } from '../error.js';
import { splitIntoParts } from '../output/print.js';
import { HOLE } from '../sources/syntax.js';
import { MARKER, type PlacedAtom } from '../web/entry.js';
import type { StoredTable } from '../web/read-table.js';
import { COMPILERS, IMPORTS } from '../web/table.js';
import type { Stylex, StylexRule } from './babel.js';

export interface TableAtoms {
  /** To be ordered by StyleX, together with the app's own. */
  plain: StylexRule[];
  /** In Tailwind's order, each with its class name in its selector. */
  placed: PlacedAtom[];
  warnings: string[];
}

interface Batch {
  sources: string[];
  rules: StylexRule[];
}

/** Makes the function that learns the table's class names from the app's Babel, compiling only what is new. */
export function createTableCompiler(stylex: Stylex): (table: StoredTable) => Promise<TableAtoms> {
  let batches: Batch[] = [];

  return async (table) => {
    const wanted = new Set([...table.entries.values()].map(({ source }) => source));
    const current = batches.filter(({ sources }) => sources.every((source) => wanted.has(source)));
    const done = new Set(current.flatMap(({ sources }) => sources));
    for (const sources of splitIntoParts([...wanted].filter((source) => !done.has(source)))) {
      const code = `${IMPORTS[table.target]}\nexport const styles = css.create({\n${sources.join(',\n')}\n});`;
      const rules = await stylex.extract(code, table.file);
      if (rules.length === 0) {
        throw new StrictwindError(
          `the table ${table.file} was not compiled by Babel. Add "${COMPILERS[table.target]}" to your Babel config, or to the "babelConfig" option of strictwind/postcss, and let it apply to that file.`,
        );
      }
      current.push({ sources, rules });
    }
    batches = current;
    return collect(
      table,
      current.flatMap(({ rules }) => rules),
    );
  };
}

function collect(table: StoredTable, rules: readonly StylexRule[]): TableAtoms {
  const atoms: TableAtoms = { plain: [], placed: [], warnings: [] };
  const byMarker = new Map<string, StylexRule>();
  const byName = new Map<string, string>();
  for (const rule of rules) {
    const [name, { ltr }] = rule;
    if ((byName.get(name) ?? ltr) !== ltr && !ltr.startsWith('@property')) {
      atoms.warnings.push(
        `StyleX gave two atoms the same name, so each applies with the other: ${ltr} and ${byName.get(name)}`,
      );
    }
    const marker = MARKER.exec(ltr)?.[0];
    if (marker) byMarker.set(marker, rule);
    // StyleX keeps a run-time value from being inherited, but children and pseudo-elements need it.
    else if (!byName.has(name) && !ltr.startsWith('@property')) atoms.plain.push(rule);
    byName.set(name, ltr);
  }

  for (const [name, { placed }] of table.entries) {
    for (const atom of placed) {
      const [className, css] = byMarker.get(atom.marker) ?? [];
      if (!className || !css) {
        atoms.warnings.push(`StyleX dropped "${atom.property}" from the class "${name}".`);
        continue;
      }
      const value = atom.value === HOLE ? /var\(--[^()]*\)(?=\}+$)/.exec(css.ltr)![0] : atom.value;
      atoms.placed.push({
        ...atom,
        value,
        selector: atom.selector.replaceAll('&', `.${className}`),
      });
    }
  }
  return atoms;
}
