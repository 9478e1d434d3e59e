/** CSS Cascade 5, section 6: which declaration wins each longhand, and what its value then is. */
import type { Candidate, Cascade } from '../../native/cascade.js';
import type { Probe } from '../../native/decide.js';
import { isAssignment, isVariable, readAssignment } from '../../native/keys.js';
import { toLayerType, WEIGHTS } from '../../native/table.js';
import type { State } from '../document/node.js';
import { resolveForeign } from './foreign.js';
import type { Inherited } from './inherited.js';
import { listLonghands } from './longhands.js';
import type { Rule } from './rules.js';
import type { RuleSet } from './rule-set.js';
import type { Value } from './values.js';
import { fillSlots, type Assignment } from './variables.js';
import { cacheFor } from '../cache.js';

interface Contender extends Candidate {
  key: string;
  rule: Rule;
  /** How many longhands its key sets. */
  breadth: number;
  /** Set if it gives one of the app's variables a value. */
  assigns: string | undefined;
}

export interface Winners {
  keys: string[];
  /** Those that no base rule wins. */
  ownKeys: string[];
  /** What its rules set the app's variables to. */
  assignments: ReadonlyMap<string, Assignment>;
  /** A longhand's value, with its lengths still in their units. Nothing stands for its default. */
  read: (key: string, scope: Inherited, color: string, fontSize: number) => Value | undefined;
}

/** Only the rules whose conditions hold take part. */
const SETTLED: Probe = { holds: () => true };

/** Between two styles of one element, a longhand beats a shorthand whatever their order, as in StyleX. */
function yieldsTo({ rule, breadth }: Contender, rival: Contender): boolean {
  const other = rival.rule.layer;
  const isOfOtherStyle = rule.layer !== undefined && other !== undefined && rule.layer !== other;
  return isOfOtherStyle && rival.breadth < breadth && rule.weight < WEIGHTS.important;
}

const ALWAYS: readonly string[] = [];

/** One for each longhand that a rule sets. */
function listContenders(rule: Rule, isRtl: boolean): Contender[] {
  const { declarations, entry, table } = rule;
  const all: Contender[] = [];
  for (const name in declarations) {
    const value = declarations[name]!;
    const longhands = listLonghands(name, isRtl);
    const type = table.types[toLayerType(name)] ?? table.types[name];
    const breadth = longhands.length;
    const assigns = isAssignment(name) ? readAssignment(name) : undefined;
    for (let index = 0; index < breadth; index++)
      all.push({
        key: longhands[index]!,
        value,
        conditions: ALWAYS,
        entry,
        type,
        rule,
        breadth,
        assigns,
      });
  }
  return all;
}

const listLtr = cacheFor((rule: Rule) => listContenders(rule, false));
const listRtl = cacheFor((rule: Rule) => listContenders(rule, true));

export function findWinners(
  sheet: RuleSet,
  rules: readonly Rule[],
  state: State,
  isRtl: boolean,
): Winners {
  const candidates: Record<string, Contender[]> = Object.create(null);
  const keys: string[] = [];
  const assignments = new Map<string, Assignment>();

  for (let index = 0; index < rules.length; index++) {
    const contenders = (isRtl ? listRtl : listLtr)(rules[index]!);
    for (let at = 0; at < contenders.length; at++) {
      const contender = contenders[at]!;
      const { key, assigns } = contender;
      const rivals = candidates[key];
      if (assigns !== undefined) assignments.set(assigns, contender);
      else if (!rivals) {
        candidates[key] = [contender];
        if (!isVariable(key)) keys.push(key);
      } else if (yieldsTo(contender, rivals[rivals.length - 1]!)) rivals.splice(-1, 0, contender);
      else rivals.push(contender);
    }
  }

  const cascade: Cascade = { candidates, base: {}, themes: [] };
  function isOwn(key: string): boolean {
    const { rule } = candidates[key]!.at(-1)!;
    return rule.entry !== undefined || rule.isForeign === true;
  }
  return {
    keys,
    ownKeys: keys.filter(isOwn),
    assignments,
    read(key, scope, color, fontSize) {
      const winner = candidates[key]?.at(-1);
      if (!winner) return undefined;
      if (winner.rule.isForeign) return resolveForeign(key, winner.value, state, scope, fontSize);
      let { value } = winner;
      if (typeof value === 'object' && value) {
        // Once the colour is known, `currentcolor` is that, wherever it came from.
        if (key !== 'color') delete candidates.color;
        cascade.base.color = color;
        value = sheet.library.evaluate(key, cascade, SETTLED) ?? null;
      }
      if (typeof value === 'string' && value.includes('var('))
        return fillSlots(value, scope.variables);
      return (value as Value | null) ?? undefined;
    },
  };
}
