/** Notes which boxes a change may reach, for the next update to build anew. */
import type { ElementNode } from '../document/node.js';

/** The element's own box is out of date, and no selector's answer. */
export function markChanged(node: ElementNode): void {
  node.isChanged = true;
  markAbove(node);
}

function markAbove(node: ElementNode): void {
  for (let above = node.parent; above; above = above.parent) above.holdsChange = true;
}

/** A selector may now answer otherwise for the element: its props, its state or its children have changed. */
export function invalidate(node: ElementNode): void {
  let top = node;
  for (let one: ElementNode | undefined = node; one; one = one.parent) {
    const sheet = one.element.box?.sheet;
    if (one === node || sheet?.watchesContent || sheet?.library.looksAhead)
      top = (sheet?.affectsSiblings && one.parent) || one;
  }
  top.isStale = true;
  markAbove(node);
}
