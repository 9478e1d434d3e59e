/** HTML's activation behaviour: what a click does by default. */
import * as ReactNative from 'react-native';
import { quote, report } from '../../shared/report.js';
import type { Element } from '../document/node.js';
import { hasActivation, isChecked, isDisabled, isOpen } from '../document/state.js';
import { isField } from '../document/tags.js';
import { findClosest, getParent } from '../document/traversal.js';
import {
  announceChange,
  createClick,
  createEvent,
  createTarget,
  type Listener,
} from '../events/dispatch.js';
import { getDomElement } from '../events/dom-element.js';
import { setState } from '../events/states.js';
import { focus, reset, submit } from './form.js';
import {
  findControl,
  findForm,
  isLabelable,
  listControls,
  listRivals,
  setChecked,
} from './values.js';

function openLink(href: string): void {
  const fail = (): void => {
    if (process.env.NODE_ENV !== 'production')
      report(
        `the link to ${quote(href)} cannot be opened on native. Give it a whole address, or put it in your router's link: <Link asChild>.`,
      );
  };
  if (href.startsWith('#') || href === '') fail();
  else Promise.resolve(ReactNative.Linking.openURL(href)).catch(fail);
}

export function setOpen(details: Element, open: boolean): void {
  if (open === isOpen(details)) return;
  setState(details.node, { open });
  const [oldState, newState] = open ? ['closed', 'open'] : ['open', 'closed'];
  (details.props.onToggle as Listener)?.(
    createEvent(details, { type: 'toggle', oldState, newState }),
  );
  for (const rival of open ? listRivals(details) : []) setOpen(rival, false);
}

function activate(element: Element, target: Element): void {
  const { tag, props, node } = element;
  if (tag === 'a') return openLink(`${props.href}`);
  if (tag === 'select') return setState(node, { open: true });
  if (tag === 'summary') {
    const details = getParent(element);
    return details?.tag === 'details' ? setOpen(details, !isOpen(details)) : undefined;
  }
  if (tag === 'label') {
    const control = findClosest(target, isLabelable) ? undefined : findControl(element);
    if (!control || isDisabled(control)) return;
    if (isField(control.box!.tag)) focus(control);
    return click(control);
  }
  const form = findForm(element);
  if (form && props.type === 'reset') reset(form);
  else if (form) submit(form, element);
}

/** A click goes to the nearest handler alone, as in React Strict DOM. */
export function click(target: Element, touch?: Readonly<Record<string, unknown>>): void {
  const actor = findClosest(target, hasActivation);
  if (isDisabled(target) || (actor && isDisabled(actor))) return;
  const { type } = target.props;
  const isTick = target.tag === 'input' && (type === 'checkbox' || type === 'radio');
  const checked = type === 'radio' || !isChecked(target);
  const event = createClick(target, touch);
  // A handler sees the box as the click is about to leave it.
  if (isTick) event.target = createTarget(target, { checked });
  const owner = findClosest(target, ({ props, isStyled }) => props.onClick && !isStyled);
  const currentTarget = owner && owner !== target ? getDomElement(owner.node) : event.target;
  (owner?.props.onClick as Listener)?.(Object.assign(event, { currentTarget }));

  if (!isTick) return actor && !event.defaultPrevented ? activate(actor, target) : undefined;
  if (checked === isChecked(target)) return;
  if (!event.defaultPrevented) {
    setChecked(target, checked);
    if (target.node.state.indeterminate) setState(target.node, { indeterminate: false });
  }
  // React DOM makes its `change` from the click, and the browser's `input` comes after that.
  announceChange(
    target,
    { checked },
    event.defaultPrevented ? ['onChange'] : ['onChange', 'onInput'],
  );
}

/** Section 4.10.21.2: the return key clicks the form's first submit button. Without one, it submits a form of one field. */
export function submitImplicitly(field: Element): void {
  const form = findForm(field)!;
  const controls = listControls(form);
  const button = controls.find(({ props }) => props.type === 'submit' || props.type === 'image');
  if (button) click(button);
  else if (controls.filter(({ box }) => box!.tag === 'input').length === 1) submit(form);
}
