/** Everything that could style one element, sorted for the cascade. No condition is answered yet. */
import { getOrigin, type Origin } from '../../native/result.js';
import type { Declarations } from '../../native/table.js';
import { NO_GROUP } from '../../shared/table.js';
import type { Condition } from '../conditions/match.js';
import type { StateName } from '../conditions/node.js';
import type { Props, Variables } from '../rsd.js';
import type { Computed } from './compute.js';
import { expandFlex, listStates, type ForeignStyle } from './foreign.js';
import type { Inherited } from './inherited.js';
import { findOrigin } from './leaves.js';
import { getLibrary, type Library, type Rule, type Subject } from './rules.js';

export interface Sheet {
  /** Absent for a pseudo-element. */
  tag?: string;
  library: Library;
  /** Weakest first. */
  rules: readonly Rule[];
  /** The rules of its pseudo-elements. */
  pseudo: Partial<Record<Subject, Sheet>>;
  /** What `space-*`, `divide-*` and `*:` give its children. */
  childRules?: readonly Rule[];
  conditions: readonly Condition[];
  classes: readonly string[];
  /** From `vars()` and `css.createTheme()`. */
  variables?: Variables;
  /** The states that the element has to keep track of, for itself or for others. */
  states: readonly StateName[];
  /** Whether its state can change the style or the place of another element than those inside it. */
  affectsSiblings: boolean;
  isPeer: boolean;
  asksForPlace: boolean;
  isRelational: boolean;
  /** Its computed styles, by what is inherited and then by the answers to its conditions. */
  results: WeakMap<Inherited, Map<string, Computed>>;
  /** What its own styles can do, under some variant. */
  may: {
    setDisplay: boolean;
    layOutItems: boolean;
    beGrid: boolean;
    scrollX: boolean;
    scrollY: boolean;
    move: boolean;
  };
}

/** The stylesheet's own rules keep their place in the cascade, in whichever style their class stands. */
const isAtomic = ({ layer }: Rule): boolean => layer !== undefined;

/** As in StyleX, a later style replaces a property together with its conditions. */
function replace(rules: readonly Rule[], later: readonly Rule[]): Rule[] {
  const keys = new Set(
    later
      .filter(isAtomic)
      .flatMap(({ subject, declarations }) =>
        Object.keys(declarations).map((key) => `${subject} ${key}`),
      ),
  );
  const kept = rules.map((rule) =>
    !isAtomic(rule)
      ? rule
      : {
          ...rule,
          declarations: Object.fromEntries(
            Object.entries(rule.declarations).filter(
              ([key]) => !keys.has(`${rule.subject} ${key}`),
            ),
          ),
        },
  );
  return [...kept, ...later];
}

/** As a class does, whatever its order: a style beats what it does not replace only by being narrower. */
const FOREIGN_WEIGHT = 100;

function collect(
  leaves: readonly object[],
  source: Inherited['source'],
): Pick<Sheet, 'rules' | 'classes' | 'variables'> {
  const classes: string[] = [];
  let variables: Variables | undefined;
  let layer = 0;

  function readStyle(style: ForeignStyle): Rule[] {
    if (style.$$theme) {
      const entries = Object.entries(style).filter(([, value]) => value !== undefined);
      variables = { ...variables, ...Object.fromEntries(entries) };
      return [];
    }
    const declarations = expandFlex(style) as Declarations;
    const { table } = source;
    return [
      {
        when: [],
        weight: FOREIGN_WEIGHT,
        rank: -1,
        declarations,
        table,
        layer: ++layer,
        isForeign: true,
      },
    ];
  }

  function readResult(origin: Origin): Rule[] {
    const own = ++layer;
    return origin.items.reduce((rules: Rule[], item) => {
      if (item.group === undefined) return replace(rules, readStyle(item.style));
      classes.push(item.name);
      const ofRules = item.group === NO_GROUP ? undefined : own;
      for (const rule of getLibrary(origin).readClass(item))
        rules.push({ ...rule, layer: ofRules });
      return rules;
    }, []);
  }

  const rules = leaves.reduce((earlier: Rule[], leaf) => {
    const origin = getOrigin(leaf);
    const later = origin ? readResult(origin) : readStyle(leaf as ForeignStyle);
    return earlier.length > 0 ? replace(earlier, later) : later;
  }, []);
  return { rules, classes, variables };
}

/** Properties by which a parent decides where a child goes. */
const PLACING = /^(display|position|order|grid(Column|Row))/;

function assemble(all: readonly Rule[], library: Library, classes: readonly string[]): Sheet {
  const rules = all.filter(({ subject }) => !subject);
  const childRules = all
    .filter(({ subject }) => subject === 'children')
    .map((rule) => ({ ...rule, subject: rule.childSubject, layer: undefined }));
  const pseudo: Sheet['pseudo'] = {};
  for (const { subject } of all) {
    if (!subject || subject === 'children' || pseudo[subject]) continue;
    const own = all.filter((rule) => rule.subject === subject);
    // Preflight resets these two on every element, which does not make them exist.
    const isBox = subject === 'before' || subject === 'after';
    if (isBox && !own.some(({ declarations }) => 'content' in declarations)) continue;
    pseudo[subject] = assemble(
      own.map((rule) => ({ ...rule, subject: undefined })),
      library,
      [],
    );
  }

  const foreignStates = rules
    .filter(({ isForeign }) => isForeign)
    .flatMap(({ declarations }) => Object.values(declarations).flatMap(listStates))
    .map(library.readCondition);
  const conditions = [...new Set([...rules.flatMap(({ when }) => when), ...foreignStates])];
  const withPseudo = [...conditions, ...Object.values(pseudo).flatMap((one) => one.conditions)];
  // A relation to a parent comes from that parent's own classes, and any other from anywhere.
  const askedByOthers = [
    ...childRules.flatMap(({ when }) =>
      when.flatMap(({ relations }) => relations.filter(({ to }) => to === 'parent')),
    ),
    ...library.relations.flatMap(({ relations }) => relations.filter(({ to }) => to !== 'parent')),
  ].filter(({ needs }) => needs.every((name) => classes.includes(name)));

  const isPeer = askedByOthers.some(
    ({ to, needs }) => (to === 'previous' || to === 'earlier') && needs.length > 0,
  );
  const styled = rules.filter(({ entry, isForeign }) => entry ?? isForeign);
  const canSet = (keys: RegExp, value = /(?:)/): boolean =>
    styled.some(({ declarations }) =>
      Object.keys(declarations).some(
        (key) => keys.test(key) && value.test(JSON.stringify(declarations[key])),
      ),
    );
  const isPlacedByState = ({ when, declarations }: Rule): boolean =>
    when.some(({ states }) => states.length > 0) &&
    Object.keys(declarations).some((key) => PLACING.test(key));

  return {
    library,
    rules,
    pseudo,
    results: new WeakMap(),
    childRules: childRules.length > 0 ? childRules : undefined,
    conditions,
    classes,
    states: [...new Set([...withPseudo, ...askedByOthers].flatMap(({ states }) => states))],
    asksForPlace: withPseudo.some(({ isAboutPlace }) => isAboutPlace),
    isPeer,
    affectsSiblings: isPeer || rules.some(isPlacedByState),
    isRelational: withPseudo.some(({ relations }) => relations.length > 0),
    may: {
      // Format 1 has `null` for `block`, and its `space-*` is a gap that needs no display.
      setDisplay: canSet(/^display$/, /"/),
      layOutItems: canSet(/^display$/, /flex|grid/),
      beGrid: canSet(/^display$/, /grid/),
      scrollX: canSet(/^overflowX?$/, /auto|scroll/),
      scrollY: canSet(/^overflowY?$/, /auto|scroll/),
      move:
        canSet(/^(transition|animation)/) ||
        rules.some(({ declarations }) => 'transitionDuration' in declarations),
    },
  };
}

function createSheet(
  tag: string,
  leaves: readonly object[],
  source: Inherited['source'],
  fromParent: readonly Rule[] = [],
  hasAttributes: boolean,
): Sheet {
  const library = getLibrary(source);
  const { rules, classes, variables } = collect(leaves, source);
  // A button has a type whether it is given one or not.
  const canMatch = ({ when }: Rule): boolean =>
    hasAttributes || tag === 'button' || !when.some(({ needsAttribute }) => needsAttribute);
  const all = [...library.listBaseRules(tag).filter(canMatch), ...fromParent, ...rules];
  all.sort((a, b) => a.weight - b.weight || a.rank - b.rank);
  return { ...assemble(all, library, classes), tag, variables };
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

export function getSheet(
  tag: string,
  leaves: readonly object[],
  /** The table for an element that has no result of `tw()` of its own. */
  fallback: Inherited['source'],
  fromParent?: readonly Rule[],
  props?: Props,
): Sheet {
  let branch = descend(root, fallback.table);
  for (let index = 0; index < leaves.length; index++) branch = descend(branch, leaves[index]!);
  if (fromParent) branch = descend(branch, fromParent);
  let sheets = (branch.byTag ??= new Map()).get(tag);
  if (!sheets) {
    const plain = createSheet(tag, leaves, findOrigin(leaves) ?? fallback, fromParent, false);
    branch.byTag.set(tag, (sheets = { plain }));
  }
  if (!props || !sheets.plain.library.hasAskedAttribute(props)) return sheets.plain;
  sheets.withAttributes ??= createSheet(
    tag,
    leaves,
    findOrigin(leaves) ?? fallback,
    fromParent,
    true,
  );
  return sheets.withAttributes;
}
