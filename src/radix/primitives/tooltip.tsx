import { createContext, use, type ReactNode } from 'react';
import { useHover, type Hovering } from '../shared/hover.js';
import { createPart } from '../shared/part.js';
import { useFloating, usePopup, type ContentProps, type Popup } from '../shared/popup.js';
import { usePortal, type PortalProps } from '../shared/presence.js';
import { createScope, type OpenProps } from '../shared/state.js';

export { Arrow } from '../shared/popup.js';

const Delay = createContext(700);
const [Scope, useTooltip] = createScope<Popup & Hovering & { state: string }>('Tooltip.Root');

interface Props {
  delayDuration?: number;
  children?: ReactNode;
}

export const Provider = ({ delayDuration = 700, children }: Props): ReactNode => (
  <Delay value={delayDuration}>{children}</Delay>
);

export function Root({ delayDuration, children, ...props }: OpenProps & Props): ReactNode {
  const popup = usePopup(props);
  const inherited = use(Delay);
  const hovering = useHover(popup, delayDuration ?? inherited, 0);
  return (
    <Scope value={{ ...popup, ...hovering, state: popup.isOpen ? 'delayed-open' : 'closed' }}>
      {children}
    </Scope>
  );
}

export const Trigger = createPart('button', () => {
  const { id, isOpen, setOpen, trigger, state, mouse, finger } = useTooltip();
  return {
    ref: trigger,
    'aria-describedby': isOpen ? id : undefined,
    'data-state': state,
    onClick: () => setOpen(false),
    ...mouse,
    ...finger,
  };
});

export const Portal = (props: PortalProps): ReactNode => usePortal(useTooltip().isOpen, props);

export function Content(props: ContentProps): ReactNode {
  const popup = useTooltip();
  const own = { role: 'tooltip', 'aria-live': 'polite', 'data-state': popup.state, ...popup.mouse };
  return useFloating({ name: 'tooltip', popup, own, props: { side: 'top', ...props } });
}
