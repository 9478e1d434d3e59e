/** From CSS's longhands to React Native's styles. */
import { Platform } from 'react-native';
import { cacheFor } from '../cache.js';
import { findFace } from './fonts.js';
import { getLineHeight, type Inherited, type Text } from './inherited.js';
import { clips, CORNERS, SIDES, type Value, type Values } from './values.js';
import { isOlderThan } from './versions.js';
import { LEAST_FONT_SIZE } from '../../native/font-scale.js';

export type HostStyle = Record<string, unknown>;
export type HostProps = Record<string, unknown>;

/** For a view that covers its containing block. */
export const FILL = { position: 'absolute', top: 0, bottom: 0, start: 0, end: 0 } as const;

/** Not a spread: an engine is slow to add to what that gives. */
export function copyProps(props: HostProps): HostProps {
  const copy: HostProps = {};
  for (const name in props) copy[name] = props[name];
  return copy;
}

type Handler = (event: unknown) => unknown;

const callBoth =
  (first: Handler, second: Handler): Handler =>
  (event) => {
    first(event);
    return second(event);
  };

/** Adds our props to theirs. Where both handle an event, both are called. */
export function addProps(theirs: HostProps, ours: HostProps | undefined): HostProps {
  for (const name in ours) {
    const first = ours[name];
    const second = theirs[name];
    const areHandlers = typeof first === 'function' && typeof second === 'function';
    theirs[name] = areHandlers ? callBoth(first as Handler, second as Handler) : first;
  }
  return theirs;
}

const UNCHANGED =
  'position flexDirection alignItems alignContent flexShrink width height rowGap columnGap justifyContent flexWrap alignSelf flexGrow flexBasis minWidth maxWidth minHeight maxHeight aspectRatio top bottom marginEnd marginStart backfaceVisibility backgroundColor boxShadow cursor filter isolation mixBlendMode objectFit opacity outlineColor outlineOffset outlineStyle outlineWidth transformOrigin zIndex'.split(
    ' ',
  );

/** Each with the first minor version of React Native that has it without the prefix `experimental_`. */
const BACKGROUND = Object.entries({
  backgroundImage: 87,
  backgroundPosition: 88,
  backgroundRepeat: 88,
  backgroundSize: 88,
});

/** React Native draws none by itself. */
export const hasPicture = ({ backgroundImage }: Values): boolean =>
  backgroundImage !== undefined && `${backgroundImage}`.includes('url(');

function addGradient(style: HostStyle, values: Values): void {
  for (const [key, since] of BACKGROUND) {
    // A gradient has no size of its own, so with these it is as large as its box anyway.
    if (values[key] && values[key] !== 'cover' && values[key] !== 'contain')
      style[isOlderThan(since) ? `experimental_${key}` : key] = values[key];
  }
}

/** Of a container. An item's own values of these never reach its host directly. */
export const CONTAINER_KEYS =
  'flexDirection flexWrap alignItems alignContent justifyContent rowGap columnGap'.split(' ');

/** React Native may swap left and right in a right-to-left app. Start and end mean the same in any. */
export function toHostKey(key: string, isRtl: boolean): string {
  if (!isRtl) return key;
  return key
    .replace('Left', 'End')
    .replace('Right', 'Start')
    .replace(/^left$/, 'end')
    .replace(/^right$/, 'start');
}

export type Transform = Record<string, Value>[];

export function parseTransform(text: Value): Transform {
  return [...`${text}`.matchAll(/(\w+)\(([^)]*)\)/g)].map(([, name, argument]) => ({
    [name!]:
      name === 'matrix'
        ? (argument!.split(',').map(Number) as never)
        : /(%|deg|rad)$/.test(argument!)
          ? argument!
          : /^(rotate|skew)/.test(name!)
            ? '0deg'
            : parseFloat(argument!),
  }));
}

const listSides = (box: string, suffix = ''): string[] => SIDES.map((side) => box + side + suffix);
const BORDER_WIDTHS = listSides('border', 'Width');
const BORDER_COLORS = listSides('border', 'Color');

/** Four longhands, and React Native's names for all of them, and for the opposite pairs. */
interface Sides {
  keys: readonly string[];
  all: string;
  pairs?: readonly [down: string, across: string];
}

const [MARGIN, PADDING] = ['margin', 'padding'].map((all): Sides => ({
  keys: listSides(all),
  all,
  pairs: [`${all}Vertical`, `${all}Horizontal`],
})) as [Sides, Sides];
const BORDER_WIDTH: Sides = { keys: BORDER_WIDTHS, all: 'borderWidth' };
const RADIUS: Sides = { keys: CORNERS, all: 'borderRadius' };

/** Writes four values as briefly as React Native lets them be. */
function addSides(style: HostStyle, values: Values, sides: Sides, isRtl: boolean): void {
  const { keys, all, pairs } = sides;
  const top = values[keys[0]!] || 0;
  const right = values[keys[1]!] || 0;
  const isEvenDown = top === (values[keys[2]!] || 0);
  const isEvenAcross = right === (values[keys[3]!] || 0);
  if (isEvenDown && isEvenAcross && top === right) {
    if (top) style[all] = top;
    return;
  }
  for (let index = 0; index < keys.length; index++) {
    const value = values[keys[index]!];
    if (!value && sides !== RADIUS) continue;
    const pair = (index % 2 === 0 ? isEvenDown : isEvenAcross) ? pairs?.[index % 2] : undefined;
    style[pair ?? toHostKey(keys[index]!, isRtl)] = value ?? 0;
  }
}

function addBorder(style: HostStyle, values: Values, isRtl: boolean): void {
  const { borderTopWidth, borderRightWidth, borderBottomWidth, borderLeftWidth } = values;
  if (!borderTopWidth && !borderRightWidth && !borderBottomWidth && !borderLeftWidth) return;
  const drawn = BORDER_COLORS.filter((_, side) => values[BORDER_WIDTHS[side]!]);
  addSides(style, values, BORDER_WIDTH, isRtl);
  // iOS draws a dashed border, and any border quickly, only if all four sides have one colour.
  if (drawn.every((key) => values[key] === values[drawn[0]!]))
    style.borderColor = values[drawn[0]!];
  else for (const key of drawn) style[toHostKey(key, isRtl)] = values[key];
  if ((values.borderStyle ?? 'solid') !== 'solid') style.borderStyle = values.borderStyle;
}

export function toBoxStyle(values: Values, isRtl: boolean): HostStyle {
  const style: HostStyle = {};
  for (let index = 0; index < UNCHANGED.length; index++) {
    const value = values[UNCHANGED[index]!];
    if (value !== undefined) style[UNCHANGED[index]!] = value;
  }
  if (values.left !== undefined) style[toHostKey('left', isRtl)] = values.left;
  if (values.right !== undefined) style[toHostKey('right', isRtl)] = values.right;
  if (values.boxSizing === 'content-box') style.boxSizing = values.boxSizing;
  addSides(style, values, MARGIN, isRtl);
  addSides(style, values, PADDING, isRtl);
  addSides(style, values, RADIUS, isRtl);
  addBorder(style, values, isRtl);

  // Only a view that is not flattened paints its own colour below a child with a negative `zIndex`.
  if (hasPicture(values)) style.isolation = 'isolate';
  else if (values.backgroundImage) addGradient(style, values);
  if (values.transform) style.transform = parseTransform(values.transform);
  if (values.display === 'none' || values.display === 'contents') style.display = values.display;
  if (clips(values)) style.overflow = 'hidden';
  if (values.visibility === 'hidden') style.opacity = 0;
  return style;
}

/** React Native's `left` is the start of the line. */
function toTextAlign({ textAlign, direction }: Text): Value | undefined {
  const isRtl = direction === 'rtl';
  if (textAlign === 'start' || (textAlign === undefined && isRtl)) return 'left';
  if (textAlign === 'end') return 'right';
  return isRtl ? ({ left: 'right', right: 'left' }[textAlign!] ?? textAlign) : textAlign;
}

/** As `Sora_600SemiBold` and `Inter-Bold` do. */
const NAMES_A_FILE = /[_-](\d00)?(Semi|Extra)?(Thin|Light|Regular|Medium|Bold|Black|Italic)/;

/** A file is loaded under a name of its own. Android would look for another if it were told the weight too. */
function toFont(text: Text, { source }: Inherited): HostStyle {
  const { fontFamily, fontStyle, fontWeight } = text;
  const face = fontFamily === undefined ? undefined : findFace(text, source.table);
  if (!face && Platform.OS === 'android' && NAMES_A_FILE.test(`${fontFamily}`))
    return { fontFamily };
  if (!face) return { fontFamily, fontStyle, fontWeight };
  return {
    fontFamily: face.name,
    fontStyle: face.isItalic ? undefined : fontStyle,
    // A variable font has all weights in one file.
    fontWeight: face.lightest < face.boldest ? fontWeight : undefined,
  };
}

const DECORATION = ['textDecorationLine', 'textDecorationColor', 'textDecorationStyle'];
const SHADOW = /^(\S+) (\S+)(?: (\S+))? (\S+|\w+\(.*\))$/;

function toTextShadow(shadow: Value): HostStyle | undefined {
  const [, width, height, radius = '0', color] = SHADOW.exec(`${shadow}`) ?? [];
  if (!color) return undefined;
  return {
    textShadowColor: color,
    textShadowOffset: { width: parseFloat(width!), height: parseFloat(height!) },
    textShadowRadius: parseFloat(radius),
  };
}

export function toTextStyle(text: Text, inherited: Inherited): HostStyle {
  const { fontSize, fontVariant, letterSpacing, lineHeight = 'normal', textDecorationLine } = text;
  const style: HostStyle = {
    color: fontSize > 0 ? text.color : 'transparent',
    fontSize: Math.max(fontSize, LEAST_FONT_SIZE),
  };
  function set(key: string, value: unknown): void {
    if (value !== undefined) style[key] = value;
  }
  const font = toFont(text, inherited);
  for (const key in font) set(key, font[key]);
  set('textTransform', text.textTransform);
  set('userSelect', text.userSelect);
  if (textDecorationLine) for (const key of DECORATION) set(key, text[key]);
  if (fontVariant !== undefined) style.fontVariant = `${fontVariant}`.split(' ');
  // Android scales it with the font, and iOS does not.
  const scale = Platform.OS === 'android' ? 1 : inherited.environment.fontScale;
  set('letterSpacing', letterSpacing && Number(letterSpacing) * scale);
  if (lineHeight !== 'normal') set('lineHeight', getLineHeight(text) || undefined);
  set('textAlign', toTextAlign(text));
  if (text.direction === 'rtl') style.writingDirection = 'rtl';
  return text.textShadow ? Object.assign(style, toTextShadow(text.textShadow)) : style;
}

export const getTextStyle: (inherited: Inherited) => HostStyle = cacheFor((inherited: Inherited) =>
  toTextStyle(inherited.text, inherited),
);
