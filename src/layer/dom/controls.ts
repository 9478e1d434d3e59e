/** What a ref, and an event's target, add for controls, forms and dialogs. Loaded with the first of those. */
import { setOpen } from '../controls/actions.js';
import { getPending, loadValidity, revalidate } from '../controls/change.js';
import { reset, send, submit, validate } from '../controls/form.js';
import { getEditing, readValue, setText } from '../controls/text.js';
import {
  describeSelection,
  findForm,
  listControls,
  listOptions,
  readAmount,
  setChecked,
  toNumber,
} from '../controls/values.js';
import { NODE, type Exposed } from '../document/exposed.js';
import type { Element } from '../document/node.js';
import { isChecked, isIndeterminate, isOpen } from '../document/state.js';
import { isField } from '../document/tags.js';
import { getDomElement } from '../events/dispatch.js';
import { setState } from '../events/states.js';
import { lazy } from '../lazy.js';
import { DomElement, exposeOrNull } from './element.js';

const loadDialog = lazy(
  () => require('../overlays/dialog.js') as typeof import('../overlays/dialog.js'),
);

const DEFAULT_TYPES: Readonly<Record<string, string>> = { input: 'text', button: 'button' };

class Control extends DomElement {
  get type(): unknown {
    const { tag, props } = this[NODE].element;
    if (tag === 'select') return props.multiple ? 'select-multiple' : 'select-one';
    return props.type ?? DEFAULT_TYPES[tag] ?? tag;
  }
  get disabled(): boolean {
    return Boolean(this[NODE].element.props.disabled);
  }
  get form(): object | null {
    return exposeOrNull(findForm(this[NODE].element));
  }
  get value(): unknown {
    const node = this[NODE];
    const { element } = node;
    const { tag } = element.box!;
    if (isField(tag)) return readValue(node);
    if (tag === 'select') return describeSelection(listOptions(element)).value;
    if (tag === 'range') return getPending(node)?.value ?? `${readAmount(element)}`;
    return `${element.props.value ?? (tag === 'checkbox' || tag === 'radio' ? 'on' : '')}`;
  }
  set value(value: unknown) {
    const node = this[NODE];
    const { tag } = node.element.box!;
    const text = `${value ?? ''}`;
    if (isField(tag)) setText(node, text);
    else setState(node, tag === 'select' ? { selected: [text] } : { value: text });
    revalidate(node);
  }

  get willValidate(): boolean {
    return loadValidity().willValidate(this[NODE].element);
  }
  get validationMessage(): string {
    return loadValidity().getMessage(this[NODE].element);
  }
  get validity(): Record<string, boolean> {
    const { FAULTS, findFaults } = loadValidity();
    const faults = findFaults(this[NODE].element);
    return {
      ...Object.fromEntries(FAULTS.map((name) => [name, Boolean(faults[name])])),
      valid: !this.validationMessage,
    };
  }
  setCustomValidity(message: string): void {
    loadValidity().customErrors.set(this[NODE], message);
    revalidate(this[NODE]);
  }
  checkValidity(): boolean {
    return validate([this[NODE].element], false);
  }
  reportValidity(): boolean {
    return validate([this[NODE].element], true);
  }
}

class Input extends Control {
  get valueAsNumber(): number {
    return toNumber(this.value, NaN);
  }
  get checked(): boolean {
    return getPending(this[NODE])?.checked ?? isChecked(this[NODE].element);
  }
  set checked(checked: boolean) {
    setChecked(this[NODE].element, Boolean(checked));
    revalidate(this[NODE]);
  }
  get indeterminate(): boolean {
    return isIndeterminate(this[NODE].element);
  }
  set indeterminate(indeterminate: boolean) {
    setState(this[NODE], { indeterminate });
  }
  get selectionStart(): number {
    return getEditing(this[NODE]).selection?.start ?? 0;
  }
  get selectionEnd(): number {
    return getEditing(this[NODE]).selection?.end ?? 0;
  }
  setSelectionRange(start: number, end: number): void {
    const host = this[NODE].host?.instance as
      { setSelection?: (start: number, end: number) => void } | undefined;
    host?.setSelection?.(start, end);
    getEditing(this[NODE]).selection = { start, end };
  }
  select(): void {
    this.setSelectionRange(0, `${this.value}`.length);
  }
}

class Select extends Control {
  get selectedIndex(): unknown {
    return describeSelection(listOptions(this[NODE].element)).selectedIndex;
  }
  get selectedOptions(): unknown {
    return describeSelection(listOptions(this[NODE].element)).selectedOptions;
  }
  get options(): unknown {
    return listOptions(this[NODE].element);
  }
}

/** Several of one name come as a list, whose `value` is that of the checked one. */
export function findNamed(form: Element, name: PropertyKey): object | undefined {
  const found = listControls(form).filter(({ props }) => props.name === name || props.id === name);
  const all = found.map(({ node }) => getDomElement(node) as Input);
  return all.length > 1
    ? Object.assign(all, { value: all.find(({ checked }) => checked)?.value ?? '' })
    : all[0];
}

class Form extends DomElement {
  /** By index and by name. */
  get elements(): object {
    const { element } = this[NODE];
    const all = Object.assign(
      listControls(element).map(({ node }) => getDomElement(node)),
      { namedItem: (name: string) => findNamed(element, name) ?? null },
    );
    return new Proxy(all, {
      get: (own, key) => (key in own ? own[key as never] : findNamed(element, key)),
    });
  }
  requestSubmit(submitter?: Exposed | null): void {
    submit(this[NODE].element, submitter?.[NODE].element);
  }
  submit(): void {
    send(this[NODE].element);
  }
  reset(): void {
    reset(this[NODE].element);
  }
  checkValidity(): boolean {
    return validate(listControls(this[NODE].element), false);
  }
  reportValidity(): boolean {
    return validate(listControls(this[NODE].element), true);
  }
}

class Details extends DomElement {
  get open(): boolean {
    return isOpen(this[NODE].element);
  }
  set open(open: boolean) {
    setOpen(this[NODE].element, Boolean(open));
  }
}

class Dialog extends Details {
  get returnValue(): string {
    return loadDialog().returnValues.get(this[NODE]) ?? '';
  }
  set returnValue(value: string) {
    loadDialog().returnValues.set(this[NODE], `${value}`);
  }
  show(): void {
    loadDialog().show(this[NODE], false);
  }
  showModal(): void {
    loadDialog().show(this[NODE], true);
  }
  close(value?: string): void {
    loadDialog().close(this[NODE], value);
  }
  requestClose(value?: string): void {
    loadDialog().requestClose(this[NODE], value);
  }
}

class Link extends DomElement {
  get href(): unknown {
    return this[NODE].element.props.href ?? '';
  }
}

class Picture extends DomElement {
  get complete(): boolean {
    return this[NODE].host?.natural !== undefined;
  }
  get naturalWidth(): number {
    return this[NODE].host?.natural?.width ?? 0;
  }
  get naturalHeight(): number {
    return this[NODE].host?.natural?.height ?? 0;
  }
}

export const INTERFACES: Readonly<Record<string, typeof DomElement>> = {
  a: Link,
  button: Control,
  details: Details,
  dialog: Dialog,
  fieldset: Form,
  form: Form,
  img: Picture,
  input: Input,
  select: Select,
  textarea: Input,
};
