import { createContext, type Context } from 'react';
import { ScrollView } from 'react-native';
import { remember } from '../cache.js';
import { AT_REST, type Link, type Place } from '../conditions/node.js';
import type { Slot } from '../layout/slot.js';
import type { Props } from '../rsd.js';
import type { Inherited } from '../style/inherited.js';
import type { Rule } from '../style/rules.js';
import type { Lifted } from '../tree/box.js';
import type { Measurer } from './measure.js';

/** What an element is told by the nearest one above it that cannot see it. */
export interface Surroundings {
  slot: Slot;
  /** That element is Tailwind's. */
  isTailwinds?: boolean;
  /** From the nearest element of Tailwind's, however far up. */
  inherited?: Inherited;
  childRules?: readonly Rule[];
  link?: Link;
  measurer?: Measurer;
  /** The `data-*` props of React Strict DOM's own elements since then, outermost first. They may name a theme. */
  markers?: readonly Props[];
  /** The scroll view that it is in, to tell that a component has put a list between. */
  scrollView?: unknown;
  /** Tells the parent what it could not see. Gives the function that takes that back. */
  announce?: (news: Announcement) => () => void;
  /** The parent wants to hear of every element, also of one without news. */
  isCounted?: boolean;
}

export interface Announcement extends Pick<Lifted, 'node' | 'placement'> {
  isBlock?: boolean;
}

export const FOREIGN: Slot = { mode: 'foreign', height: 'definite' };

export const IN_TEXT: Slot = { mode: 'text', trimsStart: false, trimsEnd: false };

/** Inside a view that the layer does not draw, of which only the flex direction and alignment are known. */
export function guessSlot(direction: unknown, align: unknown): Slot {
  const mode =
    typeof direction !== 'string' ? 'foreign' : direction.startsWith('row') ? 'row' : 'column';
  const known = typeof align === 'string' ? align : undefined;
  return remember(guessed, mode + known, () => ({
    ...FOREIGN,
    mode,
    align: known,
    isBounded: true,
  }));
}

const guessed = new Map<string, Slot>();

/** Gives the old object if the new one says the same, so that no reader of the context is rendered. */
export function keepIfSame(old: Surroundings | undefined, next: Surroundings): Surroundings {
  for (const key in next)
    if (old?.[key as keyof Surroundings] !== next[key as keyof Surroundings]) return next;
  return old!;
}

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

/** Moves a link. The place is kept out of the context, so that a change renders only those whose answers it changes. */
export function moveLink(link: Link, place: Place): void {
  let root = place.parent;
  while (root.place) root = root.place.parent;
  link.place = place;
  link.outer = root.link;
}

export function notify({ listeners }: Link): void {
  listeners.forEach((listener) => listener());
}
