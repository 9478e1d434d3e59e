import { Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';
import * as ReactNative from 'react-native';
import { html, type Props } from '../rsd.js';
import { hasOwnState, type Opaque } from './box.js';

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
export function flattenChildren(children: unknown, prefix = '', flat: Keyed[] = []): Keyed[] {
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

/** Whether an element that is not drawn yet would lose state if React mounted it anew. */
export function willHoldState(tag: string | undefined, props: Props): boolean {
  if (!tag || hasOwnState(tag, props)) return true;
  return flattenChildren(props.children).some(
    ({ child }) =>
      typeof child !== 'string' &&
      willHoldState(getTag(child), (child as ReactElement<Props>).props),
  );
}

const HOST_NAMES =
  'View Text ScrollView FlatList SectionList Modal Pressable TouchableOpacity KeyboardAvoidingView'.split(
    ' ',
  );

let hosts: Map<unknown, Opaque['host']> | undefined;

function listHosts(): Map<unknown, Opaque['host']> {
  const native = HOST_NAMES.map((name) => (ReactNative as Record<string, unknown>)[name]);
  return new Map<unknown, Opaque['host']>([
    ...[ReactNative.Animated.View, ...native].map((type) => [type, 'react-native'] as const),
    ...Object.values(html).map((type) => [type, 'react-strict-dom'] as const),
  ]);
}

/** Whose own container a child is, if it is one of React Native's or React Strict DOM's. */
export function findHost(child: ReactNode): Opaque['host'] {
  const { type } = child as ReactElement;
  return type ? (hosts ??= listHosts()).get(type) : undefined;
}

/** Whether a child that its island does not draw is an `html.*` element, and so one of React Strict DOM's kind. */
export function isRsdElement(child: ReactNode): boolean {
  return (
    isValidElement<Props>(child) &&
    tagsByComponent.has(child.type as object) &&
    typeof child.props.children !== 'function'
  );
}
