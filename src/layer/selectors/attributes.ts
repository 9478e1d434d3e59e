/** Selectors 4, section 6: attributes and classes. */
import { listClasses } from '../document/leaves.js';
import type { Element } from '../document/node.js';
import type { TestOf } from './condition.js';
import { isOpen } from '../document/state.js';

/** Such as `tabIndex` for `tabindex`. */
function readInCamelCase(props: Element['props'], name: string): unknown {
  for (const key in props)
    if (key.length === name.length && key.toLowerCase() === name) return props[key];
  return undefined;
}

/** An attribute's value, as React writes the prop. */
export function readAttribute(element: Element, name: string): string | undefined {
  const { props, tag, leaves } = element;
  if (name === 'open' && (tag === 'details' || tag === 'dialog'))
    return isOpen(element) ? '' : undefined;
  if (name === 'class') return listClasses(leaves).join(' ') || undefined;
  const isHyphenated = name.includes('-');
  const value =
    props[name] ??
    (isHyphenated ? undefined : readInCamelCase(props, name)) ??
    (tag === 'button' && name === 'type' ? 'button' : undefined);
  if (value == null) return undefined;
  if (typeof value !== 'boolean' || isHyphenated) return `${value}`;
  return value ? '' : undefined;
}

const OPERATORS: Readonly<Record<string, (actual: string, wanted: string) => boolean>> = {
  '=': (actual, wanted) => actual === wanted,
  '~=': (actual, wanted) => actual.split(/\s+/).includes(wanted),
  '|=': (actual, wanted) => `${actual}-`.startsWith(`${wanted}-`),
  '^=': (actual, wanted) => wanted !== '' && actual.startsWith(wanted),
  '$=': (actual, wanted) => wanted !== '' && actual.endsWith(wanted),
  '*=': (actual, wanted) => wanted !== '' && actual.includes(wanted),
};

export function matchesAttribute(
  element: Element,
  { name, operator, value = '', ignoresCase }: TestOf<'attribute'>,
): boolean {
  const actual = readAttribute(element, name);
  if (actual === undefined || !operator) return actual !== undefined;
  return ignoresCase
    ? OPERATORS[operator]!(actual.toLowerCase(), value.toLowerCase())
    : OPERATORS[operator]!(actual, value);
}
