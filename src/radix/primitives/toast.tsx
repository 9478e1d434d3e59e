import { useEffect, useId, type ReactNode } from 'react';
import { createPart, draw, toState, type PartProps } from '../shared/part.js';
import { usePresence } from '../shared/presence.js';
import { useEntries, useEntry, useRegistry, type Registry } from '../shared/registry.js';
import { createScope, useOpen, type OpenProps } from '../shared/state.js';

interface Own {
  duration?: number;
  swipeDirection?: string;
  children?: ReactNode;
}

const [Scope, useToaster] = createScope<
  Required<Omit<Own, 'children'>> & { toasts: Registry<ReactNode> }
>('Toast.Provider');
const [ToastScope, useClose] = createScope<() => void>('Toast.Root');

export function Provider({ duration = 5000, swipeDirection = 'right', children }: Own): ReactNode {
  return <Scope value={{ duration, swipeDirection, toasts: useRegistry() }}>{children}</Scope>;
}

export function Viewport({
  hotkey: _hotkey,
  label: _label,
  ...props
}: PartProps<{ hotkey?: string[]; label?: string }>): ReactNode {
  const children = [...useEntries(useToaster().toasts).values()];
  return (
    <div role="region" style={{ pointerEvents: 'none' }}>
      {draw('ol', props, { children })}
    </div>
  );
}

type Props = PartProps<OpenProps & { duration?: number; forceMount?: boolean; type?: string }>;

function Toast({
  isOpen,
  close,
  props: { forceMount, duration, type, ...props },
}: {
  isOpen: boolean;
  close: () => void;
  props: Props;
}): ReactNode {
  const toaster = useToaster();
  const presence = usePresence(isOpen, forceMount);
  const time = isOpen ? (duration ?? toaster.duration) : Infinity;
  useEffect(() => {
    const timer = time === Infinity ? undefined : setTimeout(close, time);
    return () => clearTimeout(timer);
  }, [time]);
  const own = {
    style: { pointerEvents: 'auto' },
    'aria-live': type === 'background' ? 'polite' : 'assertive',
    'data-state': toState(isOpen),
    'data-swipe-direction': toaster.swipeDirection,
  };
  return (
    presence.isPresent && (
      <ToastScope value={close}>{draw('li', own, presence.props, props)}</ToastScope>
    )
  );
}

export function Root({ open, defaultOpen = true, onOpenChange, ...props }: Props): null {
  const [isOpen, setOpen] = useOpen({ open, defaultOpen, onOpenChange });
  const id = useId();
  useEntry(
    useToaster().toasts,
    id,
    <Toast key={id} isOpen={isOpen} close={() => setOpen(false)} props={props} />,
  );
  return null;
}

export const Title = createPart('div');
export const Description = createPart('div');
export const Close = createPart('button', () => ({ type: 'button', onClick: useClose() }));
export const Action = ({
  altText: _altText,
  ...props
}: PartProps<{ altText?: string }>): ReactNode => <Close {...props} />;
