/**
 * What a component has drawn, and when it may have drawn something else. React has no API for either, nor for telling
 * that a `Pressable` stands between two elements, so this file reads its tree of fibers. It changes nothing there, and
 * no other file knows of it. The fields that it reads have been the same since React 16.
 */
import {
  createElement,
  Fragment,
  type Component,
  type Context,
  type ReactElement,
  type ReactNode,
} from 'react';
import { jsx } from 'react/jsx-runtime';
import { refuseVersions } from '../platform/versions.js';
import type { Props } from '../platform/rsd.js';
import { APART, NODE, type Exposed } from './exposed.js';
import { listLeaves } from './leaves.js';
import { getInstance, getOriginator, isElementNode } from './node.js';
import type { Content, ElementNode, ForeignView, OutletNode } from './node.js';
import { ParentContext, type Parent } from './parent.js';
import { isField } from './tags.js';

export interface Fiber {
  tag: number;
  type: unknown;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
  memoizedProps: unknown;
  pendingProps: unknown;
  memoizedState: unknown;
  stateNode: { elementNode?: ElementNode; current?: Fiber } | null;
}

const FIELDS =
  'tag type return child sibling alternate memoizedProps pendingProps memoizedState stateNode'.split(
    ' ',
  );

const CLASS = 1;
const PORTAL = 4;
const STRING = 6;
/** Inside `Suspense` and `Activity`. It has state while it hides its children. */
const OFFSCREEN = 22;

const getFiber = (instance: Component<object>): Fiber =>
  (instance as unknown as { _reactInternals: Fiber })._reactInternals;

const refuse = (): never => refuseVersions("it cannot read React's tree of fibers");

/** For use while the instance renders. */
export function checkFibers(instance: Component<object>): void {
  const fiber = getFiber(instance) as Fiber | undefined;
  const isKnown = fiber && FIELDS.every((name) => name in fiber);
  if (!isKnown || fiber.tag !== CLASS || fiber.stateNode !== instance || !fiber.return) refuse();
  if (!((provideParent({}, null, '') as ReactElement).props instanceof OutletProps)) refuse();
}

/**
 * The props of an outlet's provider. React reads a provider's value each time that it renders anything below it, even
 * where it skips all components on the way. That is the only sign that a component's own state may have changed its output.
 */
class OutletProps {
  declare readonly parent: Parent;
  declare readonly children: ReactNode;

  constructor(parent: Parent, children: ReactNode) {
    this.parent = parent;
    this.children = children;
  }

  get value(): Parent {
    const { outlet } = this.parent;
    if (outlet?.isRead) outlet.parent.document.noteRender(outlet);
    return this.parent;
  }
}

/** Tells what stands in an outlet of its parent. */
export const provideParent = (parent: Parent, children: ReactNode, key: string): ReactNode =>
  jsx(ParentContext, new OutletProps(parent, children), key);

const isHost = ({ type, tag }: Fiber): boolean => typeof type === 'string' || tag === PORTAL;

const isHidden = (fiber: Fiber): boolean => fiber.tag === OFFSCREEN && fiber.memoizedState !== null;

/** Visits what is shown below a fiber, and goes on into each for which `visit` says so. */
function walk(parent: Fiber, visit: (fiber: Fiber) => boolean): void {
  for (let fiber = parent.child; fiber; fiber = fiber.sibling)
    if (!isHidden(fiber) && visit(fiber)) walk(fiber, visit);
}

/** For each fiber that has been looked at since the last commit, the copy of it that is on the screen. */
export type CurrentFibers = Map<Fiber, Fiber>;

/** React keeps two copies of a fiber. Gives nothing for one that has been unmounted. */
function findCurrent(fiber: Fiber, known: CurrentFibers): Fiber | undefined {
  if (!fiber.return) return fiber.stateNode?.current;
  if (!known.has(fiber))
    for (let child = findCurrent(fiber.return, known)?.child; child; child = child.sibling)
      known.set(child, child).set(child.alternate ?? child, child);
  return known.get(fiber);
}

/** Gives each outlet in an outermost element's JSX its fiber. */
function findProviders(parent: Fiber, known: CurrentFibers): void {
  for (let fiber = parent.child; fiber; fiber = fiber.sibling) {
    const props = fiber.memoizedProps;
    if (props instanceof OutletProps) known.set((props.parent.outlet!.fiber = fiber), fiber);
    else findProviders(fiber, known);
  }
}

function findProvider(outlet: OutletNode, known: CurrentFibers): Fiber | undefined {
  outlet.fiber &&= findCurrent(outlet.fiber, known);
  if (outlet.fiber) return outlet.fiber;
  // One that has been moved stands in a layer, which an element further up renders.
  const owner = getFiber(outlet.host?.moved?.renderer ?? getInstance(outlet.parent));
  findProviders((owner.alternate ? findCurrent(owner, known) : owner) ?? refuse(), known);
  return outlet.fiber;
}

const readNode = (fiber: Fiber): ElementNode | undefined =>
  fiber.tag === CLASS ? fiber.stateNode!.elementNode : undefined;

/** A list hands its own props on to its scroll view. */
function isList(fiber: Fiber): boolean {
  if (typeof fiber.type !== 'string') return false;
  const { renderItem, horizontal, scrollEnabled } = fiber.memoizedProps as Props;
  return renderItem !== undefined && !horizontal && scrollEnabled !== false;
}

function readForeignView(host: Fiber): ForeignView {
  const nested: ElementNode[] = [];
  let hasList = isList(host);
  walk(host, (fiber) => {
    const node = readNode(fiber);
    if (node) nested.push(node);
    hasList ||= isList(fiber);
    return !node;
  });
  const isApart = host.tag === PORTAL || (host.type as string).includes('Modal');
  return { nested, hasList, isApart, fiber: host };
}

/** A foreign view may hold a whole app, so it is searched only if an element may have come or gone. */
function findForeignView(host: Fiber, { content, hasNewNested }: OutletNode): ForeignView {
  const last = content?.find(
    (one) => typeof one === 'object' && !isElementNode(one) && isSameFiber(one.fiber, host),
  ) as ForeignView | undefined;
  return last && !hasNewNested
    ? { ...last, fiber: host, summary: undefined }
    : readForeignView(host);
}

const isSameFiber = (a: Fiber | undefined, b: Fiber): boolean => a === b || a === b.alternate;

function addContent(parent: Fiber, outlet: OutletNode, content: Content[]): Content[] {
  for (let fiber = parent.child; fiber; fiber = fiber.sibling) {
    const node = readNode(fiber);
    if (node) content.push(node);
    else if (fiber.tag === STRING) content.push(`${fiber.memoizedProps}`);
    else if (isHost(fiber)) content.push(findForeignView(fiber, outlet));
    else if (!isHidden(fiber)) addContent(fiber, outlet, content);
  }
  return content;
}

/** What React has drawn in an outlet. A host may have left the outlet itself out. */
export function readOutlet(outlet: OutletNode, known: CurrentFibers): Content[] {
  const provider = findProvider(outlet, known);
  return provider ? addContent(provider, outlet, []) : [];
}

function hasFiberIn({ fiber }: OutletNode, test: (fiber: Fiber) => boolean): boolean {
  let isFound = false;
  walk(fiber!, (one) => one.alternate !== null && !(isFound ||= test(one)));
  return isFound;
}

/** Whether a component that has been in an outlet before this commit would lose something if React mounted it anew. */
export const hasStateIn = (outlet: OutletNode): boolean =>
  hasFiberIn(outlet, (one) => one.tag === CLASS || isHost(one) || !!one.memoizedState);

interface Hook {
  queue?: { lastRenderedReducer?: unknown } | null;
  next?: Hook | null;
}

const isStateHook = (hook: Hook | null | undefined): boolean =>
  !!hook && (!!hook.queue?.lastRenderedReducer || isStateHook(hook.next));

/** Whether such a component might then draw something else, since it has state of its own. */
export const hasOwnStateIn = (outlet: OutletNode): boolean =>
  hasFiberIn(outlet, (one) =>
    one.tag === CLASS ? !!one.memoizedState : isStateHook(one.memoizedState as Hook),
  );

const PROVIDER = 10;

export type Provided = readonly (readonly [context: Context<unknown>, value: unknown])[];

/** React Native's own say which views are around, and that is not so in another place. */
function isAboutViews({ child, memoizedProps }: Fiber): boolean {
  const { value } = memoizedProps as {
    value?: { getScrollMetrics?: unknown; horizontal?: unknown };
  };
  const isScrolling =
    value?.getScrollMetrics ?? (Object.keys(Object(value)).join() === 'horizontal' || undefined);
  return isScrolling !== undefined || `${child?.type}`.endsWith('Text');
}

/** The contexts that are provided between an element and an outlet in it, the innermost first. */
export function listContexts({ fiber }: OutletNode, top: Component<object>): Provided {
  const found = new Map<Context<unknown>, unknown>();
  for (let one = fiber!.return; one && one.stateNode !== top; one = one.return) {
    const context = one.type as Context<unknown>;
    if (
      one.tag === PROVIDER &&
      context !== ParentContext &&
      !found.has(context) &&
      !isAboutViews(one)
    )
      found.set(context, (one.memoizedProps as Props).value);
  }
  return [...found];
}

/** Where an event of React Native's has happened. */
export interface Hit {
  node: ElementNode;
  /** The target is a foreign view in that element. */
  isForeign?: boolean;
  isBackdrop?: boolean;
  /** The element around the nearest foreign view that takes presses, such as a `Pressable`. */
  end?: ElementNode;
  /** A host of the layer's has asked to be the responder, and none below it. */
  hasClaim?: boolean;
}

interface Targeted {
  target?: { __internalInstanceHandle?: Fiber } | null;
  _targetInst?: Fiber;
}

export function findHit(event: object): Hit | undefined {
  const { target, _targetInst } = event as Targeted;
  let hit: Hit | undefined;
  let isForeign = false;
  /** What has been found of the deepest host that asks for a touch. */
  let claim: 'none' | 'unowned' | 'settled' = 'none';
  for (
    let fiber = _targetInst ?? target?.__internalInstanceHandle ?? null;
    fiber;
    fiber = fiber.return
  ) {
    const props = fiber.memoizedProps as (Props & Partial<Exposed>) | null;
    if (Object(props) === props && APART in props!) break;
    const isOutlet = props instanceof OutletProps;
    const asks = typeof fiber.type === 'string' && props!.onStartShouldSetResponder;
    if (claim === 'none' && asks && !`${fiber.type}`.endsWith('ScrollView')) claim = 'unowned';
    const own = isOutlet ? props.parent.outlet!.parent : props?.[NODE];
    if (!own) continue;
    const node = getOriginator(own);
    // The outlet of a caller's host stands above that host.
    if (isOutlet && !hit) isForeign = !node.element.isCallers;
    hit ??= { node, isForeign, isBackdrop: own.key === 'backdrop' };
    if (claim !== 'unowned') continue;
    claim = 'settled';
    if (isOutlet) hit.end = node;
    else hit.hasClaim = props!.onResponderGrant !== undefined && !isField(node.element.box!.tag);
  }
  return hit;
}

/** Whether a `Modal` stands between a component and the element that tells it of its parent. */
export function isInModal(instance: Component<object>): boolean {
  for (let one = getFiber(instance).return; one && one.type !== ParentContext; one = one.return)
    if (isHost(one) && `${one.type}`.includes('Modal')) return true;
  return false;
}

/** All that a foreign view's size can come from, as text. The layer's own elements inside it are left out. */
export function summarizeView(view: ForeignView): string {
  let text = '';
  function add(fiber: Fiber): boolean {
    if (fiber.tag === STRING) text += fiber.memoizedProps;
    else if (typeof fiber.type === 'string')
      for (const style of listLeaves((fiber.memoizedProps as Props).style))
        text += `<${Object.entries(style).filter(([, value]) => typeof value !== 'object')}>`;
    return !readNode(fiber);
  }
  if (view.summary === undefined && view.fiber && add(view.fiber)) walk(view.fiber, add);
  return (view.summary ??= text);
}

export interface HostAbove {
  type: string;
  props: Props;
}

/** The hosts between a component and the element that tells it of its parent, the nearest first, and two at most. */
export function listHostsAbove(instance: Component<object>): HostAbove[] {
  const hosts: HostAbove[] = [];
  for (
    let fiber = getFiber(instance).return;
    fiber && hosts.length < 2 && fiber.type !== ParentContext;
    fiber = fiber.return
  )
    if (isHost(fiber)) hosts.push({ type: `${fiber.type}`, props: fiber.pendingProps as Props });
  return hosts;
}

/** Whether a scroll view of anybody's stands between a component and its window. */
export function isInScrollView(instance: Component<object>): boolean {
  for (let fiber = getFiber(instance).return; fiber; fiber = fiber.return) {
    if (fiber.tag === PORTAL || (isHost(fiber) && `${fiber.type}`.includes('Modal'))) break;
    if (isHost(fiber) && `${fiber.type}`.endsWith('ScrollView')) return true;
  }
  return false;
}

const getRendering = (): Fiber | null | undefined =>
  (createElement(Fragment) as { _owner?: Fiber | null })._owner;

/** Whether Fast Refresh has given a component above the one that is rendering new code. For development alone. */
export function isRefreshing(): boolean {
  for (let fiber = getRendering(); fiber; fiber = fiber.return)
    if (fiber.alternate && fiber.alternate.type !== fiber.type) return true;
  return false;
}

/** Whether React is mounting a string that a component has returned right into an outlet. For development alone. */
export function isMountingBareString(): boolean {
  let fiber = getRendering();
  if (fiber?.tag !== STRING) return false;
  while (fiber && !isHost(fiber) && !(fiber.pendingProps instanceof OutletProps))
    fiber = fiber.return;
  return fiber?.pendingProps instanceof OutletProps;
}
