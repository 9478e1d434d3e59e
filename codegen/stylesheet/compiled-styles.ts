/** Reads the styles in a module that StyleX has compiled. */
import type { Node, ObjectProperty } from '@babel/types';
import { getFieldName, walk } from '../sources/syntax.js';

/** A key for each property, with the names of its atoms. */
export type CompiledStyle = Record<string, string | boolean | null>;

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

export function listStyles(program: Node): Map<string, CompiledStyle> {
  const styles = new Map<string, CompiledStyle>();
  walk(program, (node) => {
    if (node.type !== 'ObjectProperty') return true;
    const style = readStyle(node.value);
    if (style) styles.set(getFieldName(node), style);
    return false;
  });
  return styles;
}
