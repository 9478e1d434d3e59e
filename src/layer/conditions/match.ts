/** Answers a table's conditions for an element, as Selectors 4 and Media Queries 4 define them. */
import { DARK, isNegated, SCHEME_VARIABLE, toPositive } from '../../native/conditions.js';
import type { LayerTable, Test } from '../../native/table.js';
import { findClosest, getPlace, type ElementNode, type StateName } from './node.js';
import { PSEUDO_CLASSES } from './pseudo-classes.js';

type TestOf<Type> = Extract<Test, { type: Type }>;

/** What a condition asks of another element. */
export interface Relation {
  to: TestOf<'relation'>['to'];
  /** The classes without which that element cannot be the one. */
  needs: readonly string[];
  states: readonly StateName[];
}

export interface Condition {
  matches: (node: ElementNode) => boolean;
  /** For a condition that the tag alone settles. */
  matchesTag?: (tag: string) => boolean;
  /** The element's own states that it reads. */
  states: readonly StateName[];
  relations: readonly Relation[];
  /** The class, or the attribute, without which it cannot hold. */
  needs?: string;
  needsAttribute?: string;
  isAboutPlace?: boolean;
}

function readMedia(query: string): Condition['matches'] {
  if (query === DARK) return ({ inherited }) => inherited.environment.isDark;
  if (query.includes('motion'))
    return ({ inherited }) => inherited.environment.prefersReducedMotion;
  if (query.includes('landscape'))
    return ({ inherited: { environment } }) => environment.width > environment.height;
  const [, name, size] = /min-(width|height): ([\d.]+)/.exec(query)!;
  const [axis, limit] = [name as 'width' | 'height', Number(size)];
  return ({ inherited }) => inherited.environment[axis] >= limit;
}

/** CSS Containment 3: the nearest container answers, or the nearest of that name. */
function readContainerQuery(query: string): Condition {
  const [, name, axis, limit] = /^@container (?:(\S+) )?\(min-(\w+): ([\d.]+)/.exec(query)!;
  return {
    matches(node) {
      const container = findClosest(getPlace(node)?.parent, ({ containerNames }) =>
        name ? containerNames?.includes(name) : containerNames,
      );
      if (!container) return false;
      // Its limits are in rem, which here follows the font scale. Until it is measured it counts as narrow.
      return (
        (container.state.size?.[axis as 'width' | 'height'] ?? 0) >=
        +limit! * node.inherited.environment.fontScale
      );
    },
    states: [],
    relations: [{ to: 'ancestor', needs: [], states: [] }],
  };
}

/** An attribute's value, as React writes the prop. */
function readAttribute({ props, tag }: ElementNode, name: string): string | undefined {
  const key = name in props ? name : Object.keys(props).find((one) => one.toLowerCase() === name);
  const value = (key && props[key]) ?? (tag === 'button' && name === 'type' ? 'button' : undefined);
  if (value == null) return undefined;
  if (typeof value !== 'boolean' || name.includes('-')) return `${value}`;
  return value ? '' : undefined;
}

const OPERATORS: Readonly<Record<string, (actual: string, wanted: string) => boolean>> = {
  '=': (actual, wanted) => actual === wanted,
  '~=': (actual, wanted) => actual.split(/\s+/).includes(wanted),
  '|=': (actual, wanted) => `${actual}-`.startsWith(`${wanted}-`),
  '^=': (actual, wanted) => wanted !== '' && actual.startsWith(wanted),
  '$=': (actual, wanted) => wanted !== '' && actual.endsWith(wanted),
  '*=': (actual, wanted) => wanted !== '' && actual.includes(wanted),
};

function matchesAttribute(
  node: ElementNode,
  { name, operator, value = '', ignoresCase }: TestOf<'attribute'>,
): boolean {
  const actual = readAttribute(node, name);
  if (actual === undefined || !operator) return actual !== undefined;
  return ignoresCase
    ? OPERATORS[operator]!(actual.toLowerCase(), value.toLowerCase())
    : OPERATORS[operator]!(actual, value);
}

function matchesNth(
  node: ElementNode,
  { step, offset, isFromEnd, isOfType }: TestOf<'nth'>,
): boolean {
  const { siblings = [node], index = 0 } = getPlace(node) ?? {};
  let position = isFromEnd ? siblings.length - index : index + 1;
  if (isOfType) {
    // Components that stand side by side are mostly of one kind, so they count as that of this one.
    const others = isFromEnd ? siblings.slice(index + 1) : siblings.slice(0, index);
    position = 1 + others.filter((other) => (other ? other.tag === node.tag : node.link)).length;
  }
  return step === 0
    ? position === offset
    : (position - offset) / step >= 0 && (position - offset) % step === 0;
}

function hasRelative(
  node: ElementNode,
  to: Relation['to'],
  matches: Condition['matches'],
): boolean {
  const place = getPlace(node);
  if (!place) return false;
  const { parent, siblings, index } = place;
  if (to === 'parent') return matches(parent);
  if (to === 'ancestor') return matches(parent) || hasRelative(parent, to, matches);
  for (let at = index - 1; at >= (to === 'previous' ? index - 1 : 0); at--) {
    if (siblings[at] && matches(siblings[at]!)) return true;
  }
  return false;
}

/** Makes the function that reads a condition. Each is read once. */
export function createConditionReader(
  tests: LayerTable['tests'],
): (condition: string) => Condition {
  const known = new Map<string, Condition>();
  const plain = (matches: Condition['matches']): Condition => ({
    matches,
    states: [],
    relations: [],
  });

  function readRelation({ to, when }: TestOf<'relation'>): Condition {
    const alternatives = when.map((all) => all.map(read));
    const matches = (other: ElementNode): boolean =>
      alternatives.some((all) => all.every((one) => one.matches(other)));
    const relations = alternatives.flatMap((all) => [
      {
        to,
        needs: all.flatMap(({ needs }) => needs ?? []),
        states: all.flatMap(({ states }) => states),
      },
      ...all.flatMap((one) => one.relations),
    ]);
    return { matches: (node) => hasRelative(node, to, matches), states: [], relations };
  }

  /** The scheme is the root's class or attribute. An element inside may have that too. */
  function readDark({ when }: TestOf<'dark'>): Condition {
    const alternatives = when.map((all) => all.map(read));
    return plain(
      (node) =>
        node.inherited.environment.isDark ||
        node.inherited.variables[SCHEME_VARIABLE] !== undefined ||
        alternatives.some((all) => all.every((one) => one.matches(node))),
    );
  }

  function readTest(test: Test): Condition {
    switch (test.type) {
      case 'tag':
        return { ...plain(({ tag }) => tag === test.name), matchesTag: (tag) => tag === test.name };
      case 'class':
        return { ...plain(({ classes }) => classes.includes(test.name)), needs: test.name };
      case 'attribute':
        return { ...plain((node) => matchesAttribute(node, test)), needsAttribute: test.name };
      case 'nth':
        return { ...plain((node) => matchesNth(node, test)), isAboutPlace: true };
      case 'relation':
        return readRelation(test);
      case 'dark':
        return readDark(test);
    }
  }

  function readAnew(condition: string): Condition {
    if (isNegated(condition)) {
      const { matches, matchesTag, states, relations, isAboutPlace } = read(toPositive(condition));
      return {
        matches: (node) => !matches(node),
        matchesTag: matchesTag && ((tag) => !matchesTag(tag)),
        states,
        relations,
        isAboutPlace,
      };
    }
    if (Object.hasOwn(tests, condition)) return readTest(tests[condition]!);
    if (condition.startsWith('@container')) return readContainerQuery(condition);
    if (condition.startsWith('@media')) return plain(readMedia(condition));
    const { matches, state } = PSEUDO_CLASSES[condition]!;
    return { matches, states: state ? [state] : [], relations: [] };
  }

  function read(condition: string): Condition {
    if (!known.has(condition)) known.set(condition, readAnew(condition));
    return known.get(condition)!;
  }

  return read;
}

/** The answers to all conditions, a digit each. */
export function answer(conditions: readonly Condition[], node: ElementNode): string {
  let answers = '';
  for (let index = 0; index < conditions.length; index++)
    answers += conditions[index]!.matches(node) ? '1' : '0';
  return answers;
}
