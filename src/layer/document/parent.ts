import { createContext } from 'react';
import type { OutletNode } from './node.js';

/** What an element is told by the nearest one above it that cannot see it. Later folders add to it. */
export interface Parent {
  /** Of the nearest element of Tailwind's, however far up. */
  outlet?: OutletNode;
}

export const ParentContext = createContext<Parent>({});

/** Gives the old object if the new one says the same, so that no reader of the context is rendered. */
export function keepIfSame(old: Parent | undefined, next: Parent): Parent {
  for (const key in next) if (old?.[key as keyof Parent] !== next[key as keyof Parent]) return next;
  return old!;
}
