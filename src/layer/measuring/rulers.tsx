/** Invisible texts that are mounted for one layout, to measure the glyphs and baselines that the layer does not know yet. */
import type { ReactNode } from 'react';
import { Text, View } from 'react-native';
import { markChanged } from '../boxes/invalidate.js';
import type { Document, ElementNode } from '../document/node.js';
import { BASELINE_DROP } from '../layout/inline/baseline.js';
import { UNREAD } from '../layout/inline/row.js';
import { glyphs, setAdvance, type Font } from '../layout/text-width.js';
import { isSameOutput } from '../hosts/same-output.js';
import { canMeasure, createGauge, type Measuring } from './gauge.js';

/** A platform rounds a text's width up to a pixel, and this divides the error. */
const REPEATS = 64;

/** Keeps `ff` from becoming a ligature. */
const NON_JOINER = '\u200c';

const ROOM = {
  position: 'absolute',
  width: 100_000,
  alignItems: 'flex-start',
  opacity: 0,
} as const;

function drawRuler(document: Document, key: string, font: Font, glyph: string): ReactNode {
  const repeats = Math.ceil(REPEATS / glyph.length);
  const { props } = createGauge(document.root, ({ width, height }) => {
    // Inside a hidden view, nothing has a size.
    if (height === 0) return;
    if (!font.advances.has(glyph)) setAdvance(font, glyph, width / repeats);
    document.requestUpdate();
  });
  // A platform may not measure a plain space at the end.
  const text = `${glyph.replace(' ', '\u00a0')}${NON_JOINER}`.repeat(repeats);
  return <Text key={key} style={font.style} {...props} children={text} />;
}

/** Higher than any font's ascent. */
const POST = { width: 1, height: 1000 };

/** In em. Beyond these, the renderer has not put the post on the baseline. */
const [LEAST_DROP, MOST_DROP] = [0.1, 0.5];

/** A view inside a `Text` stands on the baseline, so a line with a high one is higher than it by the font's descent. */
function drawBaselineRulers(document: Document, font: Font): ReactNode[] {
  const style = { ...font.style, includeFontPadding: false };
  return [undefined, <View key="post" style={POST} />].map((post, index) => {
    const { props } = createGauge(document.root, ({ height }) => {
      if (height === 0 || font.drop !== undefined) return;
      font.heights[index] = height;
      const [line, withPost] = font.heights;
      if (!line || !withPost) return;
      const drop = (line / 2 - (withPost - POST.height)) / font.em;
      font.drop = drop > LEAST_DROP && drop < MOST_DROP ? drop : BASELINE_DROP;
      document.requestUpdate();
    });
    return (
      <Text key={`${index} ${font.key}`} style={style} {...props}>
        x{post}
      </Text>
    );
  });
}

function release(node: ElementNode): void {
  markChanged(node);
  node.document.requestUpdate();
}

/** Has the elements laid out again whose fonts are known well enough by now. */
export function releaseWaiting({ awaitingGlyphs, awaitingBaseline }: Measuring): void {
  if (glyphs.wanted.size === 0) {
    awaitingGlyphs.forEach(release);
    awaitingGlyphs.clear();
  }
  for (const [node, font] of awaitingBaseline) {
    if (font.drop === undefined) continue;
    awaitingBaseline.delete(node);
    release(node);
  }
}

function drawRulers(document: Document): ReactNode {
  const { measuring } = document;
  releaseWaiting(measuring);
  const missing = measuring.awaitingGlyphs.size > 0 ? [...glyphs.wanted] : [];
  const fonts = new Map([...measuring.awaitingBaseline.values()].map((font) => [font.key, font]));
  if (missing.length === 0 && fonts.size === 0) return undefined;
  return (
    <View key="rulers" style={ROOM} pointerEvents="none" {...UNREAD}>
      {missing.map(([key, [font, glyph]]) => drawRuler(document, key, font, glyph))}
      {[...fonts.values()].flatMap((font) => drawBaselineRulers(document, font))}
    </View>
  );
}

/** Says whether the root has to render for them. No ruler is drawn until the renderer has shown that it measures. */
export function updateRulers(document: Document): boolean {
  const { measuring, root } = document;
  const isWaiting = measuring.awaitingGlyphs.size + measuring.awaitingBaseline.size > 0;
  const rulers = isWaiting && canMeasure(measuring) ? drawRulers(document) : undefined;
  if (isSameOutput(rulers, measuring.rulers)) return false;
  measuring.rulers = rulers;
  root.instance!.forceUpdate();
  return true;
}
