/** Reads a table's source instead of running it: it runs only after Babel. */
import { join } from 'node:path';
import { assertFormat } from '../../src/shared/table.js';
import { getMessage, StrictwindError } from '../error.js';
import { isGenerated } from '../output/header.js';
import { getStamp, readText } from '../read-text.js';
import { getFieldName } from '../sources/syntax.js';
import { readPlacedRules, type EntryTree } from './entry.js';
import type { MarkedRule } from './placed.js';
import { evaluate, parseField, readOutline, type Outline } from './read-outline.js';

export interface StoredEntry {
  name: string;
  /** `"p-4": { … }`, as it stands in the file. */
  source: string;
  /** It is a function of a run-time value. */
  isDynamic: boolean;
  placed: MarkedRule[];
}

/** A web table, as the stylesheet and the dev server need it. */
export interface StoredTable extends Omit<Outline, 'sources'> {
  file: string;
  isPredeclared: boolean;
  /** In Tailwind's order. */
  entries: Map<string, StoredEntry>;
}

function parseEntry(source: string, file: string): StoredEntry {
  try {
    const [name, tree] = Object.entries<EntryTree>(JSON.parse(`{${source}}`))[0]!;
    return { name, source, isDynamic: false, placed: readPlacedRules(tree) };
  } catch {
    // It has a run-time value, is of format 1, or has been through a formatter.
    const field = parseField(source, file);
    return {
      name: getFieldName(field),
      source,
      isDynamic: field.value.type === 'ArrowFunctionExpression',
      placed: readPlacedRules(evaluate(field.value) as EntryTree),
    };
  }
}

/** An entry that `previous` has too is the same object. */
export function readTable(folder: string, previous?: StoredTable): StoredTable {
  const file = join(folder, 'index.js');
  const text = getStamp(file) ? readText(file) : '';
  if (!isGenerated(text)) {
    throw new StrictwindError(
      `there is no table in ${folder}. Run "strictwind generate --out ${folder}", or correct the "table" option.`,
    );
  }
  try {
    assertFormat({ format: Number(/\bformat: (\d+)/.exec(text)?.[1]) });
    const { sources, ...outline } = readOutline(text, file);
    const known = new Map([...(previous?.entries.values() ?? [])].map((one) => [one.source, one]));
    const entries = sources.map((source) => known.get(source) ?? parseEntry(source, file));
    return {
      ...outline,
      file,
      isPredeclared: /\bpredeclared: true/.test(outline.fields.get('notes')?.source ?? ''),
      entries: new Map(entries.map((entry) => [entry.name, entry])),
    };
  } catch (error) {
    throw new StrictwindError(
      `cannot use ${file}: ${getMessage(error).replace('strictwind: ', '')}`,
    );
  }
}
