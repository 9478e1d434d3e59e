import { HOLE } from '../sources/syntax.js';

/** For a declaration, `property: value`, the reason that tells a developer most. */
export type Reasons = readonly (readonly [RegExp, string])[];

const EVERYWHERE: Reasons = [
  [
    /^(scroll|overscroll)/,
    "React Native takes this as a ScrollView's prop, not as a style. Use a ScrollView of your own",
  ],
  [/^(float|clear)/, 'React Native has no floats. Use a flex row'],
  [
    /^text-(underline-offset|decoration-thickness)/,
    'React Native draws an underline in one place and thickness. A bottom border takes any',
  ],
  [
    /^(-webkit-)?backdrop-filter/,
    'React Native has no backdrop filters. A blur view is a component of its own',
  ],
  [/^mask/, 'React Native has no masks. A masked view is a component of its own'],
  [/^text-shadow/, 'React Native takes a text shadow in pixels, with its colour last'],
];

export const WITHOUT_LAYER: Reasons = [
  [
    /^(grid|display: (inline-)?grid|justify-(items|self)|place-(items|self))/,
    'React Native has no grid layout',
  ],
  [/^animation/, 'React Strict DOM has no keyframe animations on native'],
  [
    /^overflow(-[xy])?:(?! clip)/,
    'only a ScrollView scrolls in React Native, and a view clips on both axes or neither',
  ],
  [/^position: (fixed|sticky)/, 'React Native has no such position'],
  [
    /^(display: (inline-)?table|table-layout|border-(collapse|spacing)|caption)/,
    'React Native has no tables',
  ],
  [/^display/, 'React Native lays out by flexbox alone'],
  [/^(row|column)-gap: -/, 'space between children is a gap there, and a gap cannot be negative'],
  [/^outline/, 'React Strict DOM draws no outlines on native; a ring does the same job'],
  [/^background-image/, 'the only background image there is a linear gradient in sRGB'],
  [/^container/, 'React Native has no container queries'],
  [/^(fill|stroke)/, 'React Strict DOM has no SVG. Wrap the icon in styled()'],
  [/env\(hairline/, 'React Strict DOM knows no hairline'],
  [/env\(safe-area/, 'React Strict DOM knows nothing of safe areas'],
  [/calc\(.*(%|v[wh]|[^r]em)/, 'React Native has no calc(), and this one is not constant'],
];

export const WITH_LAYER: Reasons = [
  [
    /^animation: .*,(?![^(]*\))/,
    'on native, an element runs one animation. Nest an element for each',
  ],
  [
    /^background-image/,
    'the only background images on native are pictures by url(), and linear and radial gradients in sRGB',
  ],
  [
    /^grid.*(subgrid|areas?:|\[)/,
    'on native, a grid has no subgrids, areas or named lines. Place its items by numbers',
  ],
];

export function explainDeclaration(
  property: string,
  value: string,
  dialect: { name: string; reasons: Reasons },
  isKnownProperty: boolean,
): string {
  const text = `${property}: ${value.replaceAll(HOLE, '…')}`;
  return (
    [...EVERYWHERE, ...dialect.reasons].find(([pattern]) => pattern.test(text))?.[1] ??
    (isKnownProperty
      ? `React Native cannot read "${text}"`
      : `${dialect.name} has no "${property}"`)
  );
}
