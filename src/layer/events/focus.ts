/** HTML, section 6.6: which element has the focus. Only a field's host has it on the native side too. */
import { isConnected, type Element, type ElementNode } from '../document/node.js';
import { isDisabled } from '../document/state.js';
import { getBoxTag, isField } from '../document/tags.js';
import { findClosest } from '../document/traversal.js';
import { dispatch, getDomElement, listPath, runAtOnce, type Step } from './dispatch.js';
import { setState, setWatched } from './states.js';

interface Focused {
  node: ElementNode;
  /** It is a foreign view in that element which has the focus. */
  isForeign?: boolean;
}

let focused: Focused | undefined;

/** The fields that have been asked to take the focus, and have not yet said that they have. */
const asked = new WeakSet<ElementNode>();

/** Those that have had the focus. */
const known = new WeakSet<ElementNode>();

/** They are told of each change, after the handlers. */
export const focusWatchers = new Set<(from?: ElementNode, to?: ElementNode) => void>();

export const getFocused = (): ElementNode | undefined =>
  focused && isConnected(focused.node) ? focused.node : undefined;

const takesText = ({ tag, props, isStyled }: Element): boolean =>
  !isStyled && isField(getBoxTag(tag, props));

/** An element whose state has just changed may be about to show. */
const isHidden = ({ box, node, props }: Element): boolean =>
  Boolean(props.inert) || (box!.style.outer === 'none' && !node.isChanged);

export function isFocusable(element: Element): boolean {
  const { tag, props } = element;
  const isCandidate =
    props.tabIndex != null ||
    /^(button|dialog|input|select|summary|textarea)$/.test(tag) ||
    (tag === 'a' && props.href != null);
  return isCandidate && !isDisabled(element) && !findClosest(element, isHidden);
}

interface Focusable {
  focus?: () => void;
  blur?: () => void;
  isFocused?: () => boolean;
}

/** Also for a host that is mounted only after its field has got the focus. */
export function focusHost(node: ElementNode): void {
  const host = node.host?.instance as Focusable | undefined;
  if (node !== focused?.node || !takesText(node.element) || host?.isFocused?.()) return;
  asked.add(node);
  host?.focus?.();
}

function leave({ node, isForeign }: Focused, next: ElementNode | undefined, native?: object): void {
  focused = undefined;
  const staying = listPath(next);
  for (const one of listPath(node))
    if (!staying.includes(one)) setWatched(one, 'focusWithin', false);
  if (!isForeign) setState(node, { focus: false, focusVisible: false });
  // The keyboard stays up between two fields.
  if (!native && !(next && takesText(next.element)))
    (node.host?.instance as Focusable | undefined)?.blur?.();
  const relatedTarget = next ? getDomElement(next) : null;
  dispatch(node, 'Blur', { relatedTarget, ...(native && { nativeEvent: native }) });
}

/** `native` is React Native's event, where the host has moved the focus by itself. */
export function listFocusSteps(next: Focused | undefined, native?: object): Step[] {
  const last = getFocused();
  if (last === next?.node && !focused?.isForeign === !next?.isForeign) return [];
  function enter(): void {
    // A handler of `blur` may have given the focus to another.
    if (next && !focused) {
      const { node, isForeign } = (focused = next);
      known.add(node);
      for (const one of listPath(node)) setWatched(one, 'focusWithin', true);
      // A finger shows no focus ring, but on a field. A host that is no field gets its focus from a keyboard.
      const focusVisible = native !== undefined || takesText(node.element);
      if (!isForeign) setState(node, { focus: true, focusVisible });
      if (!native) focusHost(node);
      const relatedTarget = last ? getDomElement(last) : null;
      dispatch(node, 'Focus', { relatedTarget, ...(native && { nativeEvent: native }) });
    }
    for (const watcher of focusWatchers) watcher(last, getFocused());
  }
  return [() => (last ? leave(focused!, next?.node, native) : (focused = undefined)), enter];
}

/** Each says whether something blocks a node, as a modal dialog does all around it. */
export const blockers = new Set<(node: ElementNode) => boolean>();

export function focus(node: ElementNode): void {
  if ([...blockers].some((blocks) => blocks(node))) return;
  if (isFocusable(node.element)) runAtOnce(listFocusSteps({ node }));
  focusHost(node);
}

export function blur(node: ElementNode): void {
  if (getFocused() === node) runAtOnce(listFocusSteps(undefined));
}

/** React Native answers later, by when the focus may have moved on. */
export function followHost(target: Focused, hasFocus: boolean, native: object): void {
  const { node } = target;
  if (hasFocus && !asked.delete(node)) runAtOnce(listFocusSteps(target, native));
  else if (!hasFocus && getFocused() === node) runAtOnce(listFocusSteps(undefined, native));
  // Testing Library blurs a field that it has never focused.
  else if (!hasFocus && !known.has(node)) dispatch(node, 'Blur', { nativeEvent: native });
}
