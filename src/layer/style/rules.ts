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
import type { Entry } from '../../shared/table.js';
import type { Condition, Relation } from '../selectors/condition.js';
import { createConditionReader } from '../selectors/match.js';
import { remember } from '../cache.js';
import type { Props } from '../platform/rsd.js';
import { PREFLIGHT } from './format-1.js';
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
  listBaseRules: (tag: string, isStyled: boolean) => readonly Rule[];
  /** Whether an element has an attribute that some base rule asks for. Most have none. */
  hasAskedAttribute: (props: Props) => boolean;
  listKeyframes: (name: string) => (readonly [offset: number, rules: Rule[]])[];
  readCondition: (condition: string) => Condition;
  evaluate: Evaluate;
  /** What the table's conditions ask of other elements. */
  relations: readonly Relation[];
  /** Some `:has()` looks at later siblings, so that any element may depend on any change. */
  looksAhead: boolean;
  /** False for format 1, where a gap may also stand for `space-*`. */
  hasBaseRules: boolean;
}

const SUBJECT_NAMES = new Map<string, string>(
  Object.entries(SUBJECTS).map(([name, condition]) => [condition, name]),
);

const isReach = (name: string): name is Reach => /^(children|descendants|siblings)$/.test(name);

/** Preflight's reset is for tags. Another kind of component keeps its own spacing. */
function dropReset(rule: Rule): Rule {
  const kept = Object.entries(rule.declarations).filter(
    ([key]) => !/^(margin|padding|border\w*Width)/.test(key),
  );
  return { ...rule, declarations: Object.fromEntries(kept) };
}

/** The rules that can apply to a tag, without the conditions that the tag settles. */
export function narrowToTag(rules: readonly Rule[], tag: string): Rule[] {
  return rules.flatMap((rule) =>
    rule.when.some(({ matchesTag }) => matchesTag?.(tag) === false)
      ? []
      : { ...rule, when: rule.when.filter(({ matchesTag }) => !matchesTag) },
  );
}

function createLibrary({ table, platform }: Source): Library {
  const contexts = localizeContexts(table, [platform, LAYER]);
  const tests = table.layer?.tests ?? {};
  const readCondition = createConditionReader(tests);
  const baseRules = new Map<string, Rule[]>();

  function read(body: NativeBody, entry?: Entry<NativeBody>): Rule[] {
    return body.flatMap(([index, declarations]): Rule | [] => {
      const context = contexts[index];
      if (!context) return [];
      const subjects = context.conditions.flatMap((one) => SUBJECT_NAMES.get(one) ?? []);
      return {
        when: context.conditions
          .filter((one) => !SUBJECT_NAMES.has(one))
          .map((one) => readCondition(one, entry?.name)),
        reach: subjects.find(isReach),
        pseudoElement: subjects.find((name) => !isReach(name)) as PseudoElement | undefined,
        weight: context.weight,
        rank: entry?.rank ?? -1,
        declarations,
        table,
        entry,
      };
    });
  }

  const allBaseRules = read(table.layer?.base ?? []);

  const askedAttributes = new Set(
    allBaseRules.flatMap(({ when }) => when.flatMap(({ needsAttribute }) => needsAttribute ?? [])),
  );

  function findBaseRules(tag: string, isStyled: boolean): Rule[] {
    const defaults = isStyled
      ? []
      : [TAGS[tag]?.defaults, table.layer ? undefined : PREFLIGHT[tag]];
    const builtIn = defaults.flatMap((declarations): Rule | [] =>
      declarations ? { when: [], weight: 2 * WEIGHTS.base, rank: -1, declarations, table } : [],
    );
    const ofRoot = tag === 'html' ? table.layer?.root : table.layer?.body;
    const own = tag === 'html' || tag === 'body' ? read(ofRoot ?? []) : allBaseRules;
    return [...builtIn, ...narrowToTag(isStyled ? own.map(dropReset) : own, tag)];
  }

  return {
    readClass: (entry) => read(entry.body, entry),
    listBaseRules: (tag, isStyled) =>
      remember(baseRules, `${tag} ${isStyled}`, () => findBaseRules(tag, isStyled)),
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
    readCondition,
    hasBaseRules: table.layer !== undefined,
    evaluate: createEvaluator(table),
    // Those of a rule that reaches out of its element travel with that rule.
    relations: Object.keys(tests)
      .filter((key) => !key.includes(SCOPE))
      .flatMap((key) => readCondition(key).relations),
    looksAhead: Object.values(tests).some((test) => 'to' in test && /next|later/.test(test.to)),
  };
}

const libraries = new WeakMap<NativeTable, Library>();

export function getLibrary(source: Source): Library {
  if (!libraries.has(source.table)) libraries.set(source.table, createLibrary(source));
  return libraries.get(source.table)!;
}
