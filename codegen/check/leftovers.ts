/** What a migration from NativeWind, Uniwind or twrnc leaves behind. */
import type { NodePath } from '@babel/core';
import type { JSXOpeningElement, Node } from '@babel/types';
import { findSource, type Misuse } from './foreign.js';
import type { Scope } from './outcomes.js';

/** Their components drop a `className`. */
const IGNORES_CLASS_NAME =
  /^(react-strict-dom|strictwind\/react|react-native(-(gesture-handler|reanimated|safe-area-context))?)$/;

const CLASS_PROP = /^className$|ClassName$/;

export function findLeftoverClassNames({ node, scope }: NodePath, text: string): Misuse[] {
  const { name, attributes } = node as JSXOpeningElement;
  const source = findSource(name, scope);
  if (!source || !IGNORES_CLASS_NAME.test(source)) return [];
  const tag = text.slice(name.start!, name.end!);
  return attributes.flatMap((attribute) => {
    const prop = attribute.type === 'JSXAttribute' ? `${attribute.name.name}` : '';
    if (!CLASS_PROP.test(prop)) return [];
    const style = `${prop.replace(/^className$/, 'style').replace(/ClassName$/, 'Style')}={tw('…')}`;
    const advice = source.startsWith('react-native')
      ? `Write ${style} on an html.* element, or on styled(${tag}).`
      : `Write ${style}.`;
    return { offset: attribute.start!, message: `<${tag}> ignores "${prop}". ${advice}` };
  });
}

/** Takes what is called, or what tags a template. */
export function findLeftoverCall(callee: Node, scope: Scope): Misuse[] {
  const root = callee.type === 'MemberExpression' ? callee.object : callee;
  if (root.type !== 'Identifier' || findSource(root, scope) !== 'twrnc') return [];
  return [
    {
      offset: callee.start!,
      message: `this is a call of twrnc. Import { tw } from "strictwind" in its place, and see docs/migration.md.`,
    },
  ];
}
