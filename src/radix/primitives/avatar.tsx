import { useEffect, useState, type ReactNode } from 'react';
import { draw, type PartProps } from '../shared/part.js';
import { createScope, useLatest } from '../shared/state.js';

type Status = 'loading' | 'loaded' | 'error';

const [Scope, useAvatar] =
  createScope<[isLoaded: boolean, set: (isLoaded: boolean) => void]>('Avatar.Root');

export function Root(props: PartProps): ReactNode {
  return <Scope value={useState(false)}>{draw('span', props)}</Scope>;
}

/** A phone loads a picture only for a view, so until then it is there unseen. */
const LOADING = { position: 'absolute', opacity: 0 };

export function Image({
  onLoadingStatusChange,
  ...props
}: PartProps<{ src?: string; onLoadingStatusChange?: (status: Status) => void }>): ReactNode {
  const { src } = props;
  const [, setIsLoaded] = useAvatar();
  const [last, setLast] = useState<{ src?: string; status: Status }>();
  const status = !src ? 'error' : last?.src === src ? last.status : 'loading';
  const listener = useLatest(onLoadingStatusChange);
  useEffect(() => listener.current?.(status), [listener, status]);
  useEffect(() => () => setIsLoaded(false), [setIsLoaded, src]);

  const settle = (next: Status) => (): void => {
    setLast({ src, status: next });
    setIsLoaded(next === 'loaded');
  };
  const own = { onLoad: settle('loaded'), onError: settle('error') };
  return (
    status !== 'error' &&
    draw('img', own, props, status === 'loading' ? { style: LOADING, 'aria-hidden': true } : {})
  );
}

export function Fallback({ delayMs, ...props }: PartProps<{ delayMs?: number }>): ReactNode {
  const [isLoaded] = useAvatar();
  const [isDue, setIsDue] = useState(delayMs === undefined);
  useEffect(() => {
    const timer = isDue ? undefined : setTimeout(() => setIsDue(true), delayMs);
    return () => clearTimeout(timer);
  }, [isDue, delayMs]);
  return isDue && !isLoaded && draw('span', props);
}
