/** What an element decided once and has to stay with, since a change of host remounts all that is inside. */
import { report } from '../../shared/report.js';
import { describeBox, holdsState, type Box } from '../boxes/box.js';
import { getKind, isReplaced } from '../document/tags.js';
import { findAxes, type Axes } from '../layout/scroll.js';

declare module '../document/node.js' {
  interface ElementNode {
    axes?: Axes;
    /** It hands its text styles to React Strict DOM for all its children at once. */
    isBridged?: boolean;
    /** Its scroll view sticks some of its children, and has this one among them. */
    hasHeaders?: boolean;
    isHeader?: boolean;
    /** It is sticky, or has been, and follows its scroller by itself. */
    follows?: boolean;
  }
}

/** Scroll views are only ever added, and only while nothing inside would lose its state by that. */
export function keepAxes(box: Box): Axes | undefined {
  const { node } = box;
  const { scrollX, scrollY } = box.sheet.may;
  const { axes } = node;
  if (!scrollX && !scrollY) return axes;
  const isServed = axes && ((axes.x && scrollX) || (axes.y && scrollY));
  if (isServed || isReplaced(box.tag) || box.element.isStyled) return axes;
  if (node.motion === undefined || !(box.holdsComponents || box.children.some(holdsState)))
    return (node.axes = findAxes(box));
  if (process.env.NODE_ENV !== 'production') {
    report(
      `${describeBox(box)} does not scroll on native: if it became a ScrollView after it was mounted, what is inside it would lose its state. Give it its overflow class from the start, and switch that off with "overflow-hidden!".`,
    );
  }
  return axes;
}

/** A scroll view wraps the children that it sticks, so which those are must not change. */
function keepHeaders({ node, element, style }: Box): boolean {
  const canStick = !node.axes!.x && style.inner !== 'grid' && !style.values.paddingTop;
  for (const child of canStick ? element.children : []) {
    if (child.kind !== 'element') continue;
    const { style: own, sheet } = child.box!;
    const isConditional = sheet.rules.some(
      ({ when, declarations }) =>
        when.length > 0 && ('position' in declarations || 'top' in declarations),
    );
    if (own.values.position === 'sticky' && own.values.top === 0 && !isConditional)
      node.hasHeaders = child.node.isHeader = true;
  }
  return node.hasHeaders === true;
}

/** A component that comes later gets a bridge of its own, as do all where a scroll view has to see its children. */
export function needsBridge(box: Box): boolean {
  if ((box.node.axes && keepHeaders(box)) || !box.holdsComponents) return false;
  return (
    box.tag !== 'svg' &&
    getKind(box.tag) !== 'shape' &&
    box.anchors.some(({ source }) => source.kind === 'outlet')
  );
}
