import type { ComponentType } from 'react';

/** What tells React how to render a component, and would be wrong on its wrapper. */
const REACTS_OWN =
  /^(\$\$\w+|_\w+|render|type|compare|name|length|prototype|caller|arguments|displayName|defaultProps|propTypes|contextTypes?|childContextTypes|getDerivedState\w+)$/;

export function getName(Component: unknown): string {
  if (typeof Component === 'string') return Component;
  if (Object(Component) !== Component)
    throw new TypeError(
      `strictwind: styled() takes a component, and got ${Component}. Check its import.`,
    );
  // On the server, a client component is a reference that throws on most properties.
  if (isReference(Component)) return 'Component';
  // `memo` and `forwardRef` keep the name on what they wrap.
  const { displayName, name, type, render } = Component as ComponentType & {
    type?: object;
    render?: object;
  };
  const inner = type ?? render;
  return displayName ?? (name || (inner ? getName(inner) : 'Component'));
}

const isReference = (Component: unknown): boolean =>
  (Component as { $$typeof?: symbol }).$$typeof === Symbol.for('react.client.reference');

export function copyStatics<Wrapper extends object>(
  wrapper: Wrapper,
  Component: unknown,
  displayName: string,
): Wrapper {
  const isPlain = (one: unknown): boolean =>
    !one || one === Function.prototype || one === Object.prototype;
  const start = typeof Component === 'string' || isReference(Component) ? undefined : Component;
  // A class inherits its parent's.
  for (let owner = start; !isPlain(owner); owner = Object.getPrototypeOf(owner)) {
    for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(owner)))
      if (!REACTS_OWN.test(key) && !Object.hasOwn(wrapper, key))
        Object.defineProperty(wrapper, key, descriptor);
  }
  return Object.assign(wrapper, { displayName });
}
