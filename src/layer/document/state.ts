/** What HTML keeps for a control beside its attributes. */
import type { Element } from './node.js';

export function isChecked({ props, node }: Element): boolean {
  const checked = props.checked ?? node.state.checked ?? props.defaultChecked;
  return Boolean(checked) && checked !== 'mixed';
}

export function isIndeterminate({ tag, props, node }: Element): boolean {
  if (tag === 'progress') return props.value == null;
  return (
    props.type === 'checkbox' && (props.checked === 'mixed' || node.state.indeterminate === true)
  );
}

/** A finger or a ref opens `details` and `dialog` whatever its `open` prop says, until that prop changes. */
export function isOpen({ props, node }: Element): boolean {
  const isPropNew = Boolean(props.open) !== Boolean(node.element.props.open);
  return (isPropNew ? undefined : node.state.open) ?? Boolean(props.open);
}

/** React Strict DOM gives a button without a type that of `button`, so only one that says so submits. */
const ACTIVE_TYPES = new Set<unknown>(['checkbox', 'radio', 'submit', 'reset', 'image']);

const CONTROLS = /^(button|fieldset|input|optgroup|option|select|textarea)$/;

export const isControl = ({ tag }: Element): boolean => CONTROLS.test(tag);

/** By its own prop, or by that of a `fieldset` around it. */
export function isDisabled(element: Element): boolean {
  const { props, isStyled, isInDisabledFieldset } = element;
  if (isStyled) return Boolean(props.disabled);
  return Boolean(props.disabled || isInDisabledFieldset) && isControl(element);
}

/** A button that opens or closes a popover or a dialog. */
export const isInvoker = ({ props }: Element): boolean =>
  (props.popoverTarget ?? props.commandFor ?? props.commandfor) != null;

export const isPopover = ({ props }: Pick<Element, 'props'>): boolean =>
  props.popover != null && props.popover !== false;

/** HTML's activation behaviour: a click on it does something without a handler. */
export function hasActivation(element: Element): boolean {
  const { tag, props, children, isStyled } = element;
  if (isStyled) return false;
  if (tag === 'a') return props.href != null;
  if (tag === 'label')
    return (props.for ?? props.htmlFor) != null || children.some(({ kind }) => kind !== 'text');
  if (tag === 'input' || tag === 'button')
    return ACTIVE_TYPES.has(props.type) || isInvoker(element);
  return tag === 'summary' || tag === 'select';
}

export const isPortal = ({ tag, props }: Element): boolean =>
  tag === 'overlay' && props.isPortal === true;
