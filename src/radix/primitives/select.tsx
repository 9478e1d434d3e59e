import { use, useRef, type ReactNode } from 'react';
import { HiddenInput, useForm, type FormProps } from '../shared/form-value.js';
import { useHighlight } from '../shared/menu.js';
import { createPart, describeDisabled, draw, flag, type PartProps } from '../shared/part.js';
import { describeTrigger, usePopup } from '../shared/popup.js';
import { useEntries, useEntry, useRegistry } from '../shared/registry.js';
import { IsShown, SelectScope, useSelect } from '../shared/select-content.js';
import { createScope, useControlled, type OpenProps, type ValueProps } from '../shared/state.js';
import { useDirection } from './direction.js';

export { Arrow } from '../shared/popup.js';
export {
  Content,
  Portal,
  ScrollDownButton,
  ScrollUpButton,
  Viewport,
} from '../shared/select-content.js';

type Props = OpenProps & ValueProps<string> & FormProps & { dir?: string; children?: ReactNode };

export function Root({
  value: given,
  defaultValue,
  onValueChange,
  name,
  form,
  required,
  disabled,
  dir,
  children,
  ...props
}: Props): ReactNode {
  const popup = usePopup(props, true);
  const [value, setValue] = useControlled(given, defaultValue as string, onValueChange);
  const isInForm = useForm(popup.trigger, form, value, setValue);
  const parts = {
    value: useRef(null),
    viewport: useRef(null),
    item: useRef(null),
    text: useRef(null),
  };
  return (
    <SelectScope
      value={{
        popup,
        value,
        setValue,
        required,
        disabled,
        parts,
        dir: useDirection(dir),
        texts: useRegistry(),
      }}
    >
      {children}
      {isInForm && <HiddenInput value={value ?? ''} {...{ name, form, required, disabled }} />}
    </SelectScope>
  );
}

export function Trigger(props: PartProps): ReactNode {
  const { popup, value, required, disabled, dir } = useSelect();
  const own = {
    role: 'combobox',
    dir,
    'aria-haspopup': undefined,
    'aria-required': required,
    'data-placeholder': flag(!value),
  };
  return draw(
    'button',
    describeTrigger(popup, 'listbox'),
    own,
    props,
    describeDisabled(disabled || props.disabled),
  );
}

export function Value({
  placeholder,
  children,
  className: _className,
  style: _style,
  ...props
}: PartProps<{ placeholder?: ReactNode }>): ReactNode {
  const { value, texts, parts } = useSelect();
  const text = useEntries(texts).get(value!);
  return draw('span', { ref: parts.value, style: { pointerEvents: 'none' } }, props, {
    children: value ? (children ?? text) : placeholder,
  });
}

export const Icon = ({ children, ...props }: PartProps): ReactNode =>
  draw('span', { 'aria-hidden': true, children: children || '▼' }, props);

export const Group = createPart('div', () => ({ role: 'group' }));
export const Label = createPart('div');
export const Separator = createPart('div', () => ({ 'aria-hidden': true }));

const [ItemScope, useItemValue] = createScope<string>('Select.Item');

export function Item({
  value,
  disabled,
  textValue: _textValue,
  ...props
}: PartProps<{ value: string; textValue?: string }>): ReactNode {
  const { popup, parts, ...select } = useSelect();
  const isChosen = select.value === value;
  function choose(): void {
    select.setValue(value);
    popup.setOpen(false);
  }
  const own = {
    role: 'option',
    ref: isChosen ? parts.item : undefined,
    'aria-selected': isChosen,
    'data-state': isChosen ? 'checked' : 'unchecked',
    onClick: disabled ? undefined : choose,
  };
  return <ItemScope value={value}>{draw('div', useHighlight(disabled), own, props)}</ItemScope>;
}

/** The trigger shows the text of the chosen item, also while the list is closed. */
export function ItemText({ className: _className, style: _style, ...props }: PartProps): ReactNode {
  const { texts, parts, value } = useSelect();
  const own = useItemValue();
  useEntry(texts, own, own === value ? props.children : undefined);
  return (
    use(IsShown) &&
    draw(
      'span',
      { 'data-radix-select-item-text': '', ref: own === value ? parts.text : undefined },
      props,
    )
  );
}

export function ItemIndicator(props: PartProps): ReactNode {
  return useSelect().value === useItemValue() && draw('span', { 'aria-hidden': true }, props);
}
