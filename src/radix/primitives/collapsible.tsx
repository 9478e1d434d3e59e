import { useId, useLayoutEffect, useState, type ReactNode } from 'react';
import { watchLayout } from '../../layer/index.js';
import { createPart, draw, flag, toState, type PartProps } from '../shared/part.js';
import { usePresence } from '../shared/presence.js';
import { createScope, useOpen, type OpenProps } from '../shared/state.js';

interface Collapsible {
  id: string;
  isOpen: boolean;
  setOpen: (isOpen: boolean) => void;
  disabled?: boolean;
  /** The attributes of all its parts. */
  data: object;
}

const [Scope, useCollapsible] = createScope<Collapsible>('Collapsible.Root or Accordion.Item');

export function Root({
  open,
  defaultOpen,
  onOpenChange,
  disabled,
  ...props
}: PartProps<OpenProps>): ReactNode {
  const [isOpen, setOpen] = useOpen({ open, defaultOpen, onOpenChange });
  const data = { 'data-state': toState(isOpen), 'data-disabled': flag(disabled) };
  return (
    <Scope value={{ id: useId(), isOpen, setOpen, disabled, data }}>
      {draw('div', data, props)}
    </Scope>
  );
}

export const Trigger = createPart('button', () => {
  const { id, isOpen, setOpen, disabled, data } = useCollapsible();
  return {
    type: 'button',
    disabled,
    'aria-controls': id,
    'aria-expanded': isOpen,
    onClick: () => setOpen(!isOpen),
    ...data,
  };
});

/** An accordion's content is one too, so it has the names of both. */
function listVariables(element: HTMLElement | null): object {
  const lengths = { width: element?.offsetWidth ?? 0, height: element?.offsetHeight ?? 0 };
  const entries = Object.entries(lengths).flatMap(([key, length]) =>
    ['collapsible', 'accordion'].map((name) => [`--radix-${name}-content-${key}`, `${length}px`]),
  );
  return Object.fromEntries(entries);
}

/** Its animation waits for its size, and there is none at the first mount. */
const STILL = { animationName: 'none' };

export function Content({
  forceMount,
  children,
  ...props
}: PartProps<{ forceMount?: boolean }>): ReactNode {
  const { id, isOpen, data } = useCollapsible();
  const { isPresent, props: presence } = usePresence(isOpen, forceMount);
  const [last, setLast] = useState<{ isOpen: boolean; style: object; isOpening?: boolean }>({
    isOpen,
    style: STILL,
  });
  if (last.isOpen !== isOpen)
    setLast({
      isOpen,
      isOpening: isOpen,
      style: isOpen ? STILL : listVariables(presence.ref.current),
    });
  useLayoutEffect(() => {
    const element = presence.ref.current;
    return last.isOpening && element?.closest
      ? watchLayout(element, () => setLast({ isOpen: true, style: listVariables(element) }))
      : undefined;
  }, [last, presence.ref]);
  return draw('div', { id, hidden: !isPresent, style: last.style }, data, presence, props, {
    children: isPresent && children,
  });
}
