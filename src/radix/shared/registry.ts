/** For parts that are written in one place and drawn in another, as a toast is in its viewport. */
import { useLayoutEffect, useState } from 'react';

export interface Registry<Value> {
  /** Without a value, the key is taken out. */
  set: (key: string, value?: Value) => void;
  subscribe: (listener: () => void) => () => void;
  read: () => ReadonlyMap<string, Value>;
}

function createRegistry<Value>(): Registry<Value> {
  let entries = new Map<string, Value>();
  const listeners = new Set<() => void>();
  return {
    set(key, value) {
      entries = new Map(entries);
      if (value === undefined) entries.delete(key);
      else entries.set(key, value);
      for (const listener of listeners) listener();
    },
    subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
    read: () => entries,
  };
}

export const useRegistry = <Value>(): Registry<Value> => useState(createRegistry<Value>)[0];

/** A key keeps its turn for as long as it is there. */
export function useEntry<Value>(
  { set }: Registry<Value>,
  key: string,
  value: Value | undefined,
): void {
  useLayoutEffect(() => set(key, value), [set, key, value]);
  useLayoutEffect(() => () => set(key), [set, key]);
}

/** It subscribes before the paint, so that the first frame has what its siblings have registered. */
export function useEntries<Value>({
  subscribe,
  read,
}: Registry<Value>): ReadonlyMap<string, Value> {
  const [entries, setEntries] = useState(read);
  useLayoutEffect(() => {
    setEntries(read());
    return subscribe(() => setEntries(read()));
  }, [subscribe, read]);
  return entries;
}
