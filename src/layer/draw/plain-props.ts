/** Props that need nothing of React Strict DOM. An element with no others goes straight to its host. */
import { TAGS } from '../style/tags.js';
import type { Box } from '../tree/box.js';
import type { HostProps } from './host-props.js';

/** Those that it hands to React Native as they are, under these names. */
const RENAMED: Readonly<Record<string, string>> = {
  'aria-label': 'accessibilityLabel',
  'data-testid': 'testID',
  id: 'nativeID',
  role: 'role',
};

/** Those that it takes, and does nothing with on a view, a text or an image. */
const UNUSED =
  'aria-controls aria-current aria-describedby aria-haspopup aria-pressed decoding for lang loading name rel target type';

const PLAIN = new Set([...Object.keys(RENAMED), ...UNUSED.split(' '), 'aria-hidden']);
const PLAIN_ON_IMAGE = new Set(['alt', 'src', 'width', 'height']);

export function hasOnlyPlainProps({ tag, props }: Box): boolean {
  if (tag === 'input' || tag === 'textarea' || typeof props.children === 'function') return false;
  for (const name in props) {
    if (name === 'style' || name === 'children' || props[name] == null || PLAIN.has(name)) continue;
    if (!name.startsWith('data-') && !(tag === 'img' && PLAIN_ON_IMAGE.has(name))) return false;
  }
  return true;
}

/** Adds what React Strict DOM would make of such props to those of a host, which win. */
export function addPlainProps({ tag, props }: Box, host: HostProps): HostProps {
  const role = props.role || TAGS[tag]!.role;
  if (role) host.role = role;
  for (const name in props) {
    const value = props[name];
    if (name === 'style' || name === 'children' || name === 'role' || value == null) continue;
    if (name === 'aria-hidden') {
      host.accessibilityElementsHidden ??= value;
      if (value === true) host.importantForAccessibility ??= 'no-hide-descendants';
    } else if (name === 'src' || name === 'alt') host[name] = value;
    else if (RENAMED[name]) host[RENAMED[name]] = value;
  }
  return host;
}
