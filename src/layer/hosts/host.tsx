/** The component of React Native's that draws a box. */
import type { ComponentType, ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { Image, Pressable, ScrollView, Text, TextInput, View } from 'react-native';
import { hasStateInside, type Box } from '../boxes/box.js';
import { isField } from '../document/tags.js';
import { listenForClick, takesClicks } from './click.js';
import { addProps } from '../events/states.js';
import type { HostProps } from '../style/host-style.js';
import type { Template } from './template.js';
import { getHost } from './record.js';
import { drawScroller } from './scroller.js';

type Host = ComponentType<HostProps>;

function chooseHost(box: Box, template: Template, isClickable: boolean): unknown {
  const { tag, node } = box;
  if (template.isWidget && tag === 'img') return Image;
  if (template.isWidget && isField(tag)) return TextInput;
  if (template.scrolling) return ScrollView;
  if (template.isText) return Text;
  const isPressable = isClickable || tag === 'button';
  if (isPressable === !node.host?.isPressable && (node.stage === 'created' || !hasStateInside(box)))
    getHost(node).isPressable = isPressable;
  return node.host?.isPressable ? Pressable : View;
}

function addClick(box: Box, Plain: unknown, props: HostProps): void {
  // On Android, `pointerEvents` does not keep a touch from a `Text`.
  if (Plain === Text && box.style.values.visibility === 'hidden') return;
  const isText = Plain === Text || Plain === TextInput;
  const kind =
    Plain === Pressable
      ? 'pressable'
      : isText
        ? 'text'
        : Plain === ScrollView
          ? 'scroller'
          : 'other';
  addProps(props, listenForClick(box, kind));
  // iOS would grey it while it is pressed.
  if (isText && /^(label|summary)$/.test(box.tag)) props.suppressHighlighting = true;
}

/** Adds to `props`. */
export function drawHost(box: Box, template: Template, props: HostProps, key: string): ReactNode {
  const isClickable = takesClicks(box);
  const Plain = chooseHost(box, template, isClickable) as Host;
  const { scrolling } = template;
  if ((isClickable || Plain === Pressable) && !template.isPlaceholder) addClick(box, Plain, props);
  if (box.element.isCallers)
    return <CallersHost key={key} render={box.props.children as never} props={props} />;
  return scrolling ? drawScroller(Plain, props, scrolling, key) : jsx(Plain, props, key);
}

/** The element's child is a function, which may call hooks. */
function CallersHost(given: {
  render: (props: HostProps) => ReactNode;
  props: HostProps;
}): ReactNode {
  return given.render(given.props);
}
