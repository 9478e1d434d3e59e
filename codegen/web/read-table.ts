import { join } from 'node:path';
import type { Node, ObjectExpression, ObjectProperty } from '@babel/types';
import { assertFormat } from '../../src/shared/table.js';
import { getMessage, StrictwindError } from '../error.js';
import { isGenerated } from '../output/header.js';
import { getStamp, readText } from '../read-text.js';
import { HOLE, parseScript, walk } from '../sources/syntax.js';
import { readPlacedAtoms, type EntryTree, type PlacedAtom } from './entry.js';
import type { Target } from './table.js';

export interface StoredEntry {
  /** `"p-4": { … }`, as it stands in the file. */
  source: string;
  placed: PlacedAtom[];
}

/** A web table, as the stylesheet needs it. */
export interface StoredTable {
  file: string;
  target: Target;
  isPredeclared: boolean;
  /** In Tailwind's order. */
  entries: Map<string, StoredEntry>;
  globalRules: string[];
}

const getKey = ({ key }: ObjectProperty): string =>
  key.type === 'Identifier' ? key.name : String((key as { value: unknown }).value);
const listFields = (node: ObjectExpression): ObjectProperty[] =>
  node.properties as ObjectProperty[];

function toTree(node: Node): EntryTree | string {
  if (node.type === 'ArrowFunctionExpression') return toTree(node.body);
  if (node.type === 'StringLiteral') return node.value;
  if (node.type !== 'ObjectExpression') return HOLE;
  return Object.fromEntries(listFields(node).map((field) => [getKey(field), toTree(field.value)]));
}

/** Reads the table's source instead of running it: it runs only after Babel. */
export function readTable(folder: string): StoredTable {
  const file = join(folder, 'index.js');
  const text = getStamp(file) ? readText(file) : '';
  if (!isGenerated(text)) {
    throw new StrictwindError(
      `there is no table in ${folder}. Run "strictwind generate --out ${folder}", or correct the "table" option.`,
    );
  }
  const table: StoredTable = {
    file,
    target: 'react-strict-dom',
    isPredeclared: false,
    entries: new Map(),
    globalRules: [],
  };
  try {
    assertFormat({ format: Number(/\bformat: (\d+)/.exec(text)?.[1]) });
    walk(parseScript(text, file), (node) => {
      if (node.type === 'ImportDeclaration' && node.source.value === '@stylexjs/stylex')
        table.target = 'stylex';
      if (node.type === 'ObjectProperty' && node.value.type !== 'ArrowFunctionExpression') {
        if (getKey(node) === 'notes')
          table.isPredeclared = /\bpredeclared: true/.test(
            text.slice(node.start!, node.start! + 200),
          );
        return false;
      }
      if (node.type === 'VariableDeclarator' && node.init?.type === 'ArrayExpression') {
        table.globalRules = node.init.elements.map((element) => toTree(element!) as string);
      }
      if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return true;
      for (const field of listFields(node.arguments[0] as ObjectExpression)) {
        const source = text.slice(field.start!, field.end!);
        table.entries.set(getKey(field), {
          source,
          placed: readPlacedAtoms(toTree(field.value) as EntryTree),
        });
      }
      return false;
    });
  } catch (error) {
    throw new StrictwindError(
      `cannot use ${file}: ${getMessage(error).replace('strictwind: ', '')}`,
    );
  }
  return table;
}
