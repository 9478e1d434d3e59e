/** CSSOM, section 6.7: a `style` object as React DOM takes it, in the longhands and the words of the layer. */
import { resolveColorFunction } from '../../native/color-functions.js';
import { fold } from '../../native/finish.js';
import { quote, report } from '../../shared/report.js';
import { CORNERS, SIDES } from './values.js';

type Declarations = Record<string, unknown>;

/** At spaces outside brackets. */
const split = (value: string): string[] =>
  value.match(/(?:[^\s(]|\((?:[^()]|\([^()]*\))*\))+/g) ?? [];

/** One to four values, clockwise. */
function spread(
  keys: readonly string[],
  [first, second = first, third = first, fourth = second]: string[],
): Declarations {
  return Object.fromEntries(keys.map((key, index) => [key, [first, second, third, fourth][index]]));
}

const LINE_STYLE = /^(none|hidden|solid|dashed|dotted)$/;

function expandLine(key: string, parts: string[]): Declarations {
  const style = parts.find((part) => LINE_STYLE.test(part)) ?? 'none';
  const width = parts.find((part) => /^([\d.]|calc)/.test(part)) ?? '3px';
  const color = parts.find((part) => part !== style && part !== width) ?? 'currentcolor';
  if (/none|hidden/.test(style)) return { [`${key}Width`]: 0 };
  // React Native has one style for all sides.
  return {
    [`${key}Width`]: width,
    [`${key}Color`]: color,
    [key === 'outline' ? 'outlineStyle' : 'borderStyle']: style,
  };
}

const FLEX_WORDS: Readonly<Record<string, string>> = {
  none: '0 0 auto',
  auto: '1 1 auto',
  initial: '0 1 auto',
};

function expandFlex(value: string): Declarations {
  const parts = split(FLEX_WORDS[value] ?? value);
  const [flexGrow = 1, flexShrink = 1] = parts
    .filter((part, index) => index < 2 && !Number.isNaN(+part))
    .map(Number);
  return {
    flexGrow,
    flexShrink,
    flexBasis: parts.find((part, index) => index > 1 || Number.isNaN(+part)) ?? '0%',
  };
}

const PAIRS: Readonly<Record<string, readonly string[]>> = {
  gap: ['rowGap', 'columnGap'],
  overflow: ['overflowX', 'overflowY'],
  placeItems: ['alignItems', 'justifyItems'],
};

function expand(key: string, value: string): Declarations {
  const parts = split(value);
  const [, box, suffix = ''] =
    /^(margin|padding|inset|border(?=[WC]))(Width|Color)?$/.exec(key) ?? [];
  if (key === 'flex') return expandFlex(value);
  if (/^(outline|border(Top|Right|Bottom|Left)?)$/.test(key)) return expandLine(key, parts);
  if (key === 'background')
    return { [/(gradient|url)\(/.test(value) ? 'backgroundImage' : 'backgroundColor']: value };
  if (key === 'textDecoration') return { textDecorationLine: value };
  if (/^grid(Column|Row)$/.test(key))
    return spread([`${key}Start`, `${key}End`], [...value.split(/\s*\/\s*/), 'auto']);
  if (key === 'transition') {
    const [transitionDuration, transitionDelay] = parts
      .filter((part) => /^[\d.]+m?s,?$/.test(part))
      .map((part) => part.replace(',', ''));
    const names = value
      .split(/,(?![^(]*\))/)
      .map((one) => split(one)[0]!.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()));
    const transitionTimingFunction = parts
      .find((part) => /^(ease|linear|cubic)/.test(part))
      ?.replace(/,$/, '');
    return {
      transitionProperty: names.join(),
      transitionDuration,
      transitionDelay: names.length > 1 ? undefined : transitionDelay,
      transitionTimingFunction,
    };
  }
  if (Object.hasOwn(PAIRS, key)) return spread(PAIRS[key]!, parts);
  if (parts.length < 2) return { [key]: value };
  if (key === 'borderRadius') return spread(CORNERS, parts);
  return box
    ? spread(
        SIDES.map((side) => (box === 'inset' ? side.toLowerCase() : box + side + suffix)),
        parts,
      )
    : { [key]: value };
}

/** React Native's functions take one axis each. */
const splitAxes = (transform: string): string =>
  transform
    .replace(
      /(translate|scale)(?:3d)?\(((?:[^()]|\([^()]*\))*)\)/g,
      (_, name: string, list: string) => {
        const [x, y = name === 'scale' ? x : '0px'] = list.split(/\s*,\s*(?![^(]*\))/);
        return `${name}X(${x}) ${name}Y(${y})`;
      },
    )
    .replace(/ ?translateZ\([^)]*\)/g, '');

const COLORS = { names: {}, resolveFunction: resolveColorFunction };

function finish(key: string, value: unknown): unknown {
  if (typeof value !== 'string')
    return key === 'lineHeight' && typeof value === 'number' ? `${value}` : value;
  if (value === '' || value === 'initial') return null;
  if (
    value === 'none' &&
    /^(max|transform$|boxShadow|backgroundImage|filter|gridTemplate)/.test(key)
  )
    return null;
  if (value === 'auto' && /^(min|grid[CR]|zIndex|aspectRatio)/.test(key)) return null;
  if (/^overflow[XY]$/.test(key)) return { scroll: 'auto', clip: 'hidden' }[value] ?? value;
  if (/^(align|justify)/.test(key)) return value.replace(/^(start|end)$/, 'flex-$1');
  if (/^grid[CR]/.test(key) && /^-?\d+$/.test(value)) return +value;
  if (key === 'transform') return splitAxes(value);
  return /(ok)?l(ch|ab)\(|color-mix\(/.test(value)
    ? fold(value, COLORS)
    : value.replace(/(\d)[dsl](v[hw])\b/g, '$1$2');
}

const DRAWN =
  /^(align|animation|aspectRatio|backface|background(Color|Image|Position|Repeat|Size)|border|bottom|box(Shadow|Sizing)|caret|color$|columnGap|cursor|direction|display|fill$|filter|flex|font|grid(Auto|Column|Row|Template[CR])|height|(inline|block)Size|inset|isolation|justify|left|letterSpacing|line|listStyle|margin|max|min|mixBlend|objectFit|opacity|order|outline|overflow|padding|placeContent|pointerEvents|position|right|rowGap|scroll[MP]|stroke|tableLayout|text(Align|Decoration|Overflow|Shadow|Transform)|top|touchAction|transform|transition|userSelect|verticalAlign|visibility|whiteSpace|width|willChange|word(Break|Wrap)|zIndex|::|(Webkit|Moz|ms)[A-Z])/;

/** The objects in a style of `css.create()`'s stay as they are, and so do its numbers and words. */
export function readInline(style: Readonly<Declarations>): {
  declarations: Declarations;
  variables?: Record<string, string>;
} {
  const declarations: Declarations = {};
  let variables: Record<string, string> | undefined;
  for (const [name, given] of Object.entries(style)) {
    if (given === undefined || typeof given === 'boolean') continue;
    if (name.startsWith('--')) {
      if (given !== null) (variables ??= {})[name] = `${given}`;
      continue;
    }
    const isText =
      typeof given === 'string' ||
      (typeof given === 'number' && /^(flex|border|outline)$/.test(name));
    for (const [key, value] of Object.entries(
      isText ? expand(name, `${given}`.trim()) : { [name]: given },
    )) {
      if (process.env.NODE_ENV !== 'production' && isText && !DRAWN.test(key))
        report(`the style ${quote(key)} has no effect on native.`);
      declarations[key] = finish(key, value);
    }
  }
  return { declarations, variables };
}
