/** Selectors 4, sections 14 and 16: an element's position, and the combinators in both directions. */
import type { Element } from '../document/node.js';
import {
  askOnce,
  findClosest,
  getAncestor,
  getParent,
  getPosition,
  hasDescendant,
  listChildren,
} from '../document/traversal.js';
import type { Circumstances, Condition, Relation, TestOf } from './condition.js';

/** For each child, how many of its tag come before it, and for each tag how many there are. */
function countTypes(parent: Element): { before: number[]; totals: Map<string, number> } {
  const totals = new Map<string, number>();
  const before = listChildren(parent).map(({ tag }) => {
    const count = totals.get(tag) ?? 0;
    totals.set(tag, count + 1);
    return count;
  });
  return { before, totals };
}

export function matchesNth(
  element: Element,
  { step, offset, isFromEnd, isOfType }: TestOf<'nth'>,
): boolean {
  const { parent, siblings, index } = getPosition(element);
  const types = isOfType && parent ? askOnce(parent, countTypes, countTypes) : undefined;
  const before = types ? (types.before[index] ?? 0) : index;
  const total = types ? (types.totals.get(element.tag) ?? 0) : siblings.length;
  const position = isFromEnd ? Math.max(1, total - before) : before + 1;
  return step === 0
    ? position === offset
    : (position - offset) / step >= 0 && (position - offset) % step === 0;
}

/** `question` names the test, where the answer is the same for whichever element asks. */
function hasRelative(
  element: Element,
  to: Relation['to'],
  test: (other: Element) => boolean,
  question: object | undefined,
): boolean {
  const ask = <Answer>(one: Element, search: (one: Element) => Answer): Answer =>
    question ? askOnce(one, question, search) : search(one);
  if (to === 'ancestor') return findClosest(getAncestor(element), test) !== undefined;
  if (to === 'descendant') return ask(element, (one) => hasDescendant(one, test));
  if (to === 'child') return ask(element, (one) => listChildren(one).some(test));
  if (to === 'parent') {
    const parent = getParent(element);
    return parent !== undefined && test(parent);
  }
  const { parent, siblings, index } = getPosition(element);
  if (!parent) return false;
  if (to === 'later') return ask(parent, () => siblings.findLastIndex(test)) > index;
  if (to === 'earlier') {
    const first = ask(parent, () => siblings.findIndex(test));
    return first >= 0 && first < index;
  }
  const neighbour = siblings[index + (to === 'next' ? 1 : -1)];
  return neighbour !== undefined && test(neighbour);
}

export function matchesAny(
  alternatives: readonly Condition[][],
  element: Element,
  circumstances: Circumstances,
): boolean {
  for (let index = 0; index < alternatives.length; index++) {
    const all = alternatives[index]!;
    let at = 0;
    while (at < all.length && all[at]!.matches(element, circumstances)) at++;
    if (at === all.length) return true;
  }
  return false;
}

/** Holds if all conditions of any one list hold for such a relative. */
export function relate(to: Relation['to'], alternatives: readonly Condition[][]): Condition {
  const all = alternatives.flat();
  const looksInside = to === 'child' || to === 'descendant';
  const own = looksInside ? [] : alternatives.map((conditions) => ({ to, conditions }));
  const readsCircumstances = all.some((one) => one.readsCircumstances);
  const question = readsCircumstances ? undefined : alternatives;
  return {
    matches: (element, circumstances) =>
      hasRelative(element, to, (other) => matchesAny(alternatives, other, circumstances), question),
    readsCircumstances,
    states: [],
    statesInside: looksInside
      ? all.flatMap(({ states, statesInside = [] }) => [...states, ...statesInside])
      : undefined,
    relations: [...own, ...all.flatMap(({ relations }) => relations)],
  };
}
