/** A part that has closed stays until its animation out has ended. */
import { createContext, use, useCallback, useLayoutEffect, useRef, useState } from 'react';
import type { AnimationEvent, ReactNode, RefObject } from 'react';
import { draw, type PartProps } from './part.js';

interface Holder {
  forceMount: boolean | undefined;
  /** Keeps the portal mounted, until the function that it gives is called. */
  hold: () => () => void;
}

export const PortalScope = createContext<Holder | undefined>(undefined);

export interface Presence {
  isPresent: boolean;
  /** For the element whose animation counts. */
  props: { ref: RefObject<HTMLElement | null>; onAnimationEnd: (event: AnimationEvent) => void };
}

const readAnimation = (element: HTMLElement | null): string | undefined =>
  (element?.getAnimations?.()[0] as CSSAnimation | undefined)?.animationName;

export function usePresence(isOpen: boolean, forceMount: boolean | undefined): Presence {
  const ref = useRef<HTMLElement>(null);
  const whileOpen = useRef<string>(undefined);
  const [isKept, setIsKept] = useState(isOpen);
  if (isOpen && !isKept) setIsKept(true);
  useLayoutEffect(() => {
    const name = readAnimation(ref.current);
    if (isOpen) whileOpen.current = name;
    else if (isKept && (!name || name === whileOpen.current)) setIsKept(false);
  });
  const onAnimationEnd = ({ target }: AnimationEvent): void =>
    void (target === ref.current && !isOpen && setIsKept(false));
  return { isPresent: isOpen || isKept || forceMount === true, props: { ref, onAnimationEnd } };
}

/** For a part that may stand right in a `Portal`, which has to wait for it. */
export function usePortalPresence(isOpen: boolean, forceMount: boolean | undefined): Presence {
  const portal = use(PortalScope);
  const presence = usePresence(isOpen, forceMount ?? portal?.forceMount);
  const hold = presence.isPresent ? portal?.hold : undefined;
  useLayoutEffect(() => hold?.(), [hold]);
  return presence;
}

export interface PortalProps {
  forceMount?: boolean;
  children?: ReactNode;
}

/** Gives nothing once all inside it has left. */
export function usePortal(isOpen: boolean, { forceMount, children }: PortalProps): ReactNode {
  const [holds, setHolds] = useState(0);
  const hold = useCallback(() => {
    setHolds((count) => count + 1);
    return () => setHolds((count) => count - 1);
  }, []);
  return (
    (isOpen || holds > 0 || forceMount) && (
      <PortalScope value={{ forceMount, hold }}>{children}</PortalScope>
    )
  );
}

/** A `span` that is there while its control is on. `useOwn` says whether that is so, and gives its props. */
export const createIndicator = (useOwn: () => [isOn: boolean, props: object]) =>
  function Indicator({ forceMount, ...props }: PartProps<{ forceMount?: boolean }>): ReactNode {
    const [isOn, own] = useOwn();
    const presence = usePresence(isOn, forceMount);
    return presence.isPresent && draw('span', own, presence.props, props);
  };
