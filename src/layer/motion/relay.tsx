/** Lets Animated move a host that is not one of its own. */
import { useImperativeHandle, useLayoutEffect, type ReactNode, type Ref } from 'react';
import { Animated } from 'react-native';
import { markChanged } from '../boxes/invalidate.js';
import { isEqual } from '../cache.js';
import type { ElementNode } from '../document/node.js';
import type { HostStyle } from '../style/host-style.js';

interface RelayProps {
  ref?: Ref<object | null>;
  /** As a function, so that Animated does not search it for animated values. */
  getNode: () => ElementNode;
  /** `text` is for the anonymous `Text`s in the host. */
  name: 'motion' | 'sticky' | 'text';
  style: HostStyle | undefined;
  /** What React is to know of it, where that is not its last value in JavaScript. */
  settled: HostStyle | undefined;
}

/** To Animated, this is the host: it has its instance, and passes on each style that it is given. */
function Relay({ ref, getNode, name, style, settled = style }: RelayProps): null {
  const node = getNode();
  const host = node.host!;
  // Without an instance, Animated renders this for each frame.
  useImperativeHandle(
    ref,
    () => (host.takesRef && name !== 'text' ? (host.instance ?? null) : {}) as object,
  );
  useLayoutEffect(() => {
    if (isEqual(host.overlays?.[name], settled)) return;
    host.overlays = { ...host.overlays, [name]: settled };
    markChanged(node);
    node.document.requestUpdate();
  });
  return null;
}

const MovingRelay = Animated.createAnimatedComponent(Relay as never) as unknown as typeof Relay;

/** It has to stand after the host, whose ref React has then attached by the time that its effects run. */
export function drawRelay(
  node: ElementNode,
  name: RelayProps['name'],
  style: HostStyle | undefined,
  settled?: HostStyle,
): ReactNode {
  return <MovingRelay getNode={() => node} name={name} style={style} settled={settled} />;
}
