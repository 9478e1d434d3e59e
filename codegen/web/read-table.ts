/** Reads a table's source instead of running it: it runs only after Babel. */
import { join } from 'node:path';
import type { Node, ObjectExpression, ObjectProperty } from '@babel/types';
import { assertFormat } from '../../src/shared/table.js';
import type { DarkSwitch } from '../../src/web/dark-switch.js';
import { getMessage, StrictwindError } from '../error.js';
import { isGenerated } from '../output/header.js';
import { getStamp } from '../read-text.js';
import { readQuickly } from '../sources/read-quickly.js';
import { getFieldName, HOLE, parseScript, walk } from '../sources/syntax.js';
import { readPlacedRules, type EntryTree } from './entry.js';
import type { MarkedRule } from './placed.js';
import type { Target } from './table.js';

export interface StoredEntry {
  name: string;
  /** `"p-4": { … }`, as it stands in the file. */
  source: string;
  /** It is a function of a run-time value. */
  isDynamic: boolean;
  placed: MarkedRule[];
}

/** A web table, as the stylesheet and the dev server need it. */
export interface StoredTable {
  file: string;
  target: Target;
  isPredeclared: boolean;
  /** In Tailwind's order. */
  entries: Map<string, StoredEntry>;
  globalRules: string[];
  /** Absent from a table of format 1. */
  darkSwitch?: DarkSwitch;
  /** The table's fields other than `classes`. */
  fields: Map<string, { source: string; read: () => unknown }>;
}

/** A `create()` call as the codegen prints it, with an entry on each line. */
export const PRINTED_PART: RegExp = /css\.create\(\{\n((?: {6}".*,\n)+) {4}\}\)/g;

/** The sources of the entries, from the lines that `PRINTED_PART` captures. */
export function listPrintedEntries(lines: string): string[] {
  return lines.split(',\n').flatMap((line) => line.trimStart() || []);
}

const listFields = (node: Node): ObjectProperty[] =>
  (node as ObjectExpression).properties as ObjectProperty[];

/** The value of a literal. Of a function it is the result, with `HOLE` for what is computed. */
function evaluate(node: Node): unknown {
  if (node.type === 'ArrowFunctionExpression') return evaluate(node.body);
  if (node.type === 'StringLiteral' || node.type === 'NumericLiteral') return node.value;
  if (node.type === 'BooleanLiteral') return node.value;
  if (node.type === 'ArrayExpression') return node.elements.map((element) => evaluate(element!));
  if (node.type !== 'ObjectExpression') return HOLE;
  return Object.fromEntries(
    listFields(node).map((one) => [getFieldName(one), evaluate(one.value)]),
  );
}

function parseEntry(source: string, file: string): StoredEntry {
  try {
    const [name, tree] = Object.entries<EntryTree>(JSON.parse(`{${source}}`))[0]!;
    return { name, source, isDynamic: false, placed: readPlacedRules(tree) };
  } catch {
    // It has a run-time value, is of format 1, or has been through a formatter.
    let field: ObjectProperty | undefined;
    walk(parseScript(`({${source}})`, file), (node) => {
      if (node.type === 'ObjectProperty') field = node;
      return !field;
    });
    return {
      name: getFieldName(field!),
      source,
      isDynamic: field!.value.type === 'ArrowFunctionExpression',
      placed: readPlacedRules(evaluate(field!.value) as EntryTree),
    };
  }
}

interface Outline extends Pick<StoredTable, 'target' | 'globalRules' | 'darkSwitch' | 'fields'> {
  /** Of the entries. */
  sources: string[];
}

function parseOutline(text: string, file: string): Outline {
  const outline: Outline = {
    target: 'react-strict-dom',
    globalRules: [],
    fields: new Map(),
    sources: [],
  };
  const getSource = (node: Node): string => text.slice(node.start!, node.end!);
  walk(parseScript(text, file), (node) => {
    if (node.type === 'ImportDeclaration' && node.source.value === '@stylexjs/stylex')
      outline.target = 'stylex';
    if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier') {
      if (node.id.name === 'globalRules') outline.globalRules = evaluate(node.init!) as string[];
      if (node.id.name === 'darkSwitch') outline.darkSwitch = evaluate(node.init!) as DarkSwitch;
      return /^(api|part\d+)$/.test(node.id.name);
    }
    if (node.type === 'ObjectProperty' && getFieldName(node) !== 'classes') {
      const field = { source: getSource(node.value), read: () => evaluate(node.value) };
      outline.fields.set(getFieldName(node), field);
      return false;
    }
    if (node.type !== 'CallExpression' || !getSource(node.callee).endsWith('.create')) return true;
    outline.sources.push(...listFields(node.arguments[0]!).map(getSource));
    return false;
  });
  return outline;
}

/** Spares the parser the entries, which are most of the file, unless a formatter has moved them. */
function readOutline(text: string, file: string): Outline {
  const sources: string[] = [];
  const rest = text.replace(PRINTED_PART, (_, lines: string) => {
    sources.push(...listPrintedEntries(lines));
    return 'css.create({})';
  });
  const outline = parseOutline(rest, file);
  if (outline.sources.length === 0) return { ...outline, sources };
  return sources.length === 0 ? outline : parseOutline(text, file);
}

/** An entry that `previous` has too is the same object. */
export function readTable(folder: string, previous?: StoredTable): StoredTable {
  const file = join(folder, 'index.js');
  const text = getStamp(file) ? readQuickly(file) : '';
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
