/** The properties that React Strict DOM passes on, and the values that React Native reads for each. */
import type { Finished, ValueType } from '../../src/native/table.js';
import { listLtrLonghands } from '../describe/longhands.js';
import { fromKey } from '../web/stylex.js';

export const NUMBER = '(\\d*\\.)?\\d+';
export const LENGTH = `0|${NUMBER}(px|r?em|v(w|h|min|max))`;
const LENGTH_OR_PERCENT = `${LENGTH}|${NUMBER}%`;
const PIXELS = `-?(0|${NUMBER}px)`;
export const ANGLE = `-?${NUMBER}(deg|rad)`;
export const COLOR = '#([\\da-fA-F]{3,4}|([\\da-fA-F]{2}){3,4})';
export const TIME = `${NUMBER}m?s`;
const SHADOW = `(inset )?(${COLOR} )?${PIXELS}( ${PIXELS}){1,3}( ${COLOR})?( inset)?`;
const PLAIN_SHADOW = `${PIXELS}( ${PIXELS}){1,2} ${COLOR}`;
const FILTER = `(brightness|contrast|grayscale|invert|opacity|saturate|sepia)\\(${NUMBER}%?\\)|blur\\(${PIXELS}\\)|hue-rotate\\(${ANGLE}\\)|drop-shadow\\(${PLAIN_SHADOW}\\)`;
const TRANSFORM = `translate[XY]\\((${PIXELS}|-?${NUMBER}%)\\)|scale[XY]?\\(-?${NUMBER}\\)|(rotate[XYZ]?|skew[XY])\\(${ANGLE}\\)|perspective\\(${NUMBER}px\\)`;
export const STOP = `${COLOR}( -?${NUMBER}%)?`;
const PLACE = 'center|0|\\d+(px|%)';
const ORIGIN = `(left|right|${PLACE}) (top|bottom|${PLACE})|(top|bottom) (left|right|center)|top|right|bottom|left|center`;

export const listOf = (item: string, separator: string): string =>
  `(${item})(${separator}(${item}))*`;

export function type(
  pattern: string,
  keywords: Record<string, Finished> = {},
  form?: ValueType['form'],
): ValueType {
  return {
    accepts: new RegExp(`^(${pattern})$`),
    keywords: Object.keys(keywords).length > 0 ? keywords : undefined,
    form,
  };
}

export const INHERIT = { inherit: null };
export const NONE = { none: null };
export const EDGES = { start: 'flex-start', end: 'flex-end', normal: null };

const color = type(COLOR);
const offset = type(`-?(${LENGTH_OR_PERCENT})|auto`, {}, 'size');
const extent = type(LENGTH_OR_PERCENT, {}, 'size');
const transform = type(listOf(TRANSFORM, ' '), NONE, 'list');

export const SIDES = [
  '',
  'Top',
  'Right',
  'Bottom',
  'Left',
  'Block',
  'Inline',
  'InlineStart',
  'InlineEnd',
];
export const CORNERS = [
  '',
  'TopLeft',
  'TopRight',
  'BottomRight',
  'BottomLeft',
  'StartStart',
  'StartEnd',
  'EndStart',
  'EndEnd',
];

export function share(keys: string | string[], valueType: ValueType): Record<string, ValueType> {
  return Object.fromEntries(
    (typeof keys === 'string' ? keys.split(' ') : keys).map((key) => [key, valueType]),
  );
}

export const PROPERTIES: Readonly<Record<string, ValueType>> = {
  ...share(
    SIDES.map((side) => `margin${side}`),
    offset,
  ),
  ...share(
    SIDES.map((side) => `padding${side}`),
    extent,
  ),
  ...share(
    SIDES.map((side) => `border${side}Width`),
    type(LENGTH, { thin: 1, medium: 3, thick: 5 }, 'size'),
  ),
  ...share(
    SIDES.map((side) => `border${side}Color`),
    color,
  ),
  ...share(
    CORNERS.map((corner) => `border${corner}Radius`),
    extent,
  ),
  ...share(
    'inset insetBlock insetInline insetInlineStart insetInlineEnd top right bottom left',
    offset,
  ),
  ...share('width height flexBasis', type(`${LENGTH_OR_PERCENT}|auto`, {}, 'size')),
  ...share('minWidth minHeight', type(LENGTH_OR_PERCENT, { auto: null }, 'size')),
  ...share('maxWidth maxHeight', type(LENGTH_OR_PERCENT, NONE, 'size')),
  ...share('gap rowGap columnGap', type(LENGTH_OR_PERCENT, { normal: 0 }, 'size')),
  ...share('flexGrow flexShrink opacity', type(NUMBER, {}, 'ratio')),
  ...share('translate rotate scale transform', transform),
  ...share('transitionDuration transitionDelay', type(TIME)),
  ...share('backgroundColor', color),
  ...share('color placeholderTextColor textDecorationColor', type(COLOR, INHERIT)),
  alignContent: type('flex-(start|end)|center|stretch|space-(between|around|evenly)', EDGES),
  alignItems: type('flex-(start|end)|center|stretch|baseline', EDGES),
  alignSelf: type('auto|flex-(start|end)|center|stretch|baseline', EDGES),
  aspectRatio: type(NUMBER, { auto: null }, 'ratio'),
  backfaceVisibility: type('visible|hidden'),
  backgroundImage: type(
    `linear-gradient\\(((to( (top|right|bottom|left)){1,2}|${ANGLE}), ?)?${STOP}(, ?${STOP})+\\)`,
    NONE,
    'list',
  ),
  borderStyle: type('solid|dashed|dotted|none', { hidden: 'none' }),
  boxShadow: type(listOf(SHADOW, ', ?'), NONE, 'list'),
  boxSizing: type('border-box|content-box'),
  // React Strict DOM hides the caret only for the word.
  caretColor: type(COLOR, { auto: null, '#00000000': 'transparent' }),
  cursor: type('auto|pointer'),
  direction: type('ltr|rtl'),
  // An element without `display` is laid out like a block, and React Native cannot read that word.
  display: type('flex|none', { block: null, 'inline-flex': 'flex' }),
  filter: type(listOf(FILTER, ' '), NONE, 'list'),
  flexDirection: type('(row|column)(-reverse)?'),
  flexWrap: type('nowrap|wrap(-reverse)?'),
  fontFamily: type('[^()]+', INHERIT, 'font'),
  fontSize: type(LENGTH, INHERIT, 'size'),
  fontStyle: type('normal|italic', INHERIT),
  fontVariant: type(listOf('(tabular|proportional|lining|oldstyle)-nums|small-caps', ' '), {
    normal: null,
  }),
  fontWeight: type('[1-9]00|normal|bold', INHERIT),
  isolation: type('auto|isolate'),
  justifyContent: type('flex-(start|end)|center|space-(between|around|evenly)', EDGES),
  letterSpacing: type(`-?(${LENGTH})`, { normal: 0, ...INHERIT }, 'size'),
  lineClamp: type('\\d+', NONE, 'ratio'),
  // It stays a string: React Strict DOM takes a number for a multiple of the font size.
  lineHeight: type(`${LENGTH}|${NUMBER}`, { normal: null, ...INHERIT }),
  mixBlendMode: type(
    'normal|multiply|screen|overlay|darken|lighten|color(-dodge|-burn)?|(hard|soft)-light|difference|exclusion|hue|saturation|luminosity|plus-lighter',
  ),
  objectFit: type('contain|cover|fill|scale-down'),
  overflow: type('visible|hidden'),
  pointerEvents: type('auto|none'),
  position: type('static|relative|absolute'),
  textAlign: type('left|right|center|justify|start|end', INHERIT),
  textDecorationLine: type('none|underline|line-through|underline line-through'),
  textDecorationStyle: type('solid|double|dotted|dashed'),
  textShadow: type(PLAIN_SHADOW, NONE, 'list'),
  textTransform: type('none|uppercase|lowercase|capitalize', INHERIT),
  transformOrigin: type(ORIGIN, {}, 'list'),
  transitionProperty: type('[\\w,]+'),
  transitionTimingFunction: type('linear|ease(-in)?(-out)?|cubic-bezier\\([-\\d., ]+\\)'),
  userSelect: type('auto|none|text|all'),
  verticalAlign: type('top|middle|bottom'),
  visibility: type('visible|hidden', { collapse: 'hidden' }),
  zIndex: type('-?\\d+', { auto: null }, 'ratio'),
};

/** Types of slots that fill only part of a value. */
export const PART_TYPES: Readonly<Record<string, ValueType>> = {
  part: type(listOf(`${COLOR}|-?${NUMBER}(px|%|deg|rad)?|inset`, ',? '), {}, 'list'),
  factor: type(`-?${NUMBER}`, {}, 'ratio'),
};

/**
 * The other keys that set nothing beyond what `key` sets. Left counts as start: React Native
 * mirrors left and right in right-to-left layouts.
 */
export function listOverridden(key: string): string[] {
  const inLtr = (one: string): string[] => listLtrLonghands(fromKey(one));
  const own = inLtr(key);
  return Object.keys(PROPERTIES).filter(
    (other) => other !== key && inLtr(other).every((longhand) => own.includes(longhand)),
  );
}
