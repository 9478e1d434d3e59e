/** Edits a script at places that its syntax tree gives, and leaves every other character alone. */
import { parse } from '@babel/parser';
import * as t from '@babel/types';
import MagicString from 'magic-string';
import { getMessage } from '../../codegen/error.js';
import { Unsafe } from './step.js';

export interface Script {
  text: string;
  program: t.Program;
  output: MagicString;
  /** Every node, parents first. */
  nodes: t.Node[];
  /** The file's own habits. */
  newline: string;
  semicolon: string;
  quote: (text: string) => string;
}

function parseScript(text: string, file: string): t.Program {
  const plugins = /\.[cm]?ts$/.test(file)
    ? (['typescript'] as const)
    : ([file.endsWith('.tsx') ? 'typescript' : 'flow', 'jsx'] as const);
  try {
    return parse(text, { sourceType: 'unambiguous', plugins: [...plugins] }).program;
  } catch (error) {
    throw new Unsafe(`it does not parse (${getMessage(error)})`);
  }
}

export function editScript(text: string, file: string, edit: (script: Script) => void): string {
  const program = parseScript(text, file);
  const nodes: t.Node[] = [];
  t.traverseFast(program, (node) => void nodes.push(node));
  const mark = text[nodes.find((node) => t.isStringLiteral(node))?.start ?? -1] ?? "'";
  const output = new MagicString(text);
  edit({
    text,
    program,
    output,
    nodes,
    newline: text.includes('\r\n') ? '\r\n' : '\n',
    semicolon: program.body.some(({ end }) => text[end! - 1] === ';') ? ';' : '',
    quote: (content) => mark + content + mark,
  });
  parseScript(output.toString(), file);
  return output.toString();
}

/** Whether the script has this string, outside comments. */
export function mentions({ nodes }: Script, value: string): boolean {
  return nodes.some((node) => t.isStringLiteral(node, { value }));
}

function isRequire(statement: t.Statement): boolean {
  const first = t.isVariableDeclaration(statement) ? statement.declarations[0]?.init : undefined;
  return t.isCallExpression(first) && t.isIdentifier(first.callee, { name: 'require' });
}

/** Adds a line after the imports that the file starts with, or else before its first statement. */
export function addAfterImports(script: Script, statement: string): void {
  const { text, program, output, newline, semicolon } = script;
  const isImport = (one: t.Statement): boolean => t.isImportDeclaration(one) || isRequire(one);
  const count = program.body.findIndex((one) => !isImport(one));
  const last =
    (count < 0 ? program.body : program.body.slice(0, count)).at(-1) ?? program.directives.at(-1);
  if (last) {
    // A comment at the end of the line stays with its import.
    const rest = /^[ \t]*(\/\/.*)?(?=\r?\n|$)/.exec(text.slice(last.end!))?.[0];
    output.appendLeft(
      last.end! + (rest?.length ?? 0),
      newline + statement + (rest === undefined ? ';' : semicolon),
    );
    return;
  }
  // A comment right above the first statement belongs to it, unless it is a pragma for the file.
  const [first] = program.body;
  const comment = first?.leadingComments?.find(
    ({ value }) => !/@(ts-|flow|format)|eslint-/.test(value),
  );
  output.appendLeft(
    (comment ?? first)?.start ?? text.length,
    statement + semicolon + newline + newline,
  );
}

/** Imports or requires a name, as the file does. Gives the local name, which no other has. */
export function addImport(script: Script, name: string, from: string, isDefault = false): string {
  const isTaken = (one: string): boolean =>
    script.nodes.some((node) => t.isIdentifier(node, { name: one }));
  let local = name;
  for (let count = 2; isTaken(local); count++) local = name + count;
  const isModule = script.program.sourceType === 'module';
  const named = local === name ? `{ ${name} }` : `{ ${name}${isModule ? ' as' : ':'} ${local} }`;
  const [binding, source] = [isDefault ? local : named, script.quote(from)];
  addAfterImports(
    script,
    isModule ? `import ${binding} from ${source}` : `const ${binding} = require(${source})`,
  );
  return local;
}

/** Adds an item at one end of an array or object, on a line of its own if the others have one. */
export function addItem(
  { text, output, newline }: Script,
  list: t.ArrayExpression | t.ObjectExpression,
  item: string,
  end: 'first' | 'last',
): void {
  const items = (t.isArrayExpression(list) ? list.elements : list.properties).filter(
    (one) => one !== null,
  );
  const [first, last] = [items[0], items.at(-1)];
  if (!first || !last) {
    output.appendLeft(list.start! + 1, t.isArrayExpression(list) ? item : ` ${item} `);
    return;
  }
  const indent = /\n([ \t]*)$/.exec(text.slice(list.start!, first.start!))?.[1];
  const gap = indent === undefined ? ' ' : newline + indent;
  if (end === 'first') {
    const isInline = indent === undefined;
    const start =
      list.start! + 1 + (isInline ? /^ */.exec(text.slice(list.start! + 1))![0].length : 0);
    output.appendLeft(start, isInline ? `${item}, ` : `${gap}${item},`);
    return;
  }
  if (last.extra?.parenthesized) throw new Unsafe('its list ends in a way that init does not know');
  const [tail, comma] = /^(,?)(?:[ \t]*\/\/.*)?/.exec(text.slice(last.end!))!;
  if (!comma) output.appendLeft(last.end!, ',');
  output.appendLeft(last.end! + tail.length, gap + item + (comma ?? ''));
}
