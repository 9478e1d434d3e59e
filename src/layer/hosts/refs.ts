/** A host takes one ref, which has to serve the app and the layer. */
import type { Ref } from 'react';
import type { ElementNode } from '../document/node.js';
import { getDomElement } from '../events/dom-element.js';
import { addProps } from '../events/states.js';
import type { GaugeProps } from '../measuring/gauge.js';
import type { HostProps } from '../style/host-style.js';
import { getHost } from './record.js';

type AnyRef = Ref<unknown> | undefined;
type Attach = (host: object | null) => void;

function set(ref: NonNullable<AnyRef>, element: unknown): unknown {
  if (typeof ref === 'function') return ref(element);
  ref.current = element;
  return undefined;
}

/** It returns no clean-up, which Animated's hosts would not call. */
function createAttach(node: ElementNode, given: AnyRef): Attach {
  let detach: (() => unknown) | undefined;
  const record = getHost(node);
  return (host) => {
    detach?.();
    detach = undefined;
    record.takesRef = true;
    record.instance = host ?? undefined;
    node.sizes?.gauge?.props.ref(host);
    if (!host || !given) return;
    const cleanUp = set(given, node.element.isStyled ? host : getDomElement(node));
    detach = typeof cleanUp === 'function' ? (cleanUp as () => void) : () => set(given, null);
  };
}

/** Gives a host the same function for as long as the element's own ref is the same. */
export function addRef(
  node: ElementNode,
  given: unknown,
  gauge: GaugeProps | undefined,
  props: HostProps,
): HostProps {
  const host = getHost(node);
  if (!host.ref || host.ref.given !== given)
    host.ref = { given: given as AnyRef, attach: createAttach(node, given as AnyRef) };
  props.ref = host.ref.attach;
  return gauge?.onLayout ? addProps(props, { onLayout: gauge.onLayout }) : props;
}
