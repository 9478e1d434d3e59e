/** `input` and `textarea`, as React Native's `TextInput`. */
import { Platform } from 'react-native';
import type { Box } from '../boxes/box.js';
import { findClosest } from '../document/traversal.js';
import type { Used } from '../layout/constraints.js';
import { compute } from '../style/compute.js';
import { getTextStyle, type HostProps, type HostStyle } from '../style/host-style.js';
import { SIDES } from '../style/values.js';
import type { ElementNode } from '../document/node.js';
import { focusWatchers } from '../events/focus.js';
import { setState } from '../events/states.js';
import { isDisabled } from '../document/state.js';
import { dispatch, runInTurn, type HostEvent, type Listener } from '../events/dispatch.js';
import { lazy } from '../lazy.js';
import { announceChange, revalidate } from './change.js';
import { addKeyboard } from './keyboards.js';
import { getEditing, type Selection } from './text.js';

type FieldEvent = HostEvent<{ text: string; key: string; selection?: Selection }>;

/** Those with the same name and meaning there. */
const SAME = 'autoComplete enterKeyHint maxLength placeholder spellCheck'.split(' ');

const loadActions = lazy(() => require('./actions.js') as typeof import('./actions.js'));

const watchFields = lazy(() => {
  require('../scrolling/keyboard.js');
  return focusWatchers.add((left) => left && getEditing(left).isEdited && revalidate(left, true));
});

function change(node: ElementNode, text: string): void {
  Object.assign(getEditing(node), { text, isEdited: true });
  // Once a ref has set the text, the host is a controlled one, so that it follows the next reset too.
  if (node.state.value !== undefined) setState(node, { value: text });
  if (node.element.box!.sheet.states.includes('isFilled'))
    setState(node, { isFilled: text !== '' });
  announceChange(node, { value: text })();
}

/** Says whether the key may do what it does by default. */
const pressKey = (node: ElementNode, key: string): boolean =>
  !dispatch(node, 'KeyDown', { key }).defaultPrevented;

function listen({ tag, node }: Box, host: HostProps): void {
  const editing = getEditing(node);
  host.onChange = ({ nativeEvent: { text, selection } }: FieldEvent) => {
    editing.selection = selection ?? editing.selection;
    change(node, (editing.changedTo = text));
  };
  // Testing Library sends this one alone.
  host.onChangeText = (text: string) => {
    if (text !== editing.changedTo) change(node, text);
    editing.changedTo = undefined;
  };
  host.onSelectionChange = (event: FieldEvent) => {
    editing.selection = event.nativeEvent.selection ?? editing.selection;
    (node.element.props.onSelectionChange as Listener)?.(event);
  };
  host.onKeyPress = ({ nativeEvent: { key } }: FieldEvent) => {
    if (key === 'Backspace' || key.length === 1 || (key === 'Enter' && tag === 'textarea'))
      pressKey(node, key);
  };
  if (tag === 'textarea') return;
  let isAllowed = false;
  host.onSubmitEditing = () =>
    runInTurn(node, [
      () => void (isAllowed = pressKey(node, 'Enter')),
      () => void (isAllowed && loadActions().submitImplicitly(node.element)),
      () => void dispatch(node, 'KeyUp', { key: 'Enter' }),
    ]);
  // As in a browser, the return key leaves the focus where it is, unless it says that the user is done.
  if (host.enterKeyHint !== 'done') host.submitBehavior = 'submit';
}

export function addFieldProps(box: Box, host: HostProps): void {
  const { tag, props, node, style } = box;
  const { value, readOnly, rows } = props;
  watchFields();
  for (const name of SAME) if (props[name] != null) host[name] = props[name];
  // A field in a dialog gets a new host each time that the dialog opens.
  if (props.autoFocus && node.stage !== 'painted') host.autoFocus = props.autoFocus;
  const text = value ?? node.state.value;
  const initial = getEditing(node).text ?? props.defaultValue;
  if (initial != null) host.defaultValue = `${initial}`;
  if (text != null) host.value = `${text}`;
  addKeyboard(props, host);
  listen(box, host);

  if (readOnly != null) host.editable = !readOnly;
  if (isDisabled(box.element))
    Object.assign(host, { disabled: true, editable: false, focusable: false });

  if (tag !== 'textarea') return;
  host.multiline = true;
  if (props.onScroll)
    host.onScroll = ({ nativeEvent }: HostEvent) => dispatch(node, 'Scroll', { nativeEvent });
  // To React Native, that is the most that it may grow to.
  if (rows != null && style.values.fieldSizing !== 'content') host.numberOfLines = rows;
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
