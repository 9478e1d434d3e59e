/** From React's elements to the document's. It runs for every element in every render. */
import type { ReactElement } from 'react';
import type { Props } from '../platform/rsd.js';
import { flattenChildren, getTag, type Keyed } from './children.js';
import { addDefaults, domTags, isAnothers, readLeaves } from './class-name.js';
import { findOrigin } from './leaves.js';
import { createElement, createOutlet } from './create.js';
import type { ChildNode, Element, Outlet } from './node.js';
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

const readOutlet = (
  child: Outlet['child'],
  key: string,
  parent: Element,
  last?: ChildNode,
): Outlet => createOutlet(child, key, parent.node, last?.kind === 'outlet' ? last.node : undefined);

const WITHOUT_CONTENT = new Set(
  'audio canvas embed iframe img input meter object progress script style textarea video'.split(
    ' ',
  ),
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
    parent.children = [readOutlet(undefined, '', parent, last[0])];
    return parent;
  }
  const given = getContent(tag, props);
  if (given == null) return parent;
  const findLast = last.length > 0 ? indexChildren(last) : undefined;
  const flat = flattenChildren(given, '', []);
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
  const { type, props: given } = child as ReactElement<Props>;
  const isDom = tag !== undefined && domTags.has(type as object);
  const props = isDom ? addDefaults(tag, given) : given;
  const leaves =
    tag && typeof props.children !== 'function' && !(isDom && isAnothers(tag, props, parent))
      ? readLeaves(props, isDom)
      : undefined;
  // An element is Tailwind's if it has a result of `tw()`, or no style at all in another that is. A page is none.
  const isTailwinds =
    leaves &&
    (findOrigin(leaves) ||
      (parent.tag !== 'page' && (leaves.length === 0 || needsLayer(tag!, props))));
  if (!isTailwinds) return readOutlet(child, key, parent, last);
  const kept = last?.kind === 'element' && last.tag === tag ? last.node : undefined;
  const element = createElement(tag!, props, leaves, kept, key, parent.node);
  element.parent = parent;
  return readChildren(element);
}
