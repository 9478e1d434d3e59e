import { HOLE } from '../sources/syntax.js';

/** For a declaration, `property: value`, the reason that tells a developer most. */
const REASONS: [RegExp, string][] = [
  [
    /^(grid|display: (inline-)?grid|justify-(items|self)|place-(items|self))/,
    'React Native has no grid layout',
  ],
  [/^animation/, 'React Strict DOM has no keyframe animations on native'],
  [
    /^(overflow|scroll|overscroll)(?!.*: clip)/,
    'only a ScrollView scrolls in React Native, and a view clips on both axes or neither',
  ],
  [/^position: (fixed|sticky)/, 'React Native has no fixed or sticky position'],
  [/^display/, 'React Native lays out by flexbox alone'],
  [/^(-webkit-)?backdrop-filter/, 'React Native has no backdrop filters'],
  [
    /^(row|column)-gap: -/,
    'space between children is a gap on native, and a gap cannot be negative',
  ],
  [/^mask/, 'React Native has no masks'],
  [/^outline/, 'React Strict DOM draws no outlines on native; a ring does the same job'],
  [/^background-image/, 'the only background image on native is a linear gradient in sRGB'],
  [/^text-shadow/, 'React Native draws one text shadow, in pixels'],
  [/^container/, 'React Native has no container queries'],
  [/calc\(.*(%|v[wh]|[^r]em)/, 'React Native has no calc(), and this one is not constant'],
];

export function explainDeclaration(
  property: string,
  value: string,
  isKnownProperty: boolean,
): string {
  const text = `${property}: ${value.replaceAll(HOLE, '…')}`;
  return (
    REASONS.find(([pattern]) => pattern.test(text))?.[1] ??
    (isKnownProperty
      ? `React Native cannot read "${text}"`
      : `React Strict DOM has no "${property}" on native`)
  );
}
