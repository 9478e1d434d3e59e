import { useRef, type ReactNode } from 'react';
import { useCheckButton, useCheckState, type CheckProps } from '../shared/check-button.js';
import { useForm, type FormProps } from '../shared/form-value.js';
import { draw, flag, type PartProps } from '../shared/part.js';
import { createIndicator } from '../shared/presence.js';
import { createScope, useControlled, type ValueProps } from '../shared/state.js';
import { useDirection } from './direction.js';

interface Group extends FormProps {
  value: string | null;
  setValue: (value: string) => void;
  orientation?: string;
}

const [Scope, useGroup] = createScope<Group>('RadioGroup.Root');

type Props = PartProps<
  FormProps & ValueProps<string | null> & { orientation?: string; loop?: boolean }
>;

export function Root({
  value: given,
  defaultValue = null,
  onValueChange,
  name,
  form,
  required = false,
  disabled,
  orientation,
  dir,
  loop: _loop,
  ...props
}: Props): ReactNode {
  const [value, setValue] = useControlled(given, defaultValue, onValueChange);
  const ref = useRef<HTMLElement>(null);
  useForm(ref, form, value, setValue);
  const own = {
    ref,
    role: 'radiogroup',
    dir: useDirection(dir),
    'aria-required': required,
    'aria-orientation': orientation,
    'data-orientation': orientation,
    'data-disabled': flag(disabled),
  };
  return (
    <Scope value={{ value, setValue, name, form, required, disabled, orientation }}>
      {draw('div', own, props)}
    </Scope>
  );
}

export function Item(props: CheckProps): ReactNode {
  const { value, setValue, disabled, orientation, ...group } = useGroup();
  const own = {
    ...group,
    'data-orientation': orientation,
    ...props,
    disabled: disabled || props.disabled,
  };
  return useCheckButton(
    'radio',
    value === props.value,
    (checked) => checked && setValue(props.value!),
    own,
  );
}

export const Indicator = createIndicator(useCheckState);
