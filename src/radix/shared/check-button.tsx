/** What a checkbox, a switch and a radio button share. */
import { useRef, type ReactNode } from 'react';
import { HiddenInput, useForm, type FormProps } from './form-value.js';
import { describeDisabled, draw, flag, type PartProps } from './part.js';
import { createScope } from './state.js';

export type Checked = boolean | 'indeterminate';

export const describeChecked = (checked: Checked): object => ({
  'aria-checked': checked === 'indeterminate' ? 'mixed' : checked,
  'data-state': toCheckState(checked),
});

export const toCheckState = (checked: Checked): string =>
  checked === 'indeterminate' ? checked : checked ? 'checked' : 'unchecked';

const [Scope, useScope] = createScope<{ checked: Checked; disabled?: boolean }>('its Root or Item');

/** For the part inside the button. */
export function useCheckState(): [isOn: boolean, props: object] {
  const { checked, disabled } = useScope();
  return [
    checked !== false,
    { 'data-state': toCheckState(checked), 'data-disabled': flag(disabled) },
  ];
}

export type CheckProps = PartProps<FormProps & { value?: string }>;

/** `setChecked` is also called as the form is reset. */
export function useCheckButton(
  role: string,
  checked: Checked,
  setChecked: (checked: Checked) => void,
  { name, form, required, value = 'on', ...props }: CheckProps,
): ReactNode {
  const ref = useRef<HTMLElement>(null);
  const { disabled } = props;
  const isRadio = role === 'radio';
  const isInForm = useForm(ref, form, checked, setChecked);
  const own = {
    ref,
    type: 'button',
    role,
    value,
    'aria-required': isRadio ? undefined : required,
    onClick: () => setChecked(isRadio || checked !== true),
  };
  return (
    <Scope value={{ checked, disabled }}>
      {draw('button', own, describeChecked(checked), describeDisabled(disabled), props)}
      {isInForm && (
        <HiddenInput
          type={isRadio ? 'radio' : 'checkbox'}
          checked={checked === true}
          {...{ name, form, required, disabled, value }}
        />
      )}
    </Scope>
  );
}
