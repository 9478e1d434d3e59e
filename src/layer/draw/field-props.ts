/** The common props of `input` and `textarea`, as React Native's `TextInput` takes them. */
import type { Props } from '../rsd.js';
import type { HostProps } from './host-props.js';

type Listener = ((event: object) => void) | null | undefined;

/** Those with the same name and meaning there. */
const SAME = [
  'autoCapitalize',
  'autoComplete',
  'defaultValue',
  'enterKeyHint',
  'maxLength',
  'placeholder',
  'spellCheck',
];

const TRANSLATED = ['inputMode', 'onChange', 'onInput', 'readOnly', 'required', 'rows', 'value'];

export const FIELD_PROPS: ReadonlySet<string> = new Set([...SAME, ...TRANSLATED]);

/** The keyboard for each `type` of `input` that a `TextInput` can be. */
const KEYBOARDS = new Map<unknown, string | undefined>(
  Object.entries({
    email: 'email',
    number: 'numeric',
    password: undefined,
    search: 'search',
    tel: 'tel',
    text: undefined,
    url: 'url',
  }),
);

/** React Strict DOM reports a `type` that it cannot draw. */
export function isPlainField({ type }: Props): boolean {
  return type == null || KEYBOARDS.has(type);
}

/** React Strict DOM always listens, so a test of the app's may send this event to any field. */
function ignoreSelection(): void {}

function toChangeHandler(onInput: Listener, onChange: Listener) {
  return ({ nativeEvent: { text } }: { nativeEvent: { text: string } }): void => {
    onInput?.({ type: 'input', target: { value: text } });
    onChange?.({ type: 'change', target: { value: text } });
  };
}

export function addFieldProps(tag: string, props: Props, host: HostProps): void {
  const { type, value, readOnly, rows, onInput, onChange } = props;
  for (const name of SAME) if (props[name] != null) host[name] = props[name];
  if (typeof value === 'string') host.value = value;
  if (onInput || onChange)
    host.onChange = toChangeHandler(onInput as Listener, onChange as Listener);
  host.onSelectionChange = ignoreSelection;

  if (props.disabled === true)
    Object.assign(host, { disabled: true, editable: false, focusable: false });
  if (readOnly != null) host.editable = !readOnly;

  if (tag === 'textarea') {
    host.multiline = true;
    if (rows != null) host.numberOfLines = rows;
    return;
  }
  const keyboard = KEYBOARDS.get(type) ?? props.inputMode;
  if (keyboard != null) host.inputMode = keyboard;
  if (type === 'password') host.secureTextEntry = true;
}
