/**
 * CSS 2, section 10.8.1: glyphs reach out of a line that is lower than their font. React Native cuts them off
 * at the edge of their `Text`, so that gets padding for them, and as much negative margin.
 */
import { getLineHeight, NORMAL_LINE_HEIGHT, type Inherited } from '../../style/inherited.js';
import { points, type Values } from '../../style/values.js';
import type { Layout } from '../constraints.js';

/** On each side. iOS takes all that the line lacks from above the glyphs. */
export function getGlyphOverflow({ text, environment }: Inherited): number {
  const lack = text.fontSize * NORMAL_LINE_HEIGHT - getLineHeight(text);
  return lack > 0.5 ? Math.ceil(lack * environment.fontScale) : 0;
}

export function padForGlyphs(values: Values, overflow: number): void {
  for (const side of ['Top', 'Bottom']) {
    values[`padding${side}`] = points(values[`padding${side}`]) + overflow;
    values[`margin${side}`] = points(values[`margin${side}`]) - overflow;
  }
}

/** For the anonymous `Text`s of a box. */
export function makeRoomForGlyphs({ container, fragments }: Layout, overflow: number): void {
  const { flexWrap, flexDirection, alignItems } = container;
  for (const fragment of fragments) {
    if (typeof fragment === 'string' || !('values' in fragment)) continue;
    const { values } = fragment;
    if (fragment.kind === 'view')
      makeRoomForGlyphs({ container: values, fragments: fragment.fragments }, overflow);
    else padForGlyphs(values, overflow);
    // See `mendInWrappingRow`.
    if (
      fragment.kind === 'text' &&
      flexWrap === 'wrap' &&
      flexDirection === 'row' &&
      alignItems === 'flex-start'
    )
      values.top = points(values.top) - overflow;
  }
}
