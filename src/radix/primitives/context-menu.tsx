import type { MouseEvent, ReactNode } from 'react';
import { MenuScope, useMenu, type RootProps } from '../shared/menu.js';
import { draw, flag, toState, type PartProps } from '../shared/part.js';
import { usePopup } from '../shared/popup.js';

export * from '../shared/menu-parts.js';

const PLACEMENT = { side: 'right', sideOffset: 2, align: 'start' } as const;

export function Root({ modal = true, dir, children, ...props }: RootProps): ReactNode {
  const popup = usePopup(props, modal);
  return (
    <MenuScope value={{ name: 'context-menu', popup, root: popup, dir, placement: PLACEMENT }}>
      {children}
    </MenuScope>
  );
}

export function Trigger({ disabled, ...props }: PartProps): ReactNode {
  const { isOpen, setOpen, anchor } = useMenu().root;
  function onContextMenu(event: MouseEvent): void {
    const point = { x: event.clientX, y: event.clientY, width: 0, height: 0 };
    event.preventDefault();
    anchor.current = { getBoundingClientRect: () => point };
    setOpen(true);
  }
  return draw(
    'span',
    {
      'data-state': toState(isOpen),
      'data-disabled': flag(disabled),
      onContextMenu: disabled ? undefined : onContextMenu,
    },
    props,
  );
}
