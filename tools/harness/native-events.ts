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

/** Touches and changes of focus bubble, through every host above their target. */
export function sendEvent(
  target: ReactTestInstance | undefined,
  name: string,
  {
    nativeEvent = { pageX: 0, pageY: 0 },
    bubbles = true,
  }: { nativeEvent?: object; bubbles?: boolean } = {},
): void {
  for (let host = target ?? null; host; host = bubbles ? host.parent : null) {
    if (typeof host.type === 'string')
      host.props[name]?.({ nativeEvent, target, currentTarget: host });
  }
}
