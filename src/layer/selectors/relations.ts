/** Selectors 4, sections 14 and 16: an element's position, and the combinators in both directions. */
import type { Element } from '../document/node.js';
import {
  findClosest,
  getAncestor,
  getParent,
  getPosition,
  hasDescendant,
  listChildren,
} from '../document/traversal.js';
import type { Circumstances, Condition, Relation, TestOf } from './condition.js';

export function matchesNth(
  element: Element,
  { step, offset, isFromEnd, isOfType }: TestOf<'nth'>,
): boolean {
  const { siblings, index } = getPosition(element);
  let position = isFromEnd ? Math.max(1, siblings.length - index) : index + 1;
  if (isOfType) {
    const others = isFromEnd ? siblings.slice(index + 1) : siblings.slice(0, index);
    position = 1 + others.filter(({ tag }) => tag === element.tag).length;
  }
  return step === 0
    ? position === offset
    : (position - offset) / step >= 0 && (position - offset) % step === 0;
}

function hasRelative(
  element: Element,
  to: Relation['to'],
  test: (other: Element) => boolean,
): boolean {
  if (to === 'ancestor') return findClosest(getAncestor(element), test) !== undefined;
  if (to === 'descendant') return hasDescendant(element, test);
  if (to === 'child') return listChildren(element).some(test);
  if (to === 'parent') {
    const parent = getParent(element);
    return parent !== undefined && test(parent);
  }
  const { siblings, index } = getPosition(element);
  const step = to === 'previous' || to === 'earlier' ? -1 : 1;
  for (let at = index + step; siblings[at]; at += step) {
    if (test(siblings[at]!)) return true;
    if (to === 'previous' || to === 'next') break;
  }
  return false;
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
  return {
    matches: (element, circumstances) =>
      hasRelative(element, to, (other) => matchesAny(alternatives, other, circumstances)),
    states: [],
    statesInside: looksInside
      ? all.flatMap(({ states, statesInside = [] }) => [...states, ...statesInside])
      : undefined,
    relations: [...own, ...all.flatMap(({ relations }) => relations)],
  };
}
