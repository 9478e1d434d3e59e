/**
 * CSS 2, section 10.8.1: glyphs reach out of a line that is lower than their font. React Native cuts them off
 * at the edge of their `Text`, so that gets padding for them, and as much negative margin.
 */
import { getLineHeight, NORMAL_LINE_HEIGHT, type Inherited } from '../../style/inherited.js';
import { points, type Values } from '../../style/values.js';
import type { Layout } from '../constraints.js';

/** On each side. */
export interface GlyphRoom {
  padding: number;
  pull: number;
}

/** Nothing, where the glyphs fit. */
export function getGlyphRoom({ text, environment }: Inherited): GlyphRoom | undefined {
  const lineHeight = getLineHeight(text);
  const lack = text.fontSize * NORMAL_LINE_HEIGHT - lineHeight;
  if (lack <= 0.5) return undefined;
  // React Native takes 0, as `sup` and `sub` have, for the font's own line.
  if (lineHeight === 0) return { padding: 0, pull: (lack * environment.fontScale) / 2 };
  // iOS takes all that the line lacks from above the glyphs.
  const padding = Math.ceil(lack * environment.fontScale);
  return { padding, pull: padding };
}

export function padForGlyphs(values: Values, { padding, pull }: GlyphRoom): void {
  for (const side of ['Top', 'Bottom']) {
    values[`padding${side}`] = points(values[`padding${side}`]) + padding;
    values[`margin${side}`] = points(values[`margin${side}`]) - pull;
  }
}

/** For the anonymous `Text`s of a box. */
export function makeRoomForGlyphs({ container, fragments }: Layout, room: GlyphRoom): void {
  const { flexWrap, flexDirection, alignItems } = container;
  for (const fragment of fragments) {
    if (typeof fragment === 'string' || !('values' in fragment)) continue;
    const { values } = fragment;
    if (fragment.kind === 'view')
      makeRoomForGlyphs({ container: values, fragments: fragment.fragments }, room);
    else padForGlyphs(values, room);
    // See `mendInWrappingRow`.
    if (
      fragment.kind === 'text' &&
      flexWrap === 'wrap' &&
      flexDirection === 'row' &&
      alignItems === 'flex-start'
    )
      values.top = points(values.top) - room.pull;
  }
}
