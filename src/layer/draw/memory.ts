/** What an element decided once and has to stay with, since a change of host remounts all that is inside. */
import { report } from '../../shared/report.js';
import { findAxes, type Axes } from '../layout/scroll.js';
import { describeBox, holdsState, type Box } from '../tree/box.js';
import type { Blueprint } from './blueprint.js';

export interface Memory {
  axes?: Axes;
  isAnimated?: boolean;
  /** It hands its text styles to React Strict DOM for all its children at once. */
  isBridged?: boolean;
}

/** Scroll views are only ever added, since one that went would take the state inside it along. */
export function keepAxes(memory: Memory, box: Box): Axes | undefined {
  const { scrollX, scrollY } = box.sheet.may;
  const { axes } = memory;
  const isServed = axes && ((axes.x && scrollX) || (axes.y && scrollY));
  if (isServed || (!scrollX && !scrollY) || /^(img|input|textarea)$/.test(box.tag)) return axes;
  const isMounted = memory.isAnimated !== undefined;
  if (process.env.NODE_ENV !== 'production' && isMounted && box.children.some(holdsState)) {
    report(
      `${describeBox(box)} became a ScrollView on native after it was mounted, so what is inside it lost its state. Give it its overflow class from the start, and switch that off with "overflow-hidden!".`,
    );
  }
  return (memory.axes = findAxes(box));
}

/** An element with state inside is ready to move from the start, if the table has any motion. */
export function keepAnimated(memory: Memory, box: Box, { moves }: Blueprint): boolean {
  memory.isAnimated ??=
    moves ||
    (box.isStateful &&
      box.children.length > 0 &&
      box.outer.source.table.layer?.hasMotion !== false);
  if (memory.isAnimated || !moves) return memory.isAnimated;
  if (process.env.NODE_ENV !== 'production' && box.isStateful) {
    report(
      `${describeBox(box)} is not animated on native: it had no transition or animation when it was mounted, and a new host would lose its state. Give it "transition-none" or "animate-none" until then.`,
    );
  }
  return (memory.isAnimated = !box.isStateful);
}

/** A component that comes later gets a bridge of its own. */
export function keepBridged(memory: Memory, { children }: Box): boolean {
  return (memory.isBridged ??= children.some(({ kind }) => kind === 'opaque'));
}
