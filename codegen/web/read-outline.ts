/** Takes a web table's source apart, into its entries and what stands around them. */
import type { Node, ObjectExpression, ObjectProperty } from '@babel/types';
import type { DarkSwitch } from '../../src/web/dark-switch.js';
import { getFieldName, HOLE, parseScript, walk } from '../sources/syntax.js';
import { IMPORTS, type Target } from './target.js';

/** A `create()` call as the codegen prints it, with an entry on each line. */
export const PRINTED_PART: RegExp = /css\.create\(\{\n((?: {6}".*,\n)+) {4}\}\)/g;

const EMPTY_PART = 'css.create({})';

/** The sources of the entries, from the lines that `PRINTED_PART` captures. */
export function listPrintedEntries(lines: string): string[] {
  return lines.split(',\n').flatMap((line) => line.trimStart() || []);
}

const listFields = (node: Node): ObjectProperty[] =>
  (node as ObjectExpression).properties as ObjectProperty[];

/** The value of a literal. Of a function it is the result, with `HOLE` for what is computed. */
export function evaluate(node: Node): unknown {
  if (node.type === 'ArrowFunctionExpression') return evaluate(node.body);
  if (node.type === 'StringLiteral' || node.type === 'NumericLiteral') return node.value;
  if (node.type === 'BooleanLiteral') return node.value;
  if (node.type === 'ArrayExpression') return node.elements.map((element) => evaluate(element!));
  if (node.type !== 'ObjectExpression') return HOLE;
  return Object.fromEntries(
    listFields(node).map((one) => [getFieldName(one), evaluate(one.value)]),
  );
}

export function parseField(source: string, file: string): ObjectProperty {
  let field: ObjectProperty | undefined;
  walk(parseScript(`({${source}})`, file), (node) => {
    if (node.type === 'ObjectProperty') field = node;
    return !field;
  });
  return field!;
}

export interface Outline {
  target: Target;
  globalRules: string[];
  /** Absent from a table of format 1. */
  darkSwitch?: DarkSwitch;
  /** The table's fields other than `classes`. */
  fields: Map<string, { source: string; read: () => unknown }>;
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

/** All that follows the entries, as the codegen prints it. */
const PRINTED_END =
  /\nconst api = bindTable\(\{\n( {2}format: [^]*?),\n\}\);\n[^]*?\nconst globalRules = (\[[^]*\]);\nconst darkSwitch = (\{".*\});\n$/;

/** Nothing, for a table that is not laid out as the codegen prints it now. */
function matchOutline(text: string, file: string): Omit<Outline, 'sources'> | undefined {
  const [, table, globalRules, darkSwitch] = PRINTED_END.exec(text) ?? [];
  if (!table) return undefined;
  const fields: Outline['fields'] = new Map();
  for (const field of table.trimStart().split(/,\n {2}(?=\w)/)) {
    const [, name, source] = /^(\w+): ([^]*)/.exec(field)!;
    fields.set(name!, { source: source!, read: () => evaluate(parseField(field, file).value) });
  }
  return {
    target: text.includes(IMPORTS.stylex) ? 'stylex' : 'react-strict-dom',
    globalRules: JSON.parse(globalRules!.replace(/,\n\]$/, ']')),
    darkSwitch: JSON.parse(darkSwitch!),
    fields,
  };
}

/** Loading a parser takes longer than all the rest, so that is for a table that a formatter has been through. */
export function readOutline(text: string, file: string): Outline {
  const sources: string[] = [];
  const rest = text.replace(PRINTED_PART, (_, lines: string) => {
    sources.push(...listPrintedEntries(lines));
    return EMPTY_PART;
  });
  const isPrinted = rest.split('css.create(').length === rest.split(EMPTY_PART).length;
  if (!isPrinted) return parseOutline(text, file);
  return { ...(matchOutline(rest, file) ?? parseOutline(rest, file)), sources };
}
