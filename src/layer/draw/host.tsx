import { useState, type ComponentType, type ReactNode } from 'react';
import { Animated, Image, Pressable, ScrollView, Text, TextInput, View } from 'react-native';
import { report } from '../../shared/report.js';
import { html } from '../rsd.js';
import { TAGS } from '../style/tags.js';
import type { Size, Values } from '../style/values.js';
import { describeBox, type Box } from '../tree/box.js';
import { hasOnlyPlainProps, readPlainProps, type HostProps } from './host-props.js';
import type { HostStyle } from './host-style.js';
import { drawScroller, type Scrolling } from './scroller.js';
import { joinProps } from './states.js';
import { useAnimation } from './animation.js';
import { readTargets, useTransition } from './transition.js';

type Kind = 'View' | 'Pressable' | 'Text' | 'Image' | 'TextInput' | 'ScrollView';

export interface Drawing {
  box: Box;
  /** Its values in its slot, which a transition follows. */
  values: Values;
  style: HostStyle;
  props: HostProps;
  children?: ReactNode;
  isText?: boolean;
  /** Its border box, if it has been measured. */
  size?: Size;
  scrolling?: Scrolling;
  /** For `compat.native`, whose host is the caller's to choose. */
  render?: (props: HostProps) => ReactNode;
}

const getPlain = (kind: Kind): unknown =>
  ({ View, Pressable, Text, Image, TextInput, ScrollView })[kind];
const animatedHosts = new Map<Kind, unknown>();

function getHost(kind: Kind, isAnimated: boolean): ComponentType<HostProps> {
  if (isAnimated && !animatedHosts.has(kind)) {
    const isBuiltIn = kind === 'View' || kind === 'Text' || kind === 'Image';
    animatedHosts.set(
      kind,
      isBuiltIn ? Animated[kind] : Animated.createAnimatedComponent(getPlain(kind) as typeof View),
    );
  }
  return (isAnimated ? animatedHosts.get(kind) : getPlain(kind)) as ComponentType<HostProps>;
}

function chooseKind({ box, isText, scrolling }: Drawing, isPressable: boolean): Kind {
  const { kind } = TAGS[box.tag]!;
  if (kind === 'image') return 'Image';
  if (kind === 'field') return 'TextInput';
  if (scrolling) return 'ScrollView';
  return isText ? 'Text' : isPressable || box.tag === 'button' ? 'Pressable' : 'View';
}

/** A change of host remounts all that is inside, so an element with state inside is ready to move from the start. */
function useIsAnimated({ box, isText }: Drawing): boolean {
  const { source, text } = box.style.inherited;
  const holdsState =
    box.isStateful && box.children.length > 0 && source.table.layer?.hasMotion !== false;
  const moves = box.sheet.may.move || (isText === true && text.colorTransition !== undefined);
  const [isAnimated, setIsAnimated] = useState(moves || holdsState);
  if (isAnimated || !moves) return isAnimated;
  if (!box.isStateful) setIsAnimated(true);
  else if (process.env.NODE_ENV !== 'production') {
    report(
      `${describeBox(box)} is not animated on native: it had no transition or animation when it was mounted, and a new host would lose its state. Give it "transition-none" or "animate-none" until then.`,
    );
  }
  return !box.isStateful;
}

/** What React Strict DOM has made of an element's props, on its way to the host that is rendered next. */
interface Relay {
  props: HostProps;
}

function Host({ drawing, relay }: { drawing: Drawing; relay: Relay }): ReactNode {
  const { box, values, children, scrolling, render } = drawing;
  const isAnimated = useIsAnimated(drawing);
  const isRtl = box.outer.text.direction === 'rtl';
  const hasText = drawing.isText === true || TAGS[box.tag]!.kind === 'field';
  const keyframes = useAnimation(
    isAnimated ? box.style.animation : undefined,
    drawing.size,
    isRtl,
    hasText,
  );
  const transition = useTransition(
    isAnimated ? readTargets(box, values, hasText) : undefined,
    isRtl,
    keyframes?.isNative,
  );
  const style =
    transition || keyframes
      ? { ...drawing.style, ...transition, ...keyframes?.style }
      : drawing.style;
  const props = { ...joinProps(relay.props, drawing.props), style };
  if (render) return render(box.sheet.may.move ? { ...props, animated: true } : props);

  const Component = getHost(chooseKind(drawing, 'onPress' in props), isAnimated);
  if (!scrolling)
    return children === undefined ? (
      <Component {...props} />
    ) : (
      <Component {...props}>{children}</Component>
    );
  return drawScroller(Component, { ...props, children }, scrolling);
}

/** The layer sizes and styles the host itself. */
const NOT_RELAYED = ['style', 'children', 'width', 'height'];

/**
 * Props, refs and events stay React Strict DOM's: its element is given a function, and hands that
 * what React Native should get. It stands before the host and not around it, so that it can be left
 * out where it has nothing to do, and its providers can come and go, without remounting anything.
 */
export function drawHost(drawing: Drawing): ReactNode {
  const { box } = drawing;
  const isPlain = hasOnlyPlainProps(box) && !drawing.render;
  const relay: Relay = { props: isPlain ? readPlainProps(box) : {} };
  function receive(props: HostProps): null {
    relay.props = Object.fromEntries(
      Object.entries(props).filter(([name]) => !NOT_RELAYED.includes(name)),
    );
    return null;
  }
  const Original = html[box.tag]!;
  return (
    <>
      {!isPlain && (
        <Original
          {...box.props}
          style={undefined}
          data-layoutconformance={undefined}
          children={receive}
        />
      )}
      <Host drawing={drawing} relay={relay} />
    </>
  );
}
