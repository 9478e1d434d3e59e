/** From a finger's tap to `onClick`. */
import type { Box } from '../boxes/box.js';
import type { ElementNode } from '../document/node.js';
import type { HostProps } from '../style/host-style.js';
import { hasMoved, type HostEvent } from '../events/states.js';
import { getKind } from '../document/tags.js';
import { hasActivation, isDisabled } from '../document/state.js';
import { findClosest } from '../document/traversal.js';
import { lazy } from '../lazy.js';
import { createClick, type Listener } from '../events/dispatch.js';

/** Where a finger came down that may yet be a tap. */
const tapStarts = new WeakMap<ElementNode, HostEvent['nativeEvent']>();

/** The touch that has last been a click. A click does not bubble, as in React Strict DOM, but a touch does. */
let lastTouch: object | undefined;

const loadActivation = lazy(
  () => require('../controls/activation.js') as typeof import('../controls/activation.js'),
);

function press({ element }: ElementNode, event: HostEvent | undefined): void {
  const { onClick, onPress } = element.props as Record<string, Listener>;
  const touch = (lastTouch = event?.nativeEvent);
  // It comes from a library, such as a router's link, which takes the place of the default action.
  if (!onPress && findClosest(element, hasActivation))
    return loadActivation().click(element, touch);
  const click = createClick(element, touch);
  onClick?.(click);
  if (!click.defaultPrevented) onPress?.(event);
}

/** For a host that knows no presses: an image, a scroll view, or a view that got its handler late. */
function listenForTap(node: ElementNode, isScrollView: boolean): HostProps {
  const cancel = (): void => void tapStarts.delete(node);
  function end(event?: HostEvent): void {
    const isTap = tapStarts.get(node) && (!lastTouch || event?.nativeEvent !== lastTouch);
    cancel();
    if (isTap) press(node, event);
  }
  const start = (event?: HostEvent): void => void tapStarts.set(node, event?.nativeEvent ?? {});
  return {
    onTouchStart: start,
    onTouchMove: (event?: HostEvent) => hasMoved(tapStarts.get(node), event) && cancel(),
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

export function takesClicks({ props, element }: Box): boolean {
  return (
    (props.onClick ?? props.onPress ?? props.onLongPress ?? props.onPressIn) != null ||
    hasActivation(element)
  );
}

/** `host`: a `Pressable` or a `Text` finds a press by itself. */
export function listenForClick(
  box: Box,
  host: 'pressable' | 'text' | 'scroller' | 'other',
): HostProps | undefined {
  const { tag, props, node, element } = box;
  // It had a handler once, and now has to leave a touch to what is around it.
  if (!takesClicks(box) && tag !== 'button') return { disabled: true, accessible: false };
  const isOff =
    (isDisabled(element) || props.disabled === true) && getKind(tag) !== 'text' && tag !== 'img';
  return {
    ...(takesClicks(box) && { onPress: (event?: HostEvent) => press(node, event) }),
    ...(isOff
      ? { disabled: true, focusable: false }
      : (host === 'scroller' || host === 'other') && listenForTap(node, host === 'scroller')),
  };
}
