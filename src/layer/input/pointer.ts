/** Pointer Events 3: what a finger and a mouse have in common. */
import { isConnected, type ElementNode } from '../document/node.js';
import { dispatch, dispatchToEach, getDomElement, listPath } from '../events/dispatch.js';
import { setWatched } from '../events/states.js';
import type { Props } from '../platform/rsd.js';
import { getOrigin } from '../scrolling/geometry.js';

export interface Point {
  pageX?: number;
  pageY?: number;
}

/** The fields of a `PointerEvent`, from React Native's event. Its own fields stay in `nativeEvent`. */
export function describePointer(node: ElementNode, native: Point & Props): Props {
  const { pageX = 0, pageY = 0, button, pointerType = 'touch' } = native;
  const { x, y } = getOrigin(node);
  return {
    nativeEvent: native,
    pageX,
    pageY,
    screenX: pageX,
    screenY: pageY,
    clientX: pageX - x,
    clientY: pageY - y,
    button: typeof button === 'number' ? button : 0,
    pointerType,
    pointerId: pointerType === 'touch' ? 2 : 1,
    isPrimary: true,
    altKey: native.altKey === true,
    ctrlKey: native.ctrlKey === true,
    metaKey: native.metaKey === true,
    shiftKey: native.shiftKey === true,
  };
}

/** The events of a pointer that goes from one element to another, in React DOM's order. */
export function crossBoundary(
  kind: 'Pointer' | 'Mouse',
  given: ElementNode | undefined,
  to: ElementNode | undefined,
  fields: Props,
): void {
  const from = given && isConnected(given) ? given : undefined;
  if (from === to) return;
  const [left, entered] = [listPath(from), listPath(to)];
  const relating = (other?: ElementNode): Props => ({
    ...fields,
    relatedTarget: other ? getDomElement(other) : null,
  });
  if (from) dispatch(from, `${kind}Out`, relating(to));
  else dispatch(to!, `${kind}Over`, relating());
  const only = (path: ElementNode[], other: ElementNode[]): ElementNode[] =>
    path.filter((one) => !other.includes(one));
  dispatchToEach(only(left, entered), `${kind}Leave`, relating(to), from);
  dispatchToEach(only(entered, left).reverse(), `${kind}Enter`, relating(from), to);
  if (from && to) dispatch(to, `${kind}Over`, relating(from));
}

let hovered: ElementNode | undefined;

/** For a real mouse, in an app that has switched React Native's pointer events on. */
export function hover(node: ElementNode | undefined, native: Props): void {
  const last = hovered;
  hovered = node;
  if (last === node) return;
  const path = listPath(node);
  for (const one of listPath(last)) if (!path.includes(one)) setWatched(one, 'hover', false);
  for (const one of path) setWatched(one, 'hover', true);
  const fields = describePointer((node ?? last)!, native);
  crossBoundary('Pointer', last, node, fields);
  crossBoundary('Mouse', last, node, fields);
}
