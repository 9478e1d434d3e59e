/**
 * The box tree of CSS Display 3. One tree covers an *island*: an element, and all elements that are
 * written inside it. It ends at components, whose content nobody outside can see.
 */
import type { ReactNode } from 'react';
import type { ElementNode, Place, State } from '../conditions/node.js';
import type { Props } from '../rsd.js';
import type { Computed } from '../style/compute.js';
import type { Inherited } from '../style/inherited.js';
import type { Values } from '../style/values.js';
import type { Sheet } from '../style/sheet.js';

/** What an element tells its island, because it concerns the boxes around it. */
export interface Lifted {
  state?: State;
  /** A component inside this text element has turned out to draw a block. */
  holdsBlocks?: boolean;
  /** For a component: its outermost element, as a sibling's `peer-*` sees it. */
  node?: ElementNode;
  /** For a component in a grid: where its element asks to go, and whether it draws anything. */
  placement?: Values;
  isEmpty?: boolean;
}

export interface Island {
  /** By the path of a box or component. */
  lifted: ReadonlyMap<string, Lifted>;
  refresh: () => void;
  /** Its last tree, if that is likely to grow again from the same elements. */
  last?: Box;
  /** Without changes, it forgets the path. */
  lift: (path: string, changes?: Lifted) => void;
}

export interface Box {
  kind: 'box';
  /** Among its siblings. */
  key: string;
  index: number;
  /** Within its island. */
  path: string;
  island: Island;
  /** Within the island. */
  parent?: Box;
  tag: string;
  props: Props;
  node: ElementNode;
  sheet: Sheet;
  /** What its parent hands down. */
  outer: Inherited;
  style: Computed;
  children: readonly Child[];
  /** It, or something inside it, would lose state if React mounted it anew. */
  isStateful: boolean;
  /** Something inside it may change although its own props and style do not. */
  isVolatile: boolean;
  /** It is `::before` or `::after`. */
  isGenerated?: boolean;
  /** Set once it is drawn: its shape, and the element that it became in a slot. */
  shape?: object;
  drawn?: { slot: object; parent?: object; element: ReactNode };
}

/** Adjacent strings and numbers, with white space collapsed. */
export interface Run {
  kind: 'run';
  key: string;
  index: number;
  text: string;
}

/** A component, an element that is not Tailwind's, a portal or a promise. */
export interface Opaque {
  kind: 'opaque';
  key: string;
  index: number;
  path: string;
  element: ReactNode;
  /** It goes inside a `Text`, where it may render a bare string. Otherwise it is a block. */
  isInline: boolean;
  /** Set where it is known to draw a view of its own, so that what it holds is not placed by this parent. */
  host?: 'react-native' | 'react-strict-dom';
  lifted?: Lifted;
  /** Among the elements of its parent. */
  place: Place;
}

export type Child = Box | Run | Opaque;

export function isBox(child: Child | undefined): child is Box {
  return child?.kind === 'box';
}

/** What the parent knows of a child's style. */
export function getValues(child: Child): Readonly<Values> {
  return (
    (child.kind === 'box'
      ? child.style.values
      : child.kind === 'opaque' && child.lifted?.placement) || {}
  );
}

export function isInFlow(child: Child): boolean {
  if (child.kind === 'opaque') return !child.lifted?.isEmpty;
  return child.kind === 'run' || (child.style.outer !== 'none' && !child.style.isOutOfFlow);
}

export function isBlankRun(child: Child | undefined): boolean {
  return child?.kind === 'run' && /^ *$/.test(child.text);
}

/** The children that take up room. */
export function listItems(box: Box): Child[] {
  return box.children.filter((child) => isInFlow(child) && !isBlankRun(child));
}

/** Names an element in a message. */
export function describeBox({ tag, sheet }: Box): string {
  const classes = sheet.classes.join(' ');
  return `<html.${tag}>${classes && ` with "${classes.length > 120 ? `${classes.slice(0, 120)}…` : classes}"`}`;
}

/** Whether an element has state of its own, whatever is inside it. */
export function hasOwnState(tag: string, { ref, children }: Props): boolean {
  return ref != null || tag === 'input' || tag === 'textarea' || typeof children === 'function';
}

/** Whether a child may have state, which it would lose if it were mounted again. */
export function holdsState(child: Child): boolean {
  return child.kind === 'opaque' || (isBox(child) && child.isStateful);
}
