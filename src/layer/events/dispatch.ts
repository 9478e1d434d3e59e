/** Events as React DOM gives them, as far as React Strict DOM's types and form libraries read them. */
import type { Element } from '../document/node.js';
import { getAncestor } from '../document/traversal.js';
import { getDomElement } from './dom-element.js';

export interface DomEvent {
  type: string;
  target: object;
  defaultPrevented: boolean;
  isPropagationStopped: () => boolean;
}

export type Listener = ((event?: object) => void) | null | undefined;

/** The given fields are its own. The rest is not enumerable, as on a DOM event. */
export function createEvent(
  element: Element,
  fields: { type: string } & Record<string, unknown>,
): DomEvent {
  let isStopped = false;
  const target = getDomElement(element.node);
  const rest = {
    target,
    currentTarget: target,
    nativeEvent: {},
    defaultPrevented: false,
    preventDefault: () => void (event.defaultPrevented = true),
    stopPropagation: () => void (isStopped = true),
    isDefaultPrevented: () => event.defaultPrevented,
    isPropagationStopped: () => isStopped,
    persist() {},
  };
  const event = { ...fields } as unknown as DomEvent;
  for (const [name, value] of Object.entries(rest))
    if (!(name in fields)) Object.defineProperty(event, name, { value, writable: true });
  return event;
}

/** Calls the element's handler of that name, and those of the elements around it. */
export function bubble(element: Element, name: string, event: DomEvent): void {
  for (
    let one: Element | undefined = element;
    one && !event.isPropagationStopped();
    one = getAncestor(one)
  ) {
    const listener = one.isStyled ? undefined : (one.props[name] as Listener);
    if (!listener) continue;
    const currentTarget = one === element ? event.target : getDomElement(one.node);
    listener(Object.assign(event, { currentTarget }));
  }
}

/** The element, with what the user has just made of it. A controlled one still has its old value. */
export function createTarget({ node }: Element, changed: Record<string, unknown>): object {
  return Object.create(getDomElement(node), Object.getOwnPropertyDescriptors(changed));
}

export function announceChange(
  element: Element,
  changed: Record<string, unknown>,
  names = ['onInput', 'onChange'],
): void {
  const target = createTarget(element, changed);
  for (const name of names)
    bubble(element, name, createEvent(element, { type: name.slice(2).toLowerCase(), target }));
}

const MODIFIERS = { Alt: 'altKey', Control: 'ctrlKey', Meta: 'metaKey', Shift: 'shiftKey' };

export function createClick(
  element: Element,
  touch: Readonly<Record<string, unknown>> = {},
): DomEvent {
  const { button, pageX, pageY } = touch;
  return createEvent(element, {
    type: 'click',
    button: typeof button === 'number' ? button : 0,
    pageX,
    pageY,
    defaultPrevented: false,
    getModifierState: (name: keyof typeof MODIFIERS) => touch[MODIFIERS[name]] === true,
    ...Object.fromEntries(Object.values(MODIFIERS).map((key) => [key, touch[key] === true])),
  });
}
