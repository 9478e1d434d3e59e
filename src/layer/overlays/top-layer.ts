/** CSS Positioned Layout 4, section 3: the top layer, and HTML's close watchers for what stands in it. */
import * as ReactNative from 'react-native';
import { isConnected, type ElementNode, type State } from '../document/node.js';
import { listDescendants } from '../document/traversal.js';
import { dispatch, listPath, runAtOnce } from '../events/dispatch.js';
import { blockers, focus, getFocused, isFocusable, listFocusSteps } from '../events/focus.js';
import { setState } from '../events/states.js';
import { pointerWatchers } from '../input/touch.js';

export interface Opened {
  node: ElementNode;
  /** What has opened it. */
  source?: ElementNode;
  /** What had the focus before. */
  previous?: ElementNode;
  /** For the back button, where that closes it. */
  requestClose?: () => void;
  /** For a tap outside, where that closes it. */
  dismiss?: (target?: ElementNode) => void;
  /** It is a popover that others close. */
  isAuto?: boolean;
}

/** The dialogs and popovers that are open, the oldest first. */
let opened: Opened[] = [];

export const listOpened = (): Opened[] => opened.filter(({ node }) => node.stage !== 'removed');

/** These two last while it is on its way out. */
export const orders = new WeakMap<ElementNode, number>();
export const sources = new WeakMap<ElementNode, ElementNode | undefined>();
let count = 0;

/** Says whether anything was there to close. */
export function requestCloseOfTop(): boolean {
  const top = listOpened().findLast(
    ({ node, requestClose }) => requestClose ?? node.state.layer === 'modal',
  );
  top?.requestClose?.();
  return top !== undefined;
}

let backHandler: { remove: () => void } | undefined;

/** The newest handler hears first, so it is added only now, after any navigator's. */
function watchBackButton(): void {
  backHandler?.remove();
  backHandler =
    opened.length > 0
      ? ReactNative.BackHandler?.addEventListener('hardwareBackPress', requestCloseOfTop)
      : undefined;
}

/** With `restoresFocus`, what has the focus now gets it back at the end. */
export function open(own: Opened, state: State, restoresFocus = true): void {
  const { node, source } = own;
  opened = [...listOpened(), { ...own, previous: restoresFocus ? getFocused() : undefined }];
  orders.set(node, ++count);
  sources.set(node, source);
  setState(node, state);
  watchBackButton();
}

export function shut(node: ElementNode, state: State): void {
  const { previous } = opened.find((one) => one.node === node) ?? {};
  const focused = getFocused();
  const hasFocus = listPath(focused).includes(node);
  opened = opened.filter((one) => one.node !== node);
  setState(node, state);
  watchBackButton();
  if (previous && isConnected(previous) && (hasFocus || node.state.layer === 'modal'))
    focus(previous);
  if (hasFocus && getFocused() === focused) runAtOnce(listFocusSteps(undefined));
}

/** HTML's dialog focusing steps. */
export function focusFirst(node: ElementNode): void {
  const [first] = listDescendants(
    node.element,
    (one) => isFocusable(one) && !((one.props.tabIndex as number) < 0),
  );
  focus(first?.node ?? node);
}

/** Sends `beforetoggle`. If that allows the change, `toggle` follows it. */
export function announceToggle(node: ElementNode, isOpening: boolean): boolean {
  const fields = isOpening
    ? { oldState: 'closed', newState: 'open' }
    : { oldState: 'open', newState: 'closed' };
  if (dispatch(node, 'BeforeToggle', fields).defaultPrevented && isOpening) return false;
  node.document.afterRender(() => dispatch(node, 'Toggle', fields));
  return true;
}

/** Whether an element is in one that is open, or in another that this has opened. */
export function belongsTo(node: ElementNode | undefined, owner: ElementNode): boolean {
  return listPath(node).some(
    (one) =>
      one === owner ||
      opened.some(
        (other) => other.node === one && other.source !== node && belongsTo(other.source, owner),
      ),
  );
}

/** Light dismiss: it closes all that a tap is outside of. A tap on its own button is left to that. */
export function dismissOutside(target: ElementNode | undefined, pressed = target): void {
  const isOutside = ({ node, isAuto, source }: Opened, one: ElementNode | undefined): boolean =>
    isAuto
      ? !belongsTo(one, node) &&
        !listPath(one).some((above) => above === source && isTargetOf(node, above))
      : one === node
        ? isOnBackdrop
        : !belongsTo(one, node);
  for (const own of listOpened().reverse()) {
    // The long press that has opened it ends outside too.
    const isOlder = orders.get(own.node)! <= countAtPress || !target;
    if (isOlder && isOutside(own, target) && isOutside(own, pressed)) own.dismiss?.(target);
    // Nothing below a modal dialog hears of the tap.
    if (own.node.state.layer === 'modal') break;
  }
}

const isTargetOf = ({ element }: ElementNode, { element: { props } }: ElementNode): boolean =>
  element.props.id != null &&
  (props.popoverTarget ?? props.commandFor ?? props.commandfor) === element.props.id;

/** The layer cannot hear a foreign list scroll, so a popover would be left behind by its button. */
const mayDrift = ({ isAuto, source }: Opened): boolean =>
  isAuto === true &&
  listPath(source).some(({ isNested, element }) => isNested && element.tag !== 'page');

let pressed: ElementNode | undefined;
let countAtPress = 0;
let isOnBackdrop = false;

pointerWatchers.add(({ node, isBackdrop = false }, phase) => {
  isOnBackdrop = isBackdrop;
  if (phase === 'down') [pressed, countAtPress] = [node, count];
  else if (phase === 'up' || listOpened().some(mayDrift)) dismissOutside(node, pressed);
});

blockers.add((node) => {
  const modal = listOpened().findLast(
    ({ node: { state, element } }) => state.layer === 'modal' && !element.props.isLeaving,
  );
  return modal !== undefined && !listPath(node).includes(modal.node);
});
