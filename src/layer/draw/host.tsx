/** The component of React Native's that draws a box. */
import type { ComponentType, ReactNode } from 'react';
import { Animated, Image, Pressable, ScrollView, Text, TextInput, View } from 'react-native';
import { html } from '../rsd.js';
import { TAGS } from '../style/tags.js';
import type { Size } from '../style/values.js';
import { describeBox, type Box } from '../tree/box.js';
import type { Blueprint } from './blueprint.js';
import { Enclosure } from './enclosure.js';
import type { HostProps } from './host-props.js';
import type { HostStyle } from './host-style.js';
import { useMotion } from './motion.js';
import { addPlainProps } from './plain-props.js';
import { drawScroller } from './scroller.js';
import { addProps } from './states.js';
import { readTargets } from './transition.js';

type Host = ComponentType<HostProps>;

export interface Drawing {
  box: Box;
  blueprint: Blueprint;
  props: HostProps;
  children: ReactNode;
  /** Its border box, if it has been measured. */
  size?: Size;
  /** What React Strict DOM has made of the element's props, just before the host is rendered. */
  relayed?: HostProps;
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

function chooseHost(tag: string, { isText, scrolling }: Blueprint, isPressable: boolean): unknown {
  if (tag === 'img') return Image;
  if (tag === 'input' || tag === 'textarea') return TextInput;
  if (scrolling) return ScrollView;
  if (isText) return Text;
  return isPressable || tag === 'button' ? Pressable : View;
}

export function drawBareHost(
  box: Box,
  blueprint: Blueprint,
  children: ReactNode,
  props: HostProps = blueprint.props,
): ReactNode {
  const Host = chooseHost(box.tag, blueprint, false) as Host;
  return <Host key={box.key} {...addPlainProps(box, { ...props, children })} />;
}

/** For an element whose child is a function, which gets the host's props and renders the host. */
function drawCallersHost(box: Box, props: HostProps): ReactNode {
  const render = box.props.children as (props: HostProps) => ReactNode;
  return (
    <Enclosure node={box.node} style={box.style} isInText={TAGS[box.tag]!.kind === 'text'}>
      {render(box.sheet.may.move ? { ...props, animated: true } : props)}
    </Enclosure>
  );
}

function finish(drawing: Drawing, isAnimated: boolean, moving?: HostStyle): ReactNode {
  const { box, blueprint, children, relayed } = drawing;
  const props = addProps(relayed ? { ...relayed } : addPlainProps(box, {}), drawing.props);
  const style = (props.style = moving
    ? { ...blueprint.props.style, ...moving }
    : blueprint.props.style);
  if (typeof box.props.children === 'function') return drawCallersHost(box, props);

  const Plain = chooseHost(box.tag, blueprint, props.onPress !== undefined);
  const Host = (isAnimated ? toAnimated(Plain) : Plain) as Host;
  if (blueprint.scrolling)
    return drawScroller(Host, { ...props, style, children }, blueprint.scrolling);
  if (children !== undefined) props.children = children;
  return <Host {...props} />;
}

function StillHost({ drawing }: { drawing: Drawing }): ReactNode {
  return finish(drawing, false);
}

function MovingHost({ drawing }: { drawing: Drawing }): ReactNode {
  const { box, blueprint, size } = drawing;
  const hasText = blueprint.isText || TAGS[box.tag]!.kind === 'field';
  blueprint.targets ??= readTargets(describeBox(box), box.style, blueprint.values, hasText);
  const isRtl = box.outer.text.direction === 'rtl';
  return finish(
    drawing,
    true,
    useMotion(box.style.animation, blueprint.targets, size, isRtl, hasText),
  );
}

/** The layer sizes and styles the host itself. */
const NOT_RELAYED = new Set(['style', 'children', 'width', 'height']);

/**
 * Rarer props stay React Strict DOM's: its element is given a function, and hands that
 * what React Native should get. It stands before the host and not around it, so that it can be left
 * out where it has nothing to do, and its providers can come and go, without remounting anything.
 */
function drawRelay(drawing: Drawing): ReactNode {
  const { tag, props } = drawing.box;
  function receive(given: HostProps): null {
    const relayed: HostProps = (drawing.relayed = {});
    for (const name in given) if (!NOT_RELAYED.has(name)) relayed[name] = given[name];
    return null;
  }
  const Original = html[tag]!;
  return (
    <Original {...props} style={undefined} data-layoutconformance={undefined} children={receive} />
  );
}

/** The others stand beside the host, each in a place of its own. Only the probe draws anything. */
export function drawHost(
  drawing: Drawing,
  isAnimated: boolean,
  probe: ReactNode,
  effect: ReactNode,
  refSource: ReactNode,
): ReactNode {
  const Host = isAnimated ? MovingHost : StillHost;
  const host = <Host key="host" drawing={drawing} />;
  const { hasPlainProps } = drawing.blueprint;
  if (hasPlainProps && !probe && !effect && !refSource) return host;
  return (
    <>
      {probe}
      {hasPlainProps ? refSource : drawRelay(drawing)}
      {host}
      {effect}
    </>
  );
}
