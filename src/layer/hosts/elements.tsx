/** A box's own React elements: its host, and what has to stand beside that. */
import type { ReactElement, ReactNode } from 'react';
import { hasStateInside, holdsComponents, isBox, type Box } from '../boxes/box.js';
import { addFieldColors } from '../controls/field.js';
import type { Size } from '../document/node.js';
import { getKind, isField, WIDGETS } from '../document/tags.js';
import { addProps, listenForStates } from '../events/states.js';
import type { Constraints } from '../layout/constraints.js';
import { readAttributeSize } from '../layout/replaced.js';
import { lazy } from '../lazy.js';
import type { GaugeProps } from '../measuring/gauge.js';
import { askForContainer, setMeasured } from '../measuring/sizes.js';
import { getOverlay } from '../motion/relay.js';
import type { HostProps } from '../style/host-style.js';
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
import { Platform } from 'react-native';

const loadWidgets = lazy(
  () => require('../controls/widgets.js') as typeof import('../controls/widgets.js'),
);
const loadSvg = lazy(() => require('../svg/svg.js') as typeof import('../svg/svg.js'));
const loadSticky = lazy(() => require('./sticky.js') as typeof import('./sticky.js'));

const WITH_CONTROLS = new Set(['details', 'form', 'label', 'summary']);

/** Its host depends on more than its own style, props and state. */
export const isWidget = ({ tag }: Box): boolean =>
  WIDGETS.has(tag) ||
  WITH_CONTROLS.has(tag) ||
  getKind(tag) === 'field' ||
  getKind(tag) === 'shape';

export interface Content {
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
  const hasSiblings = outlet?.content !== undefined && outlet.content.length > 1;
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
function getProps(
  box: Box,
  constraints: Constraints,
  { template, gauge, inside }: Content,
): HostProps {
  const { tag, node } = box;
  // Not a spread: an engine is slow to add to what that gives.
  const props: HostProps = {};
  for (const name in template.props) props[name] = template.props[name];
  if (template.isPlaceholder) return props;
  addAttributes(box, props, template.isText);
  const isRelayed = node.motion === 'sibling' || node.follows;
  if (isRelayed)
    Object.assign(props, {
      collapsable: false,
      style: { ...template.props.style, ...getOverlay(node) },
    });
  // A label focuses a field, and a sticky element follows a scroller.
  if (box.props.ref != null || gauge || isRelayed || isField(tag) || node.axes)
    addRef(node, box.props.ref, gauge, props);
  if (node.hasHeaders) props.stickyHeaderIndices = listHeaders(box, inside);
  if (node.follows) addProps(props, { onLayout: node.document.requestUpdate });
  if (isField(tag)) addFieldColors(box, props);
  if (tag === 'img' && !readAttributeSize(box)) addProps(props, listenForPicture(box));
  if (dependsOnOrder(box, constraints))
    addProps(props, { onLayout: () => node.document.requestContent(node.parent!) });
  const handlers = listenForStates(box);
  return handlers ? addProps(props, handlers) : props;
}

export function drawElements(
  box: Box,
  constraints: Constraints,
  mode: Mode,
  content: Content,
): ReactNode[] {
  const { tag, node, element } = box;
  const { template, gauge, inside } = content;
  const key = mode === 'copy' && holdsComponents(box) ? `${box.key} copy` : box.key;
  if (getKind(tag) === 'shape' && !element.isStyled) return loadSvg().drawShape(box, inside, key);

  const isShown = mode !== 'placeholder';
  const motion = keepMotion(box, template);
  if (box.style.values.position === 'sticky' && !node.isHeader && !element.isStyled)
    node.follows = true;
  const props = element.isStyled ? {} : getProps(box, constraints, content);
  const elements: ReactNode[] = template.needsContainerSize ? [askForContainer(box)] : [];
  if (element.isCallers) {
    elements.push(drawCallersHost(box, constraints, template, props, gauge));
  } else {
    const children = toChildren(inside);
    if (node.isBridged && mode !== 'copy') props.children = handDown(box.style.inherited, children);
    else if (children !== undefined) props.children = children;
    if (tag === 'svg') loadSvg().drawSvg(box, props);
    const beside =
      tag !== 'svg' &&
      (WIDGETS.has(tag) || WITH_CONTROLS.has(tag)) &&
      loadWidgets().drawWidget(box, props);
    elements.push(drawHost(box, template, props, key));
    if (beside && isShown) elements.push(beside);
  }
  if (!isShown) return elements;
  if (motion === 'sibling')
    elements.push(<MovingSibling key={`${box.key} motion`} motion={readMotion(box, template)} />);
  if (node.follows) elements.push(loadSticky().drawFollower(box));
  if (process.env.NODE_ENV !== 'production') elements.push(...checkProps(box));
  return elements;
}
