/** From a finger to the events that a browser makes of it. One listener serves a whole document. */
import * as ReactNative from 'react-native';
import { listClickSteps } from '../controls/activation.js';
import type { Hit } from '../document/fiber.js';
import { isConnected, type Element, type ElementNode } from '../document/node.js';
import { isDisabled } from '../document/state.js';
import { findClosest } from '../document/traversal.js';
import { dispatch, listPath, runInTurn } from '../events/dispatch.js';
import type { HostEvent, Listener, Step } from '../events/dispatch.js';
import { isFocusable, listFocusSteps } from '../events/focus.js';
import { setWatched } from '../events/states.js';
import type { Props } from '../platform/rsd.js';
import { crossBoundary, describePointer, type Point } from './pointer.js';

export type TouchEvent = HostEvent<Point & Props & { touches?: Point[] }>;

interface Gesture extends Hit {
  start: TouchEvent;
  /** The elements that are `:active`. */
  pressed: ElementNode[];
  /** It may yet be a tap. */
  isTap: boolean;
  /** A browser would have taken it for scrolling, and ended its pointer events. */
  isPanning?: boolean;
  /** `pointerdown` was prevented, so that no `mousedown` follows. */
  isMute?: boolean;
  /** Where its pointer events go. */
  captor: ElementNode;
  timer?: ReturnType<typeof setTimeout>;
}

/** How far a finger may move before it is scrolling, and no longer pressing. */
const SLOP = 10;
const LONG_PRESS = 500;
const DOUBLE_TAP = 300;

let gesture: Gesture | undefined;
let lastTap: { node: ElementNode; time: number; at: Point } | undefined;

/** They are told where a finger comes down, and that it lifts or starts to scroll, before any handler. */
export const pointerWatchers = new Set<(hit: Hit, phase: 'down' | 'up' | 'pan') => void>();

export const isTouching = (node: ElementNode): boolean => listPath(gesture?.node).includes(node);
export const getCaptor = (): ElementNode | undefined => gesture?.captor;

export function setCaptor(node: ElementNode | undefined): void {
  if (gesture) gesture.captor = node ?? gesture.node;
}

const measureDistance = (a: Point, b: Point): number =>
  Math.hypot((a.pageX ?? 0) - (b.pageX ?? 0), (a.pageY ?? 0) - (b.pageY ?? 0));

function describeTouches(node: ElementNode, { nativeEvent }: TouchEvent): Props {
  const list = (touches: unknown): Props[] =>
    ((touches ?? []) as Props[]).map((one) => ({ ...one, ...describePointer(node, one) }));
  const touches = list(nativeEvent.touches);
  const changedTouches = list(nativeEvent.changedTouches);
  return { nativeEvent, touches, targetTouches: touches, changedTouches };
}

/** A library, such as a router's link, may hand an element the props of a `Pressable`. Says whether there was one. */
function callPress({ node, end }: Hit, name: string, event: TouchEvent): boolean {
  const owner = listPath(node, end).find(({ element }) => !element.isStyled && element.props[name]);
  if (owner && !isDisabled(owner.element)) (owner.element.props[name] as Listener)!(event);
  return owner !== undefined;
}

/** It is no tap any more. */
export function release(event?: TouchEvent): void {
  if (!gesture) return;
  const { pressed, timer } = gesture;
  gesture.isTap = false;
  gesture.pressed = [];
  clearTimeout(timer);
  for (const one of pressed) setWatched(one, 'active', false);
  if (pressed.length > 0) callPress(gesture, 'onPressOut', event ?? gesture.start);
}

function holdLong(own: Gesture): void {
  const { node, start, end } = own;
  const isMenu = dispatch(node, 'ContextMenu', describePointer(node, start.nativeEvent), end);
  if (callPress(own, 'onLongPress', start) || isMenu.defaultPrevented) release();
}

const wantsLongPress = ({ props }: Element): unknown => props.onContextMenu ?? props.onLongPress;

/** `isRefused`: a view around the target has taken the touch, as a list does to stop its own momentum. */
export function startTouch(hit: Hit, event: TouchEvent, isRefused: boolean): void {
  const { node } = hit;
  const touchStart: Step = () => void dispatch(node, 'TouchStart', describeTouches(node, event));
  release();
  // A second finger makes it a gesture of another kind.
  if ((event.nativeEvent.touches?.length ?? 1) > 1) return void touchStart();

  const pressed = isRefused ? [] : listPath(node);
  const own: Gesture = (gesture = {
    ...hit,
    start: event,
    pressed,
    isTap: !isRefused,
    captor: node,
  });
  for (const one of pressed)
    setWatched(one, 'active', !one.element.props.disabled && !isDisabled(one.element));
  if (own.isTap) callPress(own, 'onPressIn', event);
  if (own.isTap && findClosest(node.element, wantsLongPress))
    own.timer = setTimeout(holdLong.bind(null, own), LONG_PRESS);
  for (const watcher of pointerWatchers) watcher(hit, 'down');
  const fields = { ...describePointer(node, event.nativeEvent), buttons: 1 };
  crossBoundary('Pointer', undefined, node, fields);
  own.isMute = dispatch(node, 'PointerDown', fields).defaultPrevented;
  touchStart();
}

const keepsPointer = ({ box }: Element): boolean => box!.style.values.touchAction === 'none';

function endPointer({ captor }: Gesture, name: string, fields: Props): Step[] {
  return [
    () => void dispatch(captor, name, fields),
    () => crossBoundary('Pointer', captor, undefined, fields),
  ];
}

export function moveTouch(event: TouchEvent): void {
  if (!gesture) return;
  const own = gesture;
  const { node, start, isPanning } = own;
  const isFar = measureDistance(start.nativeEvent, event.nativeEvent) > SLOP;
  const isKept = findClosest(node.element, keepsPointer) !== undefined;
  // On iOS a list takes the gesture without cancelling the touch.
  if (isFar) release(event);
  if (!isFar && !isPanning && !isKept) return;
  const fields = { ...describePointer(node, event.nativeEvent), buttons: 1 };
  if (!isPanning) dispatch(own.captor, 'PointerMove', fields);
  dispatch(node, 'TouchMove', describeTouches(node, event));
  if (isPanning || isKept) return;
  own.isPanning = true;
  for (const watcher of pointerWatchers) watcher(own, 'pan');
  runInTurn(node, endPointer(own, 'PointerCancel', fields));
}

/** A browser leaves a field, and hides the keyboard, for a tap on anything that takes no text. */
function listFocusing(node: ElementNode): Step[] {
  const next = findClosest(node.element, isFocusable)?.node;
  const { State } = ReactNative.TextInput;
  const typing = State?.currentlyFocusedInput();
  if (typing && !/^(input|textarea)$/.test(`${next?.element.box!.tag}`))
    State.blurTextInput(typing);
  return listFocusSteps(next && { node: next });
}

/** Pointer Events 3, section 11.3: the mouse events that follow a tap. */
function listTapSteps({ node, end, isMute }: Gesture, event: TouchEvent, given: Props): Step[] {
  const last = lastTap;
  const time = Date.now();
  const isSecond =
    last && time - last.time < DOUBLE_TAP && measureDistance(last.at, event.nativeEvent) < SLOP;
  lastTap = { node, time: isSecond ? -Infinity : time, at: event.nativeEvent };
  const fields = { ...given, detail: isSecond ? 2 : 1 };
  const isOff = findClosest(node.element, (one) => one.tag !== 'fieldset' && isDisabled(one));
  const send = (name: string): boolean =>
    !isMute && !isOff && dispatch(node, name, fields, end).defaultPrevented;
  return [
    () => crossBoundary('Mouse', last?.node, node, fields),
    () => void send('MouseMove'),
    () => (send('MouseDown') || isMute || isOff ? [] : listFocusing(node)),
    () => void send('MouseUp'),
    () => (isOff || !isConnected(node) ? [] : listClickSteps(node, fields, { end, event })),
    () => void (isSecond && !isOff && dispatch(node, 'DoubleClick', fields, end)),
  ];
}

export function endTouch(event: TouchEvent, isCancelled: boolean): void {
  if (!gesture) return;
  const own = gesture;
  const { node, isPanning, end } = own;
  // A view of another kind that takes presses keeps its own.
  const isTap = own.isTap && !isCancelled && end !== node;
  const fields = describePointer(node, event.nativeEvent);
  release(event);
  if (!isPanning) for (const watcher of pointerWatchers) watcher(own, isCancelled ? 'pan' : 'up');
  const [first, ...rest] = isPanning
    ? []
    : endPointer(own, isCancelled ? 'PointerCancel' : 'PointerUp', fields);
  // Its handler may still ask who has captured the pointer.
  const finish: Step = () => {
    try {
      first?.();
    } finally {
      if (!event.nativeEvent.touches?.length) gesture = undefined;
    }
  };
  const touchEnd: Step = () => {
    const name = isCancelled ? 'TouchCancel' : 'TouchEnd';
    const { defaultPrevented } = dispatch(node, name, describeTouches(node, event));
    return isTap && !defaultPrevented ? listTapSteps(own, event, fields) : [];
  };
  runInTurn(node, [finish, ...rest, touchEnd]);
}
