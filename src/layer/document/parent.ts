import { createContext } from 'react';
import type { Constraints } from '../layout/constraints.js';
import type { Props } from '../platform/rsd.js';
import type { Scope } from '../style/scope.js';
import type { OutletNode } from './node.js';

/** What an element is told by the nearest one above it that cannot see it. */
export interface Parent {
  /** Of the nearest element of Tailwind's, however far up. */
  outlet?: OutletNode;
  scope?: Scope;
  /** The element that tells this is Tailwind's. */
  isTailwinds?: boolean;
  /** React Strict DOM's contexts have been given the scope's text styles and variables. */
  isBridged?: boolean;
  /** Set if that element is no box that the layer lays out: what is known of its layout. */
  constraints?: Constraints;
  /** Its host stands below the context, and not above. */
  isAboveHost?: boolean;
  /** The `data-*` props of React Strict DOM's own elements since the outlet, outermost first. They may name a theme. */
  markers?: readonly Props[];
}

export const ParentContext = createContext<Parent>({});

/** Gives the old object if the new one says the same, so that no reader of the context is rendered. */
export function keepIfSame(old: Parent | undefined, next: Parent): Parent {
  if (!old) return next;
  for (const key in next) if (old[key as keyof Parent] !== next[key as keyof Parent]) return next;
  return old;
}
