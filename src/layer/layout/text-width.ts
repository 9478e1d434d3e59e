/**
 * How wide text is. Yoga cannot say how narrow or how wide content would like to be, so the layer adds up
 * the advance of each glyph. A glyph is measured once, when a layout first depends on it.
 */
import { PixelRatio } from 'react-native';
import { cacheFor, remember } from '../cache.js';
import { lazy } from '../lazy.js';
import { getTextStyle, type HostStyle } from '../style/host-style.js';
import { getEm, type Inherited } from '../style/inherited.js';
import { CHARACTER_WIDTH } from '../style/lengths.js';
import { points, sum } from '../style/values.js';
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
  const em = getEm(inherited);
  return remember(fonts, key, () => ({ key, style, advances: new Map(), em, heights: [] }));
});

export const glyphs = {
  /** Those that a layout has asked for, and that have no advance yet. */
  wanted: new Map<string, [font: Font, glyph: string]>(),
  /** Counts those that have been measured. */
  count: 0,
};

/** Of one font. Only a script whose words are measured whole comes to so many. */
const MAX_GLYPHS = 5_000;

export function setAdvance(font: Font, glyph: string, advance: number): void {
  font.advances.set(glyph, advance);
  glyphs.wanted.delete(font.key + glyph);
  glyphs.count++;
}

/** Asks for a ruler. This gives what stands in until then. */
function want(font: Font, glyph: string): number {
  if (font.advances.size + glyphs.wanted.size < MAX_GLYPHS)
    glyphs.wanted.set(font.key + glyph, [font, glyph]);
  return font.em * CHARACTER_WIDTH * glyph.replaceAll('\u200d', '').length;
}

const loadClusters = lazy(
  () => require('./scripts/clusters.js') as typeof import('./scripts/clusters.js'),
);

/** Most text has none but these, each of which is a glyph by itself. */
const SIMPLE = /^[ -\u02ff]*$/;

const TRANSFORMS: Readonly<Record<string, (text: string) => string>> = {
  uppercase: (text) => text.toUpperCase(),
  lowercase: (text) => text.toLowerCase(),
  capitalize: (text) => text.replace(/(^| )\S/g, (start) => start.toUpperCase()),
};

export const getSpacing = ({ text, environment }: Inherited): number =>
  points(text.letterSpacing) * environment.fontScale;

export function listAdvances(text: string, inherited: Inherited): number[] {
  const font = getFont(inherited);
  const spacing = getSpacing(inherited);
  const shown = TRANSFORMS[inherited.text.textTransform!]?.(text) ?? text;
  const all = SIMPLE.test(shown) ? shown.split('') : loadClusters().listClusters(shown);
  return all.map((glyph) => (font.advances.get(glyph) ?? want(font, glyph)) + spacing);
}

/** Of text on one line. A platform rounds that up to its pixels. */
export function measureText(text: string, inherited: Inherited): number {
  const ratio = PixelRatio.get();
  return Math.ceil(sum(listAdvances(text, inherited)) * ratio) / ratio;
}

/** The most that it can be, which takes no measuring: no letter is wider than an em. */
export const boundText = (text: string, inherited: Inherited): number =>
  countRoughly(text) * (getEm(inherited) + getSpacing(inherited));
