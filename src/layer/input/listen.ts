/**
 * The props by which hosts listen. A handler that the native side is told of makes its view a stacking context, and traps
 * a menu inside it behind the next row. So a touch is heard once, at the top of a document, by handlers that only
 * JavaScript knows.
 */
import { cacheFor } from '../cache.js';
import { click } from '../controls/activation.js';
import { NODE } from '../document/exposed.js';
import { findHit, type Hit } from '../document/fiber.js';
import type { Element, ElementNode } from '../document/node.js';
import { hasActivation, isControl, isDisabled } from '../document/state.js';
import { getAncestor, hasDescendant } from '../document/traversal.js';
import { dispatchToEach, type HostEvent } from '../events/dispatch.js';
import { followHost } from '../events/focus.js';
import { setWatched } from '../events/states.js';
import { holdsLayers, type Box } from '../boxes/box.js';
import { IS_TEST } from '../platform/is-test.js';
import type { Props } from '../platform/rsd.js';
import { holdScrollers } from '../scrolling/offset.js';
import { addProps, type HostProps, type HostStyle } from '../style/host-style.js';
import { hover } from './pointer.js';
import { endTouch, isTouching, moveTouch, release, startTouch, type TouchEvent } from './touch.js';

/** The last event that has been served. A document inside a foreign view listens too, since that view may be a window of its own. */
const served = new Map<string, unknown>();

function isNew(name: string, event: HostEvent<object>): boolean {
  if (served.get(name) === event.nativeEvent) return false;
  served.set(name, event.nativeEvent);
  // React Native empties an event once its handlers have run, and some steps come later.
  (event as { persist?: () => void }).persist?.();
  return true;
}

/** React Native has chosen its responder by the time that it sends the touch. */
let granted: unknown;

function start(event: TouchEvent, hit: Hit | undefined): void {
  if (!hit || !isNew('start', event)) return;
  startTouch(hit, event, !IS_TEST && hit.hasClaim === true && granted !== event.nativeEvent);
}

const move = (event: TouchEvent): unknown => isNew('move', event) && moveTouch(event);
const end = (event: TouchEvent): unknown => isNew('end', event) && endTouch(event, false);
const cancel = (event: TouchEvent): unknown => isNew('cancel', event) && endTouch(event, true);

export const DOCUMENT_PROPS: HostProps = {
  onTouchStartCapture: (event: TouchEvent) => start(event, findHit(event)),
  onTouchMoveCapture: move,
  onTouchEndCapture: end,
  onTouchCancelCapture: cancel,
};

const isMouse = (event?: HostEvent): boolean => event?.nativeEvent?.pointerType !== 'touch';

/** For a view that React Native flattens whatever its props, since it sends these only if some view asks. */
export const MOUSE_PROPS: HostProps = {
  onPointerOver: (event: HostEvent) =>
    isMouse(event) && isNew('over', event) && hover(findHit(event)?.node, event.nativeEvent),
  onPointerLeave: (event: HostEvent) => isMouse(event) && hover(undefined, event.nativeEvent),
};

/** So that a `Pressable` around it stays still, and a list can take the touch away. */
const CLAIM: HostProps = {
  onStartShouldSetResponder: () => true,
  onResponderGrant: ({ nativeEvent }: HostEvent) => void (granted = nativeEvent),
  onResponderTerminate: () => release(),
};

const keepTouch = (node: ElementNode): HostProps => ({
  ...CLAIM,
  onResponderGrant({ nativeEvent }: HostEvent) {
    granted = nativeEvent;
    holdScrollers(node, true);
    // On Android, this keeps a scroll view from taking the gesture.
    return true;
  },
  onResponderTerminationRequest: () => false,
  onResponderRelease: () => holdScrollers(node, false),
  onResponderTerminate: () => holdScrollers(node, false),
});

const POINTER_HANDLER = /^on((Double)?Click|ContextMenu|(Long)?Press|Mouse|Pointer|Touch)/;

function hasPointerHandler({ dataset, props }: Element): boolean {
  if (dataset === undefined)
    for (const name in props) if (props[name] && POINTER_HANDLER.test(name)) return true;
  return false;
}

/** The tags that answer a click without any attribute. */
const ACTIVATED = new Set(['button', 'label', 'select', 'summary']);

const takesClicks = (element: Element): boolean =>
  element.dataset === undefined
    ? (element.props.onClick ?? element.props.onPress ?? element.props.onLongPress) != null ||
      hasActivation(element) ||
      element.tag === 'button'
    : ACTIVATED.has(element.tag) && (element.tag === 'button' || hasActivation(element));

export const isInteractive = (element: Element): boolean =>
  isControl(element) || takesClicks(element);

/** React Native flattens a view that paints nothing, and a finger then hits what is behind it. */
function mustBeHit({ element, style, sheet }: Box): boolean {
  const parent = getAncestor(element);
  return (
    !parent ||
    style.isOutOfFlow ||
    sheet.states.length > 0 ||
    element.props.tabIndex != null ||
    hasPointerHandler(element) ||
    // A handler may compare the target with its own element.
    hasPointerHandler(parent)
  );
}

/** A border of no width makes it a view, and no stacking context. */
const addBorder = cacheFor((style: HostStyle): HostStyle => ({ borderWidth: 0, ...style }));

const scrolls = ({ sheet: { may } }: Box): boolean => may.scrollX || may.scrollY;

const holdsOwnGestures = (box: Box): boolean =>
  scrolls(box) || box.element.isCallers || box.children.some(({ kind }) => kind === 'foreign');

/** Whether a view can be one thing to a finger and to a screen reader, at no cost to what is inside it. */
function isLeaf(box: Box): boolean {
  const isInTheWay = (one: Element): boolean => isInteractive(one) || holdsOwnGestures(one.box!);
  return !holdsLayers(box) && !holdsOwnGestures(box) && !hasDescendant(box.element, isInTheWay);
}

function listenForClick(box: Box, host: HostProps, isText: boolean): void {
  const { node, element, tag, props } = box;
  const isOff = isDisabled(element);
  const isWhole = isText || tag === 'button' || tag === 'select' || isLeaf(box);
  // A screen reader, a keyboard and Testing Library press without a touch.
  host.onPress = (event?: TouchEvent) =>
    isTouching(node) || (event && served.get('end') === event.nativeEvent) || click(node, event);
  if (isOff) {
    host.accessibilityState = { ...(host.accessibilityState as object), disabled: true };
    host.disabled = true;
  }
  if (!isWhole && host.role !== 'button') return;
  if (isText) {
    host.onResponderGrant = CLAIM.onResponderGrant;
    host.onResponderTerminate = CLAIM.onResponderTerminate;
    // iOS would grey it while it is pressed.
    if (tag !== 'a' && !props.onClick) host.suppressHighlighting = true;
    return;
  }
  host.accessible ??= isWhole || !hasDescendant(element, isInteractive);
  host.focusable = !isOff && (host.focusable ?? true);
  // With pointer events on, a touch sends one too.
  host.onClick = (event: TouchEvent) =>
    'pointerType' in event.nativeEvent ||
    (isNew('click', event) && click(findHit(event)?.node ?? node, event));
  if (isWhole && !isOff && !scrolls(box)) Object.assign(host, CLAIM);
}

/** Testing Library may give none. */
const complete = (event?: HostEvent): TouchEvent =>
  event?.nativeEvent ? event : { nativeEvent: {} };

/** React Native's focus events bubble, also from a foreign view. */
function listenForFocus(node: ElementNode, host: HostProps): void {
  const follow = (hasFocus: boolean) => (given?: HostEvent) => {
    const event = complete(given);
    if (isNew('focus', event)) followHost(findHit(event) ?? { node }, hasFocus, event.nativeEvent);
  };
  addProps(host, { onFocus: follow(true), onBlur: follow(false) });
}

/** Testing Library calls a host's own handler, where a phone would send the event through the document. */
function listenInTests({ node, element }: Box, host: HostProps): void {
  for (const name in element.isStyled ? {} : element.props)
    if (/^on(LongPress|Press(In|Out)|Mouse|Pointer)/.test(name))
      addProps(host, { [name]: element.props[name] });
  addProps(host, {
    onTouchStart: (event?: HostEvent) => start(complete(event), { node }),
    onTouchMove: (event?: HostEvent) => move(complete(event)),
    onTouchEnd: (event?: HostEvent) => end(complete(event)),
    onTouchCancel: (event?: HostEvent) => cancel(complete(event)),
  });
}

/** Desktop platforms send these to each view. */
function listenForMouse(box: Box, host: HostProps): void {
  const { node } = box;
  const follow = (name: string) => (event?: HostEvent) => {
    if (!isMouse(event)) return;
    setWatched(node, 'hover', name === 'MouseEnter');
    if (!IS_TEST) dispatchToEach([node], name, { nativeEvent: event?.nativeEvent });
  };
  const [enter, leave] = [follow('MouseEnter'), follow('MouseLeave')];
  addProps(host, {
    onMouseEnter: enter,
    onMouseLeave: leave,
    ...(IS_TEST && !holdsLayers(box) && { onPointerEnter: enter, onPointerLeave: leave }),
  });
}

const isFocusState = (name: string): boolean => name.startsWith('focus');

const hasFocusHandler = (props: Props): boolean => Boolean(props.onFocus ?? props.onBlur);

/** Adds to a host's props. `kind` is that of the host. */
export function listen(
  box: Box,
  host: HostProps,
  kind: 'view' | 'text' | 'field' | 'styled',
): void {
  const { node, element, sheet, style } = box;
  const { states } = sheet;
  if (kind !== 'styled') (host as Record<symbol, unknown>)[NODE] = node;
  if (node.instance?.foreignConstraints) addProps(host, DOCUMENT_PROPS);
  if (kind === 'view' && !IS_TEST && mustBeHit(box))
    host.style = addBorder(host.style as HostStyle);
  // Most elements have no state to watch, and no prop that could be a handler.
  const isPassive = states.length === 0 && element.dataset !== undefined && kind !== 'field';
  if (isPassive && !ACTIVATED.has(element.tag) && style.values.touchAction !== 'none') return;
  // On Android, `pointerEvents` does not keep a touch from a `Text`.
  const isSeen = style.values.visibility !== 'hidden';
  if ((kind === 'view' || kind === 'text') && isSeen && takesClicks(element))
    listenForClick(box, host, kind === 'text');
  if (style.values.touchAction === 'none' && kind === 'view') Object.assign(host, keepTouch(node));
  const watchesFocus = states.some(isFocusState);
  if (kind === 'field' || watchesFocus || hasFocusHandler(element.props))
    listenForFocus(node, host);
  if (states.includes('hover') || (element.props.onMouseEnter ?? element.props.onMouseLeave))
    listenForMouse(box, host);
  if (
    IS_TEST &&
    (states.length > 0 || takesClicks(element) || hasPointerHandler(element)) &&
    !holdsLayers(box)
  )
    listenInTests(box, host);
}
