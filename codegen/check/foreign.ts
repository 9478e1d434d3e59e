/** Results of `tw()` on components that cannot read them. */
import type { NodePath } from '@babel/core';
import type { JSXOpeningElement, Node } from '@babel/types';
import { isForeignPackage } from './packages.js';
import { listOutcomes, type Scope } from './outcomes.js';
import { hasElement } from '../tags.js';

export interface Misuse {
  offset: number;
  message: string;
}

const STYLE_PROP = /^style$|Style$/;

/** Their elements take our styles as they are. */
const OURS = /^(react-strict-dom|strictwind)($|\/)/;

/** The package that a component comes from, also as `Animated.View` or through `require()`. */
export function findSource(name: Node, scope: Scope): string | undefined {
  if (name.type === 'JSXMemberExpression' || name.type === 'MemberExpression')
    return findSource(name.object, scope);
  if (name.type === 'CallExpression') {
    const [first] = name.arguments;
    const isRequire = name.callee.type === 'Identifier' && name.callee.name === 'require';
    return isRequire && first?.type === 'StringLiteral' ? first.value : undefined;
  }
  if (name.type !== 'JSXIdentifier' && name.type !== 'Identifier') return undefined;
  const path = scope.getBinding(name.name)?.path;
  if (path?.parent.type === 'ImportDeclaration') return path.parent.source.value;
  const init = path?.isVariableDeclarator() ? (path.node.init as Node | null) : undefined;
  // A constant can only name an earlier one, which also rules out a cycle.
  return init && init.end! <= name.start! ? findSource(init, path!.scope) : undefined;
}

export function findMisuses(
  { node, scope }: NodePath,
  file: { path: string; text: string },
  isResult: (node: Node, scope: Scope) => boolean,
): Misuse[] {
  const { name, attributes } = node as JSXOpeningElement;
  const props = attributes.flatMap((attribute) =>
    attribute.type === 'JSXAttribute' &&
    STYLE_PROP.test(`${attribute.name.name}`) &&
    attribute.value?.type === 'JSXExpressionContainer' &&
    listOutcomes(attribute.value.expression, scope).some((outcome) => isResult(...outcome))
      ? [attribute]
      : [],
  );
  if (props.length === 0) return [];

  const tag = file.text.slice(name.start!, name.end!);
  const isDomTag = name.type === 'JSXIdentifier' && /^[a-z]/.test(tag);
  if (!isDomTag) {
    const source = findSource(name, scope);
    // The app's own components, and those of a library made for this, may pass the style on.
    if (!source || OURS.test(source) || !isForeignPackage(source, file.path)) return [];
  }
  const advice = isDomTag
    ? hasElement(tag)
      ? `Use <html.${tag}> from "strictwind/react".`
      : `There is no html.${tag}. For the web alone, use styled('${tag}') from "strictwind/react".`
    : `Wrap it with styled() from "strictwind/react": styled(${tag}).`;
  return props.map((prop) => ({
    offset: prop.start!,
    message: `<${tag}> cannot read a result of tw() in "${prop.name.name}". ${advice}`,
  }));
}
