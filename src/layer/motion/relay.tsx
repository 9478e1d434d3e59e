/** Lets Animated move a host that is not one of its own. */
import {
  useImperativeHandle,
  useLayoutEffect,
  type ComponentType,
  type ReactNode,
  type Ref,
} from 'react';
import { Animated, Image, Text, View } from 'react-native';
import { markChanged } from '../boxes/invalidate.js';
import { isEqual } from '../cache.js';
import type { ElementNode } from '../document/node.js';
import type { HostProps, HostStyle } from '../style/host-style.js';

declare module '../document/node.js' {
  interface ElementNode {
    /** What relays lay over the host's style, by their names. */
    overlays?: Readonly<Record<string, HostStyle | undefined>>;
  }
}

type Host = ComponentType<HostProps>;

const animatedHosts = new Map<unknown, unknown>();

export function toAnimated(Plain: unknown): Host {
  const own = Plain === View ? 'View' : Plain === Text ? 'Text' : Plain === Image && 'Image';
  if (!own && !animatedHosts.has(Plain))
    animatedHosts.set(Plain, Animated.createAnimatedComponent(Plain as typeof View));
  return (own ? Animated[own] : animatedHosts.get(Plain)) as Host;
}

interface RelayProps {
  ref: Ref<object | null>;
  /** As a function, so that Animated does not search it for animated values. */
  getNode: () => ElementNode;
  name: string;
  style: HostStyle | undefined;
}

/** To Animated, this is the host: it has its instance, and passes on each style that it is given. */
function Relay({ ref, getNode, name, style }: RelayProps): null {
  const node = getNode();
  // Without an instance, Animated renders this for each frame.
  useImperativeHandle(ref, () => (node.takesRef ? (node.host ?? null) : {}) as object);
  useLayoutEffect(() => {
    if (isEqual(node.overlays?.[name], style)) return;
    node.overlays = { ...node.overlays, [name]: style };
    markChanged(node);
    node.document.requestUpdate();
  });
  return null;
}

/** It has to stand after the host, whose ref React has then attached by the time that its effects run. */
export function drawRelay(
  node: ElementNode,
  name: string,
  style: HostStyle | undefined,
): ReactNode {
  const Moving = toAnimated(Relay);
  return <Moving getNode={() => node} name={name} style={style} />;
}

export const getOverlay = ({ overlays = {} }: ElementNode): HostStyle =>
  Object.assign({}, ...Object.values(overlays));
