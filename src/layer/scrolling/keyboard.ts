/** Keeps the focused field above the keyboard. Loaded with the first field. */
import * as ReactNative from 'react-native';
import { markChanged } from '../boxes/invalidate.js';
import type { ElementNode } from '../document/node.js';
import { findClosest, isFixed } from '../document/traversal.js';
import { focusWatchers, getFocused } from '../events/focus.js';
import { measureInWindow } from './geometry.js';
import { findScroller, getScroller, scrollIntoView } from './offset.js';

const { Keyboard, Platform } = ReactNative;

/** Of its top edge in the window, while it is shown. */
let top: number | undefined;

/** The scroller that has made room. */
let padded: ElementNode | undefined;

/** By how much the keyboard covers a host. Nothing, where Android has made the window smaller instead. */
export function measureCovered(host: unknown): number {
  const rect = top === undefined ? undefined : measureInWindow(host);
  return rect ? Math.max(0, rect.y + rect.height - top!) : 0;
}

export const keyboardWatchers = new Set<() => void>();

function pad(node: ElementNode | undefined, keyboard: number): void {
  if (!node || getScroller(node).keyboard === keyboard) return;
  getScroller(node).keyboard = keyboard;
  markChanged(node);
  node.document.requestUpdate();
}

function makeRoom(): void {
  const field = top === undefined ? undefined : getFocused();
  const isLifted = field && findClosest(field.element, isFixed) !== undefined;
  const scroller = field && findScroller(field, 'y');
  // A scroll view on iOS makes room by itself.
  const next = isLifted || Platform.OS === 'ios' ? undefined : scroller;
  const covered = measureCovered(next?.host?.instance);
  if (padded !== next) pad(padded, 0);
  pad((padded = next), covered);
  for (const watcher of keyboardWatchers) watcher();
  if (scroller && (isLifted || next))
    field.document.afterRender(() => scrollIntoView(field, { y: 'nearest' }, true, covered));
}

function follow(event?: ReactNative.KeyboardEvent): void {
  top = event?.endCoordinates.height ? event.endCoordinates.screenY : undefined;
  makeRoom();
}

// Android tells only once the keyboard is there.
const when = Platform.OS === 'ios' ? 'Will' : 'Did';
Keyboard?.addListener(`keyboard${when}Show`, follow);
Keyboard?.addListener(`keyboard${when}Hide`, () => follow());
focusWatchers.add(() => top !== undefined && makeRoom());
