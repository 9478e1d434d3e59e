/** What a ref, and an event's target, say of each control. */
import type { ElementNode } from '../document/node.js';
import { isChecked, isIndeterminate, isOpen } from '../document/state.js';
import { getDomElement, type Interface } from '../events/dom-element.js';
import { setState } from '../events/states.js';
import { click, setOpen } from './activation.js';
import { reset, submit } from './form.js';
import { describeSelection, listControls, listOptions, readAmount, setChecked } from './values.js';

const ofTick: Interface = (node) => ({
  get type() {
    return node.element.props.type;
  },
  get value() {
    return `${node.element.props.value ?? 'on'}`;
  },
  get checked() {
    return isChecked(node.element);
  },
  set checked(checked: boolean) {
    setChecked(node.element, Boolean(checked));
  },
  get indeterminate() {
    return isIndeterminate(node.element);
  },
  set indeterminate(indeterminate: boolean) {
    setState(node, { indeterminate });
  },
  click: () => click(node.element),
});

const getSelection = ({ element }: ElementNode): Record<string, unknown> =>
  describeSelection(listOptions(element));

export const INTERFACES: Record<string, Interface> = {
  checkbox: ofTick,
  radio: ofTick,
  range: (node) => ({
    type: 'range',
    get valueAsNumber() {
      return readAmount(node.element);
    },
    get value() {
      return `${readAmount(node.element)}`;
    },
    set value(value: unknown) {
      setState(node, { value: `${value}` });
    },
  }),
  select: (node) => ({
    get type() {
      return node.element.props.multiple ? 'select-multiple' : 'select-one';
    },
    get value() {
      return getSelection(node).value;
    },
    set value(value: unknown) {
      setState(node, { selected: [`${value}`] });
    },
    get selectedIndex() {
      return getSelection(node).selectedIndex;
    },
    get selectedOptions() {
      return getSelection(node).selectedOptions;
    },
    get options() {
      return getSelection(node).options;
    },
  }),
  details: (node) => ({
    get open() {
      return isOpen(node.element);
    },
    set open(open: boolean) {
      setOpen(node.element, open);
    },
  }),
  form: (node) => ({
    /** By index and by name. */
    get elements() {
      const all = listControls(node.element);
      const named = all.flatMap((one) =>
        one.props.name ? [[one.props.name, getDomElement(one.node)]] : [],
      );
      const byName: Record<string, object> = Object.fromEntries(
        named.filter(([name]) => !((name as string) in [])).reverse(),
      );
      return Object.assign(
        all.map((one) => getDomElement(one.node)),
        byName,
        { namedItem: (name: string) => byName[name] ?? null },
      );
    },
    requestSubmit: () => submit(node.element),
    reset: () => reset(node.element),
  }),
};
