/** What an element decided once and has to stay with, since a change of host remounts all that is inside. */
import { report } from '../../shared/report.js';
import { describeBox, holdsComponents, holdsState, type Box } from '../boxes/box.js';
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

/** A scroll view wraps the children that it sticks, so which those are must not change. */
function keepHeaders({ node, element, style }: Box): boolean {
  if (node.hasHeaders !== undefined || !node.axes) return node.hasHeaders === true;
  const canStick = !node.axes.x && style.inner !== 'grid' && !style.values.paddingTop;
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
  return (node.hasHeaders ??= false);
}

/** A component that comes later gets a bridge of its own, as do all where a scroll view has to see its children. */
export function keepBridged(box: Box): boolean {
  const { node, anchors } = box;
  return (node.isBridged ??=
    !keepHeaders(box) &&
    box.tag !== 'svg' &&
    getKind(box.tag) !== 'shape' &&
    anchors.some(({ source }) => source.kind === 'outlet'));
}
