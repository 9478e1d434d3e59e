/**
 * How wide text is. Yoga cannot say how narrow or how wide content would like to be, so the layer adds up
 * the advance of each glyph. A font's glyphs are measured once, when a layout first depends on them.
 */
import { cacheFor, remember } from '../cache.js';
import { getTextStyle, type HostStyle } from '../style/host-style.js';
import type { Inherited } from '../style/inherited.js';
import { CHARACTER_WIDTH } from '../style/lengths.js';
import { points } from '../style/values.js';
import { countRoughly } from './runs.js';

export interface Font {
  key: string;
  style: HostStyle;
  advances: Map<string, number>;
  /** Its size on the screen. */
  em: number;
  /** Those of its two baseline rulers, as they are measured. */
  heights: number[];
  /** In em, once it is measured: how far the baseline lies below the middle of a line. */
  drop?: number;
}

const fonts = new Map<string, Font>();

export const getFont = cacheFor((inherited: Inherited): Font => {
  const { fontFamily, fontSize, fontStyle, fontVariant, fontWeight } = getTextStyle(inherited);
  const style = { fontFamily, fontSize, fontStyle, fontVariant, fontWeight };
  const key = JSON.stringify([style, inherited.environment.fontScale]);
  const em = (fontSize as number) * inherited.environment.fontScale;
  return remember(fonts, key, () => ({ key, style, advances: new Map(), em, heights: [] }));
});

/** Letters that join or combine, and the parts of an emoji, have a width only together. */
const GLYPH = /(?:[\u0590-\u1cff\ud800-\udfff]|\u200d|\ufe0f)+|[^][\u0300-\u036f]*/g;

/** These are all of one width, so one stands for thousands. */
const IDEOGRAPH = /[\u3040-\u9fff]/g;

/** Most text has none but these, each of which is a glyph by itself. */
const SIMPLE = /^[ -\u02ff]*$/;

export function listGlyphs(text: string, { text: { textTransform } }: Inherited): string[] {
  const shown =
    textTransform === 'uppercase'
      ? text.toUpperCase()
      : textTransform === 'lowercase'
        ? text.toLowerCase()
        : textTransform === 'capitalize'
          ? text.replace(/(^| )\S/g, (start) => start.toUpperCase())
          : text;
  if (SIMPLE.test(shown)) return shown.split('');
  return shown.replace(IDEOGRAPH, '\u4e00').replaceAll('\n', '').match(GLYPH) ?? [];
}

/** Counts the glyphs that have been measured, so that what was worked out from fewer can be told. */
export const measuredGlyphs = { count: 0 };

export function setAdvance(font: Font, glyph: string, advance: number): void {
  font.advances.set(glyph, advance);
  measuredGlyphs.count++;
}

/** Of text on one line. Nothing, until all its glyphs are measured. */
export function measureText(text: string, inherited: Inherited): number | undefined {
  if (measuredGlyphs.count === 0) return undefined;
  const { advances } = getFont(inherited);
  const spacing = points(inherited.text.letterSpacing) * inherited.environment.fontScale;
  let width = 0;
  const glyphs = listGlyphs(text, inherited);
  for (let index = 0; index < glyphs.length; index++)
    width += (advances.get(glyphs[index]!) ?? NaN) + spacing;
  return Number.isNaN(width) ? undefined : width;
}

/** What stands in until then. */
export function estimateText(text: string, { text: font, environment }: Inherited): number {
  return (
    countRoughly(text) *
    (font.fontSize * environment.fontScale * CHARACTER_WIDTH + points(font.letterSpacing))
  );
}
