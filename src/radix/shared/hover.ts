/** A finger cannot hover, so a long press opens what a mouse would. */
import { useEffect, useRef, type MouseEvent, type PointerEvent } from 'react';
import type { Popup } from './popup.js';

export interface Hovering {
  /** For the trigger and the content. */
  mouse: object;
  /** For the trigger. */
  finger: object;
}

export function useHover({ setOpen }: Popup, openDelay: number, closeDelay: number): Hovering {
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);
  const follow =
    (isOpen: boolean, delay: number) =>
    ({ pointerType }: PointerEvent) => {
      if (pointerType === 'touch') return;
      clearTimeout(timer.current);
      timer.current = setTimeout(() => setOpen(isOpen), delay);
    };
  function onContextMenu(event: MouseEvent): void {
    event.preventDefault();
    setOpen(true);
  }
  return {
    mouse: { onPointerEnter: follow(true, openDelay), onPointerLeave: follow(false, closeDelay) },
    finger: { onContextMenu },
  };
}
