/** CSSOM View, section 6: how far an element is scrolled, and how a script scrolls it. */
import type { ElementNode, Size } from '../document/node.js';
import { findClosest, getAncestor, isFixed } from '../document/traversal.js';
import { dispatch, type HostEvent } from '../events/dispatch.js';
import { getHost } from '../hosts/record.js';
import { points } from '../style/values.js';
import { measureLayout, NOWHERE } from './geometry.js';

export type Axis = 'x' | 'y';

export interface ScrollHost {
  scrollTo?: (to: { x: number; y: number; animated: boolean }) => void;
  setNativeProps?: (props: object) => void;
  getInnerViewRef?: () => unknown;
  getScrollableNode?: () => unknown;
}

export interface Scroller extends Record<Axis, number> {
  /** The scroll view inside, where it scrolls both ways. */
  across?: ScrollHost | null;
  /** The room that it leaves for the keyboard below its content. */
  keyboard: number;
  /** For a reversed column: how far it is from its end. */
  fromEnd: number;
}

export const getScroller = (node: ElementNode): Scroller =>
  (getHost(node).scroller ??= { x: 0, y: 0, keyboard: 0, fromEnd: 0 });

export function getScrollHost(node: ElementNode, axis: Axis): ScrollHost | undefined {
  const { axes, instance } = node.host ?? {};
  if (!axes?.[axis]) return undefined;
  return axis === 'x' && axes.y ? (getScroller(node).across ?? undefined) : instance;
}

/** The nearest element around that scrolls this one. */
export function findScroller({ element }: ElementNode, axis: Axis): ElementNode | undefined {
  const scrolls = ({ node }: typeof element): unknown => node.host?.axes?.[axis];
  const found =
    !isFixed(element) && findClosest(getAncestor(element), (one) => scrolls(one) || isFixed(one));
  return found && scrolls(found) ? found.node : undefined;
}

const LENGTHS = { x: 'width', y: 'height' } as const;

/** Of what it shows, and of all that it holds. */
export function measureScroller(node: ElementNode, axis: Axis): { client: Size; content: Size } {
  const host = getScrollHost(node, axis) ?? node.host?.instance;
  const inner = (host as ScrollHost | undefined)?.getInnerViewRef?.() ?? host;
  const own = node.host?.instance;
  const { width, height } = measureLayout(own, own) ?? NOWHERE;
  const { values } = node.element.box!.style;
  const client = {
    width: width - points(values.borderLeftWidth) - points(values.borderRightWidth),
    height: height - points(values.borderTopWidth) - points(values.borderBottomWidth),
  };
  return { client, content: inner === own ? client : (measureLayout(inner, inner) ?? client) };
}

export function getRange(node: ElementNode, axis: Axis): number {
  const { client, content } = measureScroller(node, axis);
  return Math.max(0, content[LENGTHS[axis]] - client[LENGTHS[axis]]);
}

/** Its content starts at its end, from where CSS counts backwards. */
export const isReversed = ({ element }: ElementNode): boolean =>
  element.box!.style.inner === 'flex' &&
  element.box!.style.values.flexDirection === 'column-reverse';

/** They are told of each scroll, also of one that a script has only just asked for. */
export const scrollWatchers = new Set<(node: ElementNode) => void>();

function setOffset(node: ElementNode, axis: Axis, offset: number): void {
  const scroller = getScroller(node);
  scroller[axis] = offset;
  if (axis === 'y' && isReversed(node))
    scroller.fromEnd = Math.max(0, getRange(node, axis) - offset);
}

export function handleScroll(
  node: ElementNode,
  axis: Axis,
  { nativeEvent }: HostEvent<{ contentOffset?: Record<Axis, number> }>,
): void {
  setOffset(node, axis, nativeEvent.contentOffset?.[axis] ?? 0);
  for (const watcher of scrollWatchers) watcher(node);
  dispatch(node, 'Scroll', { nativeEvent });
}

export function scrollTo(node: ElementNode, axis: Axis, wanted: number, animated: boolean): void {
  const host = getScrollHost(node, axis);
  if (!host) return;
  const offset = Math.max(0, Math.min(wanted, getRange(node, axis)));
  if (!animated) setOffset(node, axis, offset);
  host.scrollTo?.({ x: 0, y: 0, [axis]: offset, animated });
}

/** A reversed column keeps its distance from its end as it grows, so a chat stays at its newest message. */
export function keepFromEnd(node: ElementNode): void {
  const { fromEnd, y } = getScroller(node);
  const offset = getRange(node, 'y') - fromEnd;
  if (Math.abs(offset - y) > 0.5) scrollTo(node, 'y', offset, false);
}

/** iOS lets a scroll view take a gesture from any view inside it, unless it is switched off meanwhile. */
export function holdScrollers(node: ElementNode, isHeld: boolean): void {
  for (const axis of ['x', 'y'] as const)
    for (let one = findScroller(node, axis); one; one = findScroller(one, axis)) {
      const scrollEnabled = !isHeld && one.element.drawing?.template.scrolling?.enabled[axis];
      getScrollHost(one, axis)?.setNativeProps?.({ scrollEnabled });
    }
}

export type Alignment = 'start' | 'center' | 'end' | 'nearest';

function align(start: number, end: number, offset: number, room: number, how: Alignment): number {
  if (how !== 'nearest')
    return start - (room - (end - start)) * { start: 0, center: 0.5, end: 1 }[how];
  const [toStart, toEnd] = [start, end - room];
  return Math.max(Math.min(toStart, toEnd), Math.min(offset, Math.max(toStart, toEnd)));
}

const SIDES = { x: ['Left', 'Right'], y: ['Top', 'Bottom'] } as const;

/** Section 6.1: scrolls each scroller around an element, from the inside out. `covered` of the innermost is under the keyboard. */
export function scrollIntoView(
  node: ElementNode,
  alignments: Partial<Record<Axis, Alignment>>,
  animated: boolean,
  covered = 0,
): void {
  for (const [axis, how] of Object.entries(alignments) as [Axis, Alignment][]) {
    const [before, after] = SIDES[axis];
    const read = ({ element }: ElementNode, key: string): number =>
      points(element.box!.style.values[key]);
    let scrolled = 0;
    for (let one = findScroller(node, axis); one; one = findScroller(one, axis)) {
      const rect = measureLayout(
        node.host?.instance,
        getScrollHost(one, axis)?.getInnerViewRef?.(),
      );
      if (!rect) break;
      const start =
        rect[axis] -
        scrolled -
        read(node, `scrollMargin${before}`) -
        read(one, `scrollPadding${before}`);
      const end =
        rect[axis] -
        scrolled +
        rect[LENGTHS[axis]] +
        read(node, `scrollMargin${after}`) +
        read(one, `scrollPadding${after}`);
      const room = measureScroller(one, axis).client[LENGTHS[axis]] - covered;
      const offset = Math.max(
        0,
        Math.min(getRange(one, axis), align(start, end, getScroller(one)[axis], room, how)),
      );
      if (offset !== getScroller(one)[axis]) scrollTo(one, axis, offset, animated);
      scrolled += offset;
      if (covered > 0) break;
    }
  }
}
