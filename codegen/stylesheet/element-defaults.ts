/** React Strict DOM's default styles for elements, and how they are kept off those that `tw()` styles. */
import type { Node, ObjectProperty } from '@babel/types';
import postcss, { type Root } from 'postcss';
import { walk } from '../sources/syntax.js';
import { STYLED_CLASS } from '../../src/web/table.js';
import type { StylexRule } from './babel.js';

export interface ElementDefaults {
  rules: StylexRule[];
  /** For each tag, the classes that its defaults put first in its `class` attribute, in order. */
  classes: Map<string, string[]>;
}

/** A compiled style: its keys, each with its class names. */
type Compiled = [key: string, names: string][];

const getName = (node: Node): string =>
  node.type === 'Identifier' ? node.name : `${(node as { value?: unknown }).value}`;

/** Reads the `defaultStyles` of React Strict DOM's runtime, once StyleX has compiled it. */
export function readDefaultClasses(file: Node): Map<string, string[]> {
  const bindings = new Map<string, Node>();
  walk(file, (node) => {
    if (node.type === 'VariableDeclarator' && node.init) bindings.set(getName(node.id), node.init);
  });
  const listFields = (node: Node | undefined): [string, Node][] =>
    node?.type === 'ObjectExpression'
      ? (node.properties as ObjectProperty[]).map(({ key, value }) => [getName(key), value])
      : [];

  function resolve(node: Node | null | undefined): Compiled {
    if (node?.type === 'Identifier') return resolve(bindings.get(node.name));
    if (node?.type === 'ArrayExpression') return node.elements.flatMap(resolve);
    if (node?.type !== 'MemberExpression') return [];
    const style = new Map(listFields(bindings.get(getName(node.object)))).get(
      getName(node.property),
    );
    return listFields(style).flatMap(([key, value]): Compiled => {
      return key !== '$$css' && value.type === 'StringLiteral' ? [[key, value.value]] : [];
    });
  }

  return new Map(
    listFields(bindings.get('defaultStyles')).map(([tag, value]) => {
      const all = resolve(value);
      const kept = all.filter(([key], at) => all.findLastIndex(([other]) => other === key) === at);
      return [tag, kept.flatMap(([, names]) => names.split(' '))];
    }),
  );
}

/**
 * Matches where an atom is there as a default. An equal declaration of the app's is the same atom,
 * and only its place in the attribute tells them apart: a default follows nothing but other defaults.
 */
function matchDefault(name: string, { classes }: ElementDefaults): string {
  const selectors: string[] = [];
  for (const [tag, names] of classes) {
    if (!names.includes(name)) continue;
    // `html.*` components, unlike the tags that Babel compiles them to, start with a class of their own.
    const earlier = [`html-${tag}`, ...names.slice(0, names.indexOf(name))];
    const place = [
      `[class^="${name} "]`,
      ...earlier.map((one) => `[class*="${one} ${name} "]`),
    ].join();
    selectors.push(`${tag}:is(${place})`);
  }
  return `:is(${selectors})`;
}

/** Makes the function that rewrites StyleX's CSS so that no default applies to a styled element. */
export function keepOffStyled(
  defaults: ElementDefaults,
  /** The atoms of the table and of the app. */
  used: ReadonlySet<string>,
): (css: string) => string {
  const names = new Set(defaults.rules.map(([name]) => name));
  return (css) =>
    css.replace(/^\s*\.([\w-]+)(?=\s*\{)/gm, (selector, name: string) => {
      if (!names.has(name)) return selector;
      const place = used.has(name) ? matchDefault(name, defaults) : '';
      return `${selector}:where(:not(.${STYLED_CLASS}${place}))`;
    });
}

/** Whether the stylesheet resets every element's border, as Preflight does. */
export function hasPreflight(stylesheet: Root): boolean {
  let isFound = false;
  stylesheet.walkDecls('border', ({ parent }) => {
    isFound ||= parent instanceof postcss.Rule && parent.selectors.includes('*');
  });
  return isFound;
}
