/** A table's rules, in the form that the layer's cascade takes. */
import { localizeContexts } from '../../native/cascade.js';
import { SCOPE } from '../../native/conditions.js';
import type { Origin } from '../../native/result.js';
import { createEvaluator, type Evaluate } from '../../native/evaluate.js';
import {
  LAYER,
  SUBJECTS,
  WEIGHTS,
  type Declarations,
  type NativeBody,
  type NativeTable,
} from '../../native/table.js';
import { NO_GROUP, type Entry } from '../../shared/table.js';
import type { Condition, Relation } from '../selectors/condition.js';
import { createConditionReader } from '../selectors/match.js';
import { cacheFor, remember } from '../cache.js';
import type { Props } from '../platform/rsd.js';
import { findAbilities, findBaseAbilities, type Abilities } from './abilities.js';
import { listAgentRules, type AgentRule } from './user-agent.js';
import { TAGS } from '../document/tags.js';

/** A table, on a platform. */
export type Source = Pick<Origin, 'table' | 'platform'>;

/** The other elements that a class can style. */
export type Reach = 'children' | 'descendants' | 'siblings';
export type PseudoElement = Exclude<keyof typeof SUBJECTS, Reach>;

export interface Rule {
  when: readonly Condition[];
  /** Set if it styles other elements than the one that has its class. */
  reach?: Reach;
  pseudoElement?: PseudoElement;
  weight: number;
  /** Its place in Tailwind's order. */
  rank: number;
  declarations: Declarations;
  /** What they let an element do. */
  may?: Partial<Abilities>;
  table: NativeTable;
  entry?: Entry<NativeBody>;
  /** Which of an element's styles it comes from. Absent from base rules and from another element's. */
  layer?: number;
  /** Its values are those of `css.create()`. */
  isForeign?: boolean;
}

/** What the layer keeps for each table. */
export interface Library {
  readClass: (entry: Entry<NativeBody>) => Rule[];
  /** The defaults and base rules that can apply to a tag. `html` and `body` stand for the root. */
  listBaseRules: (tag: string, isStyled: boolean, isPopover: boolean) => readonly Rule[];
  /** Whether an element has an attribute that some base rule asks for. Most have none. */
  hasAskedAttribute: (props: Props) => boolean;
  listKeyframes: (name: string) => (readonly [offset: number, rules: Rule[]])[];
  /** The rules that set one property to a variable of the theme. */
  listVariableRules: (name: string) => Rule[];
  readCondition: (condition: string) => Condition;
  evaluate: Evaluate;
  /** What the table's conditions ask of other elements, by the class that such an element needs, if any. */
  relations: ReadonlyMap<string | undefined, readonly Relation[]>;
  /** Some `:has()` looks at later siblings, so that any element may depend on any change. */
  looksAhead: boolean;
}

const SUBJECT_NAMES = new Map<string, string>(
  Object.entries(SUBJECTS).map(([name, condition]) => [condition, name]),
);

const isReach = (name: string): name is Reach => /^(children|descendants|siblings)$/.test(name);

const SPACING = /^(margin|padding|border(?=\w*Width))/;

/**
 * Drops the zeros of Preflight that no weaker rule needs, which every element would carry through the
 * cascade and layout. Another kind of component keeps its own spacing, whatever the rules for tags say.
 */
function dropReset(rules: readonly Rule[], isStyled: boolean): Rule[] {
  const set = new Set<string | undefined>();
  return rules.flatMap((rule) => {
    if (rule.pseudoElement) return rule;
    const all = Object.entries(rule.declarations);
    const kept = all.filter(([key, value]) => {
      const box = SPACING.exec(key)?.[0];
      return !box || (!isStyled && (value !== 0 || set.has(box)) && set.add(box));
    });
    if (kept.length === all.length) return rule;
    return kept.length > 0 ? { ...rule, declarations: Object.fromEntries(kept) } : [];
  });
}

const isAboutTag = ({ matchesTag }: Condition): boolean => matchesTag !== undefined;

/** The rules that can apply to a tag, without the conditions that the tag settles. */
export function narrowToTag(rules: readonly Rule[], tag: string): Rule[] {
  const narrowed: Rule[] = [];
  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index]!;
    const { when } = rule;
    let verdict: boolean | undefined;
    for (let at = 0; at < when.length && verdict !== false; at++)
      verdict = when[at]!.matchesTag?.(tag) ?? verdict;
    if (verdict === undefined) narrowed.push(rule);
    else if (verdict) narrowed.push({ ...rule, when: when.filter((one) => !isAboutTag(one)) });
  }
  return narrowed;
}

function groupByClass(relations: readonly Relation[]): Library['relations'] {
  const groups = new Map<string | undefined, Relation[]>();
  for (const relation of relations) {
    const name = relation.conditions.find(({ needs }) => needs)?.needs;
    groups.set(name, [...(groups.get(name) ?? []), relation]);
  }
  return groups;
}

function createLibrary({ table, platform }: Source): Library {
  const contexts = localizeContexts(table, [platform, LAYER]);
  const tests = table.layer?.tests ?? {};
  const readCondition = createConditionReader(tests);
  const baseRules = new Map<string, Rule[]>();

  function read(body: NativeBody, entry?: Entry<NativeBody>): Rule[] {
    const rules: Rule[] = [];
    for (let index = 0; index < body.length; index++) {
      const context = contexts[body[index]![0]];
      if (!context) continue;
      const declarations = body[index]![1];
      const when: Condition[] = [];
      const rule: Rule = {
        when,
        reach: undefined,
        pseudoElement: undefined,
        weight: context.weight,
        rank: entry?.rank ?? -1,
        declarations,
        may: (entry ? findAbilities : findBaseAbilities)(declarations),
        table,
        entry,
        // That of an element's first style, which mostly is its only one.
        layer: entry && entry.group !== NO_GROUP ? 1 : undefined,
      };
      const { conditions } = context;
      for (let at = 0; at < conditions.length; at++) {
        const condition = conditions[at]!;
        const subject = SUBJECT_NAMES.get(condition);
        if (!subject) when.push(readCondition(condition, entry?.name));
        else if (isReach(subject)) rule.reach = subject;
        else rule.pseudoElement = subject as PseudoElement;
      }
      rules.push(rule);
    }
    return rules;
  }

  const allBaseRules = read(table.layer?.base ?? []);

  const askedAttributes = new Set(
    allBaseRules.flatMap(({ when }) => when.flatMap(({ needsAttribute }) => needsAttribute ?? [])),
  );

  function readAgentRule([conditions, declarations, weight = 2 * WEIGHTS.base]: AgentRule): Rule {
    const isBackdrop = conditions[0] === SUBJECTS.backdrop;
    const when = conditions.slice(isBackdrop ? 1 : 0).map((one) => readCondition(one));
    const may = declarations.overflowY ? { scrollY: true } : undefined;
    return {
      when,
      pseudoElement: isBackdrop ? 'backdrop' : undefined,
      weight,
      rank: -1,
      declarations,
      may,
      table,
    };
  }

  function findBaseRules(tag: string, isStyled: boolean, isPopover: boolean): Rule[] {
    const defaults = TAGS[tag]?.defaults;
    const agents = [
      ...(defaults ? [[[], defaults] as const] : []),
      ...listAgentRules(tag, isPopover),
    ];
    const builtIn = isStyled ? [] : agents.map(readAgentRule);
    const ofRoot = tag === 'html' ? table.layer?.root : table.layer?.body;
    const own =
      tag === 'html' || tag === 'body'
        ? read(ofRoot ?? [])
        : /^(page|overlay)$/.test(tag)
          ? []
          : allBaseRules;
    return dropReset(
      [...builtIn, ...narrowToTag(own, tag)].sort((a, b) => a.weight - b.weight),
      isStyled,
    );
  }

  return {
    readClass: cacheFor((entry: Entry<NativeBody>) => read(entry.body, entry)),
    listBaseRules: (tag, isStyled, isPopover) =>
      remember(baseRules, `${tag} ${isStyled} ${isPopover}`, () =>
        findBaseRules(tag, isStyled, isPopover),
      ),
    hasAskedAttribute(props) {
      for (const name in props)
        if (name !== 'style' && name !== 'children' && askedAttributes.has(name.toLowerCase()))
          return true;
      return false;
    },
    listKeyframes(name) {
      const all = table.layer?.keyframes ?? {};
      return Object.hasOwn(all, name)
        ? all[name]!.map(([offset, frame]) => [offset, read(frame)])
        : [];
    },
    listVariableRules: (name) => read(table.layer?.variables?.[name] ?? []),
    readCondition,
    evaluate: createEvaluator(table),
    // Those of a rule that reaches out of its element travel with that rule.
    relations: groupByClass(
      Object.keys(tests)
        .filter((key) => !key.includes(SCOPE))
        .flatMap((key) => readCondition(key).relations),
    ),
    looksAhead: Object.values(tests).some((test) => 'to' in test && /next|later/.test(test.to)),
  };
}

const libraries = new WeakMap<NativeTable, Library>();

export function getLibrary(source: Source): Library {
  if (!libraries.has(source.table)) libraries.set(source.table, createLibrary(source));
  return libraries.get(source.table)!;
}
