/** The styles of an element that is written as for React DOM: its `className`, and its `style` attribute. */
import { readClassName } from '../../native/class-name.js';
import { getOrigin } from '../../native/result.js';
import { remember } from '../cache.js';
import type { Props } from '../platform/rsd.js';
import { listLeaves } from './leaves.js';
import type { Element } from './node.js';
import { getKind } from './tags.js';

/** The layer's components for the DOM's own tags, such as `div`. */
export const domTags = new WeakSet<object>();

/** The styles that beat every class. */
export const attributes = new WeakSet<object>();

const interned = new Map<string, object>();

/** A render makes such an object anew. Equal ones become one, by which sheets are cached. */
function intern(leaf: object): object {
  if (
    getOrigin(leaf) ||
    Object.values(leaf).some((value) => typeof value === 'object' && value) ||
    '$$theme' in leaf
  )
    return leaf;
  const own = remember(interned, JSON.stringify(leaf), () => ({ ...leaf }));
  attributes.add(own);
  return own;
}

export function readLeaves({ className, style }: Props, isDom: boolean): readonly object[] {
  const leaves = listLeaves(style);
  const classes = (isDom || className) && readClassName(`${className || ''}`);
  return classes ? [classes, ...(isDom ? leaves.map(intern) : leaves)] : leaves;
}

/** React Strict DOM's button has another default. */
export const addDefaults = (tag: string, props: Props): Props =>
  tag === 'button' && props.type == null ? { ...props, type: 'submit' } : props;

/** Whether a tag means what another renderer takes it for, as `line` and `audio` do to react-three-fiber. */
export const isAnothers = (tag: string, props: Props, parent: Element | undefined): boolean =>
  getKind(tag) === 'shape'
    ? !parent || (parent.tag !== 'svg' && getKind(parent.tag) !== 'shape')
    : (props.args ?? props.attach) !== undefined;
