/** A host takes one ref, which has to serve the app and the layer. */
import type { Ref } from 'react';
import type { ElementNode } from '../document/node.js';
import { getDomElement } from '../events/dom-element.js';
import { addProps } from '../events/states.js';
import type { GaugeProps } from '../measuring/gauge.js';
import type { HostProps } from '../style/host-style.js';

type AnyRef = Ref<unknown> | undefined;
type Attach = (host: object | null) => void;

declare module '../document/node.js' {
  interface ElementNode {
    /** The ref that it was last given, and what its host gets for that. */
    ref?: { given: AnyRef; attach: Attach };
    /** Its host has called that. A component of another kind may drop a ref. */
    takesRef?: boolean;
  }
}

function set(ref: NonNullable<AnyRef>, element: unknown): unknown {
  if (typeof ref === 'function') return ref(element);
  ref.current = element;
  return undefined;
}

/** It returns no clean-up, which Animated's hosts would not call. */
function createAttach(node: ElementNode, given: AnyRef): Attach {
  let detach: (() => unknown) | undefined;
  return (host) => {
    detach?.();
    detach = undefined;
    node.takesRef = true;
    node.host = host ?? undefined;
    node.gauge?.props.ref(host);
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
  if (!node.ref || node.ref.given !== given)
    node.ref = { given: given as AnyRef, attach: createAttach(node, given as AnyRef) };
  props.ref = node.ref.attach;
  return gauge?.onLayout ? addProps(props, { onLayout: gauge.onLayout }) : props;
}
