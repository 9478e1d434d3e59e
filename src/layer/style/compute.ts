/** From a sheet to computed values: conditions answered, lengths in points, text inherited. */
import { Platform } from 'react-native';
import { TRANSFORM_PARTS } from '../../native/transform.js';
import { cacheFor, memoize, remember } from '../cache.js';
import { answer, type Condition } from '../selectors/condition.js';
import type { Element } from '../document/node.js';
import { findWinners, type Winners } from './cascade.js';
import { readDisplay, type Display } from './display.js';
import { derive, getLineHeight, INHERITED_KEYS, type Inherited, type Text } from './inherited.js';
import { getUnits, resolveLengths } from './lengths.js';
import { readAnimation, readColorTransition, type Animation } from './motion.js';
import { reportUndrawn } from './undrawn.js';
import type { RuleSet } from './rule-set.js';
import { createValues, SIDES, type Value, type Values } from './values.js';
import { assignVariables } from './variables.js';
import { CENTER_UNLESS_SET } from '../document/tags.js';
import { report } from '../../shared/report.js';

export interface Computed extends Display {
  /** The properties that are not inherited. */
  values: Readonly<Values>;
  /** Its own text styles, which are also what its children inherit. */
  inherited: Inherited;
  /** The properties that its classes and styles set, and not a base rule. */
  ownKeys: readonly string[];
  animation?: Animation;
}

const LENGTH =
  /^(margin|padding|top$|right$|bottom$|left$|width|height|min|max|flexBasis|grid(Template|Auto[CR])|outlineOffset|translate|transform$)|(Gap|Width|Radius)$/;
const NUMBER = /^(opacity|flexGrow|flexShrink|aspectRatio|zIndex|order|lineClamp)$/;
const OUTLINE = ['outlineOffset', 'outlineStyle', 'outlineWidth'];
/** A line's initial width. */
const MEDIUM = 3;
const IS_INHERITED = new Set(INHERITED_KEYS);
const BORDERS = SIDES.map((side) => ({ width: `border${side}Width`, color: `border${side}Color` }));

/** `other`: it is inherited, or is the colour of a line, which is read only if the line is drawn. */
const getKind = memoize((key: string): 'length' | 'number' | 'text' | 'other' => {
  if (IS_INHERITED.has(key) || /^(outline|border\w+)Color$/.test(key)) return 'other';
  return LENGTH.test(key) ? 'length' : NUMBER.test(key) ? 'number' : 'text';
});
const WEIGHT_NAMES: Readonly<Record<string, number>> = { normal: 400, bold: 700 };

/** CSS Fonts 4, section 2.2.1. */
export function resolveWeight(weight: Value, parent: Value = 400): string {
  const inherited = Number(parent);
  if (weight === 'bolder') return inherited < 350 ? '400' : inherited < 550 ? '700' : '900';
  if (weight === 'lighter') return inherited < 550 ? '100' : inherited < 750 ? '400' : '700';
  return `${WEIGHT_NAMES[weight] ?? weight}`;
}

function toNumber(value: Value): number | undefined {
  const [dividend, divisor = 1] = `${value}`.split('/').map(parseFloat);
  return dividend! / divisor || (dividend === 0 ? 0 : undefined);
}

/** The font comes first, since `em` and `currentcolor` in every other property depend on it. */
function computeText(winners: Winners, scope: Inherited): Text {
  const parent = scope.text;
  const color = winners.read('color', scope, parent.color, parent.fontSize) ?? parent.color;
  const size = winners.read('fontSize', scope, `${color}`, parent.fontSize);
  const getFontUnits = (em: number) => getUnits(scope, em, getLineHeight(parent), 1);
  const resolved = size === undefined ? size : resolveLengths(size, getFontUnits(parent.fontSize));
  const fontSize = typeof resolved === 'number' ? resolved : parent.fontSize;
  const text: Text = { color: `${color}`, fontSize };

  for (let index = 0; index < winners.keys.length; index++) {
    const key = winners.keys[index]!;
    if (!IS_INHERITED.has(key) || key in text) continue;
    const value = winners.read(key, scope, text.color, fontSize);
    if (value === undefined) continue;
    if (key === 'fontWeight') text[key] = resolveWeight(value, parent.fontWeight);
    else if (key === 'lineHeight' || key === 'letterSpacing' || key === 'strokeWidth')
      text[key] = resolveLengths(value, getFontUnits(fontSize));
    else if (value === CENTER_UNLESS_SET) text[key] = parent.textAlign ?? 'center';
    else if (key === 'borderSpacing')
      text[key] = `${value}`
        .split(' ')
        .map((one) => resolveLengths(one, getFontUnits(fontSize)))
        .join(' ');
    else if (value === 'monospace' && Platform.OS === 'ios') text[key] = 'Menlo';
    else text[key] = value;
  }
  return text;
}

/** CSS Text Decoration 3, section 2: a line runs through descendants, but not into an atomic or absolute one. */
function propagateDecoration(text: Values, parent: Values, display: Display): void {
  const own = text.textDecorationLine === 'none' ? undefined : text.textDecorationLine;
  const stops = display.isOutOfFlow || (display.outer === 'inline' && display.isAtomic);
  const outer = stops ? undefined : parent.textDecorationLine;
  text.textDecorationLine =
    own && outer && own !== outer ? 'underline line-through' : (own ?? outer);
}

/** `text` is what the element sets of its text styles. */
function computeValues(winners: Winners, scope: Inherited, text: Text): Values {
  const { fontSize, lineHeight = scope.text.lineHeight } = text;
  const { fontScale } = scope.environment;
  const units = getUnits(scope, fontSize, getLineHeight({ fontSize, lineHeight }), fontScale);
  const values = createValues();
  const read = (key: string): Value | undefined => winners.read(key, scope, text.color, fontSize);
  for (let index = 0; index < winners.keys.length; index++) {
    const key = winners.keys[index]!;
    const kind = getKind(key);
    const value = kind === 'other' ? undefined : read(key);
    if (value === undefined) continue;
    values[key] =
      kind === 'length'
        ? resolveLengths(value, units)
        : kind === 'number'
          ? toNumber(value)
          : value;
  }

  if (values.outlineStyle && values.outlineStyle !== 'none' && values.outlineWidth !== 0)
    Object.assign(values, {
      outlineWidth: values.outlineWidth ?? MEDIUM,
      outlineColor: read('outlineColor') ?? text.color,
    });
  else for (const key of OUTLINE) if (key in values) values[key] = undefined;
  for (let index = 0; index < SIDES.length; index++) {
    const { width, color } = BORDERS[index]!;
    if (values.borderStyle === 'none') values[width] = 0;
    // Another kind of component may have a border of its own to colour.
    if (values[width] || winners.ownKeys.includes(color)) values[color] = read(color) ?? text.color;
  }
  return values;
}

/** React Native cannot fill glyphs with a gradient, so they get its first colour. */
function paintTextWithBackground(values: Values, text: Values): void {
  const colors =
    `${values.backgroundImage} ${values.backgroundColor}`.match(/#[\da-f]{3,8}/gi) ?? [];
  const isClear = (color: unknown): boolean => /^(transparent|#.{3}0|#.{6}00)$/.test(`${color}`);
  if (isClear(text.color)) text.color = colors.find((color) => !isClear(color)) ?? text.color;
  if (process.env.NODE_ENV !== 'production' && values.backgroundImage)
    report(
      '"bg-clip-text" gives text the first colour of its gradient on native, since React Native cannot fill glyphs with one. For the gradient, use @react-native-masked-view/masked-view.',
    );
  values.backgroundImage = values.backgroundColor = undefined;
}

/** React Native has one property for CSS's four. */
function joinTransforms(values: Values): void {
  const parts = TRANSFORM_PARTS.filter((part) => part in values);
  if (parts.length === 0) return;
  const transform = parts
    .map((part) => values[part])
    .filter(Boolean)
    .join(' ');
  for (const part of parts) delete values[part];
  if (transform) values.transform = transform;
}

function computeAnew(
  sheet: RuleSet,
  element: Element,
  parent: Inherited,
  answers: string,
): Computed {
  const holds = (condition: Condition): boolean =>
    answers[sheet.conditions.indexOf(condition)] === '1';
  const rules = sheet.rules.filter(({ when }) => when.every(holds));
  const { state } = element.node;
  const winners = findWinners(sheet, rules, state, parent.text.direction === 'rtl');
  const { variables, source } = parent;
  const assigned = assignVariables(winners.assignments, sheet.variables, variables, source.table);
  const scope = assigned ? derive(parent, {}, assigned) : parent;
  const text = computeText(winners, scope);
  const values = computeValues(winners, scope, text);
  if (values.backgroundClip === 'text') paintTextWithBackground(values, text);
  const display = readDisplay(sheet, values);
  propagateDecoration(text, parent.text, display);
  const colorTransition = readColorTransition(values);
  if (colorTransition || text.color !== parent.text.color) text.colorTransition = colorTransition;
  const inherited = derive(scope, text);

  // CSS Cascade 5, section 6.1: a keyframe is one more rule, above all others.
  const animation = readAnimation(values, inherited.text.color, (name) =>
    sheet.library.listKeyframes(name).map(([offset, all]) => {
      const frame = all.filter(({ when }) => when.every(({ matches }) => matches(element, parent)));
      const withFrame = findWinners(
        sheet,
        [...rules, ...frame],
        state,
        parent.text.direction === 'rtl',
      );
      const keys = frame.flatMap(({ declarations }) => Object.keys(declarations));
      const color = withFrame.read('color', scope, parent.text.color, parent.text.fontSize);
      return {
        offset,
        keys,
        values: { ...computeValues(withFrame, inherited, inherited.text), color },
      };
    }),
  );
  joinTransforms(values);
  if (process.env.NODE_ENV !== 'production')
    reportUndrawn(sheet.tag, rules, values, inherited, parent);
  return { values, inherited, ownKeys: winners.ownKeys, animation, ...display };
}

/** For a rule set, by what is inherited and then by the answers to its conditions. */
const getResults = cacheFor<RuleSet, WeakMap<Inherited, Map<string, Computed>>>(
  () => new WeakMap(),
);

/** Pure and cached: the same rules, answers and inheritance give the same object. */
export function compute(sheet: RuleSet, element: Element, parent: Inherited): Computed {
  const answers = answer(sheet.conditions, element, parent);
  const byParent = getResults(sheet);
  let results = byParent.get(parent);
  if (!results) byParent.set(parent, (results = new Map()));
  return (
    results.get(answers) ??
    remember(results, answers, () => computeAnew(sheet, element, parent, answers))
  );
}
