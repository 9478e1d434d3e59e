/** From CSS's longhands to React Native's styles. */
import { Platform } from 'react-native';
import { cacheFor } from '../cache.js';
import { findFace } from './fonts.js';
import { getLineHeight, type Inherited, type Text } from './inherited.js';
import { clips, CORNERS, SIDES, type Value, type Values } from './values.js';

export type HostStyle = Record<string, unknown>;
export type HostProps = Record<string, unknown>;

const UNCHANGED = new Set(
  'alignContent alignItems alignSelf aspectRatio backfaceVisibility backgroundColor borderStyle bottom boxShadow boxSizing columnGap cursor filter flexBasis flexDirection flexGrow flexShrink flexWrap height isolation justifyContent marginEnd marginStart maxHeight maxWidth minHeight minWidth mixBlendMode objectFit opacity outlineColor outlineOffset outlineStyle outlineWidth position rowGap top transformOrigin width zIndex'.split(
    ' ',
  ),
);

const BACKGROUND = ['backgroundImage', 'backgroundPosition', 'backgroundRepeat', 'backgroundSize'];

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

/** Writes four values as briefly as React Native lets them be. */
function addSides(
  style: HostStyle,
  values: Values,
  box: string,
  suffix: string,
  isRtl: boolean,
): void {
  const all = SIDES.map((side) => values[box + side + suffix] || undefined);
  const [top, right, bottom, left] = all;
  if (all.every((value) => value === top)) {
    if (top !== undefined) style[box + suffix] = top;
    return;
  }
  const canPair = box !== 'border';
  if (canPair && top && top === bottom)
    [style[`${box}Vertical`], all[0], all[2]] = [top, undefined, undefined];
  if (canPair && left && left === right)
    [style[`${box}Horizontal`], all[1], all[3]] = [left, undefined, undefined];
  SIDES.forEach((side, index) => {
    if (all[index] !== undefined) style[toHostKey(box + side + suffix, isRtl)] = all[index];
  });
}

export function toBoxStyle(values: Values, isRtl: boolean): HostStyle {
  const style: HostStyle = {};
  for (const key in values)
    if (values[key] !== undefined && UNCHANGED.has(key)) style[key] = values[key];
  for (const key of ['left', 'right'])
    if (values[key] !== undefined) style[toHostKey(key, isRtl)] = values[key];
  addSides(style, values, 'margin', '', isRtl);
  addSides(style, values, 'padding', '', isRtl);
  addSides(style, values, 'border', 'Width', isRtl);
  const drawn = SIDES.filter((side) => values[`border${side}Width`]);
  // iOS draws a dashed border, and any border quickly, only if all four sides have one colour.
  const colors = new Set(drawn.map((side) => values[`border${side}Color`]));
  if (colors.size === 1) [style.borderColor] = colors;
  else
    for (const side of drawn)
      style[toHostKey(`border${side}Color`, isRtl)] = values[`border${side}Color`];
  if (drawn.length === 0 || style.borderStyle === 'solid') delete style.borderStyle;

  const radii = CORNERS.map((corner) => values[corner] || undefined);
  if (radii.every((radius) => radius === radii[0])) style.borderRadius = radii[0];
  else CORNERS.forEach((corner, at) => (style[toHostKey(corner, isRtl)] = radii[at] ?? 0));
  if (style.borderRadius === undefined) delete style.borderRadius;

  for (const key of values.backgroundImage ? BACKGROUND : [])
    if (values[key]) style[`experimental_${key}`] = values[key];
  if (values.transform) style.transform = parseTransform(values.transform);
  if (values.display === 'none' || values.display === 'contents') style.display = values.display;
  if (clips(values)) style.overflow = 'hidden';
  if (values.visibility === 'hidden') style.opacity = 0;
  if (style.boxSizing === 'border-box') delete style.boxSizing;
  return style;
}

/** React Native's `left` is the start of the line. */
function toTextAlign({ textAlign, direction }: Text): Value | undefined {
  const isRtl = direction === 'rtl';
  if (textAlign === 'start' || (textAlign === undefined && isRtl)) return 'left';
  if (textAlign === 'end') return 'right';
  return isRtl ? ({ left: 'right', right: 'left' }[textAlign!] ?? textAlign) : textAlign;
}

/** A file is loaded under a name of its own. Android would look for another if it were told the weight too. */
function toFont(text: Text, { source }: Inherited): HostStyle {
  const { fontFamily, fontStyle, fontWeight } = text;
  const face = fontFamily === undefined ? undefined : findFace(text, source.table);
  if (!face) return { fontFamily, fontStyle, fontWeight };
  return {
    fontFamily: face.name,
    fontStyle: face.isItalic ? undefined : fontStyle,
    // A variable font has all weights in one file.
    fontWeight: face.lightest < face.boldest ? fontWeight : undefined,
  };
}

export function toTextStyle(text: Text, inherited: Inherited): HostStyle {
  const { fontScale } = inherited.environment;
  const { color, fontSize, letterSpacing, textShadow } = text;
  const {
    textDecorationLine,
    textDecorationColor,
    textDecorationStyle,
    textTransform,
    userSelect,
  } = text;
  const [width, height, radius, shadowColor] =
    /^(\S+) (\S+)(?: (\S+))? (\S+|\w+\(.*\))$/.exec(`${textShadow}`)?.slice(1) ?? [];
  const style: HostStyle = {
    color,
    fontSize,
    ...toFont(text, inherited),
    textTransform,
    userSelect,
    ...(textDecorationLine && { textDecorationLine, textDecorationColor, textDecorationStyle }),
    fontVariant: (text.fontVariant as string | undefined)?.split(' '),
    // Android scales it with the font, and iOS does not.
    letterSpacing:
      letterSpacing && Number(letterSpacing) * (Platform.OS === 'android' ? 1 : fontScale),
    lineHeight:
      (text.lineHeight ?? 'normal') === 'normal' ? undefined : getLineHeight(text) || undefined,
    textAlign: toTextAlign(text),
    writingDirection: text.direction === 'rtl' ? 'rtl' : undefined,
    ...(shadowColor && {
      textShadowColor: shadowColor,
      textShadowOffset: { width: parseFloat(width!), height: parseFloat(height!) },
      textShadowRadius: parseFloat(radius ?? '0'),
    }),
  };
  for (const key in style) if (style[key] === undefined) delete style[key];
  return style;
}

export const getTextStyle: (inherited: Inherited) => HostStyle = cacheFor((inherited: Inherited) =>
  toTextStyle(inherited.text, inherited),
);
