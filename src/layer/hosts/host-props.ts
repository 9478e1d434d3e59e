/** What React Native takes as props where CSS has a property. */
import { Platform } from 'react-native';
import { getLineProps } from '../layout/inline/text.js';
import { NORMAL_LINE_HEIGHT } from '../style/inherited.js';
import { isBox, type Box } from '../boxes/box.js';
import type { Used, Constraints } from '../layout/constraints.js';
import { getTextStyle, type HostProps, type HostStyle } from '../style/host-style.js';

export const INERT = {
  accessibilityElementsHidden: true,
  importantForAccessibility: 'no-hide-descendants',
  focusable: false,
  pointerEvents: 'none',
} as const;

function takesTouchesInside(box: Box, mayBeHidden: boolean): boolean {
  return box.children.some((child) =>
    isBox(child)
      ? child.style.inherited.text.pointerEvents !== 'none' ||
        takesTouchesInside(child, mayBeHidden)
      : child.kind !== 'run' && mayBeHidden,
  );
}

/** CSS's `none` is inherited, and a descendant can undo it. React Native's is final, and `box-none` is not inherited. */
export function getTouchProps(box: Box, isText: boolean): HostProps | undefined {
  if (box.style.values.visibility === 'hidden') return INERT;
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
  used: Used,
  constraints: Constraints,
): { props: HostProps; style: HostStyle } {
  const { inherited } = box.style;
  const isNested = constraints.mode === 'text';
  const { props, style: extra } = getTextProps(box, isNested ? undefined : getLineProps(box));
  const style: HostStyle = { ...getTextStyle(inherited), ...extra };
  if (isNested && style.lineHeight === getTextStyle(box.outer).lineHeight) delete style.lineHeight;
  if (used.isTight) style.lineHeight = inherited.text.fontSize * NORMAL_LINE_HEIGHT;

  return { props, style };
}
