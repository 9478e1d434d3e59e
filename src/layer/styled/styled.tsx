import { useState, type ComponentType, type ReactNode } from 'react';
import { Animated } from 'react-native';
import { copyStatics, getName } from '../../react/statics.js';
import type { StyledOptions } from '../../react/styled-types.js';
import { AT_REST, type State } from '../conditions/node.js';
import { useRsdText } from '../draw/bridge.js';
import { Enclosure } from '../draw/enclosure.js';
import { useMotion } from '../draw/motion.js';
import {
  applyChanges,
  createStateHandlers,
  addProps,
  listWatched,
  type Gesture,
} from '../draw/states.js';
import { readTargets } from '../draw/transition.js';
import type { Props } from '../rsd.js';
import { listLeaves } from '../style/leaves.js';
import { finishProps, isOurs, isText } from './finish-props.js';
import { reportUnreachable } from './plain-style.js';
import { useResolver } from './resolver.js';

export function styled(
  Component: ComponentType<Props>,
  options: StyledOptions<Props> = {},
): ComponentType<Props> {
  const name = `styled(${getName(Component)})`;
  let Moving: ComponentType<Props> | undefined;

  function Styled(props: Props): ReactNode {
    const resolver = useResolver(props, true);
    const { color } = useRsdText();
    const [state, setState] = useState(AT_REST);
    const own = resolver.resolve(listLeaves(props.style).filter(isOurs), state);
    // Settled at the start, since another host would remount the component.
    const [memory] = useState((): Gesture & { isAnimated: boolean } => ({
      isAnimated: own?.sheet.may.move === true,
    }));
    const animated = memory.isAnimated ? own?.style : undefined;
    const hasText = isText(Component);
    const moving = useMotion(
      animated?.animation,
      animated && readTargets(name, animated, animated.values, hasText),
      undefined,
      own?.style.inherited.text.direction === 'rtl',
      hasText,
    );
    if (process.env.NODE_ENV !== 'production' && own) reportUnreachable(name, own.style, own.sheet);

    const finished = finishProps({ Component, options, props, resolver }, own, moving);
    // Under React Strict DOM's own elements alone, there is still a colour to inherit.
    for (const [prop, key] of Object.entries(options.props ?? {}))
      if (key === 'color' && color !== undefined) finished[prop] ??= color;
    const change = (changes: State): void => setState((old) => applyChanges(old, changes));
    const handlers = createStateHandlers(
      listWatched(own?.sheet.states ?? [], state),
      change,
      memory,
      props,
    );
    const Host = memory.isAnimated
      ? (Moving ??= Animated.createAnimatedComponent(Component) as never)
      : Component;
    return (
      <Enclosure node={own?.node} style={own?.style} isInText={hasText}>
        <Host {...addProps(finished, handlers)} />
      </Enclosure>
    );
  }

  return copyStatics(Styled, Component, name);
}
