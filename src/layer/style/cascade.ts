/** CSS Cascade 5, section 6: which declaration wins each longhand, and what its value then is. */
import type { Candidate } from '../../native/cascade.js';
import type { Probe } from '../../native/decide.js';
import type { Contest } from '../../native/evaluate.js';
import { readAssignment } from '../../native/keys.js';
import { toLayerType, WEIGHTS } from '../../native/table.js';
import { cacheFor, memoize } from '../cache.js';
import type { Element } from '../document/node.js';
import { resolveForeign } from './foreign.js';
import type { Inherited } from './inherited.js';
import { listLonghands } from './longhands.js';
import { findKind, type Kind } from './properties.js';
import type { Library, Rule } from './rules.js';
import type { Value } from './values.js';
import { fillSlots, type Assignment } from './variables.js';

/** What one rule gives one longhand. */
export interface Declaration extends Candidate {
  key: string;
  kind: Kind;
  rule: Rule;
  /** How many longhands its property sets. */
  breadth: number;
  /** It comes from a class or a style, and not from a base rule. */
  isOwn: boolean;
  /** Its value refers to no variable and no other property. */
  isLiteral: boolean;
}

export interface Winners extends Contest {
  candidates: Record<string, Declaration[]>;
  /** One for each property that is set. */
  all: Declaration[];
  /** What its rules set the app's variables to. */
  assignments: Map<string, Assignment> | undefined;
  library: Library;
  element: Element;
}

/** Only the rules whose conditions hold take part. */
const SETTLED: Probe = { holds: () => true };

/** Between two styles of one element, a longhand beats a shorthand whatever their order, as in StyleX. */
function yieldsTo({ rule, breadth }: Declaration, rival: Declaration): boolean {
  const other = rival.rule.layer;
  const isOfOtherStyle = rule.layer !== undefined && other !== undefined && rule.layer !== other;
  return isOfOtherStyle && rival.breadth < breadth && rule.weight < WEIGHTS.important;
}

const ALWAYS: readonly string[] = [];

const [expandLtr, expandRtl] = [false, true].map((isRtl) =>
  memoize((name) => listLonghands(name, isRtl).map((key) => ({ key, kind: findKind(key) }))),
);

function listDeclarations(rule: Rule, isRtl: boolean): Declaration[] {
  const { declarations, entry, table, isForeign = false } = rule;
  const isOwn = entry !== undefined || isForeign;
  const all: Declaration[] = [];
  for (const name in declarations) {
    const value = declarations[name]!;
    const longhands = (isRtl ? expandRtl! : expandLtr!)(name);
    const breadth = longhands.length;
    const isExpression = typeof value === 'object' && value !== null;
    const isLiteral =
      !isForeign && !isExpression && !(typeof value === 'string' && value.includes('var('));
    const type = isExpression ? (table.types[toLayerType(name)] ?? table.types[name]) : undefined;
    for (let index = 0; index < breadth; index++) {
      const { key, kind } = longhands[index]!;
      all.push({
        key,
        kind,
        value,
        conditions: ALWAYS,
        entry,
        type,
        rule,
        breadth,
        isOwn,
        isLiteral,
      });
    }
  }
  return all;
}

const listLtr = cacheFor((rule: Rule) => listDeclarations(rule, false));
const listRtl = cacheFor((rule: Rule) => listDeclarations(rule, true));

/** For rules that are in no sheet, and so have no cached answers. */
export const keepMatching = (rules: readonly Rule[], element: Element, scope: Inherited): Rule[] =>
  rules.filter(({ when }) => when.every(({ matches }) => matches(element, scope)));

/** `rules` are those that hold, weakest first. */
export function findWinners(
  library: Library,
  rules: readonly Rule[],
  element: Element,
  isRtl: boolean,
): Winners {
  const candidates: Winners['candidates'] = Object.create(null);
  const all: Declaration[] = [];
  let assignments: Winners['assignments'];

  for (let index = 0; index < rules.length; index++) {
    const declarations = (isRtl ? listRtl : listLtr)(rules[index]!);
    for (let at = 0; at < declarations.length; at++) {
      const declaration = declarations[at]!;
      const { key, kind } = declaration;
      const rivals = candidates[key];
      if (kind === 'assignment') {
        (assignments ??= new Map()).set(readAssignment(key), declaration);
      } else if (!rivals) {
        candidates[key] = [declaration];
        if (kind !== 'variable') all.push(declaration);
      } else {
        const leader = rivals[rivals.length - 1]!;
        if (declaration.breadth > 1 && yieldsTo(declaration, leader)) {
          rivals.splice(-1, 0, declaration);
          continue;
        }
        rivals.push(declaration);
        if (kind !== 'variable') all[all.indexOf(leader)] = declaration;
      }
    }
  }
  const base = { color: undefined };
  return { candidates, base, all, assignments, library, element };
}

export function getWinner({ candidates }: Winners, key: string): Declaration | undefined {
  const rivals = candidates[key];
  return rivals && rivals[rivals.length - 1];
}

/** A winner's value, with its lengths still in their units. Nothing stands for its default. */
export function readValue(
  winners: Winners,
  winner: Declaration | undefined,
  scope: Inherited,
  color: string,
  fontSize: number,
): Value | undefined {
  if (!winner) return undefined;
  let { value } = winner;
  if (winner.isLiteral) return (value as Value | null) ?? undefined;
  const { key } = winner;
  if (winner.rule.isForeign) {
    const { library, element } = winners;
    const read = (name: string): unknown => readVariable(name, library, element, scope);
    return resolveForeign(key, value, element.node.state, scope, color, fontSize, read);
  }
  if (typeof value === 'object') {
    // Once the colour is known, `currentcolor` is that, wherever it came from.
    if (key !== 'color') delete winners.candidates.color;
    winners.base.color = color;
    value = winners.library.evaluate(key, winners, SETTLED) ?? null;
  }
  if (typeof value === 'string' && value.includes('var(')) return fillSlots(value, scope.variables);
  return (value as Value | null) ?? undefined;
}

/** As `vars()`, a style or a class has set it, or else as the theme has it under the conditions that hold. */
export function readVariable(
  name: string,
  library: Library,
  element: Element,
  scope: Inherited,
): unknown {
  if (name in scope.variables) return scope.variables[name];
  const rules = keepMatching(library.listVariableRules(name), element, scope);
  const winners = findWinners(library, rules, element, false);
  return readValue(winners, winners.all[0], scope, scope.text.color, scope.text.fontSize);
}
