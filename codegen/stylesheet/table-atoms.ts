import { HOLE } from '../sources/syntax.js';
import { findMarker, type PlacedRule } from '../web/placed.js';
import type { StoredEntry, StoredTable } from '../web/read-table.js';
import { unsealBesideCopies, unsealValue } from '../web/sealed.js';
import { indexByName, type Stylex } from './babel.js';
import type { StylexRule } from './stylex-rule.js';
import { compileEntries, type CompiledEntry } from './compile-entries.js';
import type { CompiledStyle } from './compiled-styles.js';

export interface PlacedAtom extends PlacedRule {
  /** The Tailwind class that it belongs to. */
  name: string;
  /** The class that StyleX gave it. */
  atom: string;
}

export interface TableAtoms {
  /** To be ordered by StyleX, together with the app's own. */
  plain: StylexRule[];
  /** In Tailwind's order, each with its class name in its selector. */
  placed: PlacedAtom[];
  warnings: string[];
}

export interface CompiledTable extends TableAtoms {
  table: StoredTable;
  getStyle: (entry: StoredEntry) => CompiledStyle | undefined;
}

type EntryAtoms = CompiledEntry & TableAtoms;

/** The variable through which StyleX passes a run-time value, at the end of its rule. */
const RUNTIME_VARIABLE = /var\(--[^()]*\)(?=\}+$)/;

/** StyleX registers that variable to keep it from being inherited, but children and pseudo-elements need it. */
const isRegistration = ([, { ltr }]: StylexRule): boolean => ltr.startsWith('@property');

function sortAtoms(
  { name, placed }: StoredEntry,
  { style, rules }: CompiledEntry,
  { target }: StoredTable,
): EntryAtoms {
  // On plain StyleX, the app's own plugin writes the table's atoms too.
  const unseal = target === 'stylex' ? unsealBesideCopies : unsealValue;
  const atoms: EntryAtoms = {
    style,
    rules: rules.filter((rule) => !isRegistration(rule)),
    plain: [],
    placed: [],
    warnings: [],
  };
  const byMarker = new Map<string, StylexRule>();
  for (const rule of atoms.rules) {
    const [className, css, priority] = rule;
    const marker = findMarker(css.ltr);
    if (marker) byMarker.set(marker.text, rule);
    else atoms.plain.push([className, { ...css, ltr: unseal(css.ltr) }, priority]);
  }

  for (const rule of placed) {
    const [className, css] = byMarker.get(rule.marker) ?? [];
    if (!className || !css) {
      atoms.warnings.push(`StyleX dropped "${rule.body.split(':')[0]}" from the class "${name}".`);
      continue;
    }
    atoms.placed.push({
      ...rule,
      name,
      atom: className,
      selector: rule.selector.replaceAll('&', `.${className}`),
      body: rule.body.replace(HOLE, () => RUNTIME_VARIABLE.exec(css.ltr)?.[0] ?? HOLE),
    });
  }
  return atoms;
}

function findCollisions(rules: readonly StylexRule[]): string[] {
  const warnings = new Set<string>();
  const byName = new Map<string, string>();
  for (const [name, { ltr }] of rules) {
    const other = byName.get(name);
    if (other === undefined) byName.set(name, ltr);
    else if (other !== ltr) {
      warnings.add(
        `StyleX gave two atoms the same name, so each applies with the other: ${ltr} and ${other}`,
      );
    }
  }
  return [...warnings];
}

/** Makes the function that learns the table's class names from the app's Babel, compiling only what is new. */
export function createTableCompiler(
  stylex: Stylex,
): (table: StoredTable) => Promise<CompiledTable> {
  const known = new WeakMap<StoredEntry, EntryAtoms>();

  return async (table) => {
    const entries = [...table.entries.values()];
    const fresh = entries.filter((entry) => !known.has(entry));
    for (const [entry, compiled] of await compileEntries(fresh, table, stylex))
      known.set(entry, sortAtoms(entry, compiled, table));

    const all = entries.map((entry) => known.get(entry)!);
    const plainByName = indexByName(all.flatMap(({ plain }) => plain));
    return {
      table,
      plain: [...plainByName.values()],
      placed: all.flatMap(({ placed }) => placed),
      warnings: [
        ...findCollisions(all.flatMap(({ rules }) => rules)),
        ...all.flatMap(({ warnings }) => warnings),
      ],
      getStyle: (entry) => known.get(entry)?.style,
    };
  };
}
