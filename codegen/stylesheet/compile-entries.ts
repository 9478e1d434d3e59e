/** Learns from the app's Babel what becomes of each entry of a table. */
import type { Node, ObjectProperty } from '@babel/types';
import { StrictwindError } from '../error.js';
import { splitIntoParts } from '../output/print.js';
import { getFieldName, walk } from '../sources/syntax.js';
import type { StoredEntry, StoredTable } from '../web/read-table.js';
import { COMPILERS, IMPORTS } from '../web/table.js';
import { indexByName, type Stylex } from './babel.js';
import type { StylexRule } from './stylex-rule.js';

/** A key for each property, with the names of its atoms. */
export type CompiledStyle = Record<string, string | boolean | null>;

export interface CompiledEntry {
  /** Absent where StyleX makes more than plain data of the entry, as of a dynamic one. */
  style?: CompiledStyle;
  /** The rules of its atoms. Without `style`, those of all that was compiled with it. */
  rules: StylexRule[];
}

function readStyle(node: Node): CompiledStyle | undefined {
  if (node.type !== 'ObjectExpression') return undefined;
  const style: CompiledStyle = {};
  for (const field of node.properties as ObjectProperty[]) {
    const { value } = field;
    if (value.type === 'NullLiteral') style[getFieldName(field)] = null;
    else if (value.type === 'StringLiteral' || value.type === 'BooleanLiteral')
      style[getFieldName(field)] = value.value;
    else return undefined;
  }
  return '$$css' in style ? style : undefined;
}

function listStyles(program: Node): Map<string, CompiledStyle> {
  const styles = new Map<string, CompiledStyle>();
  walk(program, (node) => {
    if (node.type !== 'ObjectProperty') return true;
    const style = readStyle(node.value);
    if (style) styles.set(getFieldName(node), style);
    return false;
  });
  return styles;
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
    const code = `${IMPORTS[target]}\nexport const styles = css.create({\n${fields}\n});`;
    const { rules, program } = await stylex.compile(code, file);
    if (rules.length === 0 || !program) {
      throw new StrictwindError(
        `the table ${file} was not compiled by Babel. Add "${COMPILERS[target]}" to your Babel config, or to the "babelConfig" option of strictwind/postcss, and let it apply to that file.`,
      );
    }
    const styles = listStyles(program);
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
