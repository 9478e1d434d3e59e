/** The value that the user has just given a control. A controlled one has it only until React has answered. */
import type { Element, ElementNode } from '../document/node.js';
import { dispatch } from '../events/dispatch.js';
import { setState } from '../events/states.js';
import { lazy } from '../lazy.js';

export interface Values {
  value?: string;
  checked?: boolean;
  selected?: readonly string[];
}

const pending = new WeakMap<ElementNode, { element: Element; values: Values }>();

export function getPending(node: ElementNode): Values | undefined {
  const known = pending.get(node);
  return known?.element === node.element ? known.values : undefined;
}

export const loadValidity = lazy(() => require('./validity.js') as typeof import('./validity.js'));

/** For a control whose value has changed. `isTouched`: the user has finished with it. */
export function revalidate(node: ElementNode, isTouched = node.state.isTouched): void {
  const isWatched = node.element.box!.sheet.states.includes('isInvalid');
  const isInvalid = isWatched ? !loadValidity().isValid(node.element) : undefined;
  if (isWatched || isTouched) setState(node, { isInvalid, isTouched });
}

/** They are told of each change that the user makes. */
export const changeWatchers = new Set<(node: ElementNode) => void>();

/** The control has these values from now on. Gives the function that sends the events of those names. */
export function announceChange(node: ElementNode, values: Values): (names?: string[]) => void {
  const own = { element: node.element, values };
  pending.set(node, own);
  node.document.afterRender(
    () => pending.get(node) === own && pending.delete(node) && revalidate(node),
  );
  return (names = ['Input', 'Change']) => {
    for (const name of names) dispatch(node, name);
    if (names.length === 0) return;
    revalidate(node, node.state.isTouched || !/^(input|textarea)$/.test(node.element.box!.tag));
    for (const watcher of changeWatchers) watcher(node);
  };
}
