import type { Candidate, Cascade } from './cascade.js';

/**
 * What React Strict DOM can animate safely. It hands an animated text colour down to children
 * that cannot read it, and throws on sizes whose units differ.
 */
export const ANIMATED =
  'opacity,transform,backgroundColor,borderColor,borderTopColor,borderRightColor,borderBottomColor,borderLeftColor,borderStartColor,borderEndColor';

/** React Strict DOM hands these down through a provider, which it mounts only while one is set. */
const INHERITED = /^(color|cursor|font|letterSpacing|lineHeight|text(Align|Decoration|Transform))/;

export const BORDER_WIDTH = /^border.*Width$/;

/** Adds the weakest declarations: CSS's initial values, where React Native's would not do. */
export function addDefaults({ candidates, base }: Cascade): void {
  function add(key: string, value: Candidate['value']): void {
    if (!(key in base)) (candidates[key] ??= []).unshift({ value, conditions: [] });
  }

  let hasTransition = false;
  let hasBorder = false;
  for (const key in candidates) {
    hasTransition ||= key.startsWith('transition');
    hasBorder ||= key === 'borderStyle';
  }
  add('boxSizing', 'border-box');
  if (candidates.position) add('position', 'static');
  if (hasBorder && candidates.color) add('borderColor', [['color']]);
  if (hasTransition) {
    add('transitionProperty', ANIMATED);
    add('transitionDuration', '0ms');
    // An animation needs a value to start from.
    if (candidates.opacity) add('opacity', 1);
    if (candidates.backgroundColor) add('backgroundColor', '#00000000');
  }
}

/** Whether the style's inherited properties can all be absent, which would remount the children. */
export function canLoseInherited(
  style: Record<string, unknown>,
  isAlwaysSet: (value: unknown) => boolean,
): boolean {
  const inherited = Object.keys(style).filter(
    (key) => INHERITED.test(key) && style[key] !== undefined,
  );
  return inherited.length > 0 && !inherited.some((key) => isAlwaysSet(style[key]));
}
