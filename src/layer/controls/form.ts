/** HTML, section 4.10.21: submitting and resetting a form. */
import { report } from '../../shared/report.js';
import { describeBox } from '../boxes/box.js';
import type { Element } from '../document/node.js';
import { isField } from '../document/tags.js';
import { findClosest } from '../document/traversal.js';
import { dispatch, DomEvent, getDomElement, tellListeners } from '../events/dispatch.js';
import { focus } from '../events/focus.js';
import { setState } from '../events/states.js';
import { lazy } from '../lazy.js';
import { scrollIntoView } from '../scrolling/offset.js';
import { loadValidity, revalidate } from './change.js';
import { getActions } from './form-action.js';
import { createFormData } from './form-data.js';
import { setText } from './text.js';
import { listControls } from './values.js';

const loadDialog = lazy(
  () => require('../overlays/dialog.js') as typeof import('../overlays/dialog.js'),
);
const loadBubble = lazy(
  () => require('../overlays/bubble.js') as typeof import('../overlays/bubble.js'),
);

/** Says whether all are valid. With `tells`, the user is shown what is wrong with the first that is not. */
export function validate(controls: readonly Element[], tells: boolean): boolean {
  const { isValid, getMessage } = loadValidity();
  const invalid = controls.filter((one) => !isValid(one));
  const [first] = invalid.filter(({ node }) => !dispatch(node, 'Invalid').defaultPrevented);
  if (first && tells) {
    focus(first.node);
    scrollIntoView(first.node, { y: 'nearest' }, false);
    loadBubble().showBubble(first.node, getMessage(first));
  }
  return invalid.length === 0;
}

/** What follows a `submit` that nobody has prevented. */
export function send(form: Element, submitter?: Element): void {
  const action = submitter?.props.formAction ?? form.props.action;
  const method = `${submitter?.props.formMethod ?? form.props.method ?? 'get'}`;
  if (typeof action === 'function')
    return getActions(form.node).run?.({
      action: action as never,
      data: createFormData(form, submitter),
      method,
    });
  const dialog = findClosest(form, ({ tag }) => tag === 'dialog');
  if (method.toLowerCase() === 'dialog')
    return dialog && loadDialog().close(dialog.node, submitter?.props.value as string | undefined);
  if (process.env.NODE_ENV !== 'production' && !form.props.onSubmit)
    report(
      `${describeBox(form.box!)} is sent nowhere on native, since an app has no page to load. Give it a function as its action, or an onSubmit.`,
    );
}

export function submit(form: Element, submitter?: Element): void {
  const controls = listControls(form);
  for (const { node } of controls) revalidate(node, true);
  const isChecked = !form.props.noValidate && !submitter?.props.formNoValidate;
  if (isChecked && !validate(controls, true)) return;
  const nativeEvent = { submitter: submitter ? getDomElement(submitter.node) : null };
  if (!dispatch(form.node, 'Submit', { ...nativeEvent, nativeEvent }).defaultPrevented)
    send(form.node.element, submitter);
}

export function reset(form: Element): void {
  if (!dispatch(form.node, 'Reset').defaultPrevented) restoreDefaults(form);
}

/** React DOM calls no `onReset` for this one. */
export function resetAfterAction(form: Element): void {
  tellListeners(form.node, new DomEvent(form.node, 'Reset', undefined));
  restoreDefaults(form);
}

function restoreDefaults(form: Element): void {
  for (const { node, props, box } of listControls(form)) {
    if (isField(box!.tag)) setText(node, `${props.value ?? props.defaultValue ?? ''}`);
    else setState(node, { checked: undefined, selected: undefined, value: undefined });
    setState(node, { isTouched: undefined });
    revalidate(node);
  }
}
