/** Reads a selector as conditions that the element layer can answer. */
import type { Attribute, Node, Pseudo } from 'postcss-selector-parser';
import { PSEUDO_CLASSES } from '../../../src/layer/selectors/pseudo-classes.js';
import { DARK_VARIANT, isNegated, SCOPE, toPositive } from '../../../src/native/conditions.js';
import {
  SUBJECTS,
  type Alternatives,
  type Relative,
  type Test,
} from '../../../src/native/table.js';
import { getRootMatcher } from '../../describe/root.js';
import { parseSelectors } from '../../describe/selector.js';
import { memoizeFor } from '../../memoize.js';
import type { Theme } from '../../theme/load.js';
import { ALWAYS, both, NEVER, not, readSchemes } from '../conditions.js';
import { getDarkCondition, isDarkOnMarked, listDarkMarkers, parseMarkingDark } from '../dark.js';
import type { Dialect } from '../dialect.js';
import { Unsupported } from '../unsupported.js';

/** What stands before each combinator, as seen from what stands after it, and the other way round. */
const BEFORE: Record<string, Relative> = {
  '>': 'parent',
  ' ': 'ancestor',
  '+': 'previous',
  '~': 'earlier',
};
const AFTER: Record<string, Relative> = {
  '>': 'child',
  ' ': 'descendant',
  '+': 'next',
  '~': 'later',
};

const readCombinator = (node: Node | undefined): string => node?.value?.trim() || ' ';

const ALIASES: Record<string, string> = {
  ':before': SUBJECTS.before,
  ':after': SUBJECTS.after,
};

const ALL_SUBJECTS: readonly string[] = Object.values(SUBJECTS);

/** Tailwind adds the same rule for all descendants. The layer hands these two down by itself. */
const INHERITED_SUBJECT = /^& \*?::(marker|selection)$|details-marker$/;

/** Tailwind's `ltr` and `rtl` also ask for the attribute, for browsers without `:dir()`. */
const DIRECTION = /:where\((:dir\(\w+\)), \[dir="\w+"\], \[dir="\w+"\] \*\)/g;

/** No element of an app is the page's root. */
const ROOT = /^(html|body|:root|:host)$/;

const REACHES: readonly string[] = [SUBJECTS.children, SUBJECTS.descendants, SUBJECTS.siblings];

const OUT_OF_REACH =
  "on native, a class can style its own element, that element's later siblings, and all that is inside these. Put the class on the element itself";

/** The tests of all selectors that were read under a theme, by their keys. */
const getTests = memoizeFor<Theme, Map<string, Test>>(() => new Map());

/** The tests that the conditions need, those within others included. */
export function listUsedTests(conditions: Iterable<string>, theme: Theme): Record<string, Test> {
  const used: Record<string, Test> = {};
  function visit(condition: string): void {
    const key = toPositive(condition);
    const test = getTests(theme).get(key);
    if (test) used[key] = test;
    if (test && 'when' in test) test.when.flat().forEach(visit);
  }
  [...conditions].sort().forEach(visit);
  return used;
}

const isAboutWindow = (condition: string): boolean =>
  /^(@|ios$|android$)/.test(toPositive(condition));

function holdsNesting(node: Node): boolean {
  return node.type === 'nesting' || ('nodes' in node && node.nodes.some(holdsNesting));
}

/** `2n+1` as [2, 1]. */
function parseFormula(text: string): [step: number, offset: number] {
  const formula = text.replace(/\s/g, '').replace('odd', '2n+1').replace('even', '2n');
  const match = /^(?:([-+]?)(\d*)n)?([-+]?\d+)?$/.exec(formula);
  if (!match) throw new Unsupported(`on native, "${text}" cannot be counted`);
  const [, sign, step, offset = '0'] = match;
  return [sign === undefined ? 0 : Number(`${sign}${step || 1}`), Number(offset)];
}

export const getSelectorReader: (theme: Theme) => Pick<Dialect, 'readSelector' | 'nest'> =
  memoizeFor((theme: Theme) => {
    function ask(key: string, test: Test): Alternatives {
      getTests(theme).set(key, test);
      return [[key]];
    }

    const askForClass = (name: string): Alternatives => ask(`.${name}`, { type: 'class', name });

    function relate(to: Relative, when: Alternatives): Alternatives {
      if (when.length === 0) return NEVER;
      if (when.flat().some((condition) => ALL_SUBJECTS.includes(condition)))
        throw new Unsupported('on native, a pseudo-element has no relatives');
      const text = when.map((all) => all.join(' and ')).join(' or ');
      return ask(`${to}(${text})`, { type: 'relation', to, when });
    }

    const getRelation = (condition: string) => {
      const test = getTests(theme).get(toPositive(condition));
      return test?.type === 'relation' && condition.includes(SCOPE) ? test : undefined;
    };

    /** Which elements can meet conditions that mention the scope, if that is not the scope's own. */
    function findReach(all: readonly string[]): string | undefined {
      if (all.includes(SCOPE) || !all.some((one) => one.includes(SCOPE))) return undefined;
      const relation = all
        .filter((one) => !isNegated(one))
        .map(getRelation)
        .find(Boolean);
      if (!relation || !Object.values(BEFORE).includes(relation.to))
        throw new Unsupported(OUT_OF_REACH);
      const isSideways = relation.to === 'previous' || relation.to === 'earlier';
      const reaches = relation.when.map(
        (inner) => findReach(inner) ?? (isSideways ? SUBJECTS.siblings : undefined),
      );
      if (reaches.includes(SUBJECTS.siblings)) return SUBJECTS.siblings;
      return relation.to === 'parent' && !reaches.some(Boolean)
        ? SUBJECTS.children
        : SUBJECTS.descendants;
    }

    /** Says whom a rule styles, and leaves out what follows from that. */
    function addReach(all: readonly string[]): string[] {
      const reach = findReach(all);
      const implied = [
        SCOPE,
        reach === SUBJECTS.children && `parent(${SCOPE})`,
        `ancestor(${SCOPE})`,
      ];
      const kept = all.filter((one) => !(implied.includes(one) && (reach || one === SCOPE)));
      return reach ? [reach, ...kept] : kept;
    }

    /** The opposite of `addReach`. */
    function spellOut(all: readonly string[]): Alternatives {
      const reach = all.find((one) => REACHES.includes(one));
      const own = all.filter((one) => one !== reach);
      if (!reach) return [[SCOPE, ...own]];
      const hasScope = own.some(getRelation);
      return hasScope
        ? [own]
        : both([own], relate(reach === SUBJECTS.children ? 'parent' : 'ancestor', [[SCOPE]]));
    }

    /** Puts conditions in the place of the scope, wherever that stands. */
    function replaceScope(all: readonly string[], scope: Alternatives): Alternatives {
      return all
        .map((condition): Alternatives => {
          const relation = getRelation(condition);
          const replaced = relation
            ? relate(
                relation.to,
                relation.when.flatMap((inner) => replaceScope(inner, scope)),
              )
            : toPositive(condition) === SCOPE && scope;
          return !replaced ? [[condition]] : isNegated(condition) ? not(replaced) : replaced;
        })
        .reduce(both, ALWAYS);
    }

    /** Applies a selector to what an outer one has selected. A query stays one about the element that is styled. */
    function nest(outer: readonly string[], inner: readonly string[]): Alternatives {
      if (!inner.some((one) => REACHES.includes(one))) return both([outer], [inner]);
      const scope = spellOut(outer.filter((one) => !isAboutWindow(one)));
      const replaced = spellOut(inner).flatMap((all) => replaceScope(all, scope));
      return both([outer.filter(isAboutWindow)], replaced.map(addReach));
    }

    function readPlace({ value, nodes }: Pseudo): Alternatives | undefined {
      const [, which, kind] = /^:(first|last|only|nth|nth-last)-(child|of-type)$/.exec(value) ?? [];
      if (!which) return undefined;
      const [step, offset] = which.startsWith('nth') ? parseFormula(nodes.join()) : [0, 1];
      const ends = which === 'only' ? [false, true] : [which.endsWith('last')];
      return ends
        .map((isFromEnd) =>
          ask(`:nth${isFromEnd ? '-last' : ''}-${kind}(${step ? `${step}n+` : ''}${offset})`, {
            type: 'nth',
            step,
            offset,
            isFromEnd,
            isOfType: kind === 'of-type',
          }),
        )
        .reduce(both);
    }

    function readPseudo(node: Pseudo): Alternatives {
      if (/^:(is|where|not)$/.test(node.value)) {
        const any = node.nodes.flatMap(({ nodes }) => readComplex(nodes));
        return node.value === ':not' ? not(any) : any;
      }
      const name = ALIASES[node.value] ?? node.toString().trim();
      if (name === ':dark') return [[getDarkCondition(theme)]];
      if (ALL_SUBJECTS.includes(name) || Object.hasOwn(PSEUDO_CLASSES, name)) return [[name]];
      if (node.value === ':has') return node.nodes.flatMap(({ nodes }) => readRelative(nodes));
      const place = readPlace(node);
      if (!place) throw new Unsupported(`React Native has no ${node.value}`);
      return place;
    }

    function readAttribute(node: Attribute): Alternatives {
      const { attribute: name, operator, value, insensitive } = node;
      if (name === 'class' && operator === '~=') return askForClass(value!);
      if (name === 'style') throw new Unsupported('on native, an element has no style attribute');
      return ask(node.toString().trim(), {
        type: 'attribute',
        name,
        operator,
        value,
        ignoresCase: insensitive,
      });
    }

    function readSimple(node: Node): Alternatives {
      if (node.type === 'nesting') return [[SCOPE]];
      if (node.type === 'universal') return ALWAYS;
      if (node.type !== 'class' && node.type !== 'id' && ROOT.test(`${node.value}`)) return NEVER;
      if (node.type === 'pseudo') return readPseudo(node);
      if (node.type === 'attribute') return readAttribute(node);
      if (node.type === 'tag') return ask(`<${node.value}>`, { type: 'tag', name: node.value });
      if (node.type === 'class') return askForClass(node.value);
      throw new Unsupported(
        `on native, no element has "${node.toString().trim()}". Use a data-* prop`,
      );
    }

    /** The page's root is above every element, and has what its colour scheme gives it. */
    function readAbove(to: Relative, nodes: Node[]): Alternatives {
      const { html, body } = getRootMatcher(theme)(nodes.join('').trim());
      const onElement = readComplex(nodes);
      if (to !== 'ancestor' && onElement.length === 0 && body.length > 0)
        throw new Unsupported('on native, no element is a child of the body');
      const onRoot = to === 'ancestor' ? readSchemes([...html, ...body]) : NEVER;
      return onRoot === ALWAYS ? onRoot : [...onRoot, ...relate(to, onElement)];
    }

    const readCompound = (nodes: Node[]): Alternatives =>
      nodes.reduce((all, node) => (all.length > 0 ? both(all, readSimple(node)) : all), ALWAYS);

    /** Selectors 4, section 4.5: the argument of `:has()`, which is read from left to right. */
    function readRelative(nodes: Node[]): Alternatives {
      const start = nodes[0]!.type === 'combinator' ? 1 : 0;
      const end = nodes.findIndex(({ type }, index) => type === 'combinator' && index >= start);
      const own = readCompound(nodes.slice(start, end < 0 ? undefined : end));
      const to = AFTER[readCombinator(start ? nodes[0] : undefined)]!;
      return relate(to, end < 0 ? own : both(own, readRelative(nodes.slice(end))));
    }

    function readComplex(nodes: Node[]): Alternatives {
      const at = nodes.findLastIndex(({ type }) => type === 'combinator');
      const own = readCompound(nodes.slice(at + 1));
      if (at < 0 || own.length === 0) return own;
      const [left, to] = [nodes.slice(0, at), BEFORE[readCombinator(nodes[at])]!];
      return both(
        own,
        left.some(holdsNesting) ? relate(to, readComplex(left)) : readAbove(to, left),
      );
    }

    const marked = listDarkMarkers(theme).flatMap((one) =>
      readComplex(parseSelectors(one)[0]!.nodes),
    );
    ask(DARK_VARIANT, { type: 'dark', when: isDarkOnMarked(theme) ? marked : NEVER });

    return {
      readSelector: (selector: string) =>
        INHERITED_SUBJECT.test(selector)
          ? []
          : readComplex(parseMarkingDark(selector.replace(DIRECTION, '$1'), theme).nodes).map(
              addReach,
            ),
      nest: (outer: Alternatives, inner: Alternatives) =>
        inner.flatMap((all) => outer.flatMap((one) => nest(one, all))),
    };
  });
