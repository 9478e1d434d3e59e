/** The part of the window that a `Page` has, and how much of that is under a notch or a bar of the system's. */
import { useLayoutEffect, useRef, useState } from 'react';
import * as ReactNative from 'react-native';
import { isEqual } from '../cache.js';
import type { Insets } from '../platform/environment.js';
import { readSafeFrame } from '../platform/safe-area.js';
import { measureInWindow, type Rect } from '../scrolling/geometry.js';

/** How far each of its edges is from the window's. The next page most likely has the same. */
let lastGaps: Insets = { top: 0, right: 0, bottom: 0, left: 0 };

export function subtract(a: Insets, b: Insets): Insets {
  const read = (side: keyof Insets): number => Math.max(0, a[side] - b[side]);
  return { top: read('top'), right: read('right'), bottom: read('bottom'), left: read('left') };
}

const findGaps = ({ x, y, width, height }: Rect, window: Rect): Insets => ({
  top: y - window.y,
  left: x - window.x,
  bottom: window.y + window.height - y - height,
  right: window.x + window.width - x - width,
});

export interface Frame {
  width: number;
  height: number;
  gaps: Insets;
  /** For the view. */
  props: Pick<ReactNative.ViewProps, 'onLayout'> & { ref: (view: unknown) => void };
}

export function useFrame(): Frame {
  const dimensions = ReactNative.useWindowDimensions();
  const safe = readSafeFrame();
  const window = safe?.height ? safe : { x: 0, y: 0, ...dimensions };
  const [gaps, setGaps] = useState(lastGaps);
  const view = useRef<unknown>(null);
  const [ref] = useState(() => (host: unknown) => void (view.current = host));

  function measure(): void {
    const rect = measureInWindow(view.current);
    // As in a browser, a keyboard that makes the window smaller does not change `vh`.
    if (!rect?.height || ReactNative.Keyboard?.isVisible()) return;
    const next = (lastGaps = findGaps(rect, window));
    if (!isEqual(gaps, next)) setGaps(next);
  }
  useLayoutEffect(measure, []);
  const [width, height] = [
    window.width - gaps.left - gaps.right,
    window.height - gaps.top - gaps.bottom,
  ];
  return { width, height, gaps, props: { ref, onLayout: measure } };
}
