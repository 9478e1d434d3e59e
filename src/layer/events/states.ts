/** The states that selectors can see. */
import { invalidate, markChanged } from '../boxes/invalidate.js';
import { isEqual } from '../cache.js';
import type { ElementNode, State, StateName } from '../document/node.js';

/** For these states, "not yet" is the same as "no". */
const PASSING = /^(hover|focus|active)/;

/** A selector that depends on one of these states of an element inside names it. None can see the label. */
const ASKED_FOR = /^(hover|focus|active|label)/;

export function setState(node: ElementNode, changes: State): void {
  const names = Object.keys(changes) as StateName[];
  const isKnown = (name: StateName): boolean =>
    isEqual(node.state[name] ?? (PASSING.test(name) ? false : undefined), changes[name]);
  if (names.every(isKnown)) return;
  node.state = { ...node.state, ...changes };
  markChanged(node);
  invalidate(node, names.every((name) => ASKED_FOR.test(name)) ? names : undefined);
  node.document.requestUpdate();
}

/** For a state that an element keeps only if a selector asks. One that is in it must still hear of its end. */
export function setWatched(node: ElementNode, name: StateName, value: boolean): void {
  if (node.state[name] || node.element.box!.sheet.states.includes(name))
    setState(node, { [name]: value });
}
