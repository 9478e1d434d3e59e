import { useLayoutEffect, type EffectCallback } from 'react';

/** A layout effect as a component, so that only the few elements that need one pay for it. */
export function Effect({ run, on }: { run: EffectCallback; on?: readonly unknown[] }): null {
  useLayoutEffect(run, on);
  return null;
}
