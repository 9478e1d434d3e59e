/** Converts one JSX element. */
import type { NodePath } from '@babel/core';
import * as t from '@babel/types';
import { findSource } from '../../../codegen/check/foreign.js';
import { isForeignPackage } from '../../../codegen/check/packages.js';
import { hasElement, isStrictTag } from '../../../codegen/tags.js';
import { explainUndrawnElement } from '../../../src/shared/undrawn-elements.js';
import { takesProp } from '../props.js';
import { getSource, type Context } from './context.js';
import { passOn } from './passed-props.js';
import { noteClasses, printInlineStyle, rewriteClassName } from './style.js';

const findAttribute = (
  { attributes }: t.JSXOpeningElement,
  ...names: string[]
): t.JSXAttribute | undefined =>
  attributes.find(
    (one): one is t.JSXAttribute =>
      t.isJSXAttribute(one) && names.includes(`${one.name.name}`) && !!one.value,
  );

function isInside(context: Context, path: NodePath, tag: string): boolean {
  const isTag = ({ node }: NodePath): boolean =>
    t.isJSXElement(node) &&
    getSource(context, node.openingElement.name).replace(/^html\./, '') === tag;
  return path.findParent(isTag) !== null;
}

/** The tags in `const Tag = asChild ? Slot : 'button'`. */
function listTagLiterals(node: t.Node | null | undefined): t.StringLiteral[] {
  if (t.isConditionalExpression(node))
    return [node.consequent, node.alternate].flatMap(listTagLiterals);
  if (t.isLogicalExpression(node)) return listTagLiterals(node.right);
  return t.isStringLiteral(node) ? [node] : [];
}

/** The tag that the element stands for, and the places that name it as the DOM's. */
function findTag(
  context: Context,
  { node, scope }: NodePath<t.JSXElement>,
): { tag: string; names: t.Node[] } | undefined {
  const written = getSource(context, node.openingElement.name);
  if (/^html\.\w+$/.test(written)) return { tag: written.slice('html.'.length), names: [] };
  if (/^[a-z][^.]*$/.test(written))
    return {
      tag: written,
      names: [node.openingElement.name, ...(node.closingElement ? [node.closingElement.name] : [])],
    };
  const declared = scope.getBinding(written)?.path.node;
  const names = listTagLiterals(t.isVariableDeclarator(declared) ? declared.init : undefined);
  return names[0] && names.every(({ value }) => hasElement(value))
    ? { tag: names[0].value, names }
    : undefined;
}

/** A component of the app's keeps its `className`, which reaches `tw()` once that component is converted. */
function noteComponent(
  context: Context,
  { node: { openingElement }, scope }: NodePath<t.JSXElement>,
): void {
  const value = findAttribute(openingElement, 'className')?.value;
  if (!value) return;
  const name = getSource(context, openingElement.name);
  const source = findSource(openingElement.name, scope);
  if (source && isForeignPackage(source, context.file))
    context.notes.add(
      value.start!,
      `<${name}> of "${source}" keeps its className, which works only on the web. For native, give styled(${name}) a tw() style.`,
    );
  else noteClasses(context, t.isJSXExpressionContainer(value) ? value.expression : value, scope);
}

function convertProps(context: Context, path: NodePath<t.JSXElement>, tag: string): void {
  const { openingElement } = path.node;
  const { output } = context.script;
  for (const { name, start } of openingElement.attributes.filter((one) => t.isJSXAttribute(one))) {
    const prop = getSource(context, name);
    if (prop === 'htmlFor') output.overwrite(name.start!, name.end!, 'for');
    else if (!/^class(Name)?$/.test(prop) && isStrictTag(tag) && !takesProp(tag, prop))
      context.notes.add(
        start!,
        `html.${tag} does not take ${prop}. Remove it or, for the web alone, use styled('${tag}').`,
      );
  }
  const type = findAttribute(openingElement, 'type')?.value;
  const undrawn = explainUndrawnElement(tag, t.isStringLiteral(type) && type.value);
  if (undrawn) context.notes.add(openingElement.start!, undrawn);
  // React Strict DOM's button is of type "button" unless it is told otherwise.
  if (tag === 'button' && !type && isInside(context, path, 'form'))
    output.appendLeft(openingElement.name.end!, ' type="submit"');
}

function convertStyle(context: Context, path: NodePath<t.JSXElement>, inputs: string[]): void {
  const { openingElement } = path.node;
  const { output, text } = context.script;
  const [className, style] = [
    findAttribute(openingElement, 'className', 'class'),
    findAttribute(openingElement, 'style'),
  ];
  if (className) {
    rewriteClassName(context, className, inputs, path.scope);
    if (style) output.remove(text.slice(0, style.start!).trimEnd().length, style.end!);
  } else if (inputs.length > 0) {
    const attribute = `style={${context.use('tw')}(${inputs.join(', ')})}`;
    if (style) output.overwrite(style.start!, style.end!, attribute);
    else output.appendLeft(openingElement.name.end!, ` ${attribute}`);
  }
}

export function convertElement(context: Context, path: NodePath<t.JSXElement>): void {
  const { openingElement } = path.node;
  const { tag, names } = findTag(context, path) ?? {};
  if (!tag || !names) return noteComponent(context, path);
  const isDom = names.length > 0;
  if (!isDom && !findAttribute(openingElement, 'className', 'class')) return;
  const leave = (reason: string): void =>
    context.notes.add(
      openingElement.start!,
      `<${getSource(context, openingElement.name)}> is left as it is: ${reason}.`,
    );
  if (!hasElement(tag) || (tag === 'title' && !isInside(context, path, 'svg')))
    return leave(`there is no html.${tag} for it, so it works only on the web`);
  if (
    openingElement.attributes.some(
      (one) => t.isJSXAttribute(one) && one.name.name === 'dangerouslySetInnerHTML',
    )
  )
    return leave('dangerouslySetInnerHTML works only on the web');
  const style = findAttribute(openingElement, 'style');
  const inline = !style
    ? []
    : isDom
      ? printInlineStyle(context, style, path.scope)
      : [getSource(context, style.value!).slice(1, -1)];
  if (!inline)
    return leave(
      'its inline style cannot be told from the source. Write it with a unit, as in tw(`w-[${width}px]`)',
    );

  const spreads = isDom
    ? openingElement.attributes.filter((one) => t.isJSXSpreadAttribute(one))
    : [];
  const passed = spreads.flatMap((spread) => passOn(context, spread, path, tag));
  for (const name of names)
    context.script.output.overwrite(
      name.start!,
      name.end!,
      `${context.use('html')}.${t.isStringLiteral(name) ? name.value : tag}`,
      { contentOnly: true },
    );
  if (isDom) convertProps(context, path, tag);
  convertStyle(context, path, [
    ...passed.filter((prop) => prop === 'className'),
    ...inline,
    ...passed.filter((prop) => prop === 'style'),
  ]);
}
