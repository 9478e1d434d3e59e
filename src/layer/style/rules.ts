/** A table's rules, in the form that the layer's cascade takes. */
import { localizeContexts } from '../../native/cascade.js';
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
import { createConditionReader, type Condition } from '../conditions/match.js';
import type { Props } from '../rsd.js';
import { PREFLIGHT } from './format-1.js';
import type { Inherited } from './inherited.js';
import { STYLED_TAG, TAGS } from './tags.js';

export type Subject = keyof typeof SUBJECTS;

export interface Rule {
  when: readonly Condition[];
  /** What it styles, if that is not its own element. */
  subject?: Subject;
  /** For a rule on the children: what it styles there, if that is not the child itself. */
  childSubject?: Subject;
  weight: number;
  /** Its place in Tailwind's order. */
  rank: number;
  declarations: Declarations;
  table: NativeTable;
  entry?: Entry<NativeBody>;
  /** Which of an element's styles it comes from. Absent from base rules and from a parent's. */
  layer?: number;
  /** Its values are those of `css.create()`. */
  isForeign?: boolean;
}

/** What the layer keeps for each table. */
export interface Library {
  readClass: (entry: Entry<NativeBody>) => Rule[];
  /** The defaults and base rules that can apply to a tag. `html` and `body` stand for the root. */
  listBaseRules: (tag: string) => readonly Rule[];
  /** Whether an element has an attribute that some base rule asks for. Most have none. */
  hasAskedAttribute: (props: Props) => boolean;
  listKeyframes: (name: string) => (readonly [offset: number, rules: Rule[]])[];
  readCondition: (condition: string) => Condition;
  evaluate: Evaluate;
  /** The conditions of the table that look at other elements. */
  relations: readonly Condition[];
  /** False for format 1, where a gap may also stand for `space-*`. */
  hasBaseRules: boolean;
}

const SUBJECT_NAMES = new Map<string, Subject>(
  Object.entries(SUBJECTS).map(([name, condition]) => [condition, name as Subject]),
);

/** Preflight's reset is for tags. Another kind of component keeps its own spacing. */
function dropReset(rule: Rule): Rule {
  const kept = Object.entries(rule.declarations).filter(
    ([key]) => !/^(margin|padding|border\w*Width)/.test(key),
  );
  return { ...rule, declarations: Object.fromEntries(kept) };
}

function createLibrary({ table, platform }: Inherited['source']): Library {
  const contexts = localizeContexts(table, [platform, LAYER]);
  const tests = table.layer?.tests ?? {};
  const readCondition = createConditionReader(tests);
  const baseRules = new Map<string, Rule[]>();

  function read(body: NativeBody, entry?: Entry<NativeBody>): Rule[] {
    return body.flatMap(([index, declarations]): Rule | [] => {
      const context = contexts[index];
      if (!context) return [];
      const subjects = context.conditions.flatMap((one) => SUBJECT_NAMES.get(one) ?? []);
      const pseudoElement = subjects.find((subject) => subject !== 'children');
      return {
        when: context.conditions.filter((one) => !SUBJECT_NAMES.has(one)).map(readCondition),
        subject: subjects.includes('children') ? 'children' : pseudoElement,
        childSubject: pseudoElement,
        weight: context.weight,
        rank: entry?.rank ?? -1,
        declarations,
        table,
        entry,
      };
    });
  }

  const queries = new Set(
    table.contexts.flat().filter((one): one is string => `${one}`.startsWith('@container')),
  );
  const allBaseRules = read(table.layer?.base ?? []);

  const askedAttributes = new Set(
    allBaseRules.flatMap(({ when }) => when.flatMap(({ needsAttribute }) => needsAttribute ?? [])),
  );

  function findBaseRules(tag: string): Rule[] {
    const builtIn = [TAGS[tag]?.defaults, table.layer ? undefined : PREFLIGHT[tag]].flatMap(
      (declarations): Rule | [] =>
        declarations ? { when: [], weight: 2 * WEIGHTS.base, rank: -1, declarations, table } : [],
    );
    const ofRoot = tag === 'html' ? table.layer?.root : table.layer?.body;
    const own = tag === 'html' || tag === 'body' ? read(ofRoot ?? []) : allBaseRules;
    return [
      ...builtIn,
      ...(tag === STYLED_TAG ? own.map(dropReset) : own).flatMap((rule) =>
        rule.when.some(({ matchesTag }) => matchesTag?.(tag) === false)
          ? []
          : { ...rule, when: rule.when.filter(({ matchesTag }) => !matchesTag) },
      ),
    ];
  }

  return {
    readClass: (entry) => read(entry.body, entry),
    listBaseRules(tag) {
      if (!baseRules.has(tag)) baseRules.set(tag, findBaseRules(tag));
      return baseRules.get(tag)!;
    },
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
    relations: [...Object.keys(tests), ...queries]
      .map(readCondition)
      .filter(({ relations }) => relations.length > 0),
  };
}

const libraries = new WeakMap<NativeTable, Library>();

export function getLibrary(source: Inherited['source']): Library {
  if (!libraries.has(source.table)) libraries.set(source.table, createLibrary(source));
  return libraries.get(source.table)!;
}
