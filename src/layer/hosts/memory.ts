/** What an element decided once and has to stay with, since a change of host remounts all that is inside. */
import { report } from '../../shared/report.js';
import {
  describeBox,
  hasStateInside,
  holdsComponents,
  holdsState,
  type Box,
} from '../boxes/box.js';
import { isReplaced } from '../document/tags.js';
import { findAxes, type Axes } from '../layout/scroll.js';
import type { Blueprint } from './blueprint.js';

declare module '../document/node.js' {
  interface ElementNode {
    axes?: Axes;
    /** Set once its host stands in a component. */
    isAnimated?: boolean;
    /** It hands its text styles to React Strict DOM for all its children at once. */
    isBridged?: boolean;
  }
}

/** Scroll views are only ever added, and only while nothing inside would lose its state by that. */
export function keepAxes(box: Box): Axes | undefined {
  const {
    node,
    sheet: {
      may: { scrollX, scrollY },
    },
  } = box;
  const { axes } = node;
  const isServed = axes && ((axes.x && scrollX) || (axes.y && scrollY));
  if (isServed || (!scrollX && !scrollY) || isReplaced(box.tag) || box.element.isStyled)
    return axes;
  if (node.isAnimated === undefined || !(holdsComponents(box) || box.children.some(holdsState)))
    return (node.axes = findAxes(box));
  if (process.env.NODE_ENV !== 'production') {
    report(
      `${describeBox(box)} does not scroll on native: if it became a ScrollView after it was mounted, what is inside it would lose its state. Give it its overflow class from the start, and switch that off with "overflow-hidden!".`,
    );
  }
  return axes;
}

/** An element with state inside is ready to move from the start, if the table has any motion. */
export function keepAnimated(box: Box, { moves }: Blueprint): boolean {
  const { node } = box;
  const hasState = hasStateInside(box);
  node.isAnimated ??=
    moves ||
    (hasState &&
      box.element.children.length > 0 &&
      !box.element.isCallers &&
      box.outer.source.table.layer?.hasMotion !== false);
  if (node.isAnimated || !moves) return node.isAnimated;
  if (process.env.NODE_ENV !== 'production' && hasState) {
    report(
      `${describeBox(box)} is not animated on native: it had no transition or animation when it was mounted, and a new host would lose its state. Give it "transition-none" or "animate-none" until then.`,
    );
  }
  return (node.isAnimated = !hasState);
}

/** A component that comes later gets a bridge of its own. */
export function keepBridged({ node, anchors }: Box): boolean {
  return (node.isBridged ??=
    anchors.length > 0 && anchors.some(({ source }) => source.kind === 'outlet'));
}
