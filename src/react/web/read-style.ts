/** Asks the browser what a style comes to, with elements that nobody sees. */
import { toHex } from '../../native/color.js';
import type { FinishedStyle } from '../styled-types.js';
import type { DomProps } from './merge-styles.js';

const SIDES = ['Top', 'Right', 'Bottom', 'Left'];
const CORNERS = ['TopLeft', 'TopRight', 'BottomRight', 'BottomLeft'];

/** For each, the longhands that React Native lets it stand for. */
const SHORTHANDS: Readonly<Record<string, readonly string[]>> = {
  margin: SIDES.map((side) => `margin${side}`),
  marginVertical: ['marginTop', 'marginBottom'],
  marginHorizontal: ['marginLeft', 'marginRight'],
  padding: SIDES.map((side) => `padding${side}`),
  paddingVertical: ['paddingTop', 'paddingBottom'],
  paddingHorizontal: ['paddingLeft', 'paddingRight'],
  borderWidth: SIDES.map((side) => `border${side}Width`),
  borderColor: SIDES.map((side) => `border${side}Color`),
  borderRadius: CORNERS.map((corner) => `border${corner}Radius`),
};

/** What a parent hands down, each with a value that no class gives, so that any class shows. */
const INHERITED: Readonly<Record<string, string>> = {
  color: '#01020304',
  fill: '#01020304',
  stroke: '#01020304',
  strokeWidth: '0.123px',
  fontFamily: 'no-such-font',
  fontSize: '17.123px',
  fontStyle: 'oblique 1deg',
  fontWeight: '123',
  letterSpacing: '0.123px',
  lineHeight: '0.123px',
  textAlign: '-webkit-center',
  textTransform: 'math-auto',
};

const OTHERS =
  'alignItems alignSelf aspectRatio backgroundColor bottom boxShadow columnGap flexBasis flexDirection flexGrow flexShrink flexWrap height justifyContent left maxHeight maxWidth minHeight minWidth objectFit objectPosition opacity overflow position right rowGap textDecorationLine top width zIndex';

const KEYS = new Set([
  ...Object.keys(INHERITED),
  ...Object.values(SHORTHANDS).flat(),
  ...OTHERS.split(' '),
]);
const IS_COLOR = /[cC]olor$|^(fill|stroke)$/;

type Styles = Record<string, string>;

function add(parent: Element, { className = '', style = {} }: DomProps): HTMLElement {
  const element = parent.appendChild(document.createElement('div'));
  element.className = className;
  for (const [name, value] of Object.entries(style)) {
    if (name.startsWith('--')) element.style.setProperty(name, `${value}`);
    else Object.assign(element.style, { [name]: value });
  }
  return element;
}

const read = (element: Element): Styles => getComputedStyle(element) as unknown as Styles;

/** Charts and navigators read no `oklch()`. A mix in sRGB has the browser convert any colour. */
function toHexColor(color: string, scratch: Element): string {
  const mixed = add(scratch, { style: { color: `color-mix(in srgb, ${color}, ${color})` } });
  if (!mixed.style.color) return color;
  const [red, green, blue, alpha = 1] = (read(mixed).color!.match(/-?[\d.]+(e-?\d+)?/g) ?? []).map(
    Number,
  );
  return toHex([red!, green!, blue!, alpha]) ?? color;
}

function finish(key: string, value: string, scratch: Element): unknown {
  if (IS_COLOR.test(key)) return toHexColor(value, scratch);
  return key !== 'fontWeight' && /^-?[\d.]+(e[-+]\d+)?(px)?$/.test(value)
    ? parseFloat(value)
    : value;
}

function shorten(values: Record<string, unknown>): void {
  for (const [shorthand, longhands] of Object.entries(SHORTHANDS)) {
    const value = values[longhands[0]!];
    if (value === undefined || longhands.some((key) => values[key] !== value)) continue;
    for (const key of longhands) delete values[key];
    values[shorthand] = value;
  }
}

/** The properties that the style sets, as an element inside `parent` would have them. */
export function readStyle(props: DomProps, parent: Element): FinishedStyle {
  const hidden = add(parent, { style: { display: 'none' } });
  const odd = add(hidden, { style: INHERITED });
  const [real, styled, plain] = [
    read(add(hidden, props)),
    read(add(odd, props)),
    read(add(odd, {})),
  ];
  const values: Record<string, unknown> = {};
  for (const key of KEYS) {
    // A border has the colour of the text, whether there is one or not.
    const isBorderColor = /^border\w+Color$/.test(key);
    const isDrawn = isBorderColor && real[key.replace('Color', 'Width')] !== '0px';
    const isSet = styled[key] !== plain[key] && !(isBorderColor && styled[key] === styled.color);
    if (isSet || isDrawn) values[key] = finish(key, real[key]!, hidden);
  }
  hidden.remove();
  shorten(values);
  return values;
}
