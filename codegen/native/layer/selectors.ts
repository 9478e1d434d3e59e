/** Reads a selector as conditions that the element layer can answer. */
import type { Attribute, Node, Pseudo } from 'postcss-selector-parser';
import { PSEUDO_CLASSES } from '../../../src/layer/conditions/pseudo-classes.js';
import { TAGS } from '../../../src/layer/style/tags.js';
import { DARK_VARIANT, toPositive } from '../../../src/native/conditions.js';
import { SUBJECTS, type Alternatives, type Test } from '../../../src/native/table.js';
import { getRootMatcher } from '../../describe/root.js';
import { parseSelectors } from '../../describe/selector.js';
import { memoizeFor } from '../../memoize.js';
import type { Theme } from '../../theme/load.js';
import { ALWAYS, both, NEVER, not, readSchemes } from '../conditions.js';
import { getDarkCondition, isDarkOnMarked, listDarkMarkers, parseMarkingDark } from '../dark.js';
import type { Dialect } from '../dialect.js';
import { Unsupported } from '../unsupported.js';

type Relation = Extract<Test, { type: 'relation' }>['to'];

const RELATIONS: Record<string, Relation> = {
  '>': 'parent',
  ' ': 'ancestor',
  '+': 'previous',
  '~': 'earlier',
};

const ALIASES: Record<string, string> = {
  ':focus-visible': ':focus',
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

const FREE_SELECTOR =
  "on native, a class can style its own element and that element's children, and no others. Put the class on the element itself";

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

    function relate(to: Relation, when: Alternatives): Alternatives {
      if (when.length === 0) return NEVER;
      if (when.flat().some((condition) => ALL_SUBJECTS.includes(condition)))
        throw new Unsupported(FREE_SELECTOR);
      const text = when.map((all) => all.join(' and ')).join(' or ');
      return ask(`${to}(${text})`, { type: 'relation', to, when });
    }

    /** From conditions on an element to the same conditions, as its children see them. */
    function moveToChildren(when: Alternatives): Alternatives {
      return when.flatMap((all) => {
        const own = all.filter((condition) => !isAboutWindow(condition));
        const moved = [[...all.filter(isAboutWindow), SUBJECTS.children]];
        return own.length > 0 ? both(moved, relate('parent', [own])) : moved;
      });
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
      if (node.value === ':has')
        throw new Unsupported(
          'on native, a style cannot depend on what is inside its element. Give the element a data-* prop, and use that variant',
        );
      const place = readPlace(node);
      if (!place) throw new Unsupported(`React Native has no ${node.value}`);
      return place;
    }

    function readAttribute(node: Attribute): Alternatives {
      const { attribute: name, operator, value, insensitive } = node;
      if (name === 'class' && operator === '~=') return askForClass(value!);
      if (name === 'class' || name === 'style')
        throw new Unsupported(`on native, an element has no ${name} attribute`);
      return ask(node.toString().trim(), {
        type: 'attribute',
        name,
        operator,
        value,
        ignoresCase: insensitive,
      });
    }

    function readSimple(node: Node): Alternatives {
      if (node.type === 'nesting' || node.type === 'universal') return ALWAYS;
      if (node.type !== 'class' && node.type !== 'id' && ROOT.test(`${node.value}`)) return NEVER;
      if (node.type === 'pseudo') return readPseudo(node);
      if (node.type === 'attribute') return readAttribute(node);
      if (node.type === 'tag' && Object.hasOwn(TAGS, node.value))
        return ask(`<${node.value}>`, { type: 'tag', name: node.value });
      if (node.type === 'class') return askForClass(node.value);
      throw new Unsupported(
        node.type === 'tag'
          ? `React Strict DOM has no ${node.value} element. Put the class on the component that stands for it`
          : `on native, no element has "${node.toString().trim()}". Use a data-* prop`,
      );
    }

    /** The page's root is above every element, and has what its colour scheme gives it. */
    function readAbove(to: Relation, nodes: Node[]): Alternatives {
      const { html, body } = getRootMatcher(theme)(nodes.join('').trim());
      const onElement = readComplex(nodes);
      if (to !== 'ancestor' && onElement.length === 0 && body.length > 0)
        throw new Unsupported('on native, no element is a child of the body');
      const onRoot = to === 'ancestor' ? readSchemes([...html, ...body]) : NEVER;
      return onRoot === ALWAYS ? onRoot : [...onRoot, ...relate(to, onElement)];
    }

    function readComplex(nodes: Node[]): Alternatives {
      const at = nodes.findLastIndex(({ type }) => type === 'combinator');
      const left = nodes.slice(0, Math.max(at, 0));
      const to = RELATIONS[nodes[at]?.value?.trim() || ' ']!;
      const reachesOut = left.some(holdsNesting);
      if (reachesOut && to !== 'parent') throw new Unsupported(FREE_SELECTOR);
      const own = nodes
        .slice(at + 1)
        .reduce((all, node) => (all.length > 0 ? both(all, readSimple(node)) : all), ALWAYS);
      if (at < 0 || own.length === 0) return own;
      return both(own, reachesOut ? moveToChildren(readComplex(left)) : readAbove(to, left));
    }

    const marked = listDarkMarkers(theme).flatMap((one) =>
      readComplex(parseSelectors(one)[0]!.nodes),
    );
    ask(DARK_VARIANT, { type: 'dark', when: isDarkOnMarked(theme) ? marked : NEVER });

    return {
      readSelector: (selector: string) =>
        INHERITED_SUBJECT.test(selector)
          ? []
          : readComplex(parseMarkingDark(selector.replace(DIRECTION, '$1'), theme).nodes),
      nest: (outer: Alternatives, inner: Alternatives) =>
        inner.flatMap((all) =>
          all.includes(SUBJECTS.children) ? both(moveToChildren(outer), [all]) : both(outer, [all]),
        ),
    };
  });
