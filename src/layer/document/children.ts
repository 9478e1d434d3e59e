import { Fragment, type ReactElement, type ReactNode } from 'react';
import { Text } from 'react-native';
import type { Props } from '../platform/rsd.js';
import { isReplaced, TAGS } from './tags.js';

/** The tag of each of the layer's `html.*` components. */
export const tagsByComponent = new WeakMap<object, string>();

export interface Keyed {
  key: string;
  child: Exclude<ReactNode, number | boolean | null | undefined>;
}

function addChild(child: ReactNode, index: number, prefix: string, flat: Keyed[]): void {
  if (child == null || child === '' || typeof child === 'boolean') return;
  if (typeof child !== 'object') {
    const last = flat[flat.length - 1];
    if (typeof last?.child === 'string') last.child += `${child}`;
    else flat.push({ key: prefix + index, child: `${child}` });
    return;
  }
  const { key: own, type, props } = child as ReactElement<Props>;
  const key = own == null ? prefix + index : `${prefix}$${own}`;
  if (type === Fragment) flattenChildren(props.children, `${key}:`, flat);
  else if (!type && Symbol.iterator in child) flattenChildren([...child], `${key}:`, flat);
  else flat.push({ key, child });
}

/** Opens arrays and fragments, and joins adjacent text. Each child gets a key that says where React would keep it. */
export function flattenChildren(children: unknown, prefix: string, flat: Keyed[]): Keyed[] {
  if (!Array.isArray(children)) {
    const isList = typeof children === 'object' && children && Symbol.iterator in children;
    if (isList) return flattenChildren([...(children as Iterable<unknown>)], prefix, flat);
    addChild(children as ReactNode, 0, prefix, flat);
  } else {
    for (let index = 0; index < children.length; index++)
      addChild(children[index], index, prefix, flat);
  }
  return flat;
}

/** The tag of a child, if it is one of the layer's elements. */
export function getTag(child: Keyed['child']): string | undefined {
  return tagsByComponent.get((child as ReactElement).type as object);
}

const WITH_STATE = new Set(['details', 'input', 'select', 'textarea']);

/** Whether an element has state of its own, whatever is inside it. */
export const hasOwnState = (tag: string, props: Props): boolean =>
  WITH_STATE.has(tag) || typeof props.children === 'function';

/** Whether an element that is not drawn yet would lose state if React mounted it anew. */
export function willHoldState(tag: string | undefined, props: Props): boolean {
  if (!tag || props.ref != null || hasOwnState(tag, props)) return true;
  return flattenChildren(props.children, '', []).some(
    ({ child }) =>
      typeof child !== 'string' &&
      willHoldState(getTag(child), (child as ReactElement<Props>).props),
  );
}

/** The tag that `styled()` was given for each of its components. */
export const tagsOfStyled = new WeakMap<object, string>();

/** What a child that the layer does not draw is known to be, before it has drawn anything. */
export function findHostKind(child: ReactNode): 'text' | 'view' | undefined {
  const { type } = child as ReactElement;
  if (type === Text) return 'text';
  const tag = tagsByComponent.get(type as object) ?? tagsOfStyled.get(type as object);
  if (!tag || isReplaced(tag) || tag === 'button') return undefined;
  return TAGS[tag]?.defaults.display === 'inline' ? 'text' : 'view';
}
