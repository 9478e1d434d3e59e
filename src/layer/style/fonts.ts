/** CSS Fonts 4, section 5.2: which file of a family draws a weight and a style. */
import type { Face, NativeTable } from '../../native/table.js';
import type { Text } from './inherited.js';

/** Smaller is better. From 400 to 500 a weight looks up to 500 first, then down; others look away from there. */
function rank({ lightest, boldest }: Face, wanted: number): number {
  const gap = Math.min(Math.max(wanted, lightest), boldest) - wanted;
  const FAR = 1000;
  if (wanted > 500) return gap >= 0 ? gap : FAR - gap;
  if (wanted < 400) return gap <= 0 ? -gap : FAR + gap;
  if (gap >= 0 && wanted + gap <= 500) return gap;
  return gap < 0 ? FAR - gap : 2 * FAR + gap;
}

export function findFace(
  { fontFamily, fontWeight = 400, fontStyle = 'normal' }: Text,
  { layer }: NativeTable,
): Face | undefined {
  const family = `${fontFamily}`.toLowerCase();
  if (!layer || !Object.hasOwn(layer.fonts, family)) return undefined;
  const all = layer.fonts[family]!;
  const styled = all.filter(({ isItalic }) => isItalic === (fontStyle !== 'normal'));
  return (styled.length > 0 ? styled : all).reduce((best, face) =>
    rank(face, +fontWeight) <= rank(best, +fontWeight) ? face : best,
  );
}
