/** HTML, section 6.12: the `popover` attribute. */
import type { ElementNode } from '../document/node.js';
import { isPopover } from '../document/state.js';
import { announceToggle, belongsTo, focusFirst, listOpened, open, shut } from './top-layer.js';

/** The `auto` ones, but for those that hold one of these elements. */
export function hidePopoversBeside(...kept: (ElementNode | undefined)[]): void {
  for (const { node, isAuto } of listOpened().reverse())
    if (isAuto && !kept.some((one) => belongsTo(one, node))) hide(node);
}

function show(node: ElementNode, source: ElementNode | undefined): void {
  if (!announceToggle(node, true)) return;
  const { popover } = node.element.props;
  const isAuto = popover === '' || popover === true || /^(auto|hint)$/i.test(`${popover}`);
  if (isAuto && popover !== 'hint') hidePopoversBeside(node, source);
  const requestClose = isAuto ? () => hide(node) : undefined;
  open(
    { node, source, isAuto, dismiss: requestClose, requestClose },
    { isShowing: true, layer: 'popover' },
  );
  if (node.element.tag === 'dialog') focusFirst(node);
}

function hide(node: ElementNode): void {
  if (!node.state.isShowing) return;
  for (const one of listOpened().reverse())
    if (one.isAuto && one.node !== node && belongsTo(one.node, node)) hide(one.node);
  announceToggle(node, false);
  shut(node, { isShowing: false });
}

/** `source` is its implicit anchor. Says whether it is shown now. */
export function togglePopover(
  node: ElementNode,
  force: boolean | undefined,
  source?: ElementNode,
): boolean {
  if (!isPopover(node.element))
    throw new Error(
      `strictwind: <html.${node.element.tag}> is no popover. Give it popover="auto" or popover="manual".`,
    );
  if (!(force ?? !node.state.isShowing)) hide(node);
  else if (!node.state.isShowing) show(node, source);
  return node.state.isShowing === true;
}
