/** Everything that could style one element, sorted for the cascade. No condition is answered yet. */
import { cacheFor, remember } from '../cache.js';
import { findOrigin, listClasses } from '../document/leaves.js';
import type { Element, StateName } from '../document/node.js';
import type { Variables } from '../platform/rsd.js';
import type { Condition } from '../selectors/condition.js';
import { listStates } from './foreign.js';
import { collectRules } from './own-rules.js';
import {
  getLibrary,
  narrowToTag,
  type Library,
  type PseudoElement,
  type Reach,
  type Rule,
  type Source,
} from './rules.js';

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

export interface Sheet extends RuleSet {
  pseudo: Partial<Record<PseudoElement, RuleSet>>;
  /** Its rules for other elements, such as those of `space-*`, `*:` and `[&_svg]:`. */
  forOthers: Partial<Record<Reach, readonly Rule[]>>;
  classes: readonly string[];
  /** The states that the element has to keep track of, for itself or for others. */
  states: readonly StateName[];
  /** A later sibling's style may depend on it. */
  affectsSiblings: boolean;
  /** Some element's style may depend on what is inside it. */
  watchesContent: boolean;
  asksForPosition: boolean;
  /** Its style may change although its own props and state, and what it inherits, do not. */
  isRelational: boolean;
}

/** What other elements' classes hand an element. */
export type Handed = readonly Rule[] | undefined;

function createRuleSet(rules: readonly Rule[], library: Library): RuleSet {
  const foreignStates = rules
    .filter(({ isForeign }) => isForeign)
    .flatMap(({ declarations }) => Object.values(declarations).flatMap(listStates))
    .map((name) => library.readCondition(name));
  const may = {
    setDisplay: false,
    layOutItems: false,
    beGrid: false,
    scrollX: false,
    scrollY: false,
    move: false,
  };
  for (const { declarations, entry, isForeign } of rules) {
    may.move ||= 'transitionDuration' in declarations;
    if (!entry && !isForeign) continue;
    for (const key in declarations) {
      if (key === 'display') {
        const value = JSON.stringify(declarations[key]);
        // Format 1 has `null` for `block`, and its `space-*` is a gap that needs no display.
        may.setDisplay ||= /"/.test(value);
        may.layOutItems ||= /flex|grid|table/.test(value);
        may.beGrid ||= /grid/.test(value);
      } else if (
        key.startsWith('overflow') &&
        /auto|scroll/.test(JSON.stringify(declarations[key]))
      ) {
        may.scrollX ||= key !== 'overflowY';
        may.scrollY ||= key !== 'overflowX';
      } else may.move ||= key.startsWith('transition') || key.startsWith('animation');
    }
  }
  return {
    library,
    rules,
    conditions: [...new Set([...rules.flatMap(({ when }) => when), ...foreignStates])],
    may,
  };
}

function listPseudoElements(all: readonly Rule[], library: Library): Sheet['pseudo'] {
  const pseudo: Sheet['pseudo'] = {};
  for (const name of new Set(all.map(({ pseudoElement }) => pseudoElement))) {
    const own = name && all.filter(({ pseudoElement }) => pseudoElement === name);
    // Preflight resets these two on every element, which does not make them exist.
    const isBox = name === 'before' || name === 'after';
    if (own && (!isBox || own.some(({ declarations }) => 'content' in declarations)))
      pseudo[name] = createRuleSet(own, library);
  }
  return pseudo;
}

/** A rule that sets nothing, and makes its elements keep track of these states. */
const askFor = (states: readonly StateName[], { table }: Source): Rule => ({
  when: [{ matches: () => false, states, relations: [] }],
  weight: 0,
  rank: -1,
  declarations: {},
  table,
});

function createSheet(
  { tag, leaves, isStyled = false }: Subject,
  source: Source,
  handed: Handed,
  hasAttributes: boolean,
): Sheet {
  const library = getLibrary(source);
  const { rules: own, variables } = collectRules(leaves, source);
  const classes = listClasses(leaves);
  // A button has a type whether it is given one or not.
  const canMatch = ({ when }: Rule): boolean =>
    hasAttributes || tag === 'button' || !when.some(({ needsAttribute }) => needsAttribute);
  const all = [
    ...library.listBaseRules(tag, isStyled).filter(canMatch),
    ...narrowToTag([...(handed ?? []), ...own.filter(({ reach }) => !reach)], tag),
  ].sort((a, b) => a.weight - b.weight || a.rank - b.rank);
  const set = createRuleSet(
    all.filter(({ pseudoElement }) => !pseudoElement),
    library,
  );
  const pseudo = listPseudoElements(all, library);
  const asked = [set, ...Object.values(pseudo)].flatMap(({ conditions }) => conditions);

  const forOthers: Partial<Record<Reach, Rule[]>> = {};
  const reaching = own.filter(({ reach }) => reach);
  for (const rule of reaching) (forOthers[rule.reach!] ??= []).push({ ...rule, layer: undefined });
  const askedByOthers = [
    ...library.relations,
    ...[...reaching, ...(handed ?? [])].flatMap(({ when }) =>
      when.flatMap(({ relations }) => relations),
    ),
  ].filter(({ conditions }) =>
    conditions.every(
      ({ needs, matchesTag }) =>
        (needs === undefined || classes.includes(needs)) && matchesTag?.(tag) !== false,
    ),
  );
  const watched = [...asked, ...askedByOthers.flatMap(({ conditions }) => conditions)];
  const statesInside = watched.flatMap((one) => one.statesInside ?? []);
  if (statesInside.length > 0) (forOthers.descendants ??= []).push(askFor(statesInside, source));

  return {
    ...set,
    tag,
    isStyled,
    variables,
    pseudo,
    forOthers,
    classes,
    states: [...new Set(watched.flatMap(({ states }) => states))],
    affectsSiblings:
      forOthers.siblings !== undefined ||
      askedByOthers.some(({ to }) => to === 'previous' || to === 'earlier'),
    watchesContent: watched.some((one) => one.statesInside),
    asksForPosition: asked.some(({ isAboutPosition }) => isAboutPosition),
    isRelational: asked.some(
      (one) => one.relations.length > 0 || one.statesInside || one.isAboutPosition,
    ),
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

type Subject = Pick<Element, 'tag' | 'props' | 'leaves'> & { isStyled?: boolean };

/** `fallback` is the table for an element that has no result of `tw()` of its own. */
export function getSheet(subject: Subject, fallback: Source, fromOthers?: Handed): Sheet {
  const { tag, props, leaves } = subject;
  const handed = fromOthers && concerns(fromOthers, tag) ? fromOthers : undefined;
  let branch = descend(root, fallback.table);
  for (let index = 0; index < leaves.length; index++) branch = descend(branch, leaves[index]!);
  if (handed) branch = descend(branch, handed);
  const name = subject.isStyled ? `styled ${tag}` : tag;
  let sheets = (branch.byTag ??= new Map()).get(name);
  if (!sheets) {
    const plain = createSheet(subject, findOrigin(leaves) ?? fallback, handed, false);
    branch.byTag.set(name, (sheets = { plain }));
  }
  if (!sheets.plain.library.hasAskedAttribute(props)) return sheets.plain;
  return (sheets.withAttributes ??= createSheet(
    subject,
    findOrigin(leaves) ?? fallback,
    handed,
    true,
  ));
}
