import { createRequire } from 'node:module';
import type { Node, ObjectProperty } from '@babel/types';

/** Stands in a text for a part that is known only at run time. */
export const HOLE = '\uE000';

export const SCRIPT_FILE = /\.[cm]?[jt]sx?$/i;

const require = createRequire(import.meta.url);

/** Throws on a syntax error that the parser cannot recover from. */
export function parseScript(text: string, file: string): Node {
  // Loaded late: most builds parse nothing.
  const { parse } = require('@babel/parser') as typeof import('@babel/parser');
  const language = /\.[cm]?ts$/i.test(file)
    ? (['typescript'] as const)
    : /\.tsx$/i.test(file)
      ? (['typescript', 'jsx'] as const)
      : (['flow', 'jsx'] as const);
  return parse(text, {
    sourceType: 'unambiguous',
    errorRecovery: true,
    attachComment: false,
    plugins: [...language, 'decorators'],
  });
}

export function getFieldName({ key }: ObjectProperty): string {
  return key.type === 'Identifier' ? key.name : String((key as { value?: unknown }).value);
}

export function listChildren(node: Node): Node[] {
  return Object.values(node)
    .flat()
    .filter((child): child is Node => typeof child?.type === 'string');
}

/** Visits a node and, unless `visit` gives `false`, all below it. */
export function walk(node: Node, visit: (node: Node) => boolean | void): void {
  if (visit(node) !== false) for (const child of listChildren(node)) walk(child, visit);
}

/** The parts of a template, a sum or a compiled template (`'a'.concat(b)`), or nothing. */
export function splitConcatenation(node: Node): Node[] | undefined {
  const split = (part: Node): Node[] => splitConcatenation(part) ?? [part];
  if (node.type === 'TemplateLiteral') {
    return node.quasis.flatMap((quasi, index) => [
      quasi,
      ...node.expressions.slice(index, index + 1),
    ]);
  }
  if (node.type === 'BinaryExpression' && node.operator === '+') {
    return [...split(node.left), ...split(node.right)];
  }
  if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression') {
    const { object, property } = node.callee;
    const isText = object.type === 'StringLiteral' || splitConcatenation(object) !== undefined;
    if (isText && property.type === 'Identifier' && property.name === 'concat') {
      return [...split(object), ...node.arguments];
    }
  }
  return undefined;
}

export function readLiteral(node: Node): string | undefined {
  if (node.type === 'TemplateElement') return node.value.cooked ?? node.value.raw;
  return node.type === 'StringLiteral' ? node.value : undefined;
}
