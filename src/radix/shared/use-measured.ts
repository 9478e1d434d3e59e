import { useLayoutEffect, useState, type RefObject } from 'react';
import { watchLayout } from '../../layer/index.js';
import { useLatest } from './state.js';

/** Reads something off an element after each layout, before the paint. Gives nothing while it is not `isOn`. */
export function useMeasured<Value>(
  ref: RefObject<HTMLElement | null>,
  read: (element: HTMLElement) => Value,
  isOn = true,
): Value | undefined {
  const [value, setValue] = useState<Value>();
  const latest = useLatest(read);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!isOn || !element?.closest) return undefined;
    let last: string | undefined;
    const stop = watchLayout(element, () => {
      const next = latest.current(element);
      if (last !== (last = JSON.stringify(next))) setValue(next);
    });
    return () => {
      stop();
      setValue(undefined);
    };
  }, [ref, isOn]);
  return isOn ? value : undefined;
}
