/** Components that hand their props to an element: `function Card({ className, ...props }: ComponentProps<'div'>)`. */
import type { NodePath } from '@babel/core';
import * as t from '@babel/types';
import { getFieldName, walk } from '../../../codegen/sources/syntax.js';
import { getSource, type Context } from './context.js';

type TypeUse = t.TSTypeReference | t.TSExpressionWithTypeArguments;

/** Whether a type stands for the props of a DOM element. */
function isDomProps(context: Context, node: t.Node): node is TypeUse {
  return (
    (t.isTSTypeReference(node) || t.isTSExpressionWithTypeArguments(node)) &&
    /^(React\.)?(ComponentProps\w*<\s*['"]\w+['"]\s*>|\w*(HTMLAttributes|HTMLProps|SVGProps|SVGAttributes)<\w+>)$/.test(
      getSource(context, node),
    )
  );
}

/** The DOM's prop types in a type, also through the file's own aliases and interfaces. */
function findDomProps(
  context: Context,
  type: t.Node,
  seen = new Set<t.Node>(),
): [use: TypeUse, owner: t.Node][] {
  const found: [TypeUse, t.Node][] = [];
  seen.add(type);
  walk(type, (node) => {
    if (isDomProps(context, node)) found.push([node, type]);
    if (t.isTSTypeLiteral(node) || t.isTSInterfaceBody(node)) return false;
    if (!t.isIdentifier(node)) return true;
    const declared = context.script.nodes.find(
      (one) =>
        (t.isTSInterfaceDeclaration(one) || t.isTSTypeAliasDeclaration(one)) &&
        one.id.name === node.name,
    );
    if (declared && !seen.has(declared)) found.push(...findDomProps(context, declared, seen));
    return true;
  });
  return found;
}

function retype(context: Context, use: TypeUse, owner: t.Node, tag: string): void {
  if (context.replaced.has(use)) return;
  context.replaced.add(use);
  const { output, semicolon } = context.script;
  const written = /^(React\.)?(ComponentProps\w*)?/.exec(getSource(context, use))!;
  const helper = written[2] ? written[0] : 'React.ComponentProps';
  const props = `${helper}<typeof ${context.use('html')}.${tag}>`;
  if (t.isTSTypeReference(use)) {
    output.overwrite(use.start!, use.end!, `${props} & { className?: string }`);
    return;
  }
  output.overwrite(use.start!, use.end!, props);
  const { body } = owner as t.TSInterfaceDeclaration;
  if (!/\bclassName\b/.test(getSource(context, body))) {
    const { newline } = context.script;
    output.appendLeft(
      body.start! + 1,
      `${newline}  className?: string${semicolon}${body.body.length > 0 ? '' : newline}`,
    );
  }
}

/** Where the types of a function's props may be written: at its parameter, at `forwardRef<…>`, or as `FC<…>`. */
function listAnnotations(parameter: NodePath): t.Node[] {
  const holder = parameter.parentPath!.parent;
  return [
    (parameter.node as t.ObjectPattern).typeAnnotation,
    t.isCallExpression(holder) && holder.typeParameters,
    t.isVariableDeclarator(holder) && (holder.id as t.Identifier).typeAnnotation,
  ].filter((node) => !!node);
}

/**
 * For a spread of a component's own props: gives them the element's type, and takes `className` and `style` out of
 * them, since the element would drop one and let the other replace its classes. Gives the inputs for `tw()`.
 */
export function passOn(
  context: Context,
  spread: t.JSXSpreadAttribute,
  { scope }: NodePath,
  tag: string,
): string[] {
  const binding = t.isIdentifier(spread.argument)
    ? scope.getBinding(spread.argument.name)
    : undefined;
  if (binding?.kind !== 'param') return [];
  const annotations = listAnnotations(binding.path);
  const types = annotations.flatMap((type) => findDomProps(context, type));
  if (annotations.length > 0 && types.length === 0) return [];
  const pattern = binding.path.node as t.Node;
  const { name } = binding.identifier;
  const rest = t.isObjectPattern(pattern) ? pattern.properties.at(-1) : undefined;
  const taken = t.isObjectPattern(pattern)
    ? pattern.properties.flatMap((field) => (t.isObjectProperty(field) ? getFieldName(field) : []))
    : [];
  const missing = ['className', 'style'].filter((prop) => !taken.includes(prop));
  for (const [use, owner] of types) retype(context, use, owner, tag);
  if (missing.length === 0) return [];
  const isFree = missing.every((prop) => !scope.hasBinding(prop));
  if (!isFree || binding.references > 1 || !(t.isRestElement(rest) || t.isIdentifier(pattern))) {
    context.notes.add(
      spread.start!,
      `${missing.join(' and ')} in {...${name}} would not reach tw(). Take ${missing.length > 1 ? 'them' : 'it'} out of the spread.`,
    );
    return [];
  }
  const { output, text } = context.script;
  if (rest) {
    const gap = /\r?\n[ \t]*$/.exec(text.slice(pattern.start!, rest.start!))?.[0] ?? ' ';
    output.appendLeft(rest.start!, missing.map((prop) => `${prop},${gap}`).join(''));
  } else {
    const parameters = `{ ${missing.join(', ')}, ...${name} }`;
    const isBare = binding.path.parent.start === pattern.start;
    output.overwrite(
      pattern.start!,
      pattern.start! + name.length,
      isBare ? `(${parameters})` : parameters,
    );
  }
  return missing;
}
