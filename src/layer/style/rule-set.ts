/** The rules of an element, or of one of its pseudo-elements, in the order of the cascade. */
import { cacheFor } from '../cache.js';
import type { Variables } from '../platform/rsd.js';
import type { Condition } from '../selectors/condition.js';
import type { Abilities } from './abilities.js';
import type { Computed } from './compute.js';
import type { Inherited } from './inherited.js';
import { listStates } from './foreign.js';
import type { Library, PseudoElement, Rule } from './rules.js';

/** What the cascade takes, for an element or a pseudo-element. */
export interface RuleSet {
  /** Absent for a pseudo-element. */
  tag?: string;
  /** It is a component that `styled()` has wrapped. */
  isStyled?: boolean;
  /** It was written for a browser: it is a DOM tag, or has a `className`. */
  hasClassName?: boolean;
  library: Library;
  /** Weakest first. */
  rules: readonly Rule[];
  conditions: readonly Condition[];
  /** From `vars()` and `css.createTheme()`. */
  variables?: Variables;
  may: Abilities;
  /** By what is inherited, and then by the answers to its conditions. */
  results: WeakMap<Inherited, Map<string, Computed>>;
}

export type PseudoSets = Partial<Record<PseudoElement, RuleSet>>;

const byPrecedence = (a: Rule, b: Rule): number => a.weight - b.weight || a.rank - b.rank;

/** Sorts `rules` in place. */
function createRuleSet(rules: Rule[], library: Library): RuleSet {
  const may = {
    setDisplay: false,
    layOutItems: false,
    beGrid: false,
    scrollX: false,
    scrollY: false,
    move: false,
  };
  const conditions = new Set<Condition>();
  rules.sort(byPrecedence);
  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index]!;
    const { when } = rule;
    if (rule.may) Object.assign(may, rule.may);
    for (let at = 0; at < when.length; at++) conditions.add(when[at]!);
    if (!rule.isForeign) continue;
    for (const name of Object.values(rule.declarations).flatMap(listStates))
      conditions.add(library.readCondition(name));
  }
  return { library, rules, conditions: [...conditions], may, results: new WeakMap() };
}

function createPseudoSets(all: readonly Rule[], library: Library): PseudoSets {
  const sets: PseudoSets = {};
  for (const name of new Set(all.map(({ pseudoElement }) => pseudoElement!))) {
    const own = all.filter(({ pseudoElement }) => pseudoElement === name);
    // Preflight resets these two on every element, which does not make them exist.
    const isBox = name === 'before' || name === 'after';
    if (!isBox || own.some(({ declarations }) => 'content' in declarations))
      sets[name] = createRuleSet(own, library);
  }
  return sets;
}

const isForPseudo = ({ pseudoElement }: Rule): boolean => pseudoElement !== undefined;
const isForElement = ({ pseudoElement }: Rule): boolean => pseudoElement === undefined;

const splitBase = cacheFor((base: readonly Rule[]) => ({
  forElement: base.filter(isForElement),
  forPseudo: base.filter(isForPseudo),
  sets: undefined as PseudoSets | undefined,
}));

/** Most elements have no class for a pseudo-element, and share the sets of their tag's base rules. */
export function createRuleSets(
  base: readonly Rule[],
  added: readonly Rule[],
  library: Library,
): { own: RuleSet; pseudo: PseudoSets } {
  const split = splitBase(base);
  const forElement = split.forElement.slice();
  let forPseudo: Rule[] | undefined;
  for (let index = 0; index < added.length; index++) {
    const rule = added[index]!;
    (rule.pseudoElement ? (forPseudo ??= split.forPseudo.slice()) : forElement).push(rule);
  }
  return {
    own: createRuleSet(forElement, library),
    pseudo: forPseudo
      ? createPseudoSets(forPseudo, library)
      : (split.sets ??= createPseudoSets(split.forPseudo, library)),
  };
}
