import type { ReactNode } from 'react';
import { MenuScope, useMenu, type RootProps } from '../shared/menu.js';
import { describeDisabled, draw, type PartProps } from '../shared/part.js';
import { describeTrigger, usePopup } from '../shared/popup.js';

export * from '../shared/menu-parts.js';

export function Root({ modal = true, dir, children, ...props }: RootProps): ReactNode {
  const popup = usePopup(props, modal);
  return (
    <MenuScope value={{ name: 'dropdown-menu', popup, root: popup, dir }}>{children}</MenuScope>
  );
}

/** It opens on a click, and not as the finger comes down, which may be the start of a scroll. */
export const Trigger = (props: PartProps): ReactNode =>
  draw('button', describeTrigger(useMenu().root, 'menu'), describeDisabled(props.disabled), props);
