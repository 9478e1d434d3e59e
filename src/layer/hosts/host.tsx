/** The component of React Native's that draws a box. */
import type { ComponentType, ReactNode } from 'react';
import { Animated, Image, Pressable, ScrollView, Text, TextInput, View } from 'react-native';
import { describeBox, hasStateInside, type Box } from '../boxes/box.js';
import type { ElementNode } from '../document/node.js';
import { isField } from '../document/tags.js';
import { addProps } from '../events/states.js';
import type { GaugeProps } from '../measuring/gauge.js';
import { readTargets } from '../motion/transition.js';
import { useMotion, type Motion } from '../motion/use-motion.js';
import { html } from '../platform/rsd.js';
import type { HostStyle } from '../style/host-style.js';
import type { Blueprint } from './blueprint.js';
import type { HostProps } from '../style/host-style.js';
import { keepAnimated } from './memory.js';
import { addGauge } from './refs.js';
import { drawScroller, type Scrolling } from './scroller.js';

declare module '../document/node.js' {
  interface ElementNode {
    /** What React Strict DOM has made of the element's props, just before the host is rendered. */
    relayed?: HostProps;
  }
}

type Host = ComponentType<HostProps>;

interface HostInput {
  node: ElementNode;
  Plain: Host;
  props: HostProps;
  gauge: GaugeProps | undefined;
  isRelayed: boolean;
  scrolling: Scrolling | undefined;
  motion?: Motion;
  /** The element's child, if that is a function. */
  render?: (props: HostProps) => ReactNode;
}

const animatedHosts = new Map<unknown, unknown>();

function toAnimated(Plain: unknown): unknown {
  if (Plain === View) return Animated.View;
  if (Plain === Text) return Animated.Text;
  if (Plain === Image) return Animated.Image;
  if (!animatedHosts.has(Plain))
    animatedHosts.set(Plain, Animated.createAnimatedComponent(Plain as typeof View));
  return animatedHosts.get(Plain);
}

function chooseHost({ tag, props }: Box, { isText, scrolling }: Blueprint): unknown {
  if (tag === 'img') return Image;
  if (isField(tag)) return TextInput;
  if (scrolling) return ScrollView;
  if (isText) return Text;
  return props.onClick || tag === 'button' ? Pressable : View;
}

function finish(
  { node, Plain, gauge, isRelayed, scrolling, render, ...input }: HostInput,
  isAnimated: boolean,
  moving?: HostStyle,
): ReactNode {
  const props = addGauge(
    node,
    isRelayed ? addProps({ ...node.relayed }, input.props) : { ...input.props },
    gauge,
  );
  if (moving) props.style = { ...(props.style as HostStyle), ...moving };
  if (render) return render(props);
  const Host = (isAnimated ? toAnimated(Plain) : Plain) as Host;
  return scrolling ? drawScroller(Host, props as never, scrolling) : <Host {...props} />;
}

function StillHost(input: HostInput): ReactNode {
  return finish(input, false);
}

function MovingHost(input: HostInput): ReactNode {
  return finish(input, true, useMotion(input.motion!));
}

function readMotion(box: Box, blueprint: Blueprint): Motion {
  const hasText = blueprint.isText || isField(box.tag);
  blueprint.targets ??= readTargets(describeBox(box), box.style, blueprint.values, hasText);
  // A placeholder has nothing to play.
  const animation = blueprint.isPlaceholder ? undefined : box.style.animation;
  return {
    animation,
    targets: blueprint.targets,
    size: animation && box.node.measured?.own,
    isRtl: box.outer.text.direction === 'rtl',
    hasText,
  };
}

/** A host that has nothing to lose is bare. Any other stands in a component, in which it can gain what it needs. */
export function drawHost(
  box: Box,
  blueprint: Blueprint,
  props: HostProps,
  gauge: GaugeProps | undefined,
  key: string,
): ReactNode {
  const { node, element } = box;
  const Plain = chooseHost(box, blueprint) as Host;
  const isBare =
    node.isAnimated === undefined &&
    blueprint.hasPlainProps &&
    !blueprint.moves &&
    !box.isLive &&
    !hasStateInside(box);
  if (isBare) return <Plain key={key} {...props} {...gauge} />;

  const isAnimated = keepAnimated(box, blueprint);
  const Host = isAnimated ? MovingHost : StillHost;
  return (
    <Host
      key={key}
      node={node}
      Plain={Plain}
      props={props}
      gauge={gauge}
      isRelayed={!blueprint.hasPlainProps}
      scrolling={blueprint.scrolling}
      motion={isAnimated ? readMotion(box, blueprint) : undefined}
      render={element.isCallers ? (box.props.children as HostInput['render']) : undefined}
    />
  );
}

/** The layer sizes and styles the host itself. */
const NOT_RELAYED = new Set(['style', 'children', 'width', 'height']);

/**
 * Rarer props stay React Strict DOM's: its element is given a function, and hands that
 * what React Native should get. It stands before the host and not around it, so that it can be left
 * out where it has nothing to do, and its providers can come and go, without remounting anything.
 */
export function drawRelay({ tag, props, node, key }: Box): ReactNode {
  function receive(given: HostProps): null {
    const relayed: HostProps = (node.relayed = {});
    for (const name in given) if (!NOT_RELAYED.has(name)) relayed[name] = given[name];
    return null;
  }
  const Original = html[tag]!;
  return (
    <Original
      key={`${key} props`}
      {...props}
      style={undefined}
      data-layoutconformance={undefined}
      children={receive}
    />
  );
}
