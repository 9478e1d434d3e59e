/** Rewrites one element by its plan. The program's own expressions stay as they are written. */
import type { NodePath } from '@babel/core';
import * as t from '@babel/types';
import type { Script } from '../../edit/script.js';
import { printString } from '../classes.js';
import { getChild, listAttributes } from '../flow/syntax.js';
import { getValue, isReference, type Plan, type Source } from './plan.js';

export interface Editor {
  script: Script;
  /** The local name of one of our exports. The first call adds the import. */
  use: (name: 'html' | 'tw') => string;
}

/** With `isInside`, a converted element is its parent, which puts it under Preflight without any style. */
export function editElement(
  { script, use }: Editor,
  element: NodePath,
  plan: Plan,
  isInside: boolean,
): void {
  const { text, output } = script;
  const { openingElement, closingElement } = element.node as t.JSXElement;
  const attributes = listAttributes(element);
  const slice = ({ start, end }: t.Node): string => text.slice(start!, end!);
  const quote = (content: string): string => printString(content, script.quote('')[0]);

  /** The white space before an attribute, unless it ends a comment. */
  function getGap({ node }: NodePath): string {
    const before = text.slice(openingElement.start!, node.start!);
    return node.leadingComments?.length ? '' : before.slice(before.trimEnd().length);
  }

  /** With the comments and brackets around it, and the line break that ends a last comment. */
  function printOwn(attribute: NodePath, replacement?: string): string {
    const [outer, inner] = [getChild(attribute, 'value').node, getValue(attribute).node];
    if (t.isStringLiteral(outer)) return replacement ?? quote(outer.value);
    const after = text.slice(inner.end!, outer.end! - 1);
    const before = text.slice(outer.start! + 1, inner.start!).trimStart();
    return (
      before + (replacement ?? slice(inner)) + (after.includes('//') ? after : after.trimEnd())
    );
  }

  function printValue(
    key: string,
    { attribute, spread }: Source,
    own = attribute && printOwn(attribute),
  ): string | undefined {
    if (!spread) return own;
    const passed = `${slice(getChild(spread, 'argument').node)}.${key}`;
    if (!attribute) return passed;
    const value = getValue(attribute);
    const isTight = isReference(value) || value.isLiteral() || value.isObjectExpression();
    return `${passed} ?? ${isTight ? own : `(${own})`}`;
  }

  /** Puts a prop in the place of the attributes that it stands for, or else where no spread can replace it. */
  function put(
    prop: string,
    replaced: (NodePath | undefined)[],
    spread: NodePath | undefined,
  ): void {
    const present = attributes.filter((one) => replaced.includes(one));
    const place =
      spread && present.every((one) => one.key! < spread.key!) ? undefined : present.at(-1);
    for (const one of present) {
      if (one === place) output.update(one.node.start!, one.node.end!, prop);
      else output.update(one.node.start! - getGap(one).length, one.node.end!, '');
    }
    const last = attributes.at(-1);
    if (!place)
      output.appendRight(
        (last?.node ?? openingElement.name).end!,
        ((last && getGap(last)) || ' ') + prop,
      );
  }

  function printClasses(): string {
    const { className, ordered } = plan;
    const value = className.attribute && getValue(className.attribute);
    // As a tag, `tw` skips the `undefined` and `false` that a plain template would write out.
    if (value?.isTemplateLiteral() && !className.spread)
      return printOwn(className.attribute!, use('tw') + slice(value.node));
    const own = ordered && printOwn(className.attribute!, quote(ordered.join(' ')));
    return `${use('tw')}(${printValue('className', className, own) ?? ''})`;
  }

  for (const { name } of closingElement ? [openingElement, closingElement] : [openingElement])
    output.appendLeft(name.start!, `${use('html')}.`);

  const { fallback, className, style } = plan;
  if (fallback && !fallback.attribute && !fallback.spread) {
    output.appendLeft(
      openingElement.name.end!,
      `${(attributes[0] && getGap(attributes[0])) || ' '}${fallback.key}="${fallback.value}"`,
    );
  } else if (fallback) {
    const value = `${printValue(fallback.key, fallback)} ?? ${quote(fallback.value)}`;
    put(`${fallback.key}={${value}}`, [fallback.attribute], fallback.spread);
  }

  for (const spread of plan.classSpreads) {
    const { node } = getChild(spread, 'argument');
    output.update(node.start!, node.end!, `{ ...${slice(node)}, className: undefined }`);
  }
  const inline = printValue('style', style);
  if (isInside && !inline && !className.attribute && !className.spread) return;
  const value = inline ? `[${printClasses()}, ${inline}]` : printClasses();
  put(`style={${value}}`, [className.attribute, style.attribute], style.spread);
}
