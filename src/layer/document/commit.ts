/** Makes a render's elements what their nodes stand for. */
import type { Props } from '../platform/rsd.js';
import {
  isConnected,
  type ChildNode,
  type Element,
  type ElementNode,
  type OutletNode,
} from './node.js';

/** What the commits since the last update have done. */
export interface Mutations {
  /** The nodes that were added, removed or given a new element. */
  nodes: ElementNode[];
  /** The elements that have been replaced by ones for which a selector may answer otherwise. */
  altered: Element[];
  /** Those whose content has to be read. */
  outlets: Set<OutletNode>;
  /** Those whose ref may have to be set or cleared, each after those inside it. */
  refs: ElementNode[];
}

const isAttribute = (value: unknown): boolean =>
  value != null && typeof value !== 'function' && typeof value !== 'object';

/** Handlers and objects count only by being there. `ignored` names a prop that does not count at all. */
export function hasSameAttributes(a: Props, b: Props, ignored?: string): boolean {
  for (const name in a) {
    if (a[name] === b[name] || name === 'children' || name === 'style' || name === ignored)
      continue;
    if (isAttribute(a[name]) || isAttribute(b[name]) || !a[name] !== !b[name]) return false;
  }
  for (const name in b)
    if (!(name in a) && name !== 'children' && name !== 'style' && name !== ignored) return false;
  return true;
}

const getNode = (child: ChildNode): unknown => child.kind !== 'text' && child.node;

/** A selector sees classes, attributes and children, and of text only that it is there. */
function isSameToSelectors(a: Element, b: Element): boolean {
  return (
    a.leaves.length === b.leaves.length &&
    a.children.length === b.children.length &&
    a.leaves.every((leaf, index) => leaf === b.leaves[index]) &&
    a.children.every((child, index) => getNode(child) === getNode(b.children[index]!)) &&
    hasSameAttributes(a.props, b.props)
  );
}

/** For an element, and all that is written inside it. */
export function commitElement(element: Element, mutations: Mutations): void {
  const { node, children } = element;
  const last = node.element;
  node.element = element;
  node.expected = undefined;
  // Whoever draws a copy of it goes on from the last one.
  element.drawing ??= last.drawing;
  if (!isConnected(node)) node.stage = 'committed';
  mutations.nodes.push(node);
  for (let index = 0; index < children.length; index++) {
    const child = children[index]!;
    if (child.kind === 'element') commitElement(child, mutations);
    if (child.kind !== 'outlet') continue;
    child.node.outlet = child;
    mutations.outlets.add(child.node);
  }
  if ((element.props.ref ?? last.props.ref) != null) mutations.refs.push(node);
  if (last === element || isSameToSelectors(last, element)) return;

  mutations.altered.push(last);
  if (node.state.open !== undefined && !element.props.open !== !last.props.open)
    node.state = { ...node.state, open: undefined };
  // A child that is still there has a new element by now.
  for (const child of last.children)
    if (child.kind === 'element' && child.node.element === child) removeElement(child, mutations);
}

export function removeElement({ node, props, children }: Element, mutations: Mutations): void {
  node.stage = 'removed';
  if (props.ref != null) mutations.refs.push(node);
  mutations.nodes.push(node);
  for (let index = 0; index < children.length; index++) {
    const child = children[index]!;
    if (child.kind === 'element') removeElement(child, mutations);
  }
}
