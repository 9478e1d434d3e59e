/**
 * CSS Positioned Layout 3, section 3.4, for the top of a scroller. React Native sticks a scroll view's own
 * children, but only those that it is told of when it mounts. Any other element follows the scroll offset.
 */
import { useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import { Animated } from 'react-native';
import { quote, report } from '../../shared/report.js';
import { describeBox, findClass, type Box } from '../boxes/box.js';
import { isEqual } from '../cache.js';
import type { ElementNode } from '../document/node.js';
import { findClosest, getAncestor } from '../document/traversal.js';
import { setMeasured } from '../measuring/sizes.js';
import { drawRelay } from '../motion/relay.js';
import { getInset, points } from '../style/values.js';

type Done = (x: number, y: number, width: number, height: number) => void;

interface Host {
  measureLayout?: (origin: unknown, onSuccess: Done, onFail: () => void) => void;
  getInnerViewRef?: () => unknown;
  getScrollableNode?: () => unknown;
}

/** It is public, and missing from React Native's types. */
type Attach = (host: unknown, name: string, mapping: object[]) => { detach: () => void };

const findScroller = ({ element }: ElementNode): ElementNode | undefined =>
  findClosest(getAncestor(element), ({ node }) => node.host?.axes?.y)?.node;

/** The offsets between which it moves with the scroller. */
function measureRange(node: ElementNode, scroller: ElementNode): [number, number] | undefined {
  const origin = (scroller.host?.instance as Host | undefined)?.getInnerViewRef?.();
  function measure({ host }: ElementNode): { top: number; bottom: number } | undefined {
    let found: { top: number; bottom: number } | undefined;
    if (origin)
      (host?.instance as Host | undefined)?.measureLayout?.(
        origin,
        (_x, top, _width, height) => (found = { top, bottom: top + height }),
        () => {},
      );
    return found;
  }
  // It stays inside its containing block, which for a part of a table is the table.
  const container = findClosest(
    getAncestor(node.element),
    ({ box }) =>
      !/^(table-|contents)/.test(`${box!.style.values.display}`) ||
      box!.style.values.display === 'table-cell',
  )!;
  if (container.node !== scroller && !container.node.measured?.isAsked)
    setMeasured(container.node, { isAsked: true });
  const [own, around] = [
    measure(node),
    container.node === scroller ? undefined : measure(container.node),
  ];
  if (!own) return undefined;
  const { top, marginBottom } = node.element.box!.style.values;
  const start = own.top - points(top) - points(scroller.element.box!.style.values.paddingTop);
  const room = around
    ? around.bottom -
      getInset(container.box!.style.values, 'Bottom') -
      own.bottom -
      points(marginBottom)
    : 1e6;
  return [start, start + Math.max(0, room)];
}

function reportUnstuck(box: Box, hasTop: boolean): void {
  const reason = hasTop
    ? 'no element around it has "overflow-y-auto". In a ScrollView or a FlatList of your own, use stickyHeaderIndices'
    : 'only the top of a scroller holds an element there. Give it a "top-*" length, or put it beside the scroller';
  report(
    `${quote(findClass(box, 'position') ?? 'sticky')} does not stick on native, on ${describeBox(box)}: ${reason}.`,
  );
}

function Follower({ node }: { node: ElementNode }): ReactNode {
  const [offset] = useState(() => new Animated.Value(0));
  const [range, setRange] = useState<readonly [number, number]>();
  const [scrollerHost, setScrollerHost] = useState<Host>();

  useLayoutEffect(() => {
    function update(): void {
      const scroller = findScroller(node);
      const { position, top } = node.element.box!.style.values;
      const isSticky = position === 'sticky' && typeof top === 'number';
      if (process.env.NODE_ENV !== 'production' && position === 'sticky' && !(isSticky && scroller))
        reportUnstuck(node.element.box!, isSticky);
      const next = isSticky && scroller ? measureRange(node, scroller) : undefined;
      setRange((last) => (isEqual(last, next) ? last : next));
      if (next) setScrollerHost(scroller!.host!.instance);
    }
    node.document.observers.add(update);
    return () => void node.document.observers.delete(update);
  }, [node]);

  useLayoutEffect(() => {
    if (!scrollerHost) return undefined;
    const { attachNativeEvent } = Animated as unknown as { attachNativeEvent: Attach };
    const view = scrollerHost.getScrollableNode?.() ?? scrollerHost;
    return attachNativeEvent(view, 'onScroll', [{ nativeEvent: { contentOffset: { y: offset } } }])
      .detach;
  }, [scrollerHost, offset]);

  // What the native driver has once set stays with it, so where it no longer sticks it is held at 0.
  const style = useMemo(() => {
    const [start, end] = range ?? [0, 0];
    const translateY = offset.interpolate({
      inputRange: [start - 1, start, end + 1e-3, end + 1],
      outputRange: [0, 0, end - start, end - start],
    });
    return scrollerHost && { transform: [{ translateY }] };
  }, [range, scrollerHost, offset]);
  return drawRelay(node, 'sticky', style);
}

export const drawFollower = (box: Box): ReactNode => (
  <Follower key={`${box.key} sticky`} node={box.node} />
);
