import { createContext, type Context } from 'react';
import { ScrollView } from 'react-native';
import { AT_REST, type Link } from '../conditions/node.js';
import type { Slot } from '../layout/slot.js';
import type { Inherited } from '../style/inherited.js';
import type { Rule } from '../style/rules.js';
import type { Lifted } from '../tree/box.js';

/** What an element is told by the nearest one above it that cannot see it. */
export interface Surroundings {
  slot: Slot;
  /** That element is Tailwind's. */
  isTailwinds?: boolean;
  /** From the nearest element of Tailwind's, however far up. */
  inherited?: Inherited;
  childRules?: readonly Rule[];
  link?: Link;
  /** The scroll view that it is in, to tell that a component has put a list between. */
  scrollView?: unknown;
  /** Tells the parent what it could not see. Gives the function that takes that back. */
  announce?: (news: Announcement) => () => void;
}

export interface Announcement extends Pick<Lifted, 'node' | 'placement'> {
  isBlock?: boolean;
}

export const FOREIGN: Slot = { mode: 'foreign', height: 'definite' };

export const SurroundingsContext = createContext<Surroundings>({ slot: FOREIGN });

const NO_SCROLL_VIEW = createContext(null);

export function getScrollViewContext(): Context<unknown> {
  return ((ScrollView as unknown as { Context?: unknown }).Context ??
    NO_SCROLL_VIEW) as Context<unknown>;
}

const enclosures = new WeakMap<Link, Link>();

/** The link for what is inside a view that the layer does not draw: it has ancestors, but no known siblings. */
export function enclose(
  outer: Link | undefined,
  inherited: Inherited | undefined,
): Link | undefined {
  if (!outer || !inherited) return undefined;
  if (!enclosures.has(outer)) {
    const parent = { tag: 'div', props: {}, classes: [], state: AT_REST, inherited, link: outer };
    enclosures.set(outer, {
      place: { parent, siblings: [undefined], index: 0, isGuessed: true },
      outer,
      listeners: new Set(),
    });
  }
  return enclosures.get(outer);
}
