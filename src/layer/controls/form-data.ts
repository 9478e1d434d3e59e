/** HTML, section 4.10.21.4: the entry list of a form. */
import type { Element } from '../document/node.js';
import { isChecked, isDisabled } from '../document/state.js';
import { NODE, type Exposed } from '../document/exposed.js';
import { getPending } from './change.js';
import { readValue } from './text.js';
import { listControls, listOptions, readAmount } from './values.js';

type Entry = [name: string, value: unknown];

function listValues(control: Element, submitter: Element | undefined): unknown[] {
  const { props, node, box } = control;
  const pending = getPending(node);
  switch (box!.tag) {
    case 'button':
      return node === submitter?.node ? [props.value ?? ''] : [];
    case 'checkbox':
    case 'radio':
      return (pending?.checked ?? isChecked(control)) ? [props.value ?? 'on'] : [];
    case 'select':
      return listOptions(control).flatMap(({ selected, disabled, value }) =>
        selected && !disabled ? value : [],
      );
    case 'range':
      return [pending?.value ?? readAmount(control)];
    case 'file':
      return [];
    default:
      return [readValue(node)];
  }
}

const listEntries = (form: Element, submitter: Element | undefined): Entry[] =>
  listControls(form)
    .filter((one) => one.props.name && !isDisabled(one))
    .flatMap((one) =>
      listValues(one, submitter).map((value): Entry => [`${one.props.name}`, `${value}`]),
    );

/** React Native's. It can be sent, but not filled from a form, and only by `getAll()` be read. */
const Base = globalThis.FormData as unknown as new () => {
  _parts?: Entry[];
  append: (...entry: Entry) => void;
};

class WithForms extends Base {
  constructor(form?: Exposed, submitter?: Exposed | null) {
    super();
    const node = form?.[NODE];
    for (const entry of node ? listEntries(node.element, submitter?.[NODE].element) : [])
      this.append(...entry);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Base;
  }
}

type Parts = { _parts: Entry[] };

const METHODS: Record<PropertyKey, (this: Parts, ...rest: never[]) => unknown> = {
  get(name: string) {
    return this._parts.find(([key]) => key === name)?.[1] ?? null;
  },
  has(name: string) {
    return this._parts.some(([key]) => key === name);
  },
  delete(name: string) {
    this._parts = this._parts.filter(([key]) => key !== name);
  },
  set(name: string, value: unknown) {
    const first = this._parts.findIndex(([key]) => key === name);
    this._parts = this._parts.filter(([key]) => key !== name);
    this._parts.splice(first < 0 ? this._parts.length : first, 0, [name, value]);
  },
  forEach(visit: (value: unknown, name: string, all: unknown) => void) {
    for (const [name, value] of this._parts) visit(value, name, this);
  },
  keys() {
    return this._parts.map(([name]) => name).values();
  },
  values() {
    return this._parts.map(([, value]) => value).values();
  },
  entries() {
    return this._parts.map(([name, value]) => [name, value]).values();
  },
};
METHODS[Symbol.iterator] = METHODS.entries!;

// Expo adds these too, and Node has them.
for (const name of Reflect.ownKeys(METHODS))
  if (!(name in Base.prototype))
    Object.defineProperty(WithForms.prototype, name, { value: METHODS[name], writable: true });

/** Lets `new FormData(form)` read one of the layer's forms. Any other use of it stays as it was. */
export function extendFormData(): void {
  if ((globalThis.FormData as unknown) === Base) globalThis.FormData = WithForms as never;
}

export function createFormData(form: Element, submitter: Element | undefined): FormData {
  const expose = ({ node }: Element): Exposed => ({ [NODE]: node });
  return new WithForms(expose(form), submitter && expose(submitter)) as unknown as FormData;
}
