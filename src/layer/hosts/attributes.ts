/** An element's props as React Native takes them. Where React Strict DOM takes a prop, the result is the same. */
import { holdsLayers, type Box } from '../boxes/box.js';
import { addFieldProps } from '../controls/field.js';
import { isField, TAGS } from '../document/tags.js';
import type { HostProps } from '../style/host-style.js';
import type { Size } from '../document/node.js';
import { hasDescendant } from '../document/traversal.js';
import { dispatch, dispatchToEach, type HostEvent } from '../events/dispatch.js';
import { isInteractive } from '../input/listen.js';
import { lazy } from '../lazy.js';
import { INERT } from './host-props.js';
import { getHost } from './record.js';

type Convert = (value: never, host: HostProps, box: Box) => unknown;

const renameTo =
  (name: string): Convert =>
  (value, host) =>
    (host[name] = value);

/** React Native gathers several attributes in one object. */
const gatherIn =
  (name: string, key: string): Convert =>
  (value, host) =>
    (host[name] = { ...(host[name] as object), [key]: key === 'text' ? value : readState(value) });

/** HTML writes a state as text. */
const readState = (value: unknown): unknown =>
  value === 'true' ? true : value === 'false' ? false : value;

const CONVERTERS = new Map<string, Convert>(
  Object.entries({
    'aria-hidden'(value: unknown, host) {
      const isHidden = readState(value);
      host.accessibilityElementsHidden ??= isHidden;
      if (isHidden === true) host.importantForAccessibility = 'no-hide-descendants';
    },
    'aria-label': renameTo('accessibilityLabel'),
    'aria-labelledby': (ids: string, host) => (host.accessibilityLabelledBy = ids.split(/\s*,\s*/)),
    'aria-live': (live: string, host) =>
      (host.accessibilityLiveRegion = live === 'off' ? 'none' : live),
    'aria-modal': (value: unknown, host) => (host.accessibilityViewIsModal = readState(value)),
    'aria-posinset': renameTo('accessibilityPosInSet'),
    'aria-setsize': renameTo('accessibilitySetSize'),
    'data-testid': renameTo('testID'),
    // It would make the view a stacking context.
    id: (id: string, host, box) => holdsLayers(box) || (host.nativeID = id),
    inert: (isInert: boolean, host) => isInert && Object.assign(host, INERT),
    role: renameTo('role'),
    tabIndex: (index: number, host) => (host.focusable ??= !index),
  } satisfies Record<string, Convert>),
);
for (const state of ['busy', 'checked', 'disabled', 'expanded', 'selected'])
  CONVERTERS.set(`aria-${state}`, gatherIn('accessibilityState', state));
for (const part of ['max', 'min', 'now', 'text'])
  CONVERTERS.set(`aria-value${part}`, gatherIn('accessibilityValue', part));

const OF_IMAGE = ['alt', 'crossOrigin', 'referrerPolicy', 'srcSet'];

const loadLinks = lazy(
  () => require('../controls/links.js') as typeof import('../controls/links.js'),
);

function addImageProps({ props, element, node }: Box, host: HostProps): void {
  const { src, onError, onLoad } = props;
  for (const name of OF_IMAGE) if (props[name] != null) host[name] = props[name];
  if (src != null)
    host.src = /^(\w+:|$)/.test(`${src}`) ? src : loadLinks().resolveSource(element, `${src}`);
  if (onError) host.onError = () => dispatchToEach([node], 'Error');
  if (onLoad)
    host.onLoad = ({ nativeEvent: { source } }: HostEvent<{ source?: Size }>) => {
      getHost(node).natural = source;
      dispatchToEach([node], 'Load');
    };
}

/** The roles that a screen reader reads as one thing. It could not reach the controls inside such a view. */
const LEAF_ROLE =
  /^(alert|cell|columnheader|definition|heading|img|link|progressbar|rowheader|separator|status|term)$/;

export function mayBeAccessible({ tag, props }: Box): boolean {
  const role = props.role ?? TAGS[tag]?.role;
  return tag === 'label' || (role !== undefined && LEAF_ROLE.test(`${role}`));
}

/** A `Text` is one thing to a screen reader by itself, and a view only if it says so. */
function addAccessible({ tag, element, children }: Box, host: HostProps): void {
  if (children.length === 0 && !host.accessibilityLabel) return;
  const holdsControls = hasDescendant(element, isInteractive);
  if (!holdsControls || tag === 'label') host.accessible = !holdsControls;
}

/** ARIA has a slider answer the arrow keys, which a screen reader's swipes then stand for. */
function addAdjusting({ node }: Box, host: HostProps): void {
  Object.assign(host, {
    accessible: true,
    accessibilityRole: 'adjustable',
    accessibilityActions: [{ name: 'increment' }, { name: 'decrement' }],
    onAccessibilityAction: ({ nativeEvent }: HostEvent) =>
      dispatch(node, 'KeyDown', {
        key: nativeEvent.actionName === 'increment' ? 'ArrowUp' : 'ArrowDown',
      }),
  });
}

export function addAttributes(box: Box, host: HostProps, isText: boolean): void {
  const { tag, props, state } = box;
  const { role, kind } = TAGS[tag] ?? TAGS.div!;
  if (role) host.role = props.scope === 'row' ? 'rowheader' : role;
  if (state.label) host.accessibilityLabel = state.label;
  for (const name in props) {
    if (name === 'style' || name === 'children') continue;
    const convert = CONVERTERS.get(name);
    if (convert && props[name] != null) convert(props[name] as never, host, box);
  }
  if (props.role === 'slider') addAdjusting(box, host);
  if (tag === 'img') addImageProps(box, host);
  else if (kind === 'field' && isField(tag)) addFieldProps(box, host);
  else if (!isText && (host.role || tag === 'label') && mayBeAccessible(box))
    addAccessible(box, host);
}
