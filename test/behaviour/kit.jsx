/** What scenarios share, on both platforms. */
import { useState } from 'react';
import { tw } from 'strictwind';
import { html } from 'strictwind/react';

const entries = [];

export const takeLog = () => entries.splice(0);

export const log = (...parts) =>
  void entries.push(
    parts.map((one) => (typeof one === 'string' ? one : JSON.stringify(one))).join(' '),
  );

export const nameOf = (element) => element?.dataset?.testid ?? 'nothing';

const logEvent = (name) => (event) =>
  log(name, 'of', nameOf(event.target), 'at', nameOf(event.currentTarget));

/** The elements that have an id, by that. */
export const refs = {};

/** An element's id, its classes, and the events that it logs, as in `Click FocusCapture`. */
export function the(id, classes = '', events = '') {
  const handlers = events
    .split(' ')
    .filter(Boolean)
    .map((name) => [`on${name}`, logEvent(name)]);
  return {
    'data-testid': id,
    style: tw(classes),
    ref: (element) => void (refs[id] = element),
    ...Object.fromEntries(handlers),
  };
}

/** The same, with a `className`. */
export const its = (id, className, events) => ({
  ...the(id, '', events),
  style: undefined,
  className,
});

const ATTRIBUTES = [
  'role disabled',
  'data-state data-side data-align data-orientation data-disabled data-highlighted data-placeholder data-value data-max data-active data-motion',
  'aria-checked aria-expanded aria-selected aria-pressed aria-haspopup aria-orientation aria-disabled aria-current aria-valuemin aria-valuemax aria-valuenow',
].flatMap((names) => names.split(' '));

const describe = (element) =>
  ATTRIBUTES.flatMap((name) =>
    element.hasAttribute(name) ? `${name}=${element.getAttribute(name)}` : [],
  ).join(' ');

export const readAttributes = () =>
  Object.fromEntries(
    Object.entries(refs).flatMap(([id, element]) =>
      element?.hasAttribute ? [[id, describe(element)]] : [],
    ),
  );

/** For a form's `onSubmit`. */
export function logValues(event) {
  event.preventDefault();
  logData(new FormData(event.currentTarget, event.nativeEvent.submitter));
}

export const logData = (data) => log([...data.entries()].map((entry) => entry.join('=')).join('&'));

const setters = {};

/** State that a step can set, by `set(name, value)`. */
export function useNamed(name, initial) {
  const [value, setValue] = useState(initial);
  setters[name] = setValue;
  return value;
}

export const set = (name, value) => setters[name](value);

export const BUTTON = 'block h-10 w-32 bg-gray-200';
export const FIELD = 'block h-10 w-60 border px-2';

/** Lines of 50 points each. */
export function Lines({ count, name = 'line' }) {
  return Array.from({ length: count }, (_, index) => (
    <html.p key={index} {...(index % 10 === 0 ? the(`${name}${index}`) : {})} style={tw('h-12.5')}>
      Line {index}
    </html.p>
  ));
}

export function Counter({ id }) {
  const [count, setCount] = useState(0);
  return (
    <html.button {...the(id, BUTTON)} onClick={() => setCount(count + 1)}>
      {count}
    </html.button>
  );
}
