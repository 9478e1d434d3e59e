/** HTML, section 4.10: the values of controls, and which of them belong together. */
import type { Element } from '../document/node.js';
import { isChecked, isControl } from '../document/state.js';
import {
  findById,
  findClosest,
  getAncestor,
  listDescendants,
  listEverywhere,
  readText,
} from '../document/traversal.js';
import { setState } from '../events/states.js';
import { getPending, revalidate } from './change.js';

/** Its form owner. */
export const findForm = (element: Element): Element | undefined =>
  element.props.form == null
    ? findClosest(element, ({ tag }) => tag === 'form')
    : findById(element, element.props.form);

/** The others of its tag and name in its form, of which one at most is checked or open. */
export function listRivals(element: Element): Element[] {
  const { tag, props, node } = element;
  const form = findForm(element)?.node;
  if (!props.name) return [];
  return listEverywhere(
    element,
    (one) =>
      one.tag === tag &&
      one.node !== node &&
      one.props.name === props.name &&
      one.props.type === props.type &&
      findForm(one)?.node === form,
  );
}

/** A controlled one keeps what its prop says. */
export function setChecked(element: Element, checked: boolean): void {
  if (element.props.checked != null) return;
  setState(element.node, { checked });
  if (checked && element.props.type === 'radio')
    for (const rival of listRivals(element)) {
      if (isChecked(rival)) setState(rival.node, { checked: false });
      revalidate(rival.node);
    }
}

export const isLabelable = (element: Element): boolean =>
  /^(button|input|meter|output|progress|select|textarea)$/.test(element.tag) &&
  element.props.type !== 'hidden';

/** The id that a label names. */
export const getTarget = ({ props }: Element): unknown => props.for ?? props.htmlFor;

/** `known` are some controls of the label's own document, by their ids. */
export function findControl(
  label: Element,
  known?: ReadonlyMap<unknown, Element>,
): Element | undefined {
  const id = getTarget(label);
  if (id == null) return listDescendants(label, isLabelable)[0];
  return known?.get(id) ?? listEverywhere(label, (one) => one.props.id === id).find(isLabelable);
}

export interface Option {
  element: Element;
  value: string;
  label: string;
  disabled: boolean;
  selected: boolean;
}

export const readChosen = ({ props, node }: Element): unknown =>
  props.value ?? node.state.selected ?? props.defaultValue ?? null;

/** HTML's selectedness setting algorithm: a `select` for one value shows the first that it can, if none is chosen. */
export function listOptions(
  select: Element,
  chosen: unknown = getPending(select.node)?.selected ?? readChosen(select),
): Option[] {
  const values = chosen == null ? undefined : [chosen].flat().map(String);
  const options = listDescendants(select, ({ tag }) => tag === 'option').map((element): Option => {
    const label = readText(element);
    const value = `${element.props.value ?? label}`;
    const group = getAncestor(element)!;
    const disabled = Boolean(
      element.props.disabled || (group.tag === 'optgroup' && group.props.disabled),
    );
    return {
      element,
      value,
      label,
      disabled,
      selected: values?.includes(value) ?? Boolean(element.props.selected),
    };
  });
  if (select.props.multiple) return options;
  const shown =
    options.find(({ selected }) => selected) ?? options.find(({ disabled }) => !disabled);
  return options.map((option) => ({ ...option, selected: option === shown }));
}

/** What an event's target and a ref say of a `select`. */
export function describeSelection(options: readonly Option[]): Record<string, unknown> {
  const selectedOptions = options.filter(({ selected }) => selected);
  return {
    value: selectedOptions[0]?.value ?? '',
    selectedIndex: options.indexOf(selectedOptions[0]!),
    selectedOptions,
    options,
  };
}

/** Of a form or a fieldset. A control may name a form that it does not stand in. */
export function listControls(form: Element): Element[] {
  if (form.tag !== 'form') return listDescendants(form, isListed);
  const isOwned = (one: Element): boolean => isListed(one) && findForm(one)?.node === form.node;
  return (form.props.id == null ? listDescendants : listEverywhere)(form, isOwned);
}

const isListed = (element: Element): boolean =>
  isControl(element) && !/^(opt|fieldset)/.test(element.tag);

export interface Range {
  min: number;
  max: number;
  step: number;
}

export const toNumber = (value: unknown, fallback: number): number => {
  const number = parseFloat(`${value}`);
  return Number.isNaN(number) ? fallback : number;
};

export function readRange({ tag, props }: Element): Range {
  const min = toNumber(props.min, 0);
  const max = Math.max(min, toNumber(props.max, tag === 'input' ? 100 : 1));
  return {
    min,
    max,
    step: tag !== 'input' || props.step === 'any' ? 0 : Math.abs(toNumber(props.step, 1)),
  };
}

/** The nearest value that a range allows. */
export function snap(value: number, { min, max, step }: Range): number {
  const clamped = Math.min(max, Math.max(min, value));
  if (step === 0) return clamped;
  const steps = Math.min(Math.round((clamped - min) / step), Math.floor((max - min) / step + 1e-9));
  return +(min + steps * step).toPrecision(12);
}

/** Of a range, a `progress` or a `meter`. */
export function readAmount(element: Element): number {
  const { tag, props, node } = element;
  const range = readRange(element);
  const initial = tag === 'input' ? (range.min + range.max) / 2 : 0;
  return snap(toNumber(props.value ?? node.state.value ?? props.defaultValue, initial), range);
}
