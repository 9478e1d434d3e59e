/** How the content of a dialog, a popover or a menu takes the focus, and how it is asked to close. */
import { useEffect, type RefObject } from 'react';
import { useLatest } from './state.js';

interface Cancelable {
  defaultPrevented: boolean;
  preventDefault: () => void;
}

export type Listener = (event: Cancelable) => void;

/** Says whether none of the listeners has prevented the event. */
export function ask(
  type: string,
  target: unknown,
  ...listeners: (Listener | undefined)[]
): boolean {
  const event = {
    type,
    target,
    detail: { originalEvent: { target, button: 0 } },
    defaultPrevented: false,
    preventDefault: () => void (event.defaultPrevented = true),
    stopPropagation() {},
  };
  for (const listener of listeners) listener?.(event);
  return !event.defaultPrevented;
}

export interface DismissProps {
  onEscapeKeyDown?: Listener;
  onPointerDownOutside?: Listener;
  onFocusOutside?: Listener;
  onInteractOutside?: Listener;
  onOpenAutoFocus?: Listener;
  onCloseAutoFocus?: Listener;
}

export interface Dismissal {
  onCloseRequest: () => void;
  onTapOutside: (target: HTMLElement | undefined) => void;
}

type Ref = RefObject<HTMLElement | null>;

/** Gives the listeners apart from the props that are an element's. */
export function splitListeners<Props extends DismissProps>(
  props: Props,
): [DismissProps, Omit<Props, keyof DismissProps>] {
  const {
    onEscapeKeyDown,
    onPointerDownOutside,
    onFocusOutside,
    onInteractOutside,
    onOpenAutoFocus,
    onCloseAutoFocus,
    ...rest
  } = props;
  return [
    {
      onEscapeKeyDown,
      onPointerDownOutside,
      onFocusOutside,
      onInteractOutside,
      onOpenAutoFocus,
      onCloseAutoFocus,
    },
    rest,
  ];
}

/** The triggers whose content a tap on the page has closed. The focus stays where that tap has put it. */
const leftBehind = new WeakSet<Ref>();

/** The back button stands for the escape key. `trigger` is given where the page stays usable, and a tap on it is left to it. */
export const createDismissal = (
  listeners: DismissProps,
  close: () => void,
  trigger?: Ref,
): Dismissal => ({
  onCloseRequest: () => void (ask('keydown', null, listeners.onEscapeKeyDown) && close()),
  onTapOutside(target) {
    const isAllowed = ask(
      'pointerdown',
      target,
      listeners.onPointerDownOutside,
      listeners.onInteractOutside,
    );
    if (!isAllowed || trigger?.current?.contains(target ?? null)) return;
    if (trigger) leftBehind.add(trigger);
    close();
  },
});

/** A link is passed over, as it would be read out before the content. */
export function focusFirst(content: HTMLElement): void {
  const all = [
    ...content.querySelectorAll<HTMLElement>('button, input, select, textarea, [tabindex]'),
  ];
  for (const one of [
    ...all.filter((other) => Number(other.getAttribute('tabindex')) >= 0),
    content,
  ]) {
    one.focus({ preventScroll: true });
    if (one.matches(':focus')) return;
  }
}

/** The content takes the focus as it is mounted, and the trigger gets it back. */
export function useFocusScope(
  content: Ref,
  trigger: Ref,
  listeners: DismissProps,
  takeFocus: ((content: HTMLElement) => void) | undefined,
): void {
  const latest = useLatest(listeners);
  useEffect(() => {
    const element = content.current;
    if (!element?.closest || !takeFocus) return undefined;
    leftBehind.delete(trigger);
    if (ask('focus', element, latest.current.onOpenAutoFocus)) takeFocus(element);
    // By then its overlay is gone, under which the page takes no focus.
    return () =>
      void setTimeout(() => {
        if (
          !element.isConnected &&
          ask('focus', element, latest.current.onCloseAutoFocus) &&
          !leftBehind.has(trigger)
        )
          trigger.current?.focus({ preventScroll: true });
      });
  }, []);
}
