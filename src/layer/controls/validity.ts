/** HTML, section 4.10.20: constraint validation. The messages are in English, unless `setCustomValidity()` gives another. */
import type { Element, ElementNode } from '../document/node.js';
import { isChecked, isDisabled } from '../document/state.js';
import { getBoxTag, isField } from '../document/tags.js';
import { getPending } from './change.js';
import { getEditing, readTyped, readValue } from './text.js';
import { listControls, listOptions, listRivals, toNumber } from './values.js';

export const FAULTS = [
  'customError',
  'badInput',
  'valueMissing',
  'typeMismatch',
  'patternMismatch',
  'tooLong',
  'tooShort',
  'rangeUnderflow',
  'rangeOverflow',
  'stepMismatch',
] as const;

/** Each with its message. */
export type Faults = Partial<Record<(typeof FAULTS)[number], string | false>>;

export const customErrors = new WeakMap<ElementNode, string>();

const DOMAIN_LABEL = '[a-z\\d](?:[a-z\\d-]{0,61}[a-z\\d])?';
const EMAIL = new RegExp(
  `^[\\w.!#$%&'*+/=?^\`{|}~-]+@${DOMAIN_LABEL}(?:\\.${DOMAIN_LABEL})*$`,
  'i',
);

/** The schemes of the web need a host. */
const ADDRESS =
  /^(?:(?:https?|ftp|wss?):\/*[^\s/?#][^\s/]*(?:[/?#].*)?|(?!https?:|ftp:|wss?:)[a-z][a-z\d+.-]*:.*)$/i;

function matches(pattern: unknown, value: string): boolean {
  try {
    return pattern == null || new RegExp(`^(?:${pattern})$`, 'u').test(value);
  } catch {
    // A browser ignores a pattern that it cannot compile.
    return true;
  }
}

function checkNumber({ props }: Element, value: number): Faults {
  const [min, max] = [toNumber(props.min, -Infinity), toNumber(props.max, Infinity)];
  const step = props.step === 'any' ? 0 : toNumber(props.step, 1);
  const base = toNumber(props.min, toNumber(props.value ?? props.defaultValue, 0));
  const steps = (value - base) / step;
  const near = (round: (count: number) => number): number =>
    +(base + round(steps) * step).toPrecision(12);
  return {
    rangeUnderflow: value < min && `Enter ${min} or more.`,
    rangeOverflow: value > max && `Enter ${max} or less.`,
    stepMismatch:
      step > 0 &&
      Math.abs(steps - Math.round(steps)) > 1e-7 &&
      `Enter a valid value. The nearest are ${near(Math.floor)} and ${near(Math.ceil)}.`,
  };
}

function checkText(element: Element): Faults {
  const { props, node, tag } = element;
  const { type, minLength, maxLength } = props;
  const text = readValue(node);
  if (type === 'number' && !text && readTyped(node).trim()) return { badInput: 'Enter a number.' };
  if (!text) return { valueMissing: Boolean(props.required) && 'Fill in this field.' };
  if (type === 'number') return checkNumber(element, +text);
  const values = type === 'email' && props.multiple ? text.split(/\s*,\s*/) : [text];
  // A length counts only for what the user has typed.
  const { isEdited } = getEditing(node);
  return {
    typeMismatch:
      (type === 'email' && !values.every((one) => EMAIL.test(one)) && 'Enter an email address.') ||
      (type === 'url' && !ADDRESS.test(text) && 'Enter a web address.'),
    patternMismatch:
      tag === 'input' &&
      !values.every((one) => matches(props.pattern, one)) &&
      `Match the format that is asked for.${props.title ? `\n${props.title}` : ''}`,
    tooLong:
      isEdited &&
      text.length > toNumber(maxLength, Infinity) &&
      `Use at most ${maxLength} characters.`,
    tooShort:
      isEdited && text.length < toNumber(minLength, 0) && `Use at least ${minLength} characters.`,
  };
}

const isOn = (element: Element): boolean => getPending(element.node)?.checked ?? isChecked(element);

function checkChoice(element: Element): string | false {
  const { tag, props } = element;
  if (props.type === 'radio') {
    const group = [element, ...listRivals(element)];
    return group.some((one) => one.props.required) && !group.some(isOn) && 'Choose one of these.';
  }
  if (!props.required) return false;
  if (props.type === 'checkbox') return !isOn(element) && 'Tick this box to go on.';
  const isChosen = listOptions(element).some(({ selected, value }) => selected && value !== '');
  return tag === 'select' && !isChosen && 'Choose an item in the list.';
}

export function willValidate(element: Element): boolean {
  const { tag, props } = element;
  return (
    /^(input|select|textarea)$/.test(tag) &&
    !/^(button|hidden|reset)$/.test(`${props.type}`) &&
    !isDisabled(element) &&
    !(props.readOnly && isField(getBoxTag(tag, props)))
  );
}

export function findFaults(element: Element): Faults {
  if (!willValidate(element)) return {};
  const { tag, props, node } = element;
  const isText = tag !== 'select' && !/^(checkbox|color|file|radio|range)$/.test(`${props.type}`);
  return {
    customError: customErrors.get(node) || false,
    ...(isText ? checkText(element) : { valueMissing: checkChoice(element) }),
  };
}

export function getMessage(element: Element): string {
  const faults = findFaults(element);
  return FAULTS.map((name) => faults[name]).find(Boolean) || '';
}

/** A form and a fieldset are as valid as their controls. */
export const isValid = (element: Element): boolean =>
  /^(form|fieldset)$/.test(element.tag)
    ? listControls(element).every(isValid)
    : !getMessage(element);
