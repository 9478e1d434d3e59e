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

export function parseScript(text: string, file: string): t.Program {
  const plugins = /\.[cm]?ts$/i.test(file)
    ? (['typescript'] as const)
    : ([/\.tsx$/i.test(file) ? 'typescript' : 'flow', 'jsx'] as const);
  const errors: unknown[] = [];
  // Each kind of decorator may stand in a place where the other may not.
  for (const decorators of ['decorators-legacy', 'decorators'] as const) {
    try {
      return parse(text, {
        sourceType: 'unambiguous',
        plugins: [...plugins, decorators, 'decoratorAutoAccessors'],
      }).program;
    } catch (error) {
      errors.push(error);
    }
  }
  throw new Unsafe(`it does not parse (${getMessage(errors[0])})`);
}

export function editScript(
  text: string,
  file: string,
  edit: (script: Script) => void,
  program = parseScript(text, file),
): string {
  const nodes: t.Node[] = [];
  t.traverseFast(program, (node) => void nodes.push(node));
  // JSX has double quotes whatever the script's habit is.
  const inJsx = new Set(nodes.map((node) => t.isJSXAttribute(node) && node.value));
  const sample = nodes.find((node) => t.isStringLiteral(node) && !inJsx.has(node));
  const mark = text[sample?.start ?? -1] ?? "'";
  const output = new MagicString(text);
  edit({
    text,
    program,
    output,
    nodes,
    newline: /\r\n?|\n/.exec(text)?.[0] ?? '\n',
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
    const rest = /^[ \t]*(\/\/.*)?(?=[\r\n]|$)/.exec(text.slice(last.end!))?.[0];
    output.appendLeft(
      last.end! + (rest?.length ?? 0),
      newline + statement + (rest === undefined ? ';' : semicolon),
    );
    return;
  }
  const start = findHeaderEnd(script);
  output.appendLeft(start, statement + semicolon + newline);
  if (!hasBlankLine.has(script)) output.prependRight(start, newline);
  hasBlankLine.add(script);
}

/** The scripts that have got their first import, and the blank line that follows all of them. */
const hasBlankLine = new WeakSet<Script>();

/** A licence, or a pragma for the whole file. */
const OF_FILE =
  /^!|copyright|licen[cs]e|\(c\)|©|@(ts-(no)?check|flow|format|jsx|file|module)|eslint-disable(?!-)|^\/ *</i;

/** Where the first statement starts, with the comments that are about it. */
function findHeaderEnd({ text, program }: Script): number {
  const [first] = program.body;
  const comments = first?.leadingComments ?? [];
  let end = first?.start ?? text.length;
  for (const { value, start, end: after } of comments.toReversed()) {
    // A blank line sets it apart.
    if (text.slice(after!, end).split(/\r\n?|\n/).length > 2) break;
    // The lines of a licence may be comments of their own, so all up to the statement are the header.
    if (OF_FILE.test(value))
      return text.startsWith('//', start!) && text.startsWith('//', end) ? first!.start! : end;
    end = start!;
  }
  return end;
}

/** Whether a variable of that name is declared or used. A key such as `options.html` is none. */
function isTaken({ nodes }: Script, name: string): boolean {
  const keys = new Set(
    nodes.map(
      (node) => 'computed' in node && !node.computed && ('key' in node ? node.key : node.property),
    ),
  );
  return nodes.some((node) => t.isIdentifier(node, { name }) && !keys.has(node));
}

/** Imports or requires a name, as the file does. Gives the local name, which no other has. */
export function addImport(script: Script, name: string, from: string, isDefault = false): string {
  let local = name;
  for (let count = 2; isTaken(script, local); count++) local = name + count;
  const isModule =
    script.program.sourceType === 'module' ||
    (script.nodes.some((node) => t.isJSXElement(node)) && !script.program.body.some(isRequire));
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
