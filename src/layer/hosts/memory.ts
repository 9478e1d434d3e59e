/** What an element decided once and has to stay with, since a change of host remounts all that is inside. */
import { report } from '../../shared/report.js';
import { describeBox, holdsComponents, holdsState, type Box } from '../boxes/box.js';
import { isReplaced } from '../document/tags.js';
import { findAxes, type Axes } from '../layout/scroll.js';

declare module '../document/node.js' {
  interface ElementNode {
    axes?: Axes;
    /** It hands its text styles to React Strict DOM for all its children at once. */
    isBridged?: boolean;
  }
}

/** Scroll views are only ever added, and only while nothing inside would lose its state by that. */
export function keepAxes(box: Box): Axes | undefined {
  const { node } = box;
  const { scrollX, scrollY } = box.sheet.may;
  const { axes } = node;
  const isServed = axes && ((axes.x && scrollX) || (axes.y && scrollY));
  if (isServed || (!scrollX && !scrollY) || isReplaced(box.tag) || box.element.isStyled)
    return axes;
  if (node.motion === undefined || !(holdsComponents(box) || box.children.some(holdsState)))
    return (node.axes = findAxes(box));
  if (process.env.NODE_ENV !== 'production') {
    report(
      `${describeBox(box)} does not scroll on native: if it became a ScrollView after it was mounted, what is inside it would lose its state. Give it its overflow class from the start, and switch that off with "overflow-hidden!".`,
    );
  }
  return axes;
}

/** A component that comes later gets a bridge of its own. */
export function keepBridged({ node, anchors }: Box): boolean {
  return (node.isBridged ??= anchors.some(({ source }) => source.kind === 'outlet'));
}
