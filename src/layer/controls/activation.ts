/** A click, and HTML's activation behaviour: what a click does by default. */
import { hasActivation, isDisabled } from '../document/state.js';
import type { ElementNode } from '../document/node.js';
import { findClosest } from '../document/traversal.js';
import { dispatch, listPath, runAtOnce } from '../events/dispatch.js';
import type { HostEvent, Listener, Step } from '../events/dispatch.js';
import { lazy } from '../lazy.js';
import type { Props } from '../platform/rsd.js';

const loadActions = lazy(() => require('./actions.js') as typeof import('./actions.js'));

export interface Source {
  /** The click goes no further up than below this. */
  end?: ElementNode;
  /** React Native's. */
  event?: HostEvent<object>;
}

export function listClickSteps(node: ElementNode, fields: Props, source: Source): Step[] {
  const { element } = node;
  const path = listPath(node, source.end);
  const found = findClosest(element, hasActivation);
  const actor = found && path.includes(found.node) ? found : undefined;
  if (isDisabled(element) || (actor && isDisabled(actor))) return [];
  if (actor === element && /^(checkbox|radio)$/.test(element.box!.tag))
    return loadActions().listTickSteps(node, fields, source.end);

  // It comes from a library, such as a router's link, which takes the place of the default action.
  const pressed = path.find(({ element: one }) => !one.isStyled && one.props.onPress);
  let isPrevented = false;
  return [
    () => void (isPrevented = dispatch(node, 'Click', fields, source.end).defaultPrevented),
    ...(pressed || actor ? [() => (isPrevented ? [] : act())] : []),
  ];

  function act(): readonly Step[] | void {
    if (!pressed) return loadActions().activate(actor!.node, node, fields);
    (pressed.element.props.onPress as Listener)?.(source.event);
  }
}

const NO_POINTER = {
  button: 0,
  detail: 0,
  altKey: false,
  ctrlKey: false,
  metaKey: false,
  shiftKey: false,
};

/** One that comes from no finger. */
export function click(node: ElementNode, event?: HostEvent<Props>): void {
  const { pageX, pageY } = event?.nativeEvent ?? {};
  runAtOnce(listClickSteps(node, { ...NO_POINTER, pageX, pageY }, { event }));
}
