/** The component of React Native's that draws a box. */
import type { ComponentType, ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import * as ReactNative from 'react-native';
import { Image, Text, TextInput, View } from 'react-native';
import { isField } from '../document/tags.js';
import { lazy } from '../lazy.js';
import { IS_TEST } from '../platform/is-test.js';
import type { HostProps } from '../style/host-style.js';
import type { Drawing } from './drawing.js';

const loadScroller = lazy(
  () => require('../scrolling/scroller.js') as typeof import('../scrolling/scroller.js'),
);
const loadCopiedField = lazy(
  () => require('../controls/copied-field.js') as typeof import('../controls/copied-field.js'),
);

/**
 * `View` wraps this host to rename ARIA's props, which the layer has done already, and to end a `Text` around it.
 * Older versions of React Native do not export it.
 */
const BareView =
  (!IS_TEST && (ReactNative as { unstable_NativeView?: unknown }).unstable_NativeView) || View;

function chooseHost({ box: { tag, node }, template }: Drawing): unknown {
  if (template.isWidget && tag === 'img') return Image;
  if (template.isWidget && isField(tag)) return TextInput;
  if (template.isText) return Text;
  return node.isInText || node.instance?.foreignConstraints ? View : BareView;
}

export function drawHost(drawing: Drawing, props: HostProps, key: string): ReactNode {
  const { box, template, mode } = drawing;
  if (box.element.isCallers)
    return <CallersHost key={key} render={box.props.children as never} props={props} />;
  if (template.scrolling) return loadScroller().drawScroller(box, props, template.scrolling, key);
  const Host = chooseHost(drawing);
  return Host === TextInput && mode === 'copy'
    ? jsx(loadCopiedField().CopiedField, { node: box.node, host: props }, key)
    : jsx(Host as ComponentType<HostProps>, props, key);
}

/** The element's child is a function, which may call hooks. */
function CallersHost(given: {
  render: (props: HostProps) => ReactNode;
  props: HostProps;
}): ReactNode {
  return given.render(given.props);
}
