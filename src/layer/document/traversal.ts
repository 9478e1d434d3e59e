/** An element's relatives, as the DOM would give them. */
import { createElement } from './create.js';
import {
  documents,
  isElementNode,
  type Content,
  type Element,
  type ElementNode,
  type OutletNode,
} from './node.js';
import { isPortal } from './state.js';

/** Stands for a foreign view, and for a component before its first commit. No tag or class matches it. */
const UNKNOWN = createElement('', {}, []);

interface ChildList {
  elements: Element[];
  /** Of an outlet: that of its first element. */
  indexes: Map<ElementNode | OutletNode, number>;
}

/** What has been worked out about each element's relatives, by the question. */
let answers: WeakMap<Element, Map<unknown, unknown>> | undefined;

/** To be called when anything that a selector can see has changed. */
export function forgetRelatives(): void {
  answers = undefined;
}

/** Asks once until then, so that a thousand rows do not each search their group. */
export function askOnce<Answer>(
  element: Element,
  question: unknown,
  ask: (element: Element) => Answer,
): Answer {
  let known = (answers ??= new WeakMap()).get(element);
  if (!known) answers.set(element, (known = new Map()));
  let answer = known.get(question) as Answer | undefined;
  if (answer === undefined) known.set(question, (answer = ask(element)));
  return answer;
}

const getChildList = (parent: Element): ChildList => askOnce(parent, readChildList, readChildList);

function readChildList(parent: Element): ChildList {
  const elements: Element[] = [];
  const list: ChildList = { elements, indexes: new Map() };
  const add = (element: Element): unknown =>
    isPortal(element) || list.indexes.set(element.node, elements.push(element) - 1);
  for (let index = 0; index < parent.children.length; index++) {
    const child = parent.children[index]!;
    if (child.kind === 'element') add(child);
    if (child.kind !== 'outlet') continue;
    list.indexes.set(child.node, list.elements.length);
    for (const content of child.node.content ?? [UNKNOWN.node]) {
      if (isElementNode(content)) add(content.element);
      else if (typeof content === 'object' && !content.isApart) add(UNKNOWN);
    }
  }
  return list;
}

/** The nearest element above, also beyond a foreign view. */
export function getAncestor(element: Element): Element | undefined {
  return isPortal(element) ? undefined : (element.parent ?? element.node.parent?.element);
}

export function getParent(element: Element): Element | undefined {
  return element.node.isNested ? UNKNOWN : getAncestor(element);
}

/** The element itself, or else its nearest ancestor, that passes the test. */
export function findClosest(
  element: Element | undefined,
  test: (element: Element) => unknown,
): Element | undefined {
  let current = element;
  while (current && !test(current)) current = getAncestor(current);
  return current;
}

/** Also from a portal. */
export function findPage(element: Element): Element | undefined {
  let one: ElementNode | undefined = element.node;
  while (one && one.element.tag !== 'page') one = one.parent;
  return one?.element;
}

/** No scroller around it moves it. */
export const isFixed = ({ node, box }: Element): boolean =>
  node.state.layer !== undefined || box?.style.values.position === 'fixed';

export const listChildren = (parent: Element): readonly Element[] => getChildList(parent).elements;

export interface Position {
  /** Absent where its siblings are not known. */
  parent?: Element;
  siblings: readonly Element[];
  index: number;
}

/** Its siblings with itself among them. Nothing is known of those inside a foreign view. */
export function getPosition(element: Element): Position {
  const { node } = element;
  const parent = node.isNested ? undefined : getAncestor(element);
  if (!parent) return { siblings: [element], index: 0 };
  const { elements, indexes } = getChildList(parent);
  // Until it is committed, it is taken for the one that was expected, or else the first that its component draws.
  const index = indexes.get(node) ?? indexes.get(node.expected?.node ?? node.outlet!);
  return { parent, siblings: elements, index: index ?? indexes.get(node.outlet!) ?? 0 };
}

type Test = (element: Element) => boolean;

const isOrHolds = (element: Element, test: Test): boolean =>
  !isPortal(element) && (test(element) || hasDescendant(element, test));

function holdsInContent(content: readonly Content[], test: Test): boolean {
  for (let index = 0; index < content.length; index++) {
    const one = content[index]!;
    if (typeof one === 'string') continue;
    const isFound =
      'element' in one
        ? isOrHolds(one.element, test)
        : one.nested.some(({ element }) => isOrHolds(element, test));
    if (isFound) return true;
  }
  return false;
}

export function hasDescendant({ children }: Element, test: Test): boolean {
  for (let index = 0; index < children.length; index++) {
    const child = children[index]!;
    if (child.kind === 'element' && isOrHolds(child, test)) return true;
    if (child.kind === 'outlet' && child.node.content && holdsInContent(child.node.content, test))
      return true;
  }
  return false;
}

export function isEmpty(parent: Element): boolean {
  const hasText = parent.children.some((child) =>
    child.kind === 'outlet'
      ? child.node.content?.some((one) => typeof one === 'string')
      : child.kind === 'text',
  );
  return !hasText && listChildren(parent).length === 0;
}

/** All below an element that pass the test, in the order of the document. */
export function listDescendants(parent: Element, test: (element: Element) => boolean): Element[] {
  const found: Element[] = [];
  hasDescendant(parent, (element) => test(element) && found.push(element) < 0);
  return found;
}

/** Those that pass the test: on the element's own page first, then in its document, then in all others. */
export function listEverywhere(element: Element, test: Test): Element[] {
  const roots = [element.node.document, ...documents].map(({ root }) => root.element);
  const tops = [
    ...new Set([findClosest(element, isPortal) ?? findPage(element) ?? roots[0]!, ...roots]),
  ];
  return [
    ...new Set(tops.flatMap((top) => [...(test(top) ? [top] : []), ...listDescendants(top, test)])),
  ];
}

export const findById = (element: Element, id: unknown): Element | undefined =>
  listEverywhere(element, ({ props }) => props.id === id)[0];

/** Its `textContent`, with white space collapsed, and without that of the elements that are to be skipped. */
export function readText(element: Element, skips?: (element: Element) => boolean): string {
  const read = (parent: Element): string[] =>
    parent.children.flatMap((child) => {
      if (child.kind !== 'outlet') return child.kind === 'text' ? child.text : readElement(child);
      return (child.node.content ?? []).flatMap((one) =>
        typeof one === 'string'
          ? one
          : (isElementNode(one) ? [one] : one.nested).flatMap((node) => readElement(node.element)),
      );
    });
  function readElement(one: Element): string[] {
    return isPortal(one) || skips?.(one)
      ? []
      : one.box?.style.outer === 'inline'
        ? read(one)
        : [' ', ...read(one), ' '];
  }
  return read(element).join('').replace(/\s+/g, ' ').trim();
}
