/** Everything that could style one element, sorted for the cascade. No condition is answered yet. */
import { getOrigin } from '../../native/result.js';
import { cacheFor, remember } from '../cache.js';
import { findOrigin, listClasses } from '../document/leaves.js';
import type { Element, StateName } from '../document/node.js';
import { isPopover } from '../document/state.js';
import type { Relation } from '../selectors/condition.js';
import { collectRules } from './own-rules.js';
import { createRuleSets, type PseudoSets, type RuleSet } from './rule-set.js';
import {
  getLibrary,
  narrowToTag,
  type PseudoElement,
  type Reach,
  type Rule,
  type Source,
} from './rules.js';
import { findWatched, watchConditions, watchRelations } from './watching.js';

/** `insideSiblings` are those of the rules for siblings that may style their descendants. */
type ForOthers = Partial<Record<Reach | 'insideSiblings', Rule[]>>;

export interface Sheet extends RuleSet {
  pseudo: PseudoSets;
  /** Its rules for other elements, such as those of `space-*`, `*:` and `[&_svg]:`. */
  forOthers: Readonly<ForOthers>;
  classes: readonly string[];
  /** The states that the element has to keep track of, for itself or for others. */
  states: readonly StateName[];
  /** A later sibling's style may depend on it. */
  affectsSiblings: boolean;
  /** Set if some element's style may depend on what is inside it: the states that count there. */
  statesInside: readonly StateName[] | undefined;
  asksForPosition: boolean;
  /** Its style may change although its own props and state, and what it inherits, do not. */
  isRelational: boolean;
}

/** What other elements' classes hand an element. */
export type Handed = readonly Rule[] | undefined;

/** A rule that sets nothing, and makes its elements keep track of these states. */
const askFor = (states: readonly StateName[], { table }: Source): Rule => ({
  when: [{ matches: () => false, states, relations: [] }],
  weight: 0,
  rank: -1,
  declarations: {},
  table,
});

const dropAttributeRules = cacheFor((base: readonly Rule[]) =>
  base.filter(({ when }) => !when.some(({ needsAttribute }) => needsAttribute)),
);

const leadsUp = ({ to }: Relation): boolean => to === 'parent' || to === 'ancestor';

/** Takes the rules for other elements out of those that an element's classes bring. */
function separate(rules: readonly Rule[]): { forItself: Rule[]; forOthers: ForOthers } {
  const forItself: Rule[] = [];
  const forOthers: ForOthers = {};
  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index]!;
    if (!rule.reach) {
      forItself.push(rule);
      continue;
    }
    const handed = { ...rule, layer: undefined };
    (forOthers[rule.reach] ??= []).push(handed);
    if (rule.reach === 'siblings' && rule.when.some(({ relations }) => relations.some(leadsUp)))
      (forOthers.insideSiblings ??= []).push(handed);
  }
  return { forItself, forOthers };
}

function createSheet(
  { tag, props, leaves, isStyled = false }: Subject,
  source: Source,
  handed: Handed,
  hasAttributes: boolean,
): Sheet {
  const library = getLibrary(source);
  const { rules: own, variables } = collectRules(leaves, source);
  const { forItself, forOthers } = separate(own);
  const classes = listClasses(leaves);
  const base = library.listBaseRules(tag, isStyled, isPopover({ props }));
  const { own: set, pseudo } = createRuleSets(
    // A button has a type whether it is given one or not.
    hasAttributes || tag === 'button' ? base : dropAttributeRules(base),
    narrowToTag(handed ? handed.concat(forItself) : forItself, tag),
    library,
  );
  let asked = set.conditions;
  for (const name in pseudo) asked = asked.concat(pseudo[name as PseudoElement]!.conditions);

  const watched = findWatched(library, tag, classes);
  watchConditions(watched, asked);
  // The selector of a rule that reaches out of its element may look at any element on its way.
  const passing = forItself.length < own.length ? own.filter(({ reach }) => reach) : [];
  for (const { when } of handed ? passing.concat(handed) : passing)
    for (const { relations } of when)
      if (relations.length > 0) watchRelations(watched, relations, tag, classes);
  const { states, statesInside } = watched;
  if (statesInside?.length) (forOthers.descendants ??= []).push(askFor(statesInside, source));

  const asksForPosition = asked.some(({ isAboutPosition }) => isAboutPosition);
  return {
    library,
    rules: set.rules,
    conditions: set.conditions,
    may: set.may,
    results: set.results,
    tag,
    isStyled,
    variables,
    pseudo,
    forOthers,
    classes,
    hasClassName: leaves.length > 0 && getOrigin(leaves[0]!)?.isClassName === true,
    states,
    affectsSiblings: forOthers.siblings !== undefined || watched.isAskedByLater,
    statesInside,
    asksForPosition,
    isRelational:
      asksForPosition || asked.some((one) => one.relations.length > 0 || one.statesInside),
  };
}

/** Sheets by their styles, as a tree with one level for each. It holds none of them alive. */
interface Branch {
  next?: WeakMap<object, Branch>;
  byTag?: Map<string, { plain: Sheet; withAttributes?: Sheet }>;
}

const root: Branch = {};

function descend(branch: Branch, key: object): Branch {
  let next = (branch.next ??= new WeakMap()).get(key);
  if (!next) branch.next.set(key, (next = {}));
  return next;
}

/** Drops the sheets of all styles that start with these. */
export function forgetSheets(leaves: readonly object[], { table }: Source): void {
  const above = [table, ...leaves.slice(0, -1)].reduce(descend, root);
  above.next?.delete(leaves.at(-1)!);
}

const getConcerns = cacheFor<readonly Rule[], Map<string, boolean>>(() => new Map());

/** Most elements under `[&_svg]:` are no `svg`, and share their sheet with those elsewhere. */
function concerns(handed: readonly Rule[], tag: string): boolean {
  return remember(getConcerns(handed), tag, () =>
    handed.some(
      ({ when }) =>
        when.some(({ relations }) => relations.length > 0) ||
        when.every(({ matchesTag }) => matchesTag?.(tag) !== false),
    ),
  );
}

type Subject = Pick<Element, 'tag' | 'props' | 'leaves' | 'dataset'> & { isStyled?: boolean };

/** `fallback` is the table for an element that has no result of `tw()` of its own. */
export function getSheet(subject: Subject, fallback: Source, fromOthers?: Handed): Sheet {
  const { tag, props, leaves } = subject;
  const handed = fromOthers && concerns(fromOthers, tag) ? fromOthers : undefined;
  let branch = descend(root, fallback.table);
  for (let index = 0; index < leaves.length; index++) branch = descend(branch, leaves[index]!);
  if (handed) branch = descend(branch, handed);
  const name = subject.isStyled
    ? `styled ${tag}`
    : subject.dataset === undefined && isPopover(subject)
      ? `popover ${tag}`
      : tag;
  let sheets = (branch.byTag ??= new Map()).get(name);
  if (!sheets) {
    const plain = createSheet(subject, findOrigin(leaves) ?? fallback, handed, false);
    branch.byTag.set(name, (sheets = { plain }));
  }
  if (subject.dataset === '' || !sheets.plain.library.hasAskedAttribute(props)) return sheets.plain;
  return (sheets.withAttributes ??= createSheet(
    subject,
    findOrigin(leaves) ?? fallback,
    handed,
    true,
  ));
}
