/** React Strict DOM's default styles for elements, and how they are kept off those that `tw()` styles. */
import type { Identifier, Node, ObjectProperty } from '@babel/types';
import postcss, { type Container, type Root } from 'postcss';
import { getFieldName, walk } from '../sources/syntax.js';
import { STYLED_CLASS } from '../../src/web/table.js';
import type { StylexRule } from './stylex-rule.js';

export interface ElementDefaults {
  rules: StylexRule[];
  /** For each tag, the classes that its defaults put first in its `class` attribute, in order. */
  classes: Map<string, string[]>;
}

/** One property of a compiled style. */
interface CompiledProperty {
  key: string;
  classNames: string[];
}

function listFields(node: Node | undefined): Map<string, Node> {
  const fields = node?.type === 'ObjectExpression' ? (node.properties as ObjectProperty[]) : [];
  return new Map(fields.map((field) => [getFieldName(field), field.value]));
}

/** Reads the `defaultStyles` of React Strict DOM's runtime, once StyleX has compiled it. */
export function readDefaultClasses(file: Node): Map<string, string[]> {
  const bindings = new Map<string, Node>();
  walk(file, (node) => {
    if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.init)
      bindings.set(node.id.name, node.init);
  });

  /** Follows a name, a list of styles, or `styles.button`. */
  function resolve(node: Node | null | undefined): CompiledProperty[] {
    if (node?.type === 'Identifier') return resolve(bindings.get(node.name));
    if (node?.type === 'ArrayExpression') return node.elements.flatMap(resolve);
    if (node?.type !== 'MemberExpression') return [];
    const [styles, name] = [node.object as Identifier, node.property as Identifier];
    const style = listFields(bindings.get(styles.name)).get(name.name);
    return [...listFields(style)].flatMap(([key, value]) =>
      key !== '$$css' && value.type === 'StringLiteral'
        ? { key, classNames: value.value.split(' ') }
        : [],
    );
  }

  return new Map(
    [...listFields(bindings.get('defaultStyles'))].map(([tag, value]) => {
      const all = resolve(value);
      const kept = all.filter(({ key }, at) => all.findLastIndex((one) => one.key === key) === at);
      return [tag, kept.flatMap(({ classNames }) => classNames)];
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

/** Matches where an element has its defaults and nothing else, so that its `class` attribute ends with them. */
function matchUnstyled(name: string, { classes }: ElementDefaults): string {
  const endings = [...classes.values()]
    .filter((names) => names.includes(name))
    .map((names) => names.join(' '));
  return `:is(${[...new Set(endings)].map((names) => `[class$="${names}"]`)})`;
}

/** Rewrites StyleX's rules so that no default applies to a styled element. */
export function keepOffStyled(
  layer: Container,
  defaults: ElementDefaults,
  /** The atoms of the table and of the app. */
  used: ReadonlySet<string>,
): void {
  const bySelector = new Map(defaults.rules.map(([name]) => [`.${name}`, name]));
  layer.walkRules((rule) => {
    const name = bySelector.get(rule.selector);
    if (!name) return;
    const place = used.has(name) ? matchDefault(name, defaults) : '';
    // An element without any style is Tailwind's too, inside one that is.
    const unstyled = `:is(.${STYLED_CLASS} *)${matchUnstyled(name, defaults)}`;
    rule.selector += `:where(:not(.${STYLED_CLASS}${place},${unstyled}))`;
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
