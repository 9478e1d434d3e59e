/** The component of React Native's that draws a box. */
import type { ComponentType, ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { Image, Pressable, ScrollView, Text, TextInput, View } from 'react-native';
import { hasStateInside, type Box } from '../boxes/box.js';
import { isField } from '../document/tags.js';
import { listenForClick, takesClicks } from '../events/click.js';
import { addProps } from '../events/states.js';
import type { HostProps } from '../style/host-style.js';
import type { Template } from './template.js';
import { keepMotion, MovingHost, readMotion } from './moving.js';
import { drawScroller } from './scroller.js';

declare module '../document/node.js' {
  interface ElementNode {
    isPressable?: boolean;
  }
}

type Host = ComponentType<HostProps>;

function chooseHost(box: Box, { isText, scrolling }: Template): unknown {
  const { tag, node } = box;
  if (tag === 'img') return Image;
  if (isField(tag)) return TextInput;
  if (scrolling) return ScrollView;
  if (isText) return Text;
  if (node.isPressable === undefined || !hasStateInside(box))
    node.isPressable = tag === 'button' || takesClicks(box);
  return node.isPressable ? Pressable : View;
}

/** Adds to `props`. */
export function drawHost(box: Box, template: Template, props: HostProps, key: string): ReactNode {
  const Plain = chooseHost(box, template) as Host;
  const { scrolling } = template;
  // On Android, `pointerEvents` does not keep a touch from a `Text`.
  const isOutOfReach = Plain === Text && box.style.values.visibility === 'hidden';
  if (!template.isPlaceholder && !isOutOfReach && (Plain === Pressable || takesClicks(box))) {
    const kind =
      Plain === Pressable
        ? 'pressable'
        : Plain === Text || Plain === TextInput
          ? 'text'
          : scrolling
            ? 'scroller'
            : 'other';
    addProps(props, listenForClick(box, kind));
    // iOS would grey it while it is pressed.
    if (kind === 'text' && /^(label|summary)$/.test(box.tag)) props.suppressHighlighting = true;
  }
  const render = box.element.isCallers && (box.props.children as (props: HostProps) => ReactNode);
  const isAnimated = keepMotion(box, template) === 'host';
  if (!isAnimated && !render)
    return scrolling ? drawScroller(Plain, props, scrolling, key) : jsx(Plain, props, key);
  const motion = isAnimated ? readMotion(box, template) : undefined;
  return (
    <MovingHost
      key={key}
      Plain={Plain}
      props={props}
      scrolling={scrolling}
      motion={motion}
      render={render}
    />
  );
}
