import { createContext, use, useRef, type MouseEvent, type ReactNode, type RefObject } from 'react';
import { Overlay as TopLayer } from '../../layer/index.js';
import {
  createDismissal,
  focusFirst,
  splitListeners,
  useFocusScope,
  type Dismissal,
  type DismissProps,
} from '../shared/dismiss.js';
import { createPart, draw, toState, type PartProps } from '../shared/part.js';
import { describeTrigger, usePopup, type Popup } from '../shared/popup.js';
import {
  PortalScope,
  usePortal,
  usePortalPresence,
  type PortalProps,
  type Presence,
} from '../shared/presence.js';
import { createScope, type OpenProps } from '../shared/state.js';

interface Dialog extends Popup {
  /** As its content has last said. */
  dismissal: RefObject<Dismissal | undefined>;
  /** The last click that has gone into its content. */
  inside: RefObject<unknown>;
}

const [Scope, useDialog] = createScope<Dialog>('Dialog.Root');

export type RootProps = OpenProps & { modal?: boolean; children?: ReactNode };

export function Root({ modal = true, children, ...props }: RootProps): ReactNode {
  const dialog = {
    ...usePopup(props, modal),
    dismissal: useRef(undefined),
    inside: useRef(undefined),
  };
  return <Scope value={dialog}>{children}</Scope>;
}

export const Trigger = createPart('button', () => describeTrigger(useDialog(), 'dialog'));

/** The dialog whose layer is around. */
const LayerScope = createContext<string | undefined>(undefined);

/** It has no size. The overlay and the content in it are `fixed` by their own classes. */
function Layer({
  isPortal,
  isKept,
  children,
}: {
  isPortal?: boolean;
  isKept?: boolean;
  children: ReactNode;
}): ReactNode {
  const { id, isOpen, isModal, dismissal, inside } = useDialog();
  const onTapOutside = (target: HTMLElement | undefined): void =>
    void (isOpen && dismissal.current?.onTapOutside(target));
  return (
    <TopLayer
      isOpen
      isModal={isModal && (isOpen || !isKept)}
      isLeaving={!isOpen}
      isPortal={isPortal}
      style={{ top: 0, left: 0 }}
      onCloseRequest={() => dismissal.current?.onCloseRequest()}
      onTapOutside={isModal ? undefined : onTapOutside}
      onClick={(event: MouseEvent) =>
        event !== inside.current && onTapOutside(event.target as HTMLElement)
      }
    >
      <LayerScope value={id}>{children}</LayerScope>
    </TopLayer>
  );
}

export function Portal(props: PortalProps): ReactNode {
  const children = usePortal(useDialog().isOpen, props);
  return children && <Layer isPortal isKept={props.forceMount} children={children} />;
}

export function Overlay({ forceMount, ...props }: PartProps<{ forceMount?: boolean }>): ReactNode {
  const { isOpen, isModal } = useDialog();
  const presence = usePortalPresence(isOpen, forceMount);
  return (
    isModal &&
    presence.isPresent &&
    draw('div', { 'data-state': toState(isOpen) }, presence.props, props)
  );
}

export type ContentProps = PartProps<DismissProps & { forceMount?: boolean }>;

function Panel({ presence, props: all }: { presence: Presence; props: ContentProps }): ReactNode {
  const { id, isOpen, setOpen, isModal, trigger, dismissal, inside } = useDialog();
  const [listeners, props] = splitListeners(all);
  dismissal.current = createDismissal(
    listeners,
    () => setOpen(false),
    isModal ? undefined : trigger,
  );
  useFocusScope(presence.props.ref, trigger, listeners, focusFirst);
  const own = {
    id,
    role: 'dialog',
    tabIndex: -1,
    'aria-labelledby': `${id}-title`,
    'aria-describedby': `${id}-description`,
    'data-state': toState(isOpen),
    onClickCapture: (event: unknown) => (inside.current = event),
  };
  return <PortalScope value={undefined}>{draw('div', own, presence.props, props)}</PortalScope>;
}

export function Content({ forceMount, ...props }: ContentProps): ReactNode {
  const { id, isOpen } = useDialog();
  const presence = usePortalPresence(isOpen, forceMount);
  const panel = presence.isPresent && <Panel presence={presence} props={props} />;
  return use(LayerScope) === id ? panel : panel && <Layer isKept={forceMount} children={panel} />;
}

export const Title = createPart('h2', () => ({ id: `${useDialog().id}-title` }));
export const Description = createPart('p', () => ({ id: `${useDialog().id}-description` }));

export const Close = createPart('button', () => {
  const { setOpen } = useDialog();
  return { type: 'button', onClick: () => setOpen(false) };
});
