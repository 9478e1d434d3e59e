/** A control that is a button has its value in a hidden `input`, where it belongs to a form. */
import {
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type ReactNode,
  type RefObject,
} from 'react';
import { useLatest } from './state.js';

export interface FormProps {
  name?: string;
  form?: string;
  required?: boolean;
  disabled?: boolean;
}

/** Says whether the control belongs to a form. When that is reset, the control gets its first value again. */
export function useForm<Value>(
  control: RefObject<HTMLElement | null>,
  id: string | undefined,
  value: Value,
  setValue: (value: Value) => void,
): boolean {
  const [isInForm, setIsInForm] = useState(false);
  const [first] = useState(value);
  const latest = useLatest(setValue);
  useLayoutEffect(() => {
    const form = control.current?.closest?.('form');
    const reset = (): void => latest.current(first);
    if (form) setIsInForm(true);
    form?.addEventListener('reset', reset);
    return () => form?.removeEventListener('reset', reset);
  }, []);
  return isInForm || id !== undefined;
}

const HIDDEN = {
  position: 'absolute',
  width: 1,
  height: 1,
  margin: 0,
  opacity: 0,
  pointerEvents: 'none',
} as const;

/** The form hears of each change, as it would from an `input` of the user's. */
export function HiddenInput({
  type,
  ...props
}: FormProps & {
  type?: 'checkbox' | 'radio';
  value: string | number;
  checked?: boolean;
}): ReactNode {
  const ref = useRef<HTMLInputElement>(null);
  const state = props.checked ?? props.value;
  const last = useRef(state);
  useEffect(() => {
    if (last.current !== state && (type !== 'radio' || state))
      ref.current!.dispatchEvent({ type: 'change' } as Event);
    last.current = state;
  }, [type, state]);
  return <input ref={ref} type={type} aria-hidden tabIndex={-1} style={HIDDEN} {...props} />;
}
