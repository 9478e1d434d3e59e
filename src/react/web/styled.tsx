// A namespace, since a server component may not import a hook by name.
import * as React from 'react';
import { copyStatics, getName } from '../statics.js';
import type { FinishedStyle, Styled, StyledOptions, Styles } from '../styled-types.js';
import { isCompiled, listLeaves, toDomProps } from './merge-styles.js';
import { checkLayers, forBothKinds, mayBeReactNativeWeb } from './react-native-web.js';
import { useStyle } from './use-style.js';

type Props = Record<string, unknown>;

const join = (...names: unknown[]): string | undefined =>
  names.filter(Boolean).join(' ') || undefined;

/** `style` gives `className`, and `iconStyle` gives `iconClassName`. */
function toClassProp(name: string): string {
  return name === 'style' ? 'className' : name.replace(/Style$/, 'ClassName');
}

function finishProps(props: Props, isForBoth: boolean): Props {
  const finished = { ...props };
  for (const [name, value] of Object.entries(props)) {
    if (!/^style$|Style$/.test(name)) continue;
    const isOurs = listLeaves(value).some(isCompiled) || (name === 'style' && Array.isArray(value));
    if (!isOurs) continue;
    const dom = toDomProps(value);
    const classProp = toClassProp(name);
    finished[name] = isForBoth ? forBothKinds(value, dom) : dom.style;
    // React Native for Web would hand an unknown prop to nobody, and some of its packages to the DOM.
    if (name === 'style' || !isForBoth) finished[classProp] = join(props[classProp], dom.className);
  }
  return finished;
}

function wrap(Component: React.ElementType, options: StyledOptions<Props> = {}): React.ElementType {
  const name = `styled(${getName(Component)})`;
  const mapped = Object.entries(options.props ?? {});
  // A server component has no browser to ask. There the class alone has to do, as it does for an icon.
  const asksBrowser = mapped.some(([, key]) => key !== 'color') && 'useState' in React;

  function StyledComponent(props: Props): React.ReactNode {
    const isForBoth = typeof Component !== 'string' && mayBeReactNativeWeb() && 'useState' in React;
    if (process.env.NODE_ENV !== 'production' && isForBoth) checkLayers();
    const finished = finishProps(props, isForBoth);
    const values: FinishedStyle = asksBrowser ? useStyle(props.style as Styles) : {};
    for (const [prop, key] of mapped) {
      // This follows every state, and what is inherited.
      const value = key === 'color' ? 'currentColor' : values[key!];
      if (value !== undefined) finished[prop] ??= value;
    }
    return <Component {...finished} />;
  }

  return copyStatics(StyledComponent, Component, name);
}

export const styled = wrap as unknown as Styled;
