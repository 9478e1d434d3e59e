/** The events by which an element learns its state, and only those that a phone sends. */
import type { Box } from '../boxes/box.js';
import { invalidate, markChanged } from '../boxes/invalidate.js';
import { isEqual } from '../cache.js';
import { AT_REST, type ElementNode, type State, type StateName } from '../document/node.js';
import { getHost } from '../hosts/record.js';
import type { HostProps } from '../style/host-style.js';
import { isDisabled } from '../document/state.js';

export interface HostEvent {
  target?: unknown;
  currentTarget?: unknown;
  nativeEvent?: {
    pageX?: number;
    pageY?: number;
    pointerType?: string;
    text?: string;
    touches?: unknown[];
  };
}

type Handler = (event?: HostEvent) => void;

/** How far a finger may move before it is scrolling, and no longer pressing. */
const SLOP = 10;

export function hasMoved(start: HostEvent['nativeEvent'], event: HostEvent | undefined): boolean {
  const { pageX = 0, pageY = 0 } = event?.nativeEvent ?? {};
  return Math.hypot(pageX - (start?.pageX ?? 0), pageY - (start?.pageY ?? 0)) > SLOP;
}

/** For these states, "not yet" is the same as "no". */
const PASSING = /^(hover|focus|active)/;

/** A selector that depends on one of these states of an element inside names it. None can see the label. */
const ASKED_FOR = /^(hover|focus|active|label)/;

export function setState(node: ElementNode, changes: State): void {
  const isKnown = (name: StateName): boolean =>
    isEqual(node.state[name] ?? (PASSING.test(name) ? false : undefined), changes[name]);
  if ((Object.keys(changes) as StateName[]).every(isKnown)) return;
  node.state = { ...node.state, ...changes };
  markChanged(node);
  const names = Object.keys(changes) as StateName[];
  invalidate(node, names.every((name) => ASKED_FOR.test(name)) ? names : undefined);
  node.document.requestUpdate();
}

/** An element that is in a state must still hear of its end when its classes no longer ask. */
function listWatched(asked: readonly StateName[], state: State): readonly StateName[] {
  return [...asked, ...(Object.keys(state) as StateName[]).filter((name) => state[name])];
}

/** Adds to `props`. */
export function listenForStates(
  { sheet, node }: Pick<Box, 'sheet' | 'node'>,
  props: HostProps,
): void {
  const states = node.state === AT_REST ? sheet.states : listWatched(sheet.states, node.state);
  if (states.length === 0) return;
  const host = getHost(node);
  if (host.listening?.states !== states)
    host.listening = { states, handlers: createHandlers(node, states) };
  addProps(props, host.listening.handlers);
}

function createHandlers(node: ElementNode, states: readonly StateName[]): HostProps {
  const update = (changes: State): void => setState(node, changes);
  const handlers: Record<string, Handler> = {};
  if (states.includes('active')) {
    const canPress = (): boolean => !node.element.props.disabled && !isDisabled(node.element);
    let start: HostEvent['nativeEvent'];
    const release = (): void => update({ active: false });
    handlers.onTouchStart = (event) => {
      start = event?.nativeEvent;
      update({ active: canPress() });
    };
    // On iOS a list takes the gesture without cancelling the touch.
    handlers.onTouchMove = (event) => hasMoved(start, event) && release();
    // A mouse, in an app that has switched pointer events on.
    handlers.onPointerDown = () => update({ active: canPress() });
    handlers.onTouchEnd = handlers.onTouchCancel = release;
    handlers.onPointerUp = handlers.onPointerCancel = release;
  }
  if (states.includes('hover')) {
    handlers.onMouseEnter = handlers.onPointerEnter = (event) =>
      update({ hover: event?.nativeEvent?.pointerType !== 'touch' });
    handlers.onMouseLeave = handlers.onPointerLeave = () => update({ hover: false });
  }
  if (states.includes('focus') || states.includes('focusWithin')) {
    // React Native's focus events bubble.
    handlers.onFocus = (event) =>
      update({ focusWithin: true, focus: event?.target === event?.currentTarget });
    handlers.onBlur = () => update({ focusWithin: false, focus: false });
  }
  if (states.includes('isFilled'))
    Object.assign(handlers, {
      onChange: (event?: HostEvent) => update({ isFilled: Boolean(event?.nativeEvent?.text) }),
      onChangeText: (text: string) => update({ isFilled: text !== '' }),
    });
  return handlers;
}

/** Adds our props to theirs. Where both handle an event, both are called. */
export function addProps(theirs: HostProps, ours: HostProps | undefined): HostProps {
  for (const name in ours) {
    const first = ours[name];
    const second = theirs[name];
    theirs[name] =
      typeof first !== 'function' || typeof second !== 'function'
        ? first
        : (event: unknown): unknown => {
            first(event);
            return second(event);
          };
  }
  return theirs;
}
