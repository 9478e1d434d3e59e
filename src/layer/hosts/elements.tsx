/** A box's own React elements: its host, and what has to stand beside that. */
import type { ReactNode } from 'react';
import { Platform } from 'react-native';
import { holdsComponents, type Box } from '../boxes/box.js';
import { addFieldColors } from '../controls/field.js';
import type { Size } from '../document/node.js';
import { getKind, isDrawnByWidgets, isField } from '../document/tags.js';
import { listen } from '../input/listen.js';
import { readAttributeSize } from '../layout/image.js';
import { lazy } from '../lazy.js';
import type { GaugeProps } from '../measuring/gauge.js';
import { askForContainer, askForPlace, setMeasured } from '../measuring/sizes.js';
import { addProps, copyProps, hasPicture, type HostProps } from '../style/host-style.js';
import { addAttributes } from './attributes.js';
import { drawCallersHost } from './callers.js';
import { toChildren } from './children.js';
import type { Drawing } from './drawing.js';
import { drawHost } from './host.js';
import { drawMover, getOverlay, startsToMove } from './moving.js';
import { getHost, type HostRecord } from './record.js';
import { addRef } from './refs.js';

const loadWidgets = lazy(
  () => require('../controls/widgets.js') as typeof import('../controls/widgets.js'),
);
const loadSvg = lazy(() => require('../svg/svg.js') as typeof import('../svg/svg.js'));
const loadBackground = lazy(() => require('./background.js') as typeof import('./background.js'));
const loadSticky = lazy(
  () => require('../scrolling/sticky.js') as typeof import('../scrolling/sticky.js'),
);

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

const UNRECORDED: HostRecord = {};

/** Those of the element, and those by which the layer listens. */
function getProps({ box, template }: Drawing, gauge: GaugeProps | undefined): HostProps {
  const { tag, node } = box;
  const props = copyProps(template.props);
  if (template.isPlaceholder) return props;
  const { moves, follows } = node.host ?? UNRECORDED;
  addAttributes(box, props, template.isText);
  const isRelayed = moves || follows;
  if (isRelayed) {
    props.collapsable = false;
    props.style = { ...template.props.style, ...getOverlay(node) };
  }
  const isOwnField = template.isWidget && isField(tag);
  addRef(node, props, gauge);
  if (follows) addProps(props, { onLayout: node.document.requestUpdate });
  if (isOwnField) addFieldColors(box, props);
  if (tag === 'img' && !readAttributeSize(box)) addProps(props, listenForPicture(box));
  // A name from a forecast has to be checked, even if no label has come this time.
  if (box.state.label) loadWidgets().nameControls(node.document);
  listen(box, props, isOwnField ? 'field' : template.isText ? 'text' : 'view');
  return props;
}

/** Adds to a host's props. Gives what has to stand after the host. */
function drawWidget(box: Box, props: HostProps): ReactNode {
  if (box.tag === 'svg') return void loadSvg().drawSvg(box, props);
  return isDrawnByWidgets(box.tag) && loadWidgets().drawWidget(box, props);
}

/** `inside` are the children of the host, and `last` is how the element was shown before. */
export function drawElements(
  drawing: Drawing,
  inside: ReactNode[],
  gauge: GaugeProps | undefined,
  last: Drawing | undefined,
): ReactNode[] {
  const { box, template, mode } = drawing;
  const { node, element } = box;
  const key = mode === 'copy' && holdsComponents(box) ? `${box.key} copy` : box.key;
  if (template.isWidget && getKind(box.tag) === 'shape' && !element.isStyled)
    return loadSvg().drawShape(box, inside, key);

  if (template.mayMove && !template.isPlaceholder && startsToMove(drawing, last))
    getHost(node).moves = true;
  if (template.isSticky) getHost(node).follows = true;
  const props = element.isStyled ? {} : getProps(drawing, gauge);
  if (hasPicture(template.values))
    inside.push(...loadBackground().drawBackground(box, template.values));
  if (inside.length > 0) props.children = toChildren(inside);
  const beside = template.isWidget && !element.isCallers && drawWidget(box, props);
  const elements = [
    element.isCallers ? drawCallersHost(drawing, props, gauge) : drawHost(drawing, props, key),
  ];
  if (mode === 'placeholder') return elements;

  if (beside) elements.push(beside);
  if (template.needsContainerSize) elements.unshift(askForContainer(box));
  if (drawing.constraints.flowStart !== undefined) elements.unshift(askForPlace(box));
  if (node.host?.moves) elements.push(drawMover(drawing, last));
  if (node.host?.follows) elements.push(loadSticky().drawFollower(box));
  return elements;
}
