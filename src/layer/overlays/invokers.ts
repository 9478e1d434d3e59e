/** A button with `popoverTarget`, or with `commandFor` and `command`. */
import { quote, report } from '../../shared/report.js';
import type { Element } from '../document/node.js';
import { isOpen, isPopover } from '../document/state.js';
import { findById } from '../document/traversal.js';
import { close, requestClose, show } from './dialog.js';
import { togglePopover } from './popover.js';

const FORCES: Readonly<Record<string, boolean>> = { show: true, hide: false };

export function invoke(button: Element): void {
  const {
    popoverTarget,
    popoverTargetAction = 'toggle',
    commandFor,
    commandfor,
    value,
  } = button.props;
  const id = commandFor ?? commandfor ?? popoverTarget;
  const command =
    id === popoverTarget ? `${popoverTargetAction}-popover` : `${button.props.command}`;
  const target = findById(button, id);
  if (!target) {
    if (process.env.NODE_ENV !== 'production')
      report(`a button is to open ${quote(`${id}`)}, and no html.* element has that id.`);
  } else if (command.endsWith('-popover')) {
    if (isPopover(target)) togglePopover(target.node, FORCES[command.split('-')[0]!], button.node);
  } else if (target.tag === 'dialog') {
    if (command === 'show-modal' && !isOpen(target)) show(target.node, true);
    if (command === 'close') close(target.node, value as string | undefined);
    if (command === 'request-close') requestClose(target.node, value as string | undefined);
  }
}
