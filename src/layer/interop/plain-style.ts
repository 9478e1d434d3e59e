/** A computed style for a component that lays itself out, in React Native's own terms. */
import { report } from '../../shared/report.js';
import { toBoxStyle, getTextStyle, toHostKey, type HostStyle } from '../style/host-style.js';
import { dropKeywords, wantsToFit } from '../layout/sizing.js';
import { cacheFor } from '../cache.js';
import { listOwnKeys, type Computed } from '../style/compute.js';
import type { Sheet } from '../style/sheet.js';
import { isCalculation, SIDES, type Values } from '../style/values.js';

/** Styles that React Native does not have, and that `styled()` can hand to a prop. */
export const PROP_ONLY = ['fill', 'stroke', 'strokeWidth', 'objectPosition', 'lineClamp'];

const INSETS = ['top', 'right', 'bottom', 'left'];
const FONT = /^font(Family|Style|Weight)$/;

function toOwnValues({ values: given, inner, isImplicitFlex }: Computed): Values {
  const values = { ...given };
  if (inner === 'flex' && !isImplicitFlex) values.flexDirection ??= 'row';
  if (values.position === 'fixed') values.position = 'absolute';
  if (values.position === 'sticky') for (const key of ['position', ...INSETS]) delete values[key];
  if (wantsToFit(values)) values.alignSelf ??= 'flex-start';
  dropKeywords(values);
  for (const key in values)
    if (
      (INSETS.includes(key) && values[key] === 'auto') ||
      (key !== 'transform' && isCalculation(values[key]) && !key.startsWith('background'))
    )
      delete values[key];
  return values;
}

/** The layer's hosts start from nothing. Another component has styles of its own, which a zero has to replace. */
function addZeros(style: HostStyle, values: Values, isRtl: boolean): void {
  const zeros = Object.keys(values).filter(
    (key) => values[key] === 0 && /^(margin|padding|border)/.test(key),
  );
  for (const key of zeros) style[toHostKey(key, isRtl)] = 0;
  for (const [box, suffix] of [
    ['margin', ''],
    ['padding', ''],
    ['border', 'Width'],
  ] as const) {
    const sides = SIDES.map((side) => box + side + suffix);
    if (!sides.every((key) => zeros.includes(key))) continue;
    for (const key of sides) delete style[toHostKey(key, isRtl)];
    style[box + suffix] = 0;
  }
}

/** A component may have a border of its own to colour. */
function addBorderColors(
  style: HostStyle,
  { values }: Computed,
  ownKeys: readonly string[],
  isRtl: boolean,
): void {
  const keys = SIDES.map((side) => `border${side}Color`).filter((key) => ownKeys.includes(key));
  const isOne =
    keys.length === SIDES.length && keys.every((key) => values[key] === values.borderTopColor);
  if (isOne) style.borderColor = values.borderTopColor;
  else if (!style.borderColor) for (const key of keys) style[toHostKey(key, isRtl)] = values[key];
}

function addOwnText(style: HostStyle, { inherited }: Computed, ownKeys: readonly string[]): void {
  const setsFont = ownKeys.some((key) => FONT.test(key));
  const all = getTextStyle(inherited);
  for (const key in all) {
    const isOwn = ownKeys.some((own) => key.startsWith(own));
    // The family names a file, which the weight and the style choose.
    const isFile = setsFont && key === 'fontFamily' && all[key] !== inherited.text.fontFamily;
    if (isOwn || isFile) style[key] = all[key];
  }
  if (ownKeys.includes('pointerEvents')) style.pointerEvents = inherited.text.pointerEvents;
}

/** What the style itself sets. The same object for the same computed style. */
export const toPlainStyle: (computed: Computed) => HostStyle = cacheFor((computed: Computed) => {
  const { inherited } = computed;
  const ownKeys = listOwnKeys(computed);
  const isRtl = inherited.text.direction === 'rtl';
  const values = toOwnValues(computed);
  const style = toBoxStyle(values, isRtl);
  if (/auto|scroll/.test(`${values.overflowX} ${values.overflowY}`)) style.overflow = 'scroll';
  addZeros(style, values, isRtl);
  addBorderColors(style, computed, ownKeys, isRtl);
  addOwnText(style, computed, ownKeys);
  for (const key of PROP_ONLY) {
    const value = values[key] ?? inherited.text[key];
    if (value !== undefined && ownKeys.includes(key)) style[key] = value;
  }
  return style;
});

/** What a parent's layout may decide for a child. The rest is the component's own business. */
const PLACING = /^(margin|(min)?([wW]idth|[hH]eight)$|maxWidth$|alignSelf$|top$|flexGrow$)/;

/** Adds what the parent's layout has changed. Only an icon shrinks as a flex item does: a view of React Native's does not. */
export function addPlacement(
  style: HostStyle,
  { values, inherited }: Computed,
  placed: Values,
  canShrink: boolean,
): void {
  for (const key in placed) {
    const isChanged =
      placed[key] !== undefined &&
      placed[key] !== values[key] &&
      !(placed[key] === 0 && values[key] === undefined);
    if (isChanged && (PLACING.test(key) || (canShrink && key === 'flexShrink')))
      style[toHostKey(key, inherited.text.direction === 'rtl')] = placed[key];
  }
}

/** Says what takes the element layer's own layout. For development alone. */
export function reportUnreachable(name: string, { values, inner }: Computed, sheet: Sheet): void {
  const lacks = [
    inner === 'grid' && 'a grid',
    inner === 'table' && 'the layout of a table',
    values.position === 'sticky' && '"sticky"',
    [values.width, values.minWidth, values.maxWidth].includes('min-content') && '"w-min"',
    Object.entries(values).some(
      ([key, value]) => !/^(transform|background)/.test(key) && isCalculation(value),
    ) && 'calc() with a percentage',
    (sheet.pseudo.before ?? sheet.pseudo.after) && '"before:" and "after:"',
    sheet.forOthers.children && '"space-*", "divide-*" and "*:"',
    values.containerType && 'a container for queries',
  ];
  for (const lack of lacks.filter(Boolean)) {
    report(
      `${name} with "${sheet.classes.join(' ')}" goes without ${lack} on native, since it lays itself out. Put that on an html.div inside or around it.`,
    );
  }
}
