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
import type { RuleSet } from './sheet.js';
import type { Value } from './values.js';
import { fillSlots, type Assignment } from './variables.js';

interface Contender extends Candidate {
  rule: Rule;
  /** How many longhands its key sets. */
  breadth: number;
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
function yieldsTo(contender: Contender, rival: Contender | undefined): boolean {
  const [own, other] = [contender.rule.layer, rival?.rule.layer];
  if (contender.rule.weight >= WEIGHTS.important) return false;
  return (
    own !== undefined && other !== undefined && own !== other && rival!.breadth < contender.breadth
  );
}

export function findWinners(
  sheet: RuleSet,
  rules: readonly Rule[],
  state: State,
  isRtl: boolean,
): Winners {
  const candidates: Record<string, Contender[]> = {};
  const assignments = new Map<string, Assignment>();

  for (const rule of rules) {
    const { declarations, entry, table } = rule;
    for (const key in declarations) {
      const value = declarations[key]!;
      if (isAssignment(key)) {
        assignments.set(readAssignment(key), { value, rule });
        continue;
      }
      const longhands = listLonghands(key, isRtl);
      const type = table.types[toLayerType(key)] ?? table.types[key];
      const contender = { value, conditions: [], entry, type, rule, breadth: longhands.length };
      for (const longhand of longhands) {
        const rivals = (candidates[longhand] ??= []);
        if (yieldsTo(contender, rivals.at(-1))) rivals.splice(-1, 0, contender);
        else rivals.push(contender);
      }
    }
  }

  const cascade: Cascade = { candidates, base: {}, themes: [] };
  const keys = Object.keys(candidates).filter((key) => !isVariable(key));
  const isOwn = ({ rule }: Contender): boolean => Boolean(rule.entry ?? rule.isForeign);
  return {
    keys,
    ownKeys: keys.filter((key) => isOwn(candidates[key]!.at(-1)!)),
    assignments,
    read(key, scope, color, fontSize) {
      const winner = candidates[key]?.at(-1);
      if (!winner) return undefined;
      if (winner.rule.isForeign) return resolveForeign(key, winner.value, state, scope, fontSize);
      // Once the colour is known, `currentcolor` is that, wherever it came from.
      if (key !== 'color') delete candidates.color;
      cascade.base.color = color;
      const value = sheet.library.evaluate(key, cascade, SETTLED) ?? undefined;
      return typeof value === 'string' && value.includes('var(')
        ? fillSlots(value, scope.variables)
        : value;
    },
  };
}
