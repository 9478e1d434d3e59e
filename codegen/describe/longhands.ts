import { memoize } from '../memoize.js';

const SIDES = ['top', 'right', 'bottom', 'left'];
const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'];
const LINE = ['width', 'style', 'color'];

const under = (name: string, parts: string): string[] =>
  parts.split(' ').map((part) => `${name}-${part}`);

/** What a shorthand sets, or a logical property is, in horizontal writing. Checked against Chromium. */
const PARTS = new Map<string, string[]>(
  Object.entries({
    animation: under(
      'animation',
      'name duration timing-function delay iteration-count direction fill-mode play-state timeline range',
    ),
    'animation-range': under('animation-range', 'start end'),
    background: under('background', 'color image position size repeat attachment origin clip'),
    'background-position': under('background-position', 'x y'),
    border: [...under('border', 'width style color'), 'border-image'],
    'border-image': under('border-image', 'source slice width outset repeat'),
    'border-radius': CORNERS.map((corner) => `border-${corner}-radius`),
    'column-rule': under('column-rule', 'width style color'),
    columns: under('column', 'width count'),
    'contain-intrinsic-size': under('contain-intrinsic', 'width height'),
    container: under('container', 'name type'),
    flex: under('flex', 'grow shrink basis'),
    'flex-flow': under('flex', 'direction wrap'),
    font: [
      ...under(
        'font',
        'style variant weight stretch size family size-adjust kerning optical-sizing feature-settings variation-settings',
      ),
      'line-height',
    ],
    'font-variant': under(
      'font-variant',
      'ligatures caps numeric east-asian alternates position emoji',
    ),
    gap: ['row-gap', 'column-gap'],
    grid: under('grid', 'template auto-flow auto-rows auto-columns'),
    'grid-area': under('grid', 'row column'),
    'grid-column': under('grid-column', 'start end'),
    'grid-row': under('grid-row', 'start end'),
    'grid-template': under('grid-template', 'rows columns areas'),
    'list-style': under('list-style', 'type position image'),
    mask: under('mask', 'image position size repeat origin clip composite mode'),
    outline: under('outline', 'width style color'),
    overflow: under('overflow', 'x y'),
    'overscroll-behavior': under('overscroll-behavior', 'x y'),
    'place-content': ['align-content', 'justify-content'],
    'place-items': ['align-items', 'justify-items'],
    'place-self': ['align-self', 'justify-self'],
    'text-decoration': under('text-decoration', 'line style color thickness'),
    'text-emphasis': under('text-emphasis', 'style color'),
    'text-wrap': under('text-wrap', 'mode style'),
    transition: under('transition', 'property duration timing-function delay behavior'),
    'white-space': ['white-space-collapse', 'text-wrap-mode'],
    'word-wrap': ['overflow-wrap'],
  }),
);

/** Properties that fall on one side in left-to-right text, and on the other in right-to-left. */
const MIRRORED = new Map<string, [ltr: string, rtl: string]>();

function addBox(name: (side: string) => string, physical = name): void {
  PARTS.set(name(''), SIDES.map(physical));
  PARTS.set(name('inline'), ['left', 'right'].map(physical));
  PARTS.set(name('block'), ['top', 'bottom'].map(physical));
  PARTS.set(name('block-start'), [physical('top')]);
  PARTS.set(name('block-end'), [physical('bottom')]);
  MIRRORED.set(name('inline-start'), [physical('left'), physical('right')]);
  MIRRORED.set(name('inline-end'), [physical('right'), physical('left')]);
}

const hyphenate = (...words: string[]): string => words.filter(Boolean).join('-');
for (const box of ['margin', 'padding', 'scroll-margin', 'scroll-padding'])
  addBox((side) => hyphenate(box, side));
for (const part of LINE) addBox((side) => hyphenate('border', side, part));
addBox((side) => hyphenate('inset', side), String);
for (const side of [
  ...SIDES,
  ...['inline', 'block'].flatMap((axis) => [axis, ...under(axis, 'start end')]),
]) {
  PARTS.set(`border-${side}`, under(`border-${side}`, LINE.join(' ')));
}
for (const [block, edge] of [
  ['start', 'top'],
  ['end', 'bottom'],
]) {
  const [left, right] = [`border-${edge}-left-radius`, `border-${edge}-right-radius`];
  MIRRORED.set(`border-${block}-start-radius`, [left, right]);
  MIRRORED.set(`border-${block}-end-radius`, [right, left]);
}
for (const limit of ['', 'min-', 'max-']) {
  PARTS.set(`${limit}inline-size`, [`${limit}width`]);
  PARTS.set(`${limit}block-size`, [`${limit}height`]);
}

export const COMPOUND_PROPERTIES: readonly string[] = [...PARTS.keys(), ...MIRRORED.keys()];

/** The physical longhands that a property sets, in each direction: `ltr padding-left`. */
export const listLonghands: (property: string) => readonly string[] = memoize((property) => {
  const [ltr, rtl] = MIRRORED.get(property) ?? [property, property];
  return PARTS.get(property)?.flatMap(listLonghands) ?? [`ltr ${ltr}`, `rtl ${rtl}`];
});

/** The physical longhands that a property sets in left-to-right text: `padding-left`. */
export function listLtrLonghands(property: string): string[] {
  return listLonghands(property).flatMap((longhand) =>
    longhand.startsWith('ltr') ? longhand.slice(4) : [],
  );
}

/** Whether it is a second name for one physical longhand: `padding-block-start`, `inline-size`. */
export function isLogicalTwin(property: string): boolean {
  return PARTS.get(property)?.length === 1 && /block|inline/.test(property);
}

export function isMirrored(property: string): boolean {
  return MIRRORED.has(property);
}
