import type { Props } from '../rsd.js';
import type { Inherited } from '../style/inherited.js';
import type { Size } from '../style/values.js';
import type { Sheet } from '../style/sheet.js';

export interface State {
  hover?: boolean;
  focus?: boolean;
  focusWithin?: boolean;
  active?: boolean;
  /** Whether a field holds text, once the user has edited it. */
  isFilled?: boolean;
  /** The content box of a container, once it is measured. */
  size?: Size;
}

export type StateName = keyof State;

export const AT_REST: State = {};

/** Where an element stands. A child that is a component has no node until it tells its parent one. */
export interface Place {
  parent: ElementNode;
  siblings: readonly (ElementNode | undefined)[];
  index: number;
  /** The parent is not the layer's, so nothing is known of the siblings. */
  isGuessed?: boolean;
}

/** The way from the elements inside a component to the element around it. It lasts, and its place changes. */
export interface Link {
  place?: Place;
  outer?: Link;
  /** Called after each commit that may have changed the place, or anything above it. */
  listeners: Set<() => void>;
}

/** What a selector can see of an element. */
export interface ElementNode {
  tag: string;
  props: Props;
  classes: readonly string[];
  state: State;
  inherited: Inherited;
  /** The rules of its pseudo-elements. Those inside it take `marker:` and `selection:` too. */
  pseudo?: Sheet['pseudo'];
  /** Set if it is a container that queries can ask. */
  containerNames?: readonly string[];
  place?: Place;
  /** In place of `place`, for the outermost element of a component. */
  link?: Link;
}

export function getPlace(node: ElementNode): Place | undefined {
  return node.place ?? node.link?.place;
}

/** The element itself, or else its nearest ancestor, that passes the test. */
export function findClosest(
  node: ElementNode | undefined,
  test: (node: ElementNode) => unknown,
): ElementNode | undefined {
  let current = node;
  while (current && !test(current)) current = getPlace(current)?.parent;
  return current;
}
