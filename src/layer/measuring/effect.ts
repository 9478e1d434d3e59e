import { useLayoutEffect } from 'react';

/** A layout effect as a component, so that only the few elements that need one pay for it. */
export function Effect({ run }: { run: () => void }): null {
  useLayoutEffect(run);
  return null;
}
