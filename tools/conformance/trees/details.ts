/** What a strict picture has beyond places, colours and borders. */
import { foldConstants } from '../../../codegen/native/fold.js';

export type Style = Record<string, string>;
type Traits = Record<string, string | number>;

const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'];

export const DETAILS: readonly string[] = [
  ...'box-shadow filter mix-blend-mode outline-style outline-width outline-color outline-offset background-size background-position background-repeat font-style text-shadow text-decoration-style text-decoration-color'.split(
    ' ',
  ),
  ...CORNERS.map((corner) => `border-${corner}-radius`),
  ...['top', 'right', 'bottom', 'left'].map((side) => `border-${side}-style`),
];

export const toColor = (css: string): string => foldConstants(css).padEnd(9, 'f');
export const isClear = (color: string): boolean => color.endsWith('00');

/** With its colours as `#rrggbbaa`, and without the layers of a shadow that draw nothing. */
function normalize(value: string): string {
  return value
    .replace(/(rgba?|oklch|oklab|lab|color)\([^()]*\)/g, toColor)
    .replace(/#\w{6}00\b/g, '#00000000')
    .replace(/#00000000 0px 0px 0px 0px( inset)?(, )?| in (oklab|srgb)|in oklab, /g, '')
    .replace(/, $/, '')
    .replace(/^$/, 'none');
}

/** What an element does to all that is inside it. */
export interface Effects {
  opacity: number;
  filters: string;
  decoration: string;
}

export const NO_EFFECTS: Effects = { opacity: 1, filters: '', decoration: '' };

export function addEffects(outer: Effects, style: Style, stopsDecoration: boolean): Effects {
  const own = [style.filter!.replace('none', ''), style['mix-blend-mode']!.replace('normal', '')];
  const line = style['text-decoration-line']!;
  const decoration = `${line} ${style['text-decoration-style']} ${toColor(style['text-decoration-color']!)}`;
  return {
    opacity: outer.opacity * Number(style.opacity),
    filters: [outer.filters, ...own].filter(Boolean).map(normalize).join(' '),
    decoration: line !== 'none' ? decoration : stopsDecoration ? '' : outer.decoration,
  };
}

const readEffects = ({ opacity, filters }: Effects): Traits => ({ opacity: `${opacity}`, filters });

export function readBoxDetails(
  plain: Traits | undefined,
  style: Style,
  effects: Effects,
  { width, height }: { width: number; height: number },
): Traits | undefined {
  const traits: Traits = { ...plain };
  const shadow = normalize(style['box-shadow']!);
  if (shadow !== 'none') traits.shadow = shadow;
  const outline = ['style', 'width', 'color', 'offset']
    .map((part) => style[`outline-${part}`])
    .join(' ');
  // A browser's own ring around what has the focus is no class's doing.
  if (!/^(none|auto) |^\w+ 0px/.test(outline)) traits.outline = normalize(outline);
  if (style['background-image'] !== 'none') {
    const size = style['background-size']!.replace(/cover|contain/, 'auto');
    traits.image = normalize(
      [
        style['background-image'],
        size,
        style['background-position'],
        style['background-repeat'],
      ].join(' '),
    );
  }
  if (Object.keys(traits).length === 0) return undefined;
  for (const side of ['top', 'right', 'bottom', 'left']) {
    if (`${side} border` in traits) traits[`${side} border style`] = style[`border-${side}-style`]!;
  }
  for (const corner of CORNERS) {
    const radius = style[`border-${corner}-radius`]!;
    const isFull =
      radius === '50%' || parseFloat(radius) > Math.max(0, Math.min(width, height) / 2 - 1);
    traits[`${corner} radius`] = isFull ? 'full' : parseFloat(radius);
  }
  return { ...traits, ...readEffects(effects) };
}

export function readWordDetails(style: Style, effects: Effects): Traits {
  return {
    ...readEffects(effects),
    style: style['font-style']!,
    shadow: normalize(style['text-shadow']!),
    decoration: effects.decoration,
  };
}
