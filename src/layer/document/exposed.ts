import type { ElementNode } from './node.js';

/** Leads from a host's props, and from what a ref holds, to the element's node. Nothing lists or sends a symbol. */
export const NODE: unique symbol = Symbol('strictwind.node');

export interface Exposed {
  readonly [NODE]: ElementNode;
}

/** Marks the view around a copy. What React has above that is not around the element. */
export const APART: unique symbol = Symbol('strictwind.apart');
