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
  if (canChange) {
    const host = getHost(node);
    host.axes = findAxes(box);
    host.hasHeaders = chooseHeaders(box, host.axes!);
    return host.axes;
  }
  if (process.env.NODE_ENV !== 'production') {
    report(
      `${describeBox(box)} does not scroll on native: if it became a ScrollView after it was mounted, what is inside it would lose its state. Give it its overflow class from the start, and switch that off with "overflow-hidden!".`,
    );
  }
  return axes;
}

/** A scroll view wraps the children that it sticks, so which those are must not change. */
function chooseHeaders({ element, style }: Box, axes: Axes): boolean {
  let hasHeaders = false;
  const canStick = !axes.x && style.inner !== 'grid' && !style.values.paddingTop;
  for (const child of canStick ? element.children : []) {
    if (child.kind !== 'element') continue;
    const { style: own, sheet } = child.box!;
    const isConditional = sheet.rules.some(
      ({ when, declarations }) =>
        when.length > 0 && ('position' in declarations || 'top' in declarations),
    );
    if (own.values.position === 'sticky' && own.values.top === 0 && !isConditional)
      hasHeaders = getHost(child.node).isHeader = true;
  }
  return hasHeaders;
}
