import type { ReactNode } from 'react';
import { useHover, type Hovering } from '../shared/hover.js';
import { createPart, toState } from '../shared/part.js';
import { useFloating, usePopup, type ContentProps, type Popup } from '../shared/popup.js';
import { usePortal, type PortalProps } from '../shared/presence.js';
import { createScope, type OpenProps } from '../shared/state.js';

export { Arrow } from '../shared/popup.js';

const [Scope, useCard] = createScope<Popup & Hovering>('HoverCard.Root');

export function Root({
  openDelay = 700,
  closeDelay = 300,
  children,
  ...props
}: OpenProps & { openDelay?: number; closeDelay?: number; children?: ReactNode }): ReactNode {
  const popup = usePopup(props);
  return <Scope value={{ ...popup, ...useHover(popup, openDelay, closeDelay) }}>{children}</Scope>;
}

export const Trigger = createPart('a', () => {
  const { isOpen, trigger, mouse, finger } = useCard();
  return { ref: trigger, 'data-state': toState(isOpen), ...mouse, ...finger };
});

export const Portal = (props: PortalProps): ReactNode => usePortal(useCard().isOpen, props);

export function Content(props: ContentProps): ReactNode {
  const popup = useCard();
  return useFloating({ name: 'hover-card', popup, own: popup.mouse, props });
}
