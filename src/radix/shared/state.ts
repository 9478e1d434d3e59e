import { createContext, use, useRef, useState, type Context } from 'react';

/** A value that the app may control. `onChange` hears of each other value that is asked for. */
export function useControlled<Value>(
  given: Value | undefined,
  initial: Value,
  onChange: ((value: Value) => void) | undefined,
): [Value, (value: Value) => void] {
  const [own, setOwn] = useState(initial);
  const value = given === undefined ? own : given;
  const latest = useLatest({ value, onChange });
  const [set] = useState(() => (next: Value): void => {
    if (next === latest.current.value) return;
    setOwn(next);
    latest.current.onChange?.(next);
  });
  return [value, set];
}

export interface OpenProps {
  open?: boolean;
  defaultOpen?: boolean;
  onOpenChange?: (isOpen: boolean) => void;
}

export const useOpen = ({
  open,
  defaultOpen = false,
  onOpenChange,
}: OpenProps): [boolean, (isOpen: boolean) => void] =>
  useControlled(open, defaultOpen, onOpenChange);

export interface ValueProps<Value> {
  value?: Value;
  defaultValue?: Value;
  onValueChange?: (value: Value) => void;
}

export interface SelectionProps extends ValueProps<never> {
  type: 'single' | 'multiple';
}

/** One value or several, as a list either way. The function adds a value or takes it away. */
export function useSelection({
  type,
  value,
  defaultValue,
  onValueChange,
}: SelectionProps): [readonly string[], (value: string, isOn: boolean) => void] {
  const isSingle = type === 'single';
  const [own, set] = useControlled<string | string[]>(
    value,
    defaultValue ?? (isSingle ? '' : []),
    onValueChange as never,
  );
  const all = [own].flat();
  return [
    all,
    (one, isOn) =>
      set(
        isSingle ? (isOn ? one : '') : isOn ? [...all, one] : all.filter((other) => other !== one),
      ),
  ];
}

/** For a callback that outlives its render. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const ref = useRef(value);
  ref.current = value;
  return ref;
}

/** A context, and the hook that reads it and says which part is missing. */
export function createScope<Value>(provider: string): [Context<Value | undefined>, () => Value] {
  const Scope = createContext<Value | undefined>(undefined);
  function useScope(): Value {
    const value = use(Scope);
    if (value === undefined)
      throw new Error(`strictwind: this part of Radix has to stand inside ${provider}.`);
    return value;
  }
  return [Scope, useScope];
}
