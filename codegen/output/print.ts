import type { Notes } from '../../src/shared/table.js';
import type { Description } from '../describe/describe.js';
import type { Groups } from '../describe/groups.js';

/** JavaScript source, which `print` passes on as it is. */
export class Code {
  constructor(readonly text: string) {}
}

/** StyleX's debug mode takes time that grows with the square of a `create()` call's size. */
const PART_SIZE = 100;

const LINE_WIDTH = 100;

/** JSON whose strings stay text inside a script tag, a comment or a template, and open no comment for a tool that skips those by pattern. */
export function printJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /<(?=[/!])|(?<=\*)\/|\/(?=\*)|[\u2028\u2029]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export const printString: (text: string) => string = printJson;

function printKey(key: string): string {
  // Written plainly, this one key would set the object's prototype.
  if (key === '__proto__') return `[${printString(key)}]`;
  return /^([a-z]\w*|0|[1-9]\d*)$/i.test(key) ? key : printString(key);
}

/** Data as JavaScript, on one line. */
export function print(value: unknown): string {
  if (typeof value === 'string') return printString(value);
  if (value instanceof Code) return value.text;
  if (Array.isArray(value)) return `[${value.map(print).join(', ')}]`;
  if (typeof value !== 'object' || value === null || value instanceof RegExp) return String(value);
  const fields = printFields(value);
  return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
}

function printFields(value: object): string[] {
  return Object.entries(value).flatMap(([key, field]) =>
    field === undefined ? [] : `${printKey(key)}: ${print(field)}`,
  );
}

/** An array or object over several lines, with as many items on each as fit. */
export function printBlock(value: object, indent = '  '): Code {
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const lines: string[] = [];
  for (const item of Array.isArray(value) ? value.map(print) : printFields(value)) {
    const last = lines.at(-1);
    if (last && last.length + item.length < LINE_WIDTH)
      lines[lines.length - 1] = `${last} ${item},`;
    else lines.push(`${indent}  ${item},`);
  }
  return new Code(
    lines.length > 0 ? [open, ...lines, indent + close].join('\n') : `${open}${close}`,
  );
}

export function splitIntoParts<Item>(items: readonly Item[]): Item[][] {
  const count = Math.ceil(items.length / PART_SIZE);
  return Array.from({ length: count }, (_, index) =>
    items.slice(index * PART_SIZE, (index + 1) * PART_SIZE),
  );
}

/** The parts of the table's `classes`, as objects with a line for each class. */
export function printParts(entries: readonly (readonly [name: string, body: string])[]): string[] {
  return splitIntoParts(entries).map((part) => {
    const lines = part.map(([name, body]) => `      ${printString(name)}: ${body},\n`);
    return `{\n${lines.join('')}    }`;
  });
}

/** The table's `parseValue`, if a class has a run-time value. */
export function getValueParser(classes: readonly Description[]): Code | undefined {
  return classes.some(({ name, candidate }) => name !== candidate)
    ? new Code('parseRuntimeClass')
    : undefined;
}

/** A table imports only the parts of the runtime that its classes need. */
export function printRuntimeImport(
  platform: string,
  extras: readonly (Code | undefined)[],
): string {
  const names = ['bindTable', ...extras.flatMap((extra) => extra?.text ?? [])];
  return `import { ${names.join(', ')} } from "strictwind/runtime/${platform}";`;
}

function printNotes(notes: Notes): Code {
  const { vocabulary, rejected, skipped, layerOnly, variables } = notes;
  const deeper = '    ';
  const printLists = (lists: Notes['skipped']): Code =>
    printBlock(
      Object.fromEntries(
        Object.entries(lists).map(([reason, names]) => [reason, printBlock(names, `${deeper}  `)]),
      ),
      deeper,
    );
  const printed = printBlock({
    ...notes,
    vocabulary: printBlock(
      { ...vocabulary, families: printBlock(vocabulary.families, `${deeper}  `) },
      deeper,
    ),
    rejected: rejected?.length ? printBlock(rejected, deeper) : undefined,
    skipped: printLists(skipped),
    layerOnly: layerOnly && printLists(layerOnly),
    variables: printBlock(variables, deeper),
  });
  return new Code(`process.env.NODE_ENV === "production" ? undefined : ${printed.text}`);
}

export function printTable(
  fields: Record<string, unknown>,
  { groups, covers }: Groups,
  notes: Notes | undefined,
): string {
  const all = {
    ...fields,
    groups: printBlock(groups),
    covers: printBlock(covers),
    notes: notes && printNotes(notes),
  };
  return `{\n${printFields(all)
    .map((field) => `  ${field},\n`)
    .join('')}}`;
}
