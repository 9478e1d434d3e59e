/** Takes out of a host tree what one platform is handed but does not draw, by React Native 0.86's source. */
import type { Host, HostChild } from './host.js';

type Style = Record<string, unknown>;

function dropKeys(style: Style, keys: RegExp): void {
  for (const key in style) if (keys.test(key)) delete style[key];
}

function limitToAndroid(style: Style, { type }: Host, fontScale: number): void {
  // `TextAttributeProps` scales it with the font, which iOS does not.
  style.letterSpacing &&= (style.letterSpacing as number) * fontScale;
  // `BaseViewManager` sets a matrix as its translation, rotation and scale.
  style.transform &&= (style.transform as Style[]).filter(
    (call) => !('skewX' in call || 'skewY' in call),
  );
  // `TextAttributeProps` reads the line alone.
  dropKeys(style, /^textDecoration(Color|Style)$/);
  // Only `ReactViewManager` has these.
  if (type === 'View' || type === 'Pressable') return;
  dropKeys(style, /^experimental_background|(Start|End)Radius$/);
  for (const key in style)
    if (key.endsWith('Radius') && typeof style[key] === 'string') delete style[key];
  if (type === 'Image') dropKeys(style, /^border(Top|Right|Bottom|Left|Start|End)Color$/);
}

function limitToIos(style: Style): void {
  // `RCTViewComponentView` needs a feature flag for the other filters.
  style.filter &&= `${style.filter}`.match(/(brightness|opacity)\([^)]*\)/g)?.join(' ');
  // `RCTGetDashedOrDottedBorderImage` gives up on unequal colours.
  const colors = ['Top', 'Right', 'Bottom', 'Left'].map(
    (side) => style[`border${side}Color`] ?? style.borderColor,
  );
  if (/dashed|dotted/.test(`${style.borderStyle}`) && new Set(colors).size > 1) {
    dropKeys(style, /^border.*Color$/);
    style.borderColor = 'transparent';
  }
}

export function keepDrawn(
  child: HostChild,
  os: string,
  fontScale: number,
  isInRtl = false,
): HostChild {
  if (typeof child === 'string') return child;
  const style = { ...child.style };
  (os === 'android' ? limitToAndroid : limitToIos)(style, child, fontScale);
  const drawn = Object.fromEntries(
    Object.entries(style).filter(([, value]) => value !== undefined),
  );
  const isRtl = style.direction ? style.direction === 'rtl' : isInRtl;
  return {
    ...child,
    isRtl,
    style: drawn,
    children: child.children.map((one) => keepDrawn(one, os, fontScale, isRtl)),
  };
}
