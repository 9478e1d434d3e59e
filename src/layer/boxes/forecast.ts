/**
 * A parent is laid out before React has rendered the components in it. So the layer keeps a copy of what a screen came
 * to, and starts from that when the screen is mounted again. A forecast is only ever a first guess: the update after the
 * commit checks it, as it checks any change.
 */
import type { ReactElement } from 'react';
import { createElement, createOutlet } from '../document/create.js';
import {
  AT_REST,
  isElementNode,
  type ChildNode,
  type Content,
  type Element,
  type ElementNode,
  type Outlet,
  type OutletNode,
} from '../document/node.js';
import type { Props } from '../platform/rsd.js';
import type { Box } from './box.js';
import { createBox } from './build.js';

/** Of one parent. The rows of a longer list are expected to be like the last of these. */
const MAX_CHILDREN = 32;

/** In all forecasts together. Then they start afresh. */
const MAX_BOXES = 5_000;

/** So many of a screen's first styles and components name it. */
const MAX_STEPS = 16;

interface Branch {
  next?: WeakMap<object, Branch>;
  forecast?: Element;
}

let forecasts: Branch = {};
let boxCount = 0;

const getType = ({ child }: Outlet): unknown => (child as ReactElement | undefined)?.type;

function addSteps({ leaves, children }: Element, steps: object[]): object[] {
  if (leaves[0]) steps.push(leaves[0]);
  for (let index = 0; index < children.length && steps.length < MAX_STEPS; index++) {
    const child = children[index]!;
    const type = child.kind === 'outlet' && getType(child);
    if (child.kind === 'element') addSteps(child, steps);
    // A list is the same screen whatever its length.
    else if (Object(type) === type && type !== steps[steps.length - 1]) steps.push(type as object);
  }
  return steps;
}

/** Neither handlers nor what the user has typed are kept, so a forecast holds nothing of the app's alive. */
function copyAttributes(props: Props): Props {
  const copy: Record<string, unknown> = {};
  for (const name in props) {
    const value = props[name];
    if (name === 'style' || name === 'children') continue;
    const isTyped = name === 'value' || name === 'defaultValue';
    copy[name] = value && (isTyped || Object(value) === value) ? NOT_KEPT : value;
  }
  return copy;
}

const NOT_KEPT = {};

function copyTree(root: Element): Element {
  /** Counts the parents whose children are not all copied. What was worked out above them does not hold for the copy. */
  let cuts = 0;

  function copyContent(content: Content, outlet: OutletNode): Content {
    if (typeof content === 'string') return content;
    if (isElementNode(content)) return copy(content.element, outlet.parent, outlet).node;
    return { nested: [], isApart: content.isApart, summary: content.summary };
  }

  function copyChild(child: ChildNode, parent: Element): ChildNode {
    if (child.kind === 'text') return child;
    if (child.kind === 'element') return Object.assign(copy(child, parent.node), { parent });
    const outlet = createOutlet({ type: getType(child) } as never, child.node.key, parent.node);
    outlet.node.textKey = child.node.textKey;
    outlet.node.content = child.node.content?.map((one) => copyContent(one, outlet.node));
    return outlet;
  }

  function copy(source: Element, above?: ElementNode, outlet?: OutletNode): Element {
    const { tag, props, leaves, node: from, children } = source;
    const element = createElement(tag, copyAttributes(props), leaves, undefined, from.key, above);
    const { node } = element;
    const { size, label } = from.state;
    node.stage = 'expected';
    node.state = size || label ? { size, label } : AT_REST;
    node.owner = from.owner === from ? node : above!.owner;
    node.outlet = outlet;
    node.isNested = from.isNested;
    node.isInText = from.isInText;
    node.isText = from.isText;
    node.textKey = from.textKey;
    node.measured = from.measured;
    element.isCallers = source.isCallers;
    element.isStyled = source.isStyled;

    const cutsBefore = cuts;
    if (children.length > MAX_CHILDREN) cuts++;
    element.children = children.slice(0, MAX_CHILDREN).map((child) => copyChild(child, element));
    const original = source.box!;
    const generated = original.below.filter(({ key }) => key === 'before' || key === 'after');
    const below = [
      ...element.children.flatMap(listBoxes),
      ...generated.map((box) => copy(box.element, node).box!),
    ];
    const box = createBox(element, original, below, undefined);
    if (cuts === cutsBefore) box.cache = original.cache;
    boxCount++;
    return element;
  }

  return copy(root);
}

function listBoxes(child: ChildNode): Box[] {
  if (child.kind !== 'outlet') return child.kind === 'element' ? [child.box!] : [];
  return (child.node.content ?? []).filter(isElementNode).map(({ element }) => element.box!);
}

/** Keeps what these outermost elements have come to, for their next mount. Of several that are alike, one serves. */
export function keepForecasts(nodes: readonly ElementNode[]): void {
  if (boxCount > MAX_BOXES) [forecasts, boxCount] = [{}, 0];
  const done = new Set<Branch>();
  for (const { element } of nodes) {
    let branch = forecasts;
    for (const step of addSteps(element, [])) {
      const next = (branch.next ??= new WeakMap()).get(step) ?? {};
      branch.next.set(step, next);
      branch = next;
    }
    if (!done.has(branch)) branch.forecast = copyTree(element);
    done.add(branch);
  }
}

function findForecast(element: Element): Element | undefined {
  let branch: Branch | undefined = forecasts;
  if (!element.leaves[0] || !branch.next?.has(element.leaves[0])) return undefined;
  for (const step of addSteps(element, [])) branch = branch?.next?.get(step);
  return branch?.forecast;
}

/** Hands a new element, and all that is written inside it, what stood in their places. */
function expect(element: Element, expected: Element): void {
  const { node, children } = element;
  if (element.tag !== expected.tag) return;
  node.expected = expected;
  if (element.leaves[0] === expected.leaves[0]) {
    node.state = expected.node.state;
    // The size of a picture says nothing of another.
    if (element.props.src === expected.props.src) node.measured = expected.node.measured;
  }
  const last = expected.children.length - 1;
  for (let index = 0; index < children.length && last >= 0; index++) {
    const child = children[index]!;
    const old = expected.children[Math.min(index, last)]!;
    if (child.kind === 'element' && old.kind === 'element') expect(child, old);
    if (child.kind !== 'outlet' || old.kind !== 'outlet' || getType(child) !== getType(old))
      continue;
    child.node.forecast = old.node.content;
    // A box can be a child only once.
    if (index <= last) child.node.content = old.node.content;
  }
}

/** For an outermost element that is being mounted, and that is the `index`th in its outlet. */
export function applyForecast(element: Element, index: number): void {
  const { outlet, isNested } = element.node;
  const known = isNested ? undefined : outlet?.forecast?.filter(isElementNode)[index]?.element;
  const expected = known && known.tag === element.tag ? known : findForecast(element);
  if (expected) expect(element, expected);
}
