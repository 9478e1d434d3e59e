/** A box's own React elements: its host, and what has to stand beside that. */
import type { ReactElement, ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { Platform, Text, View } from 'react-native';
import { hasStateInside, isBox, type Box } from '../boxes/box.js';
import { addFieldColors } from '../controls/field.js';
import { AT_REST, type Size } from '../document/node.js';
import { getKind, isDrawnByWidgets, isField } from '../document/tags.js';
import { addProps, listenForStates } from '../events/states.js';
import type { Constraints } from '../layout/constraints.js';
import { readAttributeSize } from '../layout/image.js';
import { lazy } from '../lazy.js';
import type { GaugeProps } from '../measuring/gauge.js';
import { askForContainer, setMeasured } from '../measuring/sizes.js';
import { getOverlay } from '../motion/relay.js';
import { copyProps, type HostProps } from '../style/host-style.js';
import { addAttributes } from './attributes.js';
import { drawCallersHost } from './callers.js';
import { toChildren } from './children.js';
import type { Mode } from './drawing.js';
import { drawHost } from './host.js';
import { checkProps } from './limits.js';
import { keepMotion, MovingSibling, readMotion } from './moving.js';
import { addRef } from './refs.js';
import { handDown } from './rsd-bridge.js';
import type { Template } from './template.js';

const loadWidgets = lazy(
  () => require('../controls/widgets.js') as typeof import('../controls/widgets.js'),
);
const loadSvg = lazy(() => require('../svg/svg.js') as typeof import('../svg/svg.js'));
const loadSticky = lazy(() => require('./sticky.js') as typeof import('./sticky.js'));

export interface Content {
  box: Box;
  constraints: Constraints;
  mode: Mode;
  template: Template;
  gauge: GaugeProps | undefined;
  /** The children of the host. */
  inside: ReactNode[];
}

function listenForPicture(box: Box): HostProps {
  return {
    // Android loads a picture for a view without a size only in this way.
    ...(Platform.OS === 'android' && { resizeMethod: 'scale' }),
    onLoad({ nativeEvent: { source } }: { nativeEvent: { source?: Size } }): void {
      if (source?.width && source.height)
        setMeasured(box.node, { natural: { width: source.width, height: source.height } });
    },
  };
}

/** React tells nobody when a component reorders children that do not render. A change of their layout does. */
function dependsOnOrder({ node: { outlet }, sheet }: Box, { cell, shift }: Constraints): boolean {
  const hasSiblings = outlet!.content !== undefined && outlet!.content.length > 1;
  return (
    hasSiblings && Boolean(sheet.asksForPosition || cell || shift?.marginTop || shift?.marginBottom)
  );
}

/** The places of the children that a scroll view has to stick. Without any, it would give all children other keys. */
function listHeaders({ children }: Box, inside: readonly ReactNode[]): number[] {
  const keys = children
    .filter(
      (child) =>
        isBox(child) &&
        child.node.isHeader &&
        (child.style.values.position === 'sticky' || hasStateInside(child)),
    )
    .map(({ key }) => key);
  const indexes = inside.flatMap((one, index) =>
    keys.includes((one as ReactElement).key!) ? index : [],
  );
  return indexes.length > 0 ? indexes : [-1];
}

/** Those of the element, and those by which the layer listens. */
function getProps({ box, constraints, template, gauge, inside }: Content): HostProps {
  const { tag, node } = box;
  const props = copyProps(template.props);
  if (template.isPlaceholder) return props;
  addAttributes(box, props, template.isText);
  const isRelayed = node.motion === 'sibling' || node.follows;
  if (isRelayed)
    Object.assign(props, {
      collapsable: false,
      style: { ...template.props.style, ...getOverlay(node) },
    });
  const isOwnField = template.isWidget && isField(tag);
  // A label focuses a field, and a sticky element follows a scroller.
  if (box.props.ref != null || gauge || isRelayed || isOwnField || node.axes)
    addRef(node, box.props.ref, gauge, props);
  if (node.hasHeaders) props.stickyHeaderIndices = listHeaders(box, inside);
  if (node.follows) addProps(props, { onLayout: node.document.requestUpdate });
  if (isOwnField) addFieldColors(box, props);
  if (tag === 'img' && !readAttributeSize(box)) addProps(props, listenForPicture(box));
  if (node.outlet && dependsOnOrder(box, constraints))
    addProps(props, { onLayout: () => node.document.requestContent(node.parent!) });
  listenForStates(box, props);
  return props;
}

function addChildren({ box, mode, inside }: Content, props: HostProps): HostProps {
  if (box.node.isBridged && mode !== 'copy')
    props.children = handDown(box.style.inherited, toChildren(inside));
  else if (inside.length > 0) props.children = toChildren(inside);
  return props;
}

/** Its host, and what has to stand after that. */
function drawWidget(content: Content, key: string): ReactNode[] {
  const { box, template, mode } = content;
  const { tag, element } = box;
  const props = element.isStyled ? {} : getProps(content);
  if (element.isCallers)
    return [drawCallersHost(box, content.constraints, template, props, content.gauge)];
  addChildren(content, props);
  if (tag === 'svg') loadSvg().drawSvg(box, props);
  const beside = tag !== 'svg' && isDrawnByWidgets(tag) && loadWidgets().drawWidget(box, props);
  const host = drawHost(box, template, props, key);
  return beside && mode !== 'placeholder' ? [host, beside] : [host];
}

/** Most elements are only there to be seen. One that is new has no earlier host to keep to either. */
function drawPlain(content: Content): ReactNode[] {
  const { box, template } = content;
  const props = copyProps(template.props);
  box.node.motion = false;
  if (!template.isText) box.node.isPressable = false;
  if (box.sheet.states.length > 0) listenForStates(box, props);
  return [jsx(template.isText ? Text : View, addChildren(content, props), box.key)];
}

export function drawElements(content: Content): ReactNode[] {
  const { box, template, mode } = content;
  const { node } = box;
  const isNew = node.motion === undefined && node.state === AT_REST && !node.outlet?.content;
  if (
    isNew &&
    template.isPlain &&
    box.element.dataset !== undefined &&
    !content.gauge &&
    mode === 'whole'
  )
    return drawPlain(content);

  const key = mode === 'copy' && box.holdsComponents ? `${box.key} copy` : box.key;
  if (template.isWidget && getKind(box.tag) === 'shape' && !box.element.isStyled)
    return loadSvg().drawShape(box, content.inside, key);

  const motion = keepMotion(box, template);
  if (template.isSticky && !node.isHeader) node.follows = true;
  const elements = template.isWidget
    ? drawWidget(content, key)
    : [drawHost(box, template, addChildren(content, getProps(content)), key)];
  if (template.needsContainerSize) elements.unshift(askForContainer(box));
  if (mode === 'placeholder') return elements;
  if (motion === 'sibling')
    elements.push(<MovingSibling key={`${box.key} motion`} motion={readMotion(box, template)} />);
  if (node.follows) elements.push(loadSticky().drawFollower(box));
  if (process.env.NODE_ENV !== 'production') elements.push(...checkProps(box));
  return elements;
}
