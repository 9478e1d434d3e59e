/**
 * What a component has drawn, and in which order. React has no API for that, nor for telling that a
 * `Pressable` stands between two elements, so this file reads its tree of fibers. It changes nothing there,
 * and no other file knows of it. The fields that it reads have been the same since React 16.
 */
import type { Component } from 'react';
import type { Props } from '../platform/rsd.js';
import type { Content, ElementNode, ForeignView, OutletNode } from './node.js';
import { ParentContext, type Parent } from './parent.js';

interface Fiber {
  tag: number;
  type: unknown;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
  memoizedProps: unknown;
  pendingProps: unknown;
  memoizedState: unknown;
  /** The contexts that it reads. */
  dependencies: unknown;
  stateNode: { elementNode?: ElementNode; current?: Fiber } | null;
}

const CLASS = 1;
const PORTAL = 4;
const STRING = 6;
/** Inside `Suspense` and `Activity`. It has state while it hides its children. */
const OFFSCREEN = 22;

const getFiber = (instance: Component): Fiber =>
  (instance as unknown as { _reactInternals: Fiber })._reactInternals;

const isHost = ({ type }: Fiber): boolean => typeof type === 'string';

/** Of the two copies that React keeps of a fiber, the one that is on the screen. */
function findCurrent(fiber: Fiber, known: Map<Fiber, Fiber>): Fiber | undefined {
  if (!fiber.alternate) return fiber;
  if (!fiber.return) return fiber.stateNode?.current;
  if (!known.has(fiber))
    for (let child = findCurrent(fiber.return, known)?.child; child; child = child.sibling)
      known.set(child, child).set(child.alternate ?? child, child);
  return known.get(fiber);
}

/** Visits what is shown below a fiber, and goes on into each for which `visit` says so. */
function walk(parent: Fiber, visit: (fiber: Fiber) => boolean): void {
  for (let fiber = parent.child; fiber; fiber = fiber.sibling)
    if (!(fiber.tag === OFFSCREEN && fiber.memoizedState) && visit(fiber)) walk(fiber, visit);
}

const readNode = (fiber: Fiber): ElementNode | undefined =>
  fiber.tag === CLASS ? fiber.stateNode!.elementNode : undefined;

/** A list hands its own props on to its scroll view. */
function isList(fiber: Fiber): boolean {
  const { renderItem, horizontal, scrollEnabled } = isHost(fiber)
    ? (fiber.memoizedProps as Props)
    : ({} as Props);
  return renderItem !== undefined && !horizontal && scrollEnabled !== false;
}

function readForeignView(host: Fiber): ForeignView {
  const nested: ElementNode[] = [];
  let hasList = false;
  if (process.env.NODE_ENV !== 'production') hasList = isList(host);
  walk(host, (fiber) => {
    const node = readNode(fiber);
    if (node) nested.push(node);
    if (process.env.NODE_ENV !== 'production') hasList ||= isList(fiber);
    return !node;
  });
  return {
    nested,
    hasList,
    isApart: host.tag === PORTAL || (host.type as string).includes('Modal'),
  };
}

export interface OutletReading {
  content: Content[];
  /** A component there would lose something if React mounted it anew. */
  hasState: boolean;
  readsContext: boolean;
}

export type OnOutlet = (outlet: OutletNode, reading: OutletReading) => void;

/** Makes the function that reads the outlets in an outermost element's JSX. It serves until the next commit. */
export function createOutletReader(onOutlet: OnOutlet): (owner: Component) => void {
  const known = new Map<Fiber, Fiber>();

  function visit(provider: Fiber): boolean {
    if (provider.type !== ParentContext) return true;
    const content: Content[] = [];
    let hasState = false;
    let readsContext = false;
    walk(provider, (fiber) => {
      hasState ||= fiber.tag === CLASS || isHost(fiber) || fiber.memoizedState !== null;
      readsContext ||= fiber.dependencies !== null;
      const found =
        fiber.tag === STRING
          ? `${fiber.memoizedProps}`
          : isHost(fiber) || fiber.tag === PORTAL
            ? readForeignView(fiber)
            : readNode(fiber);
      if (found !== undefined) content.push(found);
      return found === undefined;
    });
    const { outlet } = (provider.memoizedProps as { value: Parent }).value;
    onOutlet(outlet!, { content, hasState, readsContext });
    return false;
  }

  return (owner) => {
    const fiber = findCurrent(getFiber(owner), known);
    if (fiber) walk(fiber, visit);
  };
}

export interface HostAbove {
  type: string;
  props: Props;
}

/** The hosts between a component and the element that tells it of its parent, the nearest first, and two at most. */
export function listHostsAbove(instance: Component): HostAbove[] {
  const hosts: HostAbove[] = [];
  for (
    let fiber = getFiber(instance).return;
    fiber && hosts.length < 2 && fiber.type !== ParentContext;
    fiber = fiber.return
  )
    if (isHost(fiber) || fiber.tag === PORTAL)
      hosts.push({ type: `${fiber.type}`, props: fiber.pendingProps as Props });
  return hosts;
}

/** Whether a scroll view of anybody's stands between a component and its window. For development alone. */
export function isInScrollView(instance: Component): boolean {
  for (let fiber = getFiber(instance).return; fiber; fiber = fiber.return) {
    if (fiber.tag === PORTAL || (isHost(fiber) && `${fiber.type}`.includes('Modal'))) break;
    if (isHost(fiber) && `${fiber.type}`.endsWith('ScrollView')) return true;
  }
  return false;
}
