/**
 * Gives a host its transitions and keyframes. One that has any from the start is Animated's own. Any other
 * stays the host that it is, or what is inside it would lose its state, and is moved by a component beside it.
 */
import { useLayoutEffect, useState, type ComponentType, type ReactNode } from 'react';
import { Text, View } from 'react-native';
import { describeBox, hasStateInside, type Box } from '../boxes/box.js';
import type { ElementNode } from '../document/node.js';
import { isField } from '../document/tags.js';
import { lazy } from '../lazy.js';
import { readTargets, useTransition, type Targets } from '../motion/transition.js';
import type { Motion } from '../motion/motion.js';
import { useMotion } from '../motion/use-motion.js';
import type { HostProps, HostStyle } from '../style/host-style.js';
import type { Template } from './template.js';
import { drawScroller, type Scrolling } from './scroller.js';
import { drawRelay, toAnimated } from '../motion/relay.js';

declare module '../document/node.js' {
  interface ElementNode {
    /** Who moves its host. Set once it is drawn. */
    motion?: 'host' | 'sibling' | false;
  }
}

type Host = ComponentType<HostProps>;

export function keepMotion(box: Box, { moves }: Template): ElementNode['motion'] {
  const { node, element } = box;
  if (node.motion || !moves) return (node.motion ??= false);
  // Animated would flatten the styles of another library's component, which may be animated in its own way.
  const canChange = !element.isStyled && (node.motion === undefined || !hasStateInside(box));
  return (node.motion = canChange ? 'host' : 'sibling');
}

function deferTargets({ tag, sheet, style }: Box, template: Template): Motion['getTargets'] {
  const hasText = template.isText || isField(tag) || sheet.isStyled === true;
  return (template.getTargets ??= lazy(() => readTargets(style, template.values, hasText)));
}

export function readMotion(box: Box, template: Template): Motion {
  const { node } = box;
  const last = node.element.drawing;
  // A placeholder has nothing to play.
  const animation = template.isPlaceholder ? undefined : box.style.animation;
  return {
    name: process.env.NODE_ENV !== 'production' ? describeBox(box) : '',
    node,
    style: template.props.style,
    animation,
    getTargets: deferTargets(box, template),
    getInitial: last && !last.template.moves ? deferTargets(last.box, last.template) : undefined,
    size: animation && node.measured?.own,
    isRtl: box.outer.text.direction === 'rtl',
    hasView: !template.isNestedText,
  };
}

/** Animated switches flattening off, which makes a view a stacking context. It has to be one only while it moves. */
const AT_REST = { collapsable: true };

interface MovingHostProps {
  Plain: Host;
  props: HostProps;
  scrolling: Scrolling | undefined;
  motion: Motion | undefined;
  /** The element's child, if that is a function. */
  render: false | undefined | ((props: HostProps) => ReactNode);
}

function drawMoving(
  { Plain, props, scrolling, motion, render }: MovingHostProps,
  overlay: HostStyle | undefined,
): ReactNode {
  const all = overlay ? { ...props, style: { ...(props.style as HostStyle), ...overlay } } : props;
  if (render) return render(motion ? { ...all, animated: true } : all);
  const Moving = toAnimated(Plain);
  if (Plain === View && !overlay)
    return <Moving {...all} passthroughAnimatedPropExplicitValues={AT_REST} />;
  return scrolling ? drawScroller(Moving, all, scrolling) : <Moving {...all} />;
}

export function MovingHost(props: MovingHostProps): ReactNode {
  const moving = useMotion(props.motion);
  return (
    <>
      {drawMoving(props, moving?.overlay)}
      {moving?.players}
    </>
  );
}

export function MovingSibling({ motion }: { motion: Motion }): ReactNode {
  const { node } = motion;
  const [hasView, setHasView] = useState<boolean>();
  useLayoutEffect(() => setHasView(node.takesRef === true), [node]);
  const getTargets = motion.getInitial ?? motion.getTargets;
  const waiting = { ...motion, animation: undefined, getTargets };
  const moving = useMotion(
    hasView === undefined ? waiting : { ...motion, hasView: motion.hasView && hasView },
  );
  return (
    <>
      {drawRelay(node, 'motion', moving?.overlay)}
      {moving?.players}
    </>
  );
}

interface MovingTextProps {
  props: HostProps;
  node: ElementNode;
  timing: string;
}

/** An anonymous `Text`, whose colour follows the transition of an element around it. */
export function MovingText({ props, node, timing }: MovingTextProps): ReactNode {
  const style = props.style as HostStyle;
  const getTargets = (): Targets => ({
    values: { color: style.color as string },
    timings: { color: timing },
  });
  const playing = useTransition({ name: 'text', node, getTargets, isRtl: false, hasView: false });
  const Moving = toAnimated(Text);
  if (!playing) return <Moving {...props} />;
  return (
    <>
      <Moving {...props} style={{ ...style, ...playing.style }} />
      {playing.player}
    </>
  );
}
