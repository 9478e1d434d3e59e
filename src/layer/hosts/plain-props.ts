/** Props that need nothing of React Strict DOM. An element with no others goes past it to its host. */
import { isField, TAGS } from '../document/tags.js';
import type { Box } from '../boxes/box.js';
import { toPressHandler } from '../events/click.js';
import { addFieldProps, FIELD_PROPS, isPlainField } from '../controls/field.js';
import type { HostProps } from '../style/host-style.js';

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

const PLAIN = new Set([
  ...RENAMED.keys(),
  ...EVENTS,
  ...`${UNUSED} aria-hidden children disabled onClick ref role style`.split(' '),
]);
const IMAGE_DATA = new Set(['alt', 'src', 'width', 'height']);

export function hasPlainProps({ tag, props }: Box): boolean {
  if (typeof props.children === 'function' || (isField(tag) && !isPlainField(props))) return false;
  const ofTag = isField(tag) ? FIELD_PROPS : tag === 'img' ? IMAGE_DATA : undefined;
  for (const name in props)
    if (!PLAIN.has(name) && props[name] != null && !name.startsWith('data-') && !ofTag?.has(name))
      return false;
  return true;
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
