/** Marks the boxes that a change may reach, for the next update. */
import type { ElementNode, StateName } from '../document/node.js';
import { forgetRelatives } from '../document/traversal.js';
import type { Sheet } from '../style/sheet.js';

/** The update has to come to this node. */
export function markPath(node: ElementNode): void {
  node.holdsChange = true;
  for (let above = node.parent; above && !above.holdsChange; above = above.parent)
    above.holdsChange = true;
}

/** The element's own box is out of date, and no selector's answer. */
export function markChanged(node: ElementNode): void {
  node.isChanged = true;
  markPath(node);
}

const watches = ({ statesInside, library }: Sheet, states?: readonly StateName[]): boolean =>
  library.looksAhead ||
  (statesInside !== undefined && (!states || states.some((name) => statesInside.includes(name))));

/**
 * A selector may now answer otherwise for the element, since its props, its children or its state have changed.
 * With `states`, only those that a selector has to ask for have.
 */
export function invalidate(node: ElementNode, states?: readonly StateName[]): void {
  forgetRelatives();
  let top = node;
  for (let one: ElementNode | undefined = node; one; one = one.parent) {
    const { sheet } = one.element.box!;
    if (one === node || watches(sheet, states)) top = (sheet.affectsSiblings && one.parent) || one;
  }
  top.isStale = true;
  markPath(node);
}
