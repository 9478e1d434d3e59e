/** Events as React Native's renderer delivers them. */
import type { ReactTestInstance, ReactTestRenderer } from 'react-test-renderer';

/** Makes the function that finds a mounted host by its `testID`. */
export function findHost(
  renderer: ReactTestRenderer,
): (id: string) => ReactTestInstance | undefined {
  const hosts = renderer.root.findAll(
    ({ type, props }) => typeof type === 'string' && props.testID,
  );
  const byId = new Map(hosts.map((host) => [host.props.testID, host]));
  return (id) => byId.get(id);
}

const getType = ({ type }: ReactTestInstance): string =>
  typeof type === 'string' ? type.replace('Animated.', '') : '';

function listHostsFrom(target: ReactTestInstance | null): ReactTestInstance[] {
  const hosts: ReactTestInstance[] = [];
  for (let one = target; one; one = one.parent) if (getType(one)) hosts.push(one);
  return hosts;
}

/** React Native's own says which fiber it is for. */
export const toEvent = (target: ReactTestInstance | undefined, nativeEvent: object): object => ({
  nativeEvent,
  target,
  _targetInst: (target as { _fiber?: unknown } | undefined)?._fiber,
});

function wantsTouch(host: ReactTestInstance): boolean {
  const { disabled, onPress, onStartShouldSetResponder } = host.props;
  if (getType(host) === 'Pressable') return !disabled;
  return getType(host) === 'Text'
    ? Boolean(onPress && !disabled)
    : onStartShouldSetResponder?.() === true;
}

/**
 * A finger that comes down on a host and lifts at the last of these places, measured from the host's left edge. The
 * deepest host that wants the touch becomes its responder, and only a `Pressable` and a `Text` make a press of it.
 */
export function touch(target: ReactTestInstance, ...places: number[]): void {
  const all = listHostsFrom(target);
  const hosts = all.slice(all.findLastIndex(({ props }) => props.pointerEvents === 'none') + 1);
  const responder = hosts.find(wantsTouch);
  const [first = 0, ...rest] = places;
  function send(responderName: string, name: string, x: number): void {
    const nativeEvent = { pageX: x, pageY: 0, locationX: x };
    responder?.props[responderName]?.(toEvent(hosts[0], nativeEvent));
    const isPress =
      name === 'onTouchEnd' && responder && /^(Pressable|Text)$/.test(getType(responder));
    if (isPress) responder.props.onPress?.(toEvent(hosts[0], nativeEvent));
    sendEvent(hosts[0], name, { nativeEvent });
  }
  send('onResponderGrant', 'onTouchStart', first);
  for (const x of rest) send('onResponderMove', 'onTouchMove', x);
  send('onResponderRelease', 'onTouchEnd', places.at(-1) ?? 0);
}

/** Touches and changes of focus are captured and bubble, through every host above their target. */
export function sendEvent(
  target: ReactTestInstance | undefined,
  name: string,
  { nativeEvent = { pageX: 0, pageY: 0 } }: { nativeEvent?: object } = {},
): void {
  const hosts = listHostsFrom(target ?? null);
  const event = toEvent(target, nativeEvent);
  for (const host of [...hosts].reverse()) host.props[`${name}Capture`]?.(event);
  for (const host of hosts) host.props[name]?.(event);
}
