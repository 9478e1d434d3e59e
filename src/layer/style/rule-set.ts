/** The rules of an element, or of one of its pseudo-elements, in the order of the cascade. */
import { cacheFor } from '../cache.js';
import type { Variables } from '../platform/rsd.js';
import type { Condition } from '../selectors/condition.js';
import { listStates } from './foreign.js';
import type { Library, PseudoElement, Rule } from './rules.js';

/** What the cascade takes, for an element or a pseudo-element. */
export interface RuleSet {
  /** Absent for a pseudo-element. */
  tag?: string;
  /** It is a component that `styled()` has wrapped. */
  isStyled?: boolean;
  library: Library;
  /** Weakest first. */
  rules: readonly Rule[];
  conditions: readonly Condition[];
  /** From `vars()` and `css.createTheme()`. */
  variables?: Variables;
  /** What its rules can do, under some variant. */
  may: {
    setDisplay: boolean;
    layOutItems: boolean;
    beGrid: boolean;
    scrollX: boolean;
    scrollY: boolean;
    move: boolean;
  };
}

export type PseudoSets = Partial<Record<PseudoElement, RuleSet>>;

/** A keyword, or all that a variable's fallbacks might give. */
const describe = (value: unknown): string =>
  typeof value === 'string' ? `"${value}"` : JSON.stringify(value);

function noteAbilities(may: RuleSet['may'], { declarations, entry, isForeign }: Rule): void {
  may.move ||= 'transitionDuration' in declarations;
  if (!entry && !isForeign) return;
  for (const key in declarations) {
    if (key === 'display') {
      const value = describe(declarations[key]);
      // Format 1 has `null` for `block`, and its `space-*` is a gap that needs no display.
      may.setDisplay ||= value.includes('"');
      may.layOutItems ||= /flex|grid|table/.test(value);
      may.beGrid ||= value.includes('grid');
    } else if (key.startsWith('overflow') && /auto|scroll/.test(describe(declarations[key]))) {
      may.scrollX ||= key !== 'overflowY';
      may.scrollY ||= key !== 'overflowX';
    } else may.move ||= key.startsWith('transition') || key.startsWith('animation');
  }
}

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
  rules.sort(byPrecedence).forEach((rule) => {
    noteAbilities(may, rule);
    for (let index = 0; index < rule.when.length; index++) conditions.add(rule.when[index]!);
    if (!rule.isForeign) return;
    for (const name of Object.values(rule.declarations).flatMap(listStates))
      conditions.add(library.readCondition(name));
  });
  return { library, rules, conditions: [...conditions], may };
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
  const forPseudo = added.filter(isForPseudo);
  const forElement = forPseudo.length > 0 ? added.filter(isForElement) : added;
  return {
    own: createRuleSet(split.forElement.concat(forElement), library),
    pseudo:
      forPseudo.length > 0
        ? createPseudoSets(split.forPseudo.concat(forPseudo), library)
        : (split.sets ??= createPseudoSets(split.forPseudo, library)),
  };
}
