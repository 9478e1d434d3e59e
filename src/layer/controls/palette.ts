/** The colours of Chromium's controls. */
import { parseHex } from '../../native/color.js';
import type { Box } from '../boxes/box.js';
import { isDisabled } from '../document/state.js';

export const PALETTE = {
  accent: '#0075ff',
  line: '#767676',
  track: '#efefef',
  field: '#ffffff',
  disabled: '#cbcbcb',
};

export function getAccent({ element, style }: Box): string {
  return isDisabled(element)
    ? PALETTE.disabled
    : `${style.inherited.text.accentColor ?? PALETTE.accent}`;
}

/** Black or white, whichever shows better on a colour. */
export function getContrast(color: string): string {
  const [red = 0, green = 0, blue = 0] = color.startsWith('#') ? parseHex(color) : [];
  return 0.3 * red + 0.59 * green + 0.11 * blue > 0.7 ? '#000000' : '#ffffff';
}
