/** One box that a viewport draws over its content, or a control's message. */
import type { ReactNode } from 'react';
import { View } from 'react-native';
import { isEqual } from '../cache.js';
import { APART } from '../document/exposed.js';
import { isInModal } from '../document/fiber.js';
import type { ElementNode, OutletNode } from '../document/node.js';
import { isPortal } from '../document/state.js';
import { findPage, listEverywhere } from '../document/traversal.js';
import { getDomElement, listPath } from '../events/dispatch.js';
import { getFocused } from '../events/focus.js';
import { toChildren } from '../hosts/children.js';
import { drawInPlace } from '../hosts/draw.js';
import type { Effects } from '../hosts/drawing.js';
import { INERT } from '../hosts/host-props.js';
import { DOCUMENT_PROPS } from '../input/listen.js';
import { intern } from '../layout/constraints.js';
import { lazy } from '../lazy.js';
import type { Insets } from '../platform/environment.js';
import { getOrigin, measureInWindow, measureLayout, type Rect } from '../scrolling/geometry.js';
import { measureCovered } from '../scrolling/keyboard.js';
import { claimOutlet } from './moved.js';
import { findTopLayer, findZIndex } from './order.js';
import type { OverlayProps } from './overlay.js';
import { placeInViewport, type Geometry } from './placement.js';
import { sources } from './top-layer.js';

const loadBubble = lazy(() => require('./bubble.js') as typeof import('./bubble.js'));

export interface Entry {
  node: ElementNode;
  /** The outermost element that renders it. */
  viewport: ElementNode;
  geometry: Geometry;
  /** That has changed since it was drawn. */
  hasMoved?: boolean;
  /** The view that stands for its viewport. */
  view?: object;
  attach: (view: object | null) => void;
  /** The outlets that have been moved into it. */
  outlets: Set<OutletNode>;
  /** Its viewport is too small for a popover, or scrolls. */
  isCramped?: boolean;
}

/** A `Page`, or else the outermost element in the nearest view of React Native's. Nothing leaves a `Modal`. */
function findViewport(node: ElementNode): ElementNode {
  const page = findPage(node.element)?.node;
  const isBoundary = (one: ElementNode): boolean =>
    !one.parent ||
    one === page ||
    (one.isNested && !one.isInText && (!page || isInModal(one.instance!)));
  return listPath(node).find(isBoundary)!;
}

export function createEntry(node: ElementNode): Entry {
  const { width, height } = node.element.box!.outer.environment;
  const entry: Entry = {
    node,
    viewport: findViewport(node),
    geometry: { viewport: { width, height }, lift: 0 },
    attach: (view) => void (entry.view = view ?? undefined),
    outlets: new Set(),
  };
  return entry;
}

function findAnchor(node: ElementNode): ElementNode | undefined {
  const { element, state } = node;
  const { positionArea, positionAnchor: name } = element.box!.style.values;
  if (state.message) return node;
  if (!positionArea || !name) return positionArea ? sources.get(node) : undefined;
  return listEverywhere(element, ({ box }) => box!.style.values.anchorName === name).at(-1)?.node;
}

/** Says whether anything has changed. */
export function measureEntry(entry: Entry): boolean {
  const { node, viewport, view, geometry: last } = entry;
  const window = measureInWindow(view);
  if (!window || window.width + window.height === 0) return false;
  const relate = (rect: Rect | undefined): Rect | undefined =>
    rect && { ...rect, x: rect.x - window.x, y: rect.y - window.y };
  const anchor = relate(measureInWindow(findAnchor(node)?.host?.instance));
  const { instance, place } = node.host ?? {};
  const [root, point] = [
    relate(measureInWindow(viewport.host?.instance)),
    place && measureLayout(place, viewport.host?.instance),
  ];
  const own = anchor && measureLayout(instance, instance);
  const geometry = {
    viewport: { width: window.width, height: window.height },
    lift: listPath(getFocused()).includes(node) ? measureCovered(view) : 0,
    anchor,
    own: own && { width: own.width, height: own.height },
    place: root && point && { x: root.x + point.x, y: root.y + point.y },
  };
  const { onPlace } = node.element.props as Partial<OverlayProps>;
  if (onPlace && instance) {
    const { x, y } = getOrigin(node);
    onPlace(getDomElement(node) as HTMLElement, {
      ...window,
      x: window.x - x,
      y: window.y - y,
      height: window.height - measureCovered(view),
    });
  }
  if (isEqual(last, geometry)) return false;
  entry.geometry = geometry;
  return (entry.hasMoved = true);
}

/** The elements that have a say in whether it is seen. The top layer leaves all but `display` behind. */
export function readAncestors({ node }: Entry): { isShown: boolean; opacity: number } {
  const all = listPath(node);
  const path = all.slice(1, all.findIndex(({ element }) => isPortal(element)) + 1 || undefined);
  const top = findTopLayer(node);
  const painting = node.state.message ? [] : top ? path.slice(0, path.indexOf(top) + 1) : path;
  const values = painting.map(({ element }) => element.box!.style.values);
  return {
    isShown:
      [node, ...path].every(({ element }) => element.box!.style.outer !== 'none') &&
      values.every(({ visibility }) => visibility !== 'hidden'),
    opacity: values.reduce((product, { opacity = 1 }) => product * +opacity, 1),
  };
}

const FILL = { position: 'absolute', top: 0, right: 0, bottom: 0, left: 0 } as const;

/** Above any `z-index` that an app would give. */
const TOP = 2 ** 30;

function drawCopy(entry: Entry, effects: Effects): ReactNode {
  const { node, viewport, geometry, outlets } = entry;
  if (entry.hasMoved) effects.restyled.push(node);
  entry.hasMoved = false;
  const { frame, box } = placeInViewport(node.element.box!, geometry);
  effects.claimOutlet = (outlet) => claimOutlet(outlet.node, viewport.instance!, outlets);
  const drawing = drawInPlace(
    box,
    intern({ mode: 'column', room: geometry.viewport.width }),
    'copy',
    effects,
  );
  effects.claimOutlet = undefined;
  node.element.box!.copied = drawing;
  // Its values are physical, whatever the app's direction.
  const style = { position: 'absolute', direction: 'ltr', ...frame } as const;
  return <View style={style} pointerEvents="box-none" children={toChildren(drawing.elements)} />;
}

export function drawEntry(
  entry: Entry,
  insets: Insets | undefined,
  isInert: boolean,
  effects: Effects,
): ReactNode {
  const { node, viewport, geometry, attach } = entry;
  const { isShown, opacity } = readAncestors(entry);
  const isOnTop = node.state.message ?? findTopLayer(node);
  const backdrop = node.element.box!.below.find(({ key }) => key === 'backdrop');
  const zIndex = isOnTop ? TOP : findZIndex(listPath(node, viewport.parent).reverse());
  return (
    <View
      key={`layer ${listPath(node, node.owner.parent).map(({ key }) => key)}`}
      style={{ ...FILL, zIndex, opacity, display: isShown ? 'flex' : 'none' }}
      pointerEvents="box-none"
      {...(isInert && INERT)}
      {...DOCUMENT_PROPS}
      {...{ [APART]: true }}
    >
      {backdrop && drawInPlace(backdrop, intern({ mode: 'column' }), 'copy', effects).elements}
      <View
        ref={attach}
        style={{ ...FILL, ...insets }}
        pointerEvents="box-none"
        onLayout={node.document.requestUpdate}
      >
        {node.state.message ? loadBubble().drawBubble(node, geometry) : drawCopy(entry, effects)}
      </View>
    </View>
  );
}
