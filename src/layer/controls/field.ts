/** `input` and `textarea`, as React Native's `TextInput`. */
import { Platform } from 'react-native';
import type { Box } from '../boxes/box.js';
import { findClosest } from '../document/traversal.js';
import type { Used } from '../layout/constraints.js';
import { compute } from '../style/compute.js';
import { getTextStyle, type HostProps, type HostStyle } from '../style/host-style.js';
import { SIDES } from '../style/values.js';
import type { ElementNode } from '../document/node.js';
import { interfaces } from '../events/dom-element.js';
import { setState, type HostEvent } from '../events/states.js';
import { isDisabled } from '../document/state.js';
import { announceChange, createEvent, type Listener } from '../events/dispatch.js';
import { lazy } from '../lazy.js';
import { getEditing, readValue, setText, type Selection } from './text.js';

interface FieldEvent {
  nativeEvent: { text: string; key: string; selection?: Selection };
}

/** Those with the same name and meaning there. */
const SAME =
  'autoCapitalize autoComplete autoFocus enterKeyHint maxLength placeholder spellCheck'.split(' ');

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

interfaces.input = interfaces.textarea = (node) => ({
  get type() {
    const { tag, props } = node.element;
    return props.type ?? (tag === 'input' ? 'text' : tag);
  },
  get value() {
    return readValue(node);
  },
  set value(value: unknown) {
    setText(node, `${value ?? ''}`);
  },
  get selectionStart() {
    return getEditing(node).selection?.start ?? 0;
  },
  get selectionEnd() {
    return getEditing(node).selection?.end ?? 0;
  },
  setSelectionRange(start: number, end: number) {
    (node.host!.instance as { setSelection: (start: number, end: number) => void }).setSelection(
      start,
      end,
    );
    getEditing(node).selection = { start, end };
  },
});

function change(node: ElementNode, text: string): void {
  getEditing(node).text = text;
  // Once a ref has set the text, the host is a controlled one, so that it follows the next reset too.
  if (node.state.value !== undefined) setState(node, { value: text });
  announceChange(node.element, { value: text });
}

const loadActivation = lazy(() => require('./activation.js') as typeof import('./activation.js'));

function listen({ tag, props, node, element }: Box, host: HostProps): void {
  const { onKeyDown, onSelectionChange } = props as Record<string, Listener>;
  const isInForm = findClosest(element, (one) => one.tag === 'form') !== undefined;
  if (props.onInput || props.onChange || props.ref || isInForm) {
    host.onChange = ({ nativeEvent: { text, selection } }: FieldEvent) => {
      getEditing(node).selection = selection ?? getEditing(node).selection;
      change(node, (getEditing(node).changedTo = text));
    };
    // Testing Library sends this one alone.
    host.onChangeText = (text: string) => {
      if (text !== getEditing(node).changedTo) change(node, text);
      getEditing(node).changedTo = undefined;
    };
  }
  host.onSelectionChange = (event: FieldEvent) => {
    getEditing(node).selection = event.nativeEvent.selection ?? getEditing(node).selection;
    onSelectionChange?.(event);
  };
  // A form library goes by the target's name.
  for (const [name, type] of props.name == null
    ? []
    : ([
        ['onFocus', 'focus'],
        ['onBlur', 'blur'],
      ] as const))
    if (props[name])
      host[name] = (event?: HostEvent) =>
        (props[name] as Listener)!(
          createEvent(node.element, { type, nativeEvent: event?.nativeEvent }),
        );
  /** Says whether the key may do what it does by default. */
  function pressKey(key: string): boolean {
    const event = createEvent(node.element, { key, type: 'keydown' });
    onKeyDown?.(event);
    return !event.defaultPrevented;
  }
  if (onKeyDown)
    host.onKeyPress = ({ nativeEvent: { key } }: FieldEvent) => {
      if (key === 'Backspace' || key.length === 1 || (key === 'Enter' && tag === 'textarea'))
        pressKey(key);
    };
  if (onKeyDown || (isInForm && tag === 'input'))
    host.onSubmitEditing = () => {
      if (pressKey('Enter') && isInForm && tag === 'input')
        loadActivation().submitImplicitly(node.element);
    };
}

export function addFieldProps(box: Box, host: HostProps): void {
  const { tag, props, node } = box;
  const { type, value, readOnly, rows } = props;
  for (const name of SAME) if (props[name] != null) host[name] = props[name];
  const text = value ?? node.state.value;
  if (props.defaultValue != null) host.defaultValue = `${props.defaultValue}`;
  if (text != null) host.value = `${text}`;
  listen(box, host);

  if (readOnly != null) host.editable = !readOnly;
  if (isDisabled(box.element))
    Object.assign(host, { disabled: true, editable: false, focusable: false });

  if (tag === 'textarea') {
    host.multiline = true;
    if (rows != null) host.numberOfLines = rows;
    return;
  }
  const keyboard = KEYBOARDS.get(type) ?? props.inputMode;
  if (keyboard != null) host.inputMode = keyboard;
  if (type === 'password') host.secureTextEntry = true;
}

export function getFieldStyle(box: Box, used: Used): HostStyle {
  const style: HostStyle = { ...getTextStyle(box.style.inherited) };
  // Unlike a `Text`, a field does not swap left and right where it is written from the right.
  if (box.style.inherited.text.direction === 'rtl' && style.textAlign !== 'center')
    style.textAlign = style.textAlign === 'right' ? 'left' : 'right';
  // iOS sets a single line too low if it has a height of its own.
  if (box.tag === 'input') delete style.lineHeight;
  else style.verticalAlign = 'top';
  // Android pads a field wherever its style does not.
  if (SIDES.some((side) => !used.values[`padding${side}`])) style.padding = 0;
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
