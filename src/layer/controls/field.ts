/** `input` and `textarea`, as React Native's `TextInput`. */
import { Platform } from 'react-native';
import type { Box } from '../boxes/box.js';
import { findClosest } from '../document/traversal.js';
import type { Frame } from '../layout/slot.js';
import type { Props } from '../platform/rsd.js';
import { compute } from '../style/compute.js';
import { getTextStyle, type HostProps, type HostStyle } from '../style/host-style.js';
import { SIDES } from '../style/values.js';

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

export function getFieldStyle(box: Box, frame: Frame): HostStyle {
  const style: HostStyle = { ...getTextStyle(box.style.inherited) };
  // iOS sets a single line too low if it has a height of its own.
  if (box.tag === 'input') delete style.lineHeight;
  else style.verticalAlign = 'top';
  // Android pads a field wherever its style does not.
  if (SIDES.some((side) => !frame.values[`padding${side}`])) style.padding = 0;
  return style;
}

/** React Native takes these as props. */
export function addFieldColors(
  { sheet, element, style: { inherited } }: Pick<Box, 'sheet' | 'element' | 'style'>,
  props: HostProps,
): HostProps {
  const { caretColor } = inherited.text;
  const { placeholder } = sheet.pseudo;
  if (placeholder)
    props.placeholderTextColor = compute(placeholder, element, inherited).inherited.text.color;
  if (/^(#0{8}|transparent)$/.test(`${caretColor}`)) props.caretHidden = true;
  // On iOS one colour serves the caret and the selection.
  else if (caretColor) props[Platform.OS === 'ios' ? 'selectionColor' : 'cursorColor'] = caretColor;
  const owner = findClosest(element, ({ box }) => box?.sheet.pseudo.selection);
  const selected =
    owner && compute(owner.box!.sheet.pseudo.selection!, owner, inherited).values.backgroundColor;
  if (selected) props.selectionColor = selected;
  return props;
}
