/** `className` and `style` as the arguments of `tw()`. */
import * as t from '@babel/types';
import { findHelper } from '../../../codegen/check/helpers.js';
import type { Scope } from '../../../codegen/check/outcomes.js';
import { listUses } from '../../../codegen/check/uses.js';
import { getDescriber } from '../../../codegen/describe/describe.js';
import { getFieldName } from '../../../codegen/sources/syntax.js';
import { orderClasses, printString, splitClasses, toInlineClass } from '../classes.js';
import { getSource, type Context } from './context.js';

/** The properties to whose numbers React adds no `px`. */
const UNITLESS =
  /^--|^(animation-iteration-count|aspect-ratio|column-count|flex(-grow|-shrink)?|font-weight|grid-(area|column|row)(-start|-end)?|line-height|order|scale|stroke-(dash\w+|width)|z-index|zoom)$|(clamp|opacity)$/;

/** The properties that take no length, so that a value which is not known needs no unit. */
const NO_LENGTH =
  /color$|^(animation|background|transition)(-[a-z-]+)?$|^(display|fill|stroke|transform|visibility)$/;

const quoteLike = ({ script }: Context, text: string): string =>
  printString(text, script.quote('')[0]);

function printDeclaration(
  context: Context,
  field: t.ObjectExpression['properties'][number],
): string | undefined {
  if (field.type !== 'ObjectProperty' || field.computed) return undefined;
  const key = getFieldName(field);
  const property = key.startsWith('--')
    ? key
    : key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const { value } = field;
  const source = getSource(context, value);
  const isNumber = /^-?[\d.]+$/.test(source);
  if (isNumber || value.type === 'StringLiteral') {
    const text =
      value.type === 'StringLiteral' ? value.value : source + (UNITLESS.test(property) ? '' : 'px');
    const name = toInlineClass(property, text, context.theme);
    if (name) context.notes.addClass(field.start!, name);
    return name && quoteLike(context, name);
  }
  const isTemplate = value.type === 'TemplateLiteral';
  if (!isTemplate && !UNITLESS.test(property) && !NO_LENGTH.test(property)) return undefined;
  const parts = isTemplate
    ? value.quasis.map(
        ({ value: { raw } }, index) =>
          raw.replace(/\s+/g, '_') +
          (value.expressions[index] ? `\${${getSource(context, value.expressions[index])}}` : ''),
      )
    : [`\${${source}}`];
  // As a tag, `tw` keeps a value with spaces in one class.
  return `${context.use('tw')}\`${getDescriber(context.theme.system).withPrefix(`[${property}:${parts.join('')}]!`)}\``;
}

const unwrap = (node: t.Node): t.Node =>
  t.isJSXExpressionContainer(node) || t.isTSAsExpression(node) || t.isTSSatisfiesExpression(node)
    ? unwrap(node.expression)
    : node;

/** Nothing, if the style cannot be told from the source. A `style` prop that is passed on stays as it is. */
export function printInlineStyle(
  context: Context,
  { value }: t.JSXAttribute,
  scope: Scope,
): string[] | undefined {
  const node = unwrap(value!);
  const source = getSource(context, node);
  if (/^(\w+\.)?style$/.test(source) && scope.getBinding(source.split('.')[0]!)?.kind === 'param')
    return [source];
  if (t.isCallExpression(node) && t.isIdentifier(node.callee, { name: 'tw' })) return [source];
  if (!t.isObjectExpression(node)) return undefined;
  const inputs = node.properties.map((field) => printDeclaration(context, field));
  return inputs.every((input) => input !== undefined) ? inputs : undefined;
}

export function noteClasses({ notes, script }: Context, input: t.Node, scope: Scope): void {
  for (const { offset, name, written } of listUses(input, scope, script.text))
    notes.addClass(offset, name, written);
}

/** Turns `className` into `style`, with more inputs after its own. Edits are small, so that comments stay. */
export function rewriteClassName(
  context: Context,
  attribute: t.JSXAttribute,
  more: string[],
  scope: Scope,
): void {
  const { output } = context.script;
  const rest = more.map((input) => `, ${input}`).join('');
  const tw = context.use('tw');
  const value = attribute.value!;
  const node = t.isJSXExpressionContainer(value) ? value.expression : value;
  output.overwrite(attribute.name.start!, attribute.name.end!, 'style');
  if (
    t.isCallExpression(node) &&
    findHelper(node.callee, scope) === 'join' &&
    node.arguments.length > 0
  ) {
    context.replaced.add(node.callee);
    output.overwrite(node.callee.start!, node.callee.end!, tw);
    const last = node.arguments.at(-1)!;
    if (last.extra?.parenthesized && rest)
      output.appendLeft(node.start!, `${tw}(`).appendLeft(node.end!, `${rest})`);
    else output.appendLeft(last.end!, rest);
    return;
  }
  noteClasses(context, node, scope);
  if (t.isStringLiteral(node)) {
    const call = `${tw}(${quoteLike(context, orderClasses(splitClasses(node.value), context.theme).join(' '))}${rest})`;
    output.overwrite(node.start!, node.end!, node === value ? `{${call}}` : call);
  } else {
    output.appendLeft(node.start!, `${tw}(`).appendLeft(node.end!, `${rest})`);
  }
}
