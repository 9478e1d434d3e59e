import { Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';
import * as ReactNative from 'react-native';
import { html, type Props } from '../rsd.js';
import type { Opaque } from './box.js';

/** The tag of each of the layer's `html.*` components. */
export const tagsByComponent = new WeakMap<object, string>();

export interface Keyed {
  key: string;
  child: Exclude<ReactNode, number | boolean | null | undefined>;
}

/** Opens arrays and fragments, and joins adjacent text. Each child gets a key that says where React would keep it. */
export function flattenChildren(children: unknown, prefix = '', flat: Keyed[] = []): Keyed[] {
  const isList = typeof children === 'object' && children !== null && Symbol.iterator in children;
  let index = 0;
  for (const child of isList ? (children as Iterable<ReactNode>) : [children as ReactNode]) {
    const own = (child as ReactElement | null)?.key;
    const key = own == null ? `${prefix}${index}` : `${prefix}$${own}`;
    index++;
    if (child == null || child === '' || typeof child === 'boolean') continue;
    if (typeof child !== 'object') {
      const last = flat.at(-1);
      if (typeof last?.child === 'string') last.child += `${child}`;
      else flat.push({ key, child: `${child}` });
    } else if (Symbol.iterator in child) {
      flattenChildren(child, `${key}:`, flat);
    } else if (isValidElement<Props>(child) && child.type === Fragment) {
      flattenChildren(child.props.children, `${key}:`, flat);
    } else {
      flat.push({ key, child });
    }
  }
  return flat;
}

const HOST_NAMES =
  'View Text ScrollView FlatList SectionList Modal Pressable TouchableOpacity KeyboardAvoidingView'.split(
    ' ',
  );

let hosts: Map<unknown, Opaque['host']> | undefined;

/** Whose own container a child is, if it is one of React Native's or React Strict DOM's. */
export function findHost(child: ReactNode): Opaque['host'] {
  if (!isValidElement(child)) return undefined;
  const native = (): unknown[] => [
    ReactNative.Animated.View,
    ...HOST_NAMES.map((name) => (ReactNative as Record<string, unknown>)[name]),
  ];
  hosts ??= new Map<unknown, Opaque['host']>([
    ...native().map((type) => [type, 'react-native'] as const),
    ...Object.values(html).map((type) => [type, 'react-strict-dom'] as const),
  ]);
  return hosts.get(child.type);
}

/** Whether a child that its island does not draw is an `html.*` element, and so one of React Strict DOM's kind. */
export function isRsdElement(child: ReactNode): boolean {
  return (
    isValidElement<Props>(child) &&
    tagsByComponent.has(child.type as object) &&
    typeof child.props.children !== 'function'
  );
}
