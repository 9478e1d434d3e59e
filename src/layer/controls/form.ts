/** HTML, section 4.10.21: submitting and resetting a form. */
import type { Element } from '../document/node.js';
import { isChecked, isDisabled } from '../document/state.js';
import { isField } from '../document/tags.js';
import { bubble, createEvent, type Listener } from '../events/dispatch.js';
import { getDomElement } from '../events/dom-element.js';
import { setState } from '../events/states.js';
import { readValue, setText } from './text.js';
import { listControls, listOptions, listRivals } from './values.js';

export function focus({ node }: Element): void {
  (node.host?.instance as { focus?: () => void } | undefined)?.focus?.();
}

/** Of the constraints that a browser checks: `required`, and the form of an email address. */
function isValid(control: Element): boolean {
  const { props, node, box } = control;
  if (isDisabled(control) || props.readOnly) return true;
  if (isField(box!.tag)) {
    const text = readValue(node);
    return text
      ? props.type !== 'email' || /^[^\s@]+@[^\s@]+$/.test(text.trim()) || Boolean(props.multiple)
      : !props.required;
  }
  if (!props.required) return true;
  if (box!.tag === 'select')
    return listOptions(control).some(({ selected, value }) => selected && value !== '');
  if (box!.tag === 'radio') return [control, ...listRivals(control)].some(isChecked);
  return box!.tag !== 'checkbox' || isChecked(control);
}

export function submit(form: Element, submitter?: Element): void {
  const invalid = form.props.noValidate ? [] : listControls(form).filter((one) => !isValid(one));
  for (const one of invalid)
    (one.props.onInvalid as Listener)?.(createEvent(one, { type: 'invalid' }));
  if (invalid[0]) return focus(invalid[0]);
  const nativeEvent = { submitter: submitter ? getDomElement(submitter.node) : null };
  bubble(form, 'onSubmit', createEvent(form, { type: 'submit', nativeEvent }));
}

export function reset(form: Element): void {
  const event = createEvent(form, { type: 'reset' });
  bubble(form, 'onReset', event);
  for (const { node, props, box } of event.defaultPrevented ? [] : listControls(form)) {
    if (isField(box!.tag)) setText(node, `${props.value ?? props.defaultValue ?? ''}`);
    else setState(node, { checked: undefined, selected: undefined, value: undefined });
  }
}
