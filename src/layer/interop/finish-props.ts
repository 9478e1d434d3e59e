/** The props that a component of another kind gets in place of those with a result of `tw()`. */
import { getOrigin } from '../../native/result.js';
import type { StyledOptions } from '../../react/styled-types.js';
import { addFieldColors } from '../controls/field.js';
import { listLeaves } from '../document/leaves.js';
import { isNowrap } from '../layout/content-sizes.js';
import type { Props } from '../platform/rsd.js';
import {
  CONTAINER_KEYS,
  getTextStyle,
  type HostProps,
  type HostStyle,
} from '../style/host-style.js';
import type { Values } from '../style/values.js';
import { addPlacement, PROP_ONLY, toPlainStyle } from './plain-style.js';
import type { Resolved } from './resolver.js';
import type { Kind } from './kind.js';

export interface Target {
  kind: Kind;
  options: StyledOptions<Props>;
  props: Props;
  placed: Values | undefined;
  /** For a style that a function gives, or that of a part, such as a list's content. Nothing, where no table is known. */
  resolve: (leaves: readonly object[], isPart: boolean) => Resolved | undefined;
}

/** A result of `tw()` or of `vars()`. */
export const isOurs = (leaf: object): boolean => getOrigin(leaf) !== undefined || '$$theme' in leaf;

/** Other styles in the list, such as an animated one, stay as they are, and on their side of ours. */
function replaceOurs(value: unknown, style: HostStyle): unknown {
  const leaves = listLeaves(value);
  const first = leaves.findIndex(isOurs);
  const others = leaves.filter((leaf) => !isOurs(leaf));
  if (others.length === 0) return style;
  others.splice(Math.max(first, 0), 0, style);
  return others;
}

function dropPropOnly(style: HostStyle): HostStyle {
  const kept = { ...style };
  for (const key of PROP_ONLY) delete kept[key];
  return kept;
}

function finishOwnStyle(
  { kind, options, props, placed }: Target,
  { style: computed }: Resolved,
): HostStyle {
  const { inherited } = computed;
  const style = dropPropOnly(toPlainStyle(computed));
  if (kind === 'text' || kind === 'field') Object.assign(style, getTextStyle(inherited));
  // An icon's own `color` prop would lose to a colour in its style.
  else if (props.color === undefined) style.color = inherited.text.color;
  // iOS sets a single line too low if it has a height of its own.
  if (kind === 'field' && !props.multiline) delete style.lineHeight;
  if (placed) addPlacement(style, computed, placed, options.tag === 'svg');
  return style;
}

/** A list's content has to be free to be longer than the list. */
function freeContent({ flexShrink: _shrink, flexBasis: _basis, ...style }: HostStyle): HostStyle {
  return style;
}

function finishPart({ resolve }: Target, name: string, value: unknown): unknown {
  const ours = listLeaves(value).filter(isOurs);
  const part = ours.length > 0 && resolve(ours, true);
  if (!part) return value;
  const style = dropPropOnly(toPlainStyle(part.style));
  return replaceOurs(value, name === 'contentContainerStyle' ? freeContent(style) : style);
}

/** A scroll view throws if its own style lays out its children. */
function moveToContent(style: HostStyle, finished: HostProps): void {
  const keys = CONTAINER_KEYS.filter((key) => key in style);
  if (keys.length === 0) return;
  const content = Object.fromEntries(keys.map((key) => [key, style[key]]));
  for (const key of keys) delete style[key];
  finished.contentContainerStyle = [{ flexGrow: 1, ...content }, finished.contentContainerStyle];
}

/** What CSS says in a style, and the component takes as a prop. */
function listDerivedProps({ kind, options }: Target, own: Resolved): HostProps {
  const { values, inherited } = own.style;
  const derived: HostProps = kind === 'field' ? addFieldColors(own, {}) : {};
  if (kind === 'text' && (values.lineClamp ?? isNowrap(inherited.text)))
    derived.numberOfLines = values.lineClamp ?? 1;
  const plain = toPlainStyle(own.style);
  for (const [name, key] of Object.entries(options.props ?? {})) {
    const isInherited = /^(color|fill|stroke|strokeWidth)$/.test(key!);
    derived[name] = plain[key!] ?? values[key!] ?? (isInherited ? inherited.text[key!] : undefined);
  }
  return derived;
}

/** A list of a thousand items is no style, and is not searched for one. */
function mayHoldStyle(name: string, value: unknown): boolean {
  if (/style$/i.test(name)) return true;
  const isShort = !Array.isArray(value) || value.length <= 8;
  return name !== 'children' && isShort && listLeaves(value).some(getOrigin);
}

/** `own` is the component's `style` as resolved, and `moving` what a transition lays over it. */
export function finishProps(
  target: Target,
  own: Resolved | undefined,
  moving: HostStyle | undefined,
): HostProps {
  const { kind, props, resolve } = target;
  const finished: HostProps = { ...props };
  for (const [name, value] of Object.entries(props)) {
    if (name === 'style' || name === 'ref' || !mayHoldStyle(name, value)) continue;
    finished[name] =
      typeof value === 'function'
        ? (...args: unknown[]): unknown => finishPart(target, name, value(...args))
        : finishPart(target, name, value);
  }

  const { style: given } = props;
  const finish = (resolved: Resolved): HostStyle => ({
    ...finishOwnStyle(
      resolved.style === own?.style ? target : { ...target, placed: undefined },
      resolved,
    ),
    ...moving,
  });
  if (typeof given === 'function') {
    finished.style = (...args: unknown[]): unknown => {
      const value: unknown = given(...args);
      const resolved = resolve(listLeaves(value).filter(isOurs), false);
      return resolved ? replaceOurs(value, finish(resolved)) : value;
    };
  } else if (own) {
    const style = finish(own);
    if (kind === 'scroller') moveToContent(style, finished);
    finished.style = replaceOurs(given, style);
  }
  for (const [name, value] of Object.entries(own ? listDerivedProps(target, own) : {}))
    if (value !== undefined) finished[name] ??= value;
  return finished;
}
