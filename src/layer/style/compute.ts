/** From a sheet to computed values: conditions answered, lengths in points, text inherited. */
import { Platform } from 'react-native';
import { TRANSFORM_PARTS } from '../../native/transform.js';
import { remember } from '../cache.js';
import { answer } from '../selectors/condition.js';
import type { Element } from '../document/node.js';
import {
  findWinners,
  getWinner,
  keepMatching,
  readValue,
  readVariable,
  type Declaration,
  type Winners,
} from './cascade.js';
import { readDisplay, type Display } from './display.js';
import { derive, getLineHeight, type Inherited, type Text } from './inherited.js';
import { getLengthResolver } from './lengths.js';
import { readAnimation, readColorTransition, type Animation } from './motion.js';
import { reportUndrawn } from './undrawn.js';
import type { RuleSet } from './rule-set.js';
import type { Rule } from './rules.js';
import { createValues, SIDES, type Value, type Values } from './values.js';
import { assignVariables, fillReferences } from './variables.js';
import { CENTER_UNLESS_SET } from '../document/tags.js';
import { report } from '../../shared/report.js';

export interface Computed extends Display {
  /** The properties that are not inherited. */
  values: Readonly<Values>;
  /** Its own text styles, which are also what its children inherit. */
  inherited: Inherited;
  /** Those that have won, one for each property that is set. */
  declarations: readonly Declaration[];
  animation?: Animation;
  /** Its display is `none` once a transition of this many milliseconds is over. */
  leavesIn?: number;
}

/** The properties that its classes and styles set, and not a base rule. */
export const listOwnKeys = ({ declarations }: Computed): string[] =>
  declarations.filter(({ isOwn }) => isOwn).map(({ key }) => key);

/** A line's initial width. */
const MEDIUM = 3;
const BORDERS = SIDES.map((side) => ({ width: `border${side}Width`, color: `border${side}Color` }));
const WEIGHT_NAMES: Readonly<Record<string, number>> = { normal: 400, bold: 700 };

/** CSS Fonts 4, section 2.2.1. */
export function resolveWeight(weight: Value, parent: Value = 400): string {
  const inherited = Number(parent);
  if (weight === 'bolder') return inherited < 350 ? '400' : inherited < 550 ? '700' : '900';
  if (weight === 'lighter') return inherited < 550 ? '100' : inherited < 750 ? '400' : '700';
  return `${WEIGHT_NAMES[weight] ?? weight}`;
}

function toNumber(value: Value): number | undefined {
  if (typeof value === 'number') return value;
  const [dividend, divisor = 1] = `${value}`.split('/').map(parseFloat);
  return dividend! / divisor || (dividend === 0 ? 0 : undefined);
}

/** The font comes first, since `em` and `currentcolor` in every other property depend on it. */
function computeText(winners: Winners, scope: Inherited): Text {
  const parent = scope.text;
  const read = (key: string, color: string): Value | undefined =>
    readValue(winners, getWinner(winners, key), scope, color, parent.fontSize);
  const color = `${read('color', parent.color) ?? parent.color}`;
  const size = read('fontSize', color);
  const resolve = (value: Value, em: number): Value =>
    getLengthResolver(scope, em, getLineHeight(parent), 1)(value);
  const resolved = size === undefined ? size : resolve(size, parent.fontSize);
  const fontSize = typeof resolved === 'number' ? resolved : parent.fontSize;
  const text: Text = { color, fontSize };

  const { all } = winners;
  for (let index = 0; index < all.length; index++) {
    const winner = all[index]!;
    if (winner.kind !== 'inherited') continue;
    const { key } = winner;
    const value = key in text ? undefined : readValue(winners, winner, scope, color, fontSize);
    if (value === undefined) continue;
    if (key === 'fontWeight') text[key] = resolveWeight(value, parent.fontWeight);
    else if (key === 'lineHeight' || key === 'letterSpacing' || key === 'strokeWidth')
      text[key] = resolve(value, fontSize);
    else if (value === CENTER_UNLESS_SET) text[key] = parent.textAlign ?? 'center';
    else if (key === 'borderSpacing')
      text[key] = `${value}`
        .split(' ')
        .map((one) => resolve(one, fontSize))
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
  const { color, fontSize, lineHeight = scope.text.lineHeight } = text;
  const { fontScale } = scope.environment;
  const line = getLineHeight({ fontSize, lineHeight });
  const resolveLengths = getLengthResolver(scope, fontSize, line, fontScale);
  const values = createValues();
  const { all } = winners;
  let hasBorder = false;
  for (let index = 0; index < all.length; index++) {
    const winner = all[index]!;
    const { kind } = winner;
    // Another kind of component may have a border of its own to colour.
    if (kind === 'line color') hasBorder ||= winner.isOwn;
    if (kind === 'line color' || kind === 'inherited') continue;
    const value = readValue(winners, winner, scope, color, fontSize);
    if (value === undefined) continue;
    values[winner.key] =
      kind === 'length' ? resolveLengths(value) : kind === 'number' ? toNumber(value) : value;
  }

  const readColor = (key: string): Value =>
    readValue(winners, getWinner(winners, key), scope, color, fontSize) ?? color;
  const { outlineStyle = 'none', outlineWidth, outlineOffset, borderStyle } = values;
  if (outlineStyle !== 'none' && outlineWidth !== 0) {
    values.outlineWidth ??= MEDIUM;
    values.outlineColor = readColor('outlineColor');
  } else if ((values.outlineStyle ?? outlineWidth ?? outlineOffset) !== undefined) {
    values.outlineStyle = values.outlineWidth = values.outlineOffset = undefined;
  }
  for (let index = 0; index < BORDERS.length; index++) {
    const side = BORDERS[index]!;
    if (borderStyle === 'none') values[side.width] = 0;
    if (values[side.width] || (hasBorder && getWinner(winners, side.color)?.isOwn))
      values[side.color] = readColor(side.color);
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
  if ((values.translate ?? values.rotate ?? values.scale ?? values.transform) === undefined) return;
  const transform = TRANSFORM_PARTS.map((part) => values[part])
    .filter(Boolean)
    .join(' ');
  for (const part of TRANSFORM_PARTS) delete values[part];
  if (transform) values.transform = transform;
}

function listHolding({ rules, conditions }: RuleSet, answers: string): Rule[] {
  const holding: Rule[] = [];
  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index]!;
    const { when } = rule;
    let left = when.length;
    while (left > 0 && answers[conditions.indexOf(when[left - 1]!)] === '1') left--;
    if (left === 0) holding.push(rule);
  }
  return holding;
}

function computeAnew(
  sheet: RuleSet,
  element: Element,
  parent: Inherited,
  answers: string,
): Computed {
  const { library } = sheet;
  const rules = listHolding(sheet, answers);
  const isRtl = parent.text.direction === 'rtl';
  const winners = findWinners(library, rules, element, isRtl);
  const { variables, source } = parent;
  const own =
    sheet.variables &&
    fillReferences(sheet.variables, (name) => readVariable(name, library, element, parent));
  const assigned = assignVariables(winners.assignments, own, variables, source.table);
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
    library.listKeyframes(name).map(([offset, all]) => {
      const frame = keepMatching(all, element, parent);
      const withFrame = findWinners(library, [...rules, ...frame], element, isRtl);
      const keys = frame.flatMap(({ declarations }) => Object.keys(declarations));
      const { color: above, fontSize } = parent.text;
      const color = readValue(withFrame, getWinner(withFrame, 'color'), scope, above, fontSize);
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
  const { outer, inner, isAtomic, isOutOfFlow, isImplicitFlex } = display;
  return {
    values,
    inherited,
    declarations: winners.all,
    animation,
    outer,
    inner,
    isAtomic,
    isOutOfFlow,
    isImplicitFlex,
  };
}

/** Pure and cached: the same rules, answers and inheritance give the same object. */
export function compute(sheet: RuleSet, element: Element, parent: Inherited): Computed {
  const { conditions } = sheet;
  const answers = conditions.length > 0 ? answer(conditions, element, parent) : '';
  let results = sheet.results.get(parent);
  if (!results) sheet.results.set(parent, (results = new Map()));
  return (
    results.get(answers) ??
    remember(results, answers, () => computeAnew(sheet, element, parent, answers))
  );
}
