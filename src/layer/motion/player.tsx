import { useEffect, type ReactNode } from 'react';

/** Starts something, and gives the function that stops it. */
export type Play = () => (() => void) | undefined;

/** An effect as a component, so that a host at rest pays for none. It starts anew when a dependency changes. */
export function Player({ play, deps }: { play: Play; deps: readonly unknown[] }): null {
  useEffect(play, deps);
  return null;
}

/** What moves a host at the moment. */
export interface Playing {
  /** To lay over the host's own. */
  style?: Record<string, unknown>;
  isNative: boolean;
  /** To render after the host. */
  player: ReactNode;
}
