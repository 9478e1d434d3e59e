/** What a click does by default, for each kind of element. Loaded with the first such click. */
import type { Element, ElementNode } from '../document/node.js';
import { isChecked, isDisabled, isInvoker, isOpen } from '../document/state.js';
import { findClosest, getParent } from '../document/traversal.js';
import { dispatch, type Step } from '../events/dispatch.js';
import { isFocusable, listFocusSteps } from '../events/focus.js';
import { setState } from '../events/states.js';
import { lazy } from '../lazy.js';
import type { Props } from '../platform/rsd.js';
import { click, listClickSteps } from './activation.js';
import { announceChange } from './change.js';
import { reset, submit } from './form.js';
import { followLink } from './links.js';
import {
  findControl,
  findForm,
  isLabelable,
  listControls,
  listRivals,
  setChecked,
} from './values.js';

const loadInvokers = lazy(
  () => require('../overlays/invokers.js') as typeof import('../overlays/invokers.js'),
);

export function setOpen(details: Element, open: boolean): void {
  if (open === isOpen(details)) return;
  setState(details.node, { open });
  const [oldState, newState] = open ? ['closed', 'open'] : ['open', 'closed'];
  dispatch(details.node, 'Toggle', { oldState, newState });
  for (const rival of open ? listRivals(details) : []) setOpen(rival, false);
}

/** `target` is what was clicked, inside the element that acts. */
export function activate(node: ElementNode, target: ElementNode, fields: Props): Step[] | void {
  const { element } = node;
  const { tag, props } = element;
  if (tag === 'a') return followLink(node, `${props.href}`);
  if (tag === 'select') return setState(node, { open: true });
  if (tag === 'summary') {
    const details = getParent(element);
    return details?.tag === 'details' ? setOpen(details, !isOpen(details)) : undefined;
  }
  if (tag === 'label') {
    const control = findClosest(target.element, isLabelable) ? undefined : findControl(element);
    if (!control || isDisabled(control)) return;
    const focusing = isFocusable(control) ? listFocusSteps({ node: control.node }) : [];
    return [...focusing, () => listClickSteps(control.node, fields, {})];
  }
  const form = findForm(element);
  if (form && props.type === 'reset') reset(form);
  else if (form && (props.type === 'submit' || props.type === 'image')) submit(form, element);
  else if (isInvoker(element)) loadInvokers().invoke(element);
}

/** For a checkbox or a radio button. A handler sees it as the click is about to leave it. */
export function listTickSteps(node: ElementNode, fields: Props, end?: ElementNode): Step[] {
  const { element } = node;
  const checked = element.props.type === 'radio' || !isChecked(element);
  const isChanged = checked !== isChecked(element);
  const change = announceChange(node, { checked });
  const { defaultPrevented } = dispatch(node, 'Click', fields, end);
  if (isChanged && !defaultPrevented) {
    setChecked(element, checked);
    if (node.state.indeterminate) setState(node, { indeterminate: false });
  }
  // React DOM makes its `change` from the click, and the browser's `input` comes after that.
  change(!isChanged ? [] : defaultPrevented ? ['Change'] : ['Change', 'Input']);
  return [];
}

const isSubmitter = ({ props }: Element): boolean =>
  props.type === 'submit' || props.type === 'image';

/** Section 4.10.21.2: the return key clicks the form's first submit button. Without one, it submits a form of one field. */
export function submitImplicitly(field: Element): void {
  const form = findForm(field);
  const controls = form ? listControls(form) : [];
  const button = controls.find(isSubmitter);
  const fields = controls.filter(
    ({ box, props }) => box!.tag === 'input' && props.type !== 'hidden',
  );
  if (button) click(button.node);
  else if (fields.length === 1) submit(form!);
}
