/** From a finger's tap to `onClick`. */
import type { Box } from '../boxes/box.js';
import type { ElementNode } from '../document/node.js';
import type { HostProps } from '../style/host-style.js';
import { hasMoved, type HostEvent } from './states.js';
import { getKind } from '../document/tags.js';

type Listener = ((event?: object) => void) | null | undefined;

declare module '../document/node.js' {
  interface ElementNode {
    /** Where a finger came down that may yet be a tap. */
    tapStart?: HostEvent['nativeEvent'];
  }
}

const MODIFIERS = { Alt: 'altKey', Control: 'ctrlKey', Meta: 'metaKey', Shift: 'shiftKey' };

/** The touch that has last been a click. A click does not bubble, as in React Strict DOM, but a touch does. */
let lastTouch: object | undefined;

/** Gives the part of a DOM click that React Strict DOM's types promise. */
function createClick(nativeEvent: Readonly<Record<string, unknown>> = {}): object {
  const { button, pageX, pageY } = nativeEvent;
  const click = {
    type: 'click',
    button: typeof button === 'number' ? button : 0,
    pageX,
    pageY,
    getModifierState: (name: keyof typeof MODIFIERS) => nativeEvent[MODIFIERS[name]] === true,
    defaultPrevented: false,
    preventDefault: () => void (click.defaultPrevented = true),
    stopPropagation() {},
  };
  for (const key of Object.values(MODIFIERS))
    (click as Record<string, unknown>)[key] = nativeEvent[key] === true;
  return click;
}

function press(node: ElementNode, event: HostEvent | undefined): void {
  const { onClick } = node.element.props as Record<string, Listener>;
  lastTouch = event?.nativeEvent;
  onClick?.(createClick(event?.nativeEvent));
}

/** For a host that knows no presses: an image, a scroll view, or a view that got its handler late. */
function listenForTap(node: ElementNode, isScrollView: boolean): HostProps {
  const cancel = (): void => (node.tapStart = undefined);
  function end(event?: HostEvent): void {
    const isTap = node.tapStart && (!lastTouch || event?.nativeEvent !== lastTouch);
    cancel();
    if (isTap) press(node, event);
  }
  const start = (event?: HostEvent): void => void (node.tapStart = event?.nativeEvent ?? {});
  return {
    onTouchStart: start,
    onTouchMove: (event?: HostEvent) => hasMoved(node.tapStart, event) && cancel(),
    onTouchEnd: end,
    onTouchCancel: cancel,
    // A scroll view is a responder itself, and has to stay open to a screen reader.
    ...(!isScrollView && {
      accessible: true,
      onAccessibilityTap: () => press(node, undefined),
      onStartShouldSetResponder: () => true,
      onResponderGrant: start,
      onResponderRelease: end,
      onResponderTerminate: cancel,
    }),
  };
}

export const takesClicks = ({ props }: Pick<Box, 'props'>): boolean => props.onClick != null;

/** `host`: a `Pressable` or a `Text` finds a press by itself. */
export function listenForClick(
  box: Box,
  host: 'pressable' | 'text' | 'scroller' | 'other',
): HostProps | undefined {
  const { tag, props, node } = box;
  const isDisabled = props.disabled === true && getKind(tag) === 'view';
  // It had a handler once, and now has to leave a touch to what is around it.
  if (!takesClicks(box) && tag !== 'button')
    return host === 'pressable' ? { disabled: true, accessible: false } : undefined;
  return {
    ...(takesClicks(box) && { onPress: (event?: HostEvent) => press(node, event) }),
    ...(isDisabled
      ? { disabled: true, focusable: false }
      : (host === 'scroller' || host === 'other') && listenForTap(node, host === 'scroller')),
  };
}
