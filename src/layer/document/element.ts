/** From React's elements to the document's. It runs for every element in every render. */
import type { ReactElement } from 'react';
import type { Props } from '../platform/rsd.js';
import { flattenChildren, getTag, type Keyed } from './children.js';
import { findOrigin, listLeaves } from './leaves.js';
import {
  createElement,
  type ChildNode,
  type Element,
  type Outlet,
  type OutletNode,
} from './node.js';
import { getBoxTag, needsLayer } from './tags.js';

type Lasting = Element | Outlet;

/** Makes the function that finds a child of the last commit by its key. Most stay at their index. */
function indexChildren(
  last: readonly ChildNode[],
): (key: string, index: number) => Lasting | undefined {
  let byKey: Map<string, Lasting> | undefined;
  return (key, index) => {
    const same = last[index];
    if (same?.kind !== 'text' && same?.node.key === key) return same;
    byKey ??= new Map(last.flatMap((one) => (one.kind === 'text' ? [] : [[one.node.key, one]])));
    return byKey.get(key);
  };
}

function createOutlet(
  child: Outlet['child'],
  key: string,
  parent: Element,
  last?: ChildNode,
): Outlet {
  const node: OutletNode =
    last?.kind === 'outlet'
      ? last.node
      : {
          key,
          parent: parent.node,
          content: undefined,
          staysEmpty: false,
          textKey: undefined,
          constraints: undefined,
          told: undefined,
          hasCell: undefined,
        };
  return { kind: 'outlet', node, child, scope: undefined, provider: undefined };
}

const WITHOUT_CONTENT = new Set(
  'audio canvas iframe img input meter progress textarea video'.split(' '),
);

const BUTTON_LABELS: Readonly<Record<string, string>> = { submit: 'Submit', reset: 'Reset' };

/** An element's children, or what a browser shows in their place. */
function getContent(tag: string, props: Props): unknown {
  if (tag === 'option') return props.label ?? props.children;
  if (tag === 'q') return ['“', props.children, '”'];
  if (tag === 'wbr') return '\u200b';
  if (tag === 'input' && getBoxTag(tag, props) === 'button')
    return props.value ?? props.defaultValue ?? props.alt ?? BUTTON_LABELS[props.type as string];
  return WITHOUT_CONTENT.has(tag) ? undefined : props.children;
}

/** Reads all that is written inside an element, down to the next component. */
export function readChildren(parent: Element): Element {
  const { tag, props, node } = parent;
  const last = node.element.children;
  if (parent.isCallers) {
    parent.children = [createOutlet(undefined, '', parent, last[0])];
    return parent;
  }
  const given = getContent(tag, props);
  if (given == null) return parent;
  // Most hold one string, which needs no flattening.
  if (given && typeof given === 'string') {
    parent.children = [{ kind: 'text', key: '0', text: given }];
    return parent;
  }

  const findLast = last.length > 0 ? indexChildren(last) : undefined;
  const flat = flattenChildren(given);
  const children: ChildNode[] = [];
  for (let index = 0; index < flat.length; index++) {
    const { key, child } = flat[index]!;
    children.push(
      typeof child === 'string'
        ? { kind: 'text', key, text: child }
        : readChild(child, key, parent, findLast?.(key, index)),
    );
  }
  parent.children = children;
  return parent;
}

function readChild(child: Keyed['child'], key: string, parent: Element, last?: Lasting): Lasting {
  const tag = getTag(child);
  const { props } = child as ReactElement<Props>;
  const leaves = tag && typeof props.children !== 'function' ? listLeaves(props.style) : undefined;
  // An element is Tailwind's if it has a result of `tw()`, or no style at all.
  if (!leaves || (leaves.length > 0 && !findOrigin(leaves) && !needsLayer(tag!, props)))
    return createOutlet(child, key, parent, last);
  const kept = last?.kind === 'element' && last.tag === tag ? last.node : undefined;
  const element = createElement(tag!, props, leaves, kept, key, parent.node);
  element.parent = parent;
  return readChildren(element);
}

/** Makes an element, and all that is written inside it, what their nodes stand for. */
export function commitElement(element: Element): void {
  const { node } = element;
  if (
    node.state.open !== undefined &&
    Boolean(element.props.open) !== Boolean(node.element.props.open)
  )
    node.state = { ...node.state, open: undefined };
  node.element = element;
  for (const child of element.children) if (child.kind === 'element') commitElement(child);
}
