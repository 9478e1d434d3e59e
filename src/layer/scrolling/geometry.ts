/** CSSOM View: where an element is. React Native's new renderer answers at once. */
import type { ElementNode, Size } from '../document/node.js';
import { findPage } from '../document/traversal.js';

export interface Rect extends Size {
  x: number;
  y: number;
}

type Done = (x: number, y: number, width: number, height: number) => void;

export interface Measurable {
  measureInWindow?: (done: Done) => void;
  measureLayout?: (origin: unknown, done: Done, onFail: () => void) => void;
}

/** With scrolling and transforms. */
export function measureInWindow(host: unknown): Rect | undefined {
  let rect: Rect | undefined;
  (host as Measurable | undefined)?.measureInWindow?.((x, y, width, height) => {
    if (width !== undefined) rect = { x, y, width, height };
  });
  return rect;
}

/** Without either. `origin` is the host itself, or one around it. */
export function measureLayout(host: unknown, origin: unknown): Rect | undefined {
  let rect: Rect | undefined;
  const done: Done = (x, y, width, height) => void (rect = { x, y, width, height });
  if (origin) (host as Measurable | undefined)?.measureLayout?.(origin, done, () => {});
  return rect;
}

export const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

/** Of the element's viewport, in the window. */
export const getOrigin = ({ element }: ElementNode): Rect =>
  measureInWindow(findPage(element)?.node.host?.instance) ?? NOWHERE;
