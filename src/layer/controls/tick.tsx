/** A checkbox and a radio button. */
import type { ReactNode } from 'react';
import { View, type ViewStyle } from 'react-native';
import type { Box } from '../boxes/box.js';
import { isChecked, isDisabled, isIndeterminate } from '../document/state.js';
import type { HostProps } from '../style/host-style.js';
import { points } from '../style/values.js';
import { getAccent, getContrast, PALETTE } from './palette.js';

const CENTRED = { alignItems: 'center', justifyContent: 'center' } as const;

function getMark(box: Box, size: number, accent: string): ViewStyle {
  const [color, stroke] = [getContrast(accent), size / 6.5];
  if (box.tag === 'radio')
    return { width: '70%', height: '70%', borderRadius: size, backgroundColor: accent };
  if (isIndeterminate(box.element)) return { width: '70%', height: stroke, backgroundColor: color };
  return {
    width: size * 0.36,
    height: size * 0.68,
    marginTop: -size * 0.12,
    borderColor: color,
    borderRightWidth: stroke,
    borderBottomWidth: stroke,
    transform: [{ rotate: '40deg' }],
  };
}

function drawFace(box: Box): ReactNode {
  const { width, height } = box.style.values;
  const size = Math.min(points(width) || Infinity, points(height) || 13);
  const isRadio = box.tag === 'radio';
  const isOn = isChecked(box.element) || isIndeterminate(box.element);
  const accent = getAccent(box);
  const style: ViewStyle = {
    ...CENTRED,
    width: size,
    height: size,
    borderWidth: 1,
    borderRadius: isRadio ? size : 2,
    borderColor: isOn || isDisabled(box.element) ? accent : PALETTE.line,
    backgroundColor: isOn && !isRadio ? accent : PALETTE.field,
  };
  return (
    <View style={style} pointerEvents="none">
      {isOn && <View style={getMark(box, size, accent)} />}
    </View>
  );
}

export function drawTick(box: Box, host: HostProps): void {
  const checked = isIndeterminate(box.element) ? 'mixed' : isChecked(box.element);
  host.accessibilityState = { ...(host.accessibilityState as object), checked };
  const { appearance, width } = box.style.values;
  // A browser clips away the one pixel of an `sr-only` control.
  if (appearance === 'none' || width === 1) return;
  host.style = { ...(host.style as object), ...CENTRED };
  host.children = drawFace(box);
}
