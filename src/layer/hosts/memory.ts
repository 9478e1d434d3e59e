/** What an element decided once and has to stay with, since a change of host remounts all that is inside. */
import { report } from '../../shared/report.js';
import { describeBox, holdsComponents, holdsState, type Box } from '../boxes/box.js';
import { isRefreshing } from '../document/fiber.js';
import { isReplaced } from '../document/tags.js';
import { findAxes, type Axes } from '../layout/scroll.js';
import { getHost } from './record.js';

/** Scroll views are only ever added, and only while nothing inside would lose its state by that. */
export function keepAxes(box: Box): Axes | undefined {
  const { node } = box;
  const { scrollX, scrollY } = box.sheet.may;
  const axes = node.host?.axes;
  if (!scrollX && !scrollY) return axes;
  const isServed = axes && ((axes.x && scrollX) || (axes.y && scrollY));
  if (isServed || isReplaced(box.tag) || box.element.isStyled) return axes;
  const canChange =
    node.stage === 'created' ||
    !(holdsComponents(box) || box.children.some(holdsState)) ||
    (process.env.NODE_ENV !== 'production' && isRefreshing());
  if (canChange) return (getHost(node).axes = findAxes(box));
  if (process.env.NODE_ENV !== 'production') {
    report(
      `${describeBox(box)} does not scroll on native: if it became a ScrollView after it was mounted, what is inside it would lose its state. Give it its overflow class from the start, and switch that off with "overflow-hidden!".`,
    );
  }
  return axes;
}

/** For a box whose hosts are gone, with all inside it. Those that it gets next start afresh. */
export function forgetHosts(box: Box): void {
  const { element, host } = box.node;
  element.drawing = box.copied = undefined;
  if (host) host.moves = host.overlays = host.scroller = undefined;
  box.below.forEach(forgetHosts);
}
