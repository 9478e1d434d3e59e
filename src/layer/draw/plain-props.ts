/** Props that need nothing of React Strict DOM. An element with no others goes past it to its host. */
import { TAGS } from '../style/tags.js';
import type { Box } from '../tree/box.js';
import { toPressHandler } from './click.js';
import { addFieldProps, FIELD_PROPS, isPlainField } from './field-props.js';
import type { HostProps } from './host-props.js';

/** Rising: `events`, a ref and a field need a host that stays mounted, and `others` need React Strict DOM. */
export const PROP_KINDS = { data: 0, events: 1, others: 2 } as const;

/** Those that it hands to React Native as they are, under these names. */
const RENAMED = new Map(
  Object.entries({ 'aria-label': 'accessibilityLabel', 'data-testid': 'testID', id: 'nativeID' }),
);

/** Those that it takes, and does nothing with on a view, a text or an image. */
const UNUSED =
  'aria-controls aria-current aria-describedby aria-haspopup aria-pressed decoding for lang loading name rel target type';

/** Those that it hands on untouched. */
const EVENTS = new Set(
  'Blur Focus MouseDown MouseEnter MouseLeave MouseUp PointerCancel PointerDown PointerEnter PointerLeave PointerMove PointerUp Scroll TouchCancel TouchEnd TouchMove TouchStart'
    .split(' ')
    .map((name) => `on${name}`),
);

const DATA = new Set([...RENAMED.keys(), ...UNUSED.split(' '), 'aria-hidden', 'disabled', 'role']);
const IMAGE_DATA = new Set(['alt', 'src', 'width', 'height']);

export function findPropKind({ tag, props }: Box): number {
  const isField = TAGS[tag]!.kind === 'field';
  if (typeof props.children === 'function' || (isField && !isPlainField(props)))
    return PROP_KINDS.others;
  const ofTag = isField ? FIELD_PROPS : tag === 'img' ? IMAGE_DATA : undefined;
  let kind: number = isField ? PROP_KINDS.events : PROP_KINDS.data;
  for (const name in props) {
    if (name === 'style' || name === 'children' || props[name] == null || DATA.has(name)) continue;
    if (name === 'onClick' || name === 'ref' || EVENTS.has(name)) kind = PROP_KINDS.events;
    else if (!name.startsWith('data-') && !ofTag?.has(name)) return PROP_KINDS.others;
  }
  return kind;
}

/** Adds to `host` what React Strict DOM would make of such props. */
export function addPlainProps({ tag, props }: Box, host: HostProps): HostProps {
  const { kind, role: ownRole } = TAGS[tag]!;
  if (props.role || ownRole) host.role = props.role || ownRole;
  for (const name in props) {
    const value = props[name];
    if (name === 'style' || name === 'children' || value == null) continue;
    if (name === 'onClick') host.onPress = toPressHandler(value as never);
    else if (name === 'src' || name === 'alt' || EVENTS.has(name)) host[name] = value;
    else if (RENAMED.has(name)) host[RENAMED.get(name)!] = value;
    else if (name === 'aria-hidden') {
      host.accessibilityElementsHidden ??= value;
      if (value === true) host.importantForAccessibility ??= 'no-hide-descendants';
    } else if (
      name === 'disabled' &&
      value === true &&
      kind === 'view' &&
      (tag === 'button' || props.onClick)
    ) {
      host.disabled = true;
      host.focusable = false;
    }
  }
  if (kind === 'field') addFieldProps(tag, props, host);
  return host;
}
