/** Says in CSS what React Native would draw, by React Native's rules of precedence, left to right. */

type Style = Record<string, unknown>;

export interface Handed {
  /** The view's style, with the text style that its child gets. */
  style: Style;
  numberOfLines?: number;
  placeholderTextColor?: string;
  cursorColor?: string;
  caretHidden?: boolean;
  /** How React Strict DOM marks `visibility: hidden`. */
  accessibilityElementsHidden?: boolean;
}

const UNITLESS = /^(opacity|flexGrow|flexShrink|zIndex|aspectRatio|fontWeight)$/;

/** For each side, the suffixes that Yoga looks for, strongest first. */
const EDGES = {
  Top: ['Top', 'Vertical', ''],
  Bottom: ['Bottom', 'Vertical', ''],
  Left: ['Start', 'Left', 'Horizontal', ''],
  Right: ['End', 'Right', 'Horizontal', ''],
};
const CORNERS = {
  TopLeft: 'TopStart',
  TopRight: 'TopEnd',
  BottomLeft: 'BottomStart',
  BottomRight: 'BottomEnd',
};

export function toCss(handed: Handed): Record<string, string> {
  const source: Style = Object.fromEntries(
    Object.entries(handed.style).filter(([, value]) => value != null),
  );
  const style: Style = { ...source };
  function pick(key: string, candidates: string[]): void {
    for (const candidate of candidates) if (candidate !== key) delete style[candidate];
    style[key] = candidates
      .map((candidate) => source[candidate])
      .find((value) => value !== undefined);
  }

  for (const [side, suffixes] of Object.entries(EDGES)) {
    for (const box of ['margin', 'padding'])
      pick(
        box + side,
        suffixes.map((suffix) => box + suffix),
      );
    for (const part of ['Width', 'Color'])
      pick(
        `border${side}${part}`,
        suffixes.map((suffix) => `border${suffix}${part}`),
      );
    pick(`border${side}Style`, ['borderStyle']);
    style[`border${side}Color`] ??= 'black';
  }
  pick('rowGap', ['rowGap', 'gap']);
  pick('columnGap', ['columnGap', 'gap']);
  pick('left', ['start', 'left']);
  pick('right', ['end', 'right']);
  for (const [corner, logical] of Object.entries(CORNERS)) {
    pick(
      `border${corner}Radius`,
      [corner, logical, ''].map((name) => `border${name}Radius`),
    );
  }
  pick('backgroundImage', ['backgroundImage', 'experimental_backgroundImage']);
  for (const part of ['Size', 'Position', 'Repeat'])
    pick(`background${part}`, [`background${part}`, `experimental_background${part}`]);
  pick('fontVariantNumeric', ['fontVariant']);

  const withUnit = (value: unknown, isUnitless: boolean): string =>
    typeof value === 'number' && !isUnitless ? `${value}px` : `${value}`;
  style.transform = (source.transform as Style[] | undefined)
    ?.flatMap(Object.entries)
    .map(([name, value]) => `${name}(${withUnit(value, name.startsWith('scale'))})`)
    .join(' ');
  const offset = source.textShadowOffset as { width: number; height: number } | undefined;
  for (const key of Object.keys(style)) if (key.startsWith('textShadow')) delete style[key];
  style.textShadow =
    offset &&
    `${offset.width}px ${offset.height}px ${source.textShadowRadius ?? 0}px ${source.textShadowColor}`;
  style.caretColor = handed.caretHidden ? 'transparent' : handed.cursorColor;
  style.WebkitLineClamp = handed.numberOfLines?.toString();
  if (handed.accessibilityElementsHidden) style.visibility = 'hidden';

  return Object.fromEntries(
    Object.entries(style)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => [
        key.replace(/[A-Z]/g, '-$&').toLowerCase(),
        withUnit(value, UNITLESS.test(key)),
      ]),
  );
}
