/** HTML, section 4.11.4: the `dialog` element. */
import type { ElementNode } from '../document/node.js';
import { isOpen } from '../document/state.js';
import { dispatch } from '../events/dispatch.js';
import { hidePopoversBeside } from './popover.js';
import { announceToggle, focusFirst, open, shut } from './top-layer.js';

export const returnValues = new WeakMap<ElementNode, string>();

export function show(node: ElementNode, isModal: boolean): void {
  if (isOpen(node.element)) {
    if (isModal === (node.state.layer === 'modal')) return;
    throw new Error(
      `strictwind: ${isModal ? 'showModal()' : 'show()'} was called on a dialog that is open in the other way. Close it first, and leave out its "open" prop.`,
    );
  }
  if (!announceToggle(node, true)) return;
  const { closedby, closedBy = closedby ?? (isModal ? 'closerequest' : 'none') } =
    node.element.props;
  hidePopoversBeside(node);
  open(
    {
      node,
      dismiss: closedBy === 'any' ? () => requestClose(node) : undefined,
      requestClose: closedBy === 'none' ? undefined : () => requestClose(node),
    },
    { open: true, layer: isModal ? 'modal' : undefined },
  );
  focusFirst(node);
}

export function close(node: ElementNode, value?: string): void {
  if (!isOpen(node.element)) return;
  node.document.afterRender(() => dispatch(node, 'Close'));
  announceToggle(node, false);
  if (value != null) returnValues.set(node, `${value}`);
  shut(node, { open: false });
}

export function requestClose(node: ElementNode, value?: string): void {
  if (isOpen(node.element) && !dispatch(node, 'Cancel').defaultPrevented) close(node, value);
}
