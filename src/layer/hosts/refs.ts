/** The refs of hosts, which the layer holds, and those of elements, which the app does. */
import type { Ref } from 'react';
import { isConnected, type ElementNode } from '../document/node.js';
import { getDomElement } from '../events/dispatch.js';
import { focusHost } from '../events/focus.js';
import type { GaugeProps } from '../measuring/gauge.js';
import { addProps, type HostProps } from '../style/host-style.js';
import { getHost } from './record.js';

type AnyRef = NonNullable<Ref<unknown>>;

/** Gives the function that undoes it. */
function set(ref: AnyRef, value: object): () => void {
  if (typeof ref === 'function') {
    const cleanUp = ref(value);
    return typeof cleanUp === 'function' ? cleanUp : () => void ref(null);
  }
  ref.current = value;
  // Another element may have taken it over in the same commit.
  return () => void (ref.current === value && (ref.current = null));
}

/** React cannot do this for the layer, since an element has its ref while it has no host, or another than before. */
export function updateRef(node: ElementNode): void {
  const { props, isStyled } = node.element;
  const given = (node.stage === 'removed' || isStyled ? undefined : (props.ref ?? undefined)) as
    AnyRef | undefined;
  const record = getHost(node);
  if (record.ref?.given === given) return;
  record.ref?.detach();
  record.ref = given && { given, detach: set(given, getDomElement(node)) };
}

/** It returns no clean-up, which Animated's hosts would not call. */
function createAttach(node: ElementNode, given: AnyRef | undefined): (host: object | null) => void {
  let detach: (() => void) | undefined;
  const record = getHost(node);
  return (host) => {
    detach?.();
    record.takesRef = true;
    record.instance = host ?? undefined;
    node.sizes?.gauge?.props.ref(host);
    detach = host && given ? set(given, host) : undefined;
    if (!host) return;
    focusHost(node);
    // The components after it may read the ref in their layout effects, which run before its own commit.
    if (!isConnected(node)) updateRef(node);
  };
}

/** `given` is the ref of a component of another kind, which gets that component's own instance. */
export function addRef(
  node: ElementNode,
  props: HostProps,
  gauge: GaugeProps | undefined,
  given?: unknown,
): void {
  const host = getHost(node);
  if (!host.attach || host.attach.given !== given)
    host.attach = { given, ref: createAttach(node, given as AnyRef | undefined) };
  props.ref = host.attach.ref;
  if (gauge?.onLayout) addProps(props, { onLayout: gauge.onLayout });
}
