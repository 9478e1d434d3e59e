/** What React Native takes as props where CSS has a property. */
import { Platform } from 'react-native';
import { getLineProps } from '../layout/text.js';
import { findClosest } from '../conditions/node.js';
import { compute } from '../style/compute.js';
import { NORMAL_LINE_HEIGHT } from '../style/inherited.js';
import { SIDES } from '../style/values.js';
import { isBox, type Box } from '../tree/box.js';
import type { Frame, Slot } from '../layout/slot.js';
import { getTextStyle, type HostStyle } from './host-style.js';

export type HostProps = Record<string, unknown>;

const INVISIBLE = {
  accessibilityElementsHidden: true,
  importantForAccessibility: 'no-hide-descendants',
  focusable: false,
  pointerEvents: 'none',
};

function takesTouchesInside(box: Box, mayBeHidden: boolean): boolean {
  return box.children.some((child) =>
    isBox(child)
      ? child.style.inherited.text.pointerEvents !== 'none' ||
        takesTouchesInside(child, mayBeHidden)
      : child.kind === 'opaque' && mayBeHidden,
  );
}

/** CSS's `none` is inherited, and a descendant can undo it. React Native's is final, and `box-none` is not inherited. */
export function getTouchProps(box: Box, isText: boolean): HostProps | undefined {
  if (box.style.values.visibility === 'hidden') return INVISIBLE;
  if (box.style.inherited.text.pointerEvents !== 'none') return undefined;
  // An icon inside a button would pass its touches on to the button.
  const isOpen = takesTouchesInside(box, !box.props.onClick);
  return { pointerEvents: isOpen ? (isText ? 'auto' : 'box-none') : 'none' };
}

/** For a `Text` with a block's own lines. */
export function getTextProps(
  box: Box,
  lineProps: object | undefined,
): { props: HostProps; style?: HostStyle } {
  const props: HostProps = { ...lineProps };
  if (box.style.inherited.text.pointerEvents === 'none' && !takesTouchesInside(box, false))
    props.pointerEvents = 'none';
  // Android does not truncate text that can be selected.
  return {
    props,
    style: lineProps && Platform.OS === 'android' ? { userSelect: 'none' } : undefined,
  };
}

/** The text styles and props of an element that is its own `Text`. */
export function drawAsText(
  box: Box,
  frame: Frame,
  slot: Slot,
): { props: HostProps; style: HostStyle } {
  const { inherited } = box.style;
  const isNested = slot.mode === 'text';
  const { props, style: extra } = getTextProps(box, isNested ? undefined : getLineProps(box));
  const style: HostStyle = { ...getTextStyle(inherited), ...extra };
  if (isNested && style.lineHeight === getTextStyle(box.outer).lineHeight) delete style.lineHeight;
  if (frame.isTight) style.lineHeight = inherited.text.fontSize * NORMAL_LINE_HEIGHT;

  return { props, style };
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

export function getFieldProps({
  sheet,
  node,
  style: { inherited },
}: Pick<Box, 'sheet' | 'node' | 'style'>): HostProps {
  const { caretColor } = inherited.text;
  const props: HostProps = {};
  const { placeholder } = sheet.pseudo;
  if (placeholder)
    props.placeholderTextColor = compute(placeholder, node, inherited).inherited.text.color;
  if (/^(#0{8}|transparent)$/.test(`${caretColor}`)) props.caretHidden = true;
  // On iOS one colour serves the caret and the selection.
  else if (caretColor) props[Platform.OS === 'ios' ? 'selectionColor' : 'cursorColor'] = caretColor;
  const owner = findClosest(node, ({ pseudo }) => pseudo?.selection);
  const selected =
    owner && compute(owner.pseudo!.selection!, owner, inherited).values.backgroundColor;
  if (selected) props.selectionColor = selected;
  return props;
}
