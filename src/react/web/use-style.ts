'use client';
import { useMemo, useSyncExternalStore } from 'react';
import type { FinishedStyle, UseStyle } from '../styled-types.js';
import { toDomProps, type DomProps } from './merge-styles.js';
import { readStyle } from './read-style.js';
import { watchPage } from './watch-page.js';

type Within = Parameters<UseStyle>[1];

interface Store {
  subscribe: (onChange: () => void) => () => void;
  read: () => FinishedStyle;
}

const UNKNOWN: FinishedStyle = {};

/** After which a group may be in another state. */
const STATE_EVENTS = [
  'pointerover',
  'pointerout',
  'pointerdown',
  'pointerup',
  'focusin',
  'focusout',
];

function watchAncestors(element: Element, onChange: () => void): () => void {
  const observer = new MutationObserver(onChange);
  for (let one: Element | null = element; one; one = one.parentElement)
    observer.observe(one, { attributes: true });
  const afterEvent = (): unknown => requestAnimationFrame(onChange);
  for (const type of STATE_EVENTS) document.addEventListener(type, afterEvent, true);
  return () => {
    observer.disconnect();
    for (const type of STATE_EVENTS) document.removeEventListener(type, afterEvent, true);
  };
}

function createStore(props: DomProps, within: Within): Store {
  let values = UNKNOWN;
  /** The element in which `values` were read, while they are fresh. */
  let readIn: Element | undefined;
  const getParent = (): Element =>
    within?.current instanceof Element ? within.current : document.body;
  return {
    subscribe(onChange) {
      function refresh(): void {
        readIn = undefined;
        onChange();
      }
      const stoppers = [watchPage(refresh), within && watchAncestors(getParent(), refresh)];
      // The page may have changed since the render.
      refresh();
      return () => stoppers.forEach((stop) => stop?.());
    },
    read() {
      if (readIn === getParent()) return values;
      const next = readStyle(props, (readIn = getParent()));
      return (values = JSON.stringify(next) === JSON.stringify(values) ? values : next);
    },
  };
}

/** A server cannot know the values. So there, and while hydrating, there are none. */
export const useStyle: UseStyle = (style, within) => {
  const props = toDomProps(style);
  const identity = JSON.stringify(props);
  const { subscribe, read } = useMemo(() => createStore(props, within), [identity, within]);
  return useSyncExternalStore(subscribe, read, () => UNKNOWN);
};
