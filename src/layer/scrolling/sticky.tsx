/** CSS Positioned Layout 3, section 3.4, for the top and the bottom of a scroller. The native driver has the element follow the offset. */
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
import { measureLayout } from './geometry.js';
import {
  findScroller,
  getScroller,
  getScrollHost,
  measureScroller,
  scrollWatchers,
  type ScrollHost,
} from './offset.js';

/** It is public, and missing from React Native's types. */
type Attach = (host: unknown, name: string, mapping: object[]) => { detach: () => void };

/** At this offset of the scroller the element is just in its place. It moves up by at most `up`, and down by at most `down`. */
type Stretch = [offset: number, up: number, down: number];

const FAR = 1e6;

function measureStretch(node: ElementNode, scroller: ElementNode): Stretch | undefined {
  const origin = getScrollHost(scroller, 'y')?.getInnerViewRef?.();
  // It stays inside its containing block, which for a part of a table is the table.
  const container = findClosest(
    getAncestor(node.element),
    ({ box }) => !/^(table-(?!cell)|contents)/.test(`${box!.style.values.display}`),
  )!;
  const isInside = container.node !== scroller;
  if (isInside && !container.node.measured?.isAsked) setMeasured(container.node, { isAsked: true });
  const own = measureLayout(node.host?.instance, origin);
  if (!own) return undefined;
  const around = isInside ? measureLayout(container.node.host?.instance, origin) : undefined;
  const { top, bottom, marginTop, marginBottom } = node.element.box!.style.values;
  const { paddingTop, paddingBottom } = scroller.element.box!.style.values;
  const insets = container.box!.style.values;
  const end = own.y + own.height;
  if (typeof top === 'number') {
    const room =
      around && around.y + around.height - getInset(insets, 'Bottom') - end - points(marginBottom);
    return [own.y - top - points(paddingTop), 0, Math.max(0, room ?? FAR)];
  }
  const room = own.y - (around?.y ?? 0) - getInset(insets, 'Top') - points(marginTop);
  const { height } = measureScroller(scroller, 'y').client;
  return [end + points(bottom) + points(paddingBottom) - height, Math.max(0, room), 0];
}

function reportUnstuck(box: Box, hasInset: boolean): void {
  const reason = hasInset
    ? 'nothing of strictwind\'s scrolls it. Put a <Page> or an "overflow-y-auto" around it. In a ScrollView or a FlatList of your own, use stickyHeaderIndices'
    : 'only the top and the bottom of a scroller hold an element there. Give it a "top-*" or "bottom-*" length';
  report(
    `${quote(findClass(box, 'position') ?? 'sticky')} does not stick on native, on ${describeBox(box)}: ${reason}.`,
  );
}

/** A scroller that has been still for this long has come to rest. */
const REST = 64;

interface Hold {
  scroller: ElementNode;
  host: ScrollHost;
  stretch: Stretch;
}

function findHold(node: ElementNode): Hold | undefined {
  const scroller = findScroller(node, 'y');
  const { position, top, bottom } = node.element.box!.style.values;
  const hasInset = typeof top === 'number' || typeof bottom === 'number';
  if (position !== 'sticky') return undefined;
  if (process.env.NODE_ENV !== 'production' && !(hasInset && scroller))
    reportUnstuck(node.element.box!, hasInset);
  const stretch = hasInset && scroller && measureStretch(node, scroller);
  return stretch ? { scroller, host: getScrollHost(scroller, 'y')!, stretch } : undefined;
}

function Follower({ node }: { node: ElementNode }): ReactNode {
  const [offset] = useState(() => new Animated.Value(0));
  const [hold, setHold] = useState<Hold>();
  const [atRest, setAtRest] = useState(0);
  const { scroller, host, stretch } = hold ?? {};

  useLayoutEffect(() => {
    let last: Hold | undefined;
    function update(): void {
      const next = findHold(node);
      if (next?.host === last?.host && isEqual(next?.stretch, last?.stretch)) return;
      // What the native driver has once set stays with it, so where it no longer sticks it is held at 0.
      setHold((old) => next ?? (old && { ...old, stretch: [0, 0, 0] }));
      last = next;
    }
    const { afterLayout } = node.document.measuring;
    afterLayout.add(update);
    return () => void afterLayout.delete(update);
  }, [node]);

  useLayoutEffect(() => {
    if (!host) return undefined;
    const { attachNativeEvent } = Animated as unknown as { attachNativeEvent: Attach };
    offset.setValue(getScroller(scroller!).y);
    const mapping = [{ nativeEvent: { contentOffset: { y: offset } } }];
    const { detach } = attachNativeEvent(host.getScrollableNode?.() ?? host, 'onScroll', mapping);
    let timer: ReturnType<typeof setTimeout> | undefined;
    function watch(scrolled: ElementNode): void {
      if (scrolled !== scroller) return;
      clearTimeout(timer);
      timer = setTimeout(() => setAtRest(getScroller(scrolled).y), REST);
    }
    scrollWatchers.add(watch);
    return () => {
      detach();
      clearTimeout(timer);
      scrollWatchers.delete(watch);
    };
  }, [scroller, host, offset]);

  const style = useMemo(() => {
    if (!stretch) return undefined;
    const [start, up, down] = stretch;
    const translateY = offset.interpolate({
      inputRange: [start - up - 1, start - up, start + down + 1e-3, start + down + 1],
      outputRange: [-up, -up, down, down],
    });
    return { transform: [{ translateY }] };
  }, [stretch, offset]);
  // The shadow tree never hears of the native driver, and whatever measures the element would find it in its old place.
  const shift = stretch && Math.max(-stretch[1], Math.min(stretch[2], atRest - stretch[0]));
  return drawRelay(node, 'sticky', style, style && { transform: [{ translateY: shift }] });
}

export const drawFollower = (box: Box): ReactNode => (
  <Follower key={`${box.key} sticky`} node={box.node} />
);
