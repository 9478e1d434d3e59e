import type { ReactNode } from 'react';
import { focusFirst } from '../shared/dismiss.js';
import { createPart } from '../shared/part.js';
import {
  describeTrigger,
  useFloating,
  usePopup,
  type ContentProps,
  type Popup,
} from '../shared/popup.js';
import { usePortal, type PortalProps } from '../shared/presence.js';
import { createScope, type OpenProps } from '../shared/state.js';

export { Arrow } from '../shared/popup.js';

const [Scope, usePopover] = createScope<Popup>('Popover.Root');

export function Root({
  modal,
  children,
  ...props
}: OpenProps & { modal?: boolean; children?: ReactNode }): ReactNode {
  return <Scope value={usePopup(props, modal)}>{children}</Scope>;
}

export const Trigger = createPart('button', () => describeTrigger(usePopover(), 'dialog'));
export const Anchor = createPart('div', () => ({ ref: usePopover().anchor }));
export const Portal = (props: PortalProps): ReactNode => usePortal(usePopover().isOpen, props);

export const Content = (props: ContentProps): ReactNode =>
  useFloating({
    name: 'popover',
    popup: usePopover(),
    own: { role: 'dialog', tabIndex: -1 },
    props,
    takeFocus: focusFirst,
  });

export const Close = createPart('button', () => {
  const { setOpen } = usePopover();
  return { type: 'button', onClick: () => setOpen(false) };
});
