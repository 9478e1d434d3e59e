'use client';
import { useSyncExternalStore } from 'react';
import { report } from '../../shared/report.js';
import { DARK_SWITCH_VARIABLE, type DarkSwitch, type Marker } from '../../web/dark-switch.js';
import { assertScheme } from '../check-scheme.js';
import type { ColorScheme } from '../styled-types.js';
import { PREFERS_DARK, watchPage } from './watch-page.js';

let known: DarkSwitch | undefined;

/** Nothing, while the stylesheet has not come. */
function readSwitch(): DarkSwitch | undefined {
  if (known && process.env.NODE_ENV === 'production') return known;
  const text = getComputedStyle(document.documentElement)
    .getPropertyValue(DARK_SWITCH_VARIABLE)
    .trim();
  return (known = text ? JSON.parse(decodeURIComponent(text.slice(1, -1))) : undefined);
}

const getMarked = ({ element }: DarkSwitch): Element | null =>
  element === 'body' ? document.body : document.documentElement;

function hasMarker(element: Element | null, { attribute, value }: Marker): boolean {
  return attribute === 'class'
    ? element?.classList.contains(value) === true
    : element?.getAttribute(attribute) === value;
}

function mark(darkSwitch: DarkSwitch, scheme: ColorScheme | undefined): void {
  const element = getMarked(darkSwitch)!;
  for (const marker of [...darkSwitch.light, ...darkSwitch.dark]) {
    if (!hasMarker(element, marker)) continue;
    if (marker.attribute === 'class') element.classList.remove(marker.value);
    else element.removeAttribute(marker.attribute);
  }
  // An attribute holds one value, so of several the first counts.
  for (const { attribute, value } of scheme ? [...darkSwitch[scheme]].reverse() : []) {
    if (attribute === 'class') element.classList.add(value);
    else element.setAttribute(attribute, value);
  }
  // Scroll bars, fields and `light-dark()` follow this.
  document.documentElement.style.colorScheme = scheme ?? '';
}

function apply(darkSwitch: DarkSwitch, scheme: ColorScheme | 'system', signal: AbortSignal): void {
  if (darkSwitch.dark.length === 0) {
    if (process.env.NODE_ENV !== 'production' && scheme !== 'system') {
      report(
        'setColorScheme() has no effect on the web, because "dark:" follows the system there. Add this line to your Tailwind CSS file: @custom-variant dark (&:where(.dark, .dark *));',
      );
    }
  } else if (scheme !== 'system' || darkSwitch.followsSystem) {
    mark(darkSwitch, scheme === 'system' ? undefined : scheme);
  } else {
    const query = matchMedia(PREFERS_DARK);
    const follow = (): void => mark(darkSwitch, query.matches ? 'dark' : 'light');
    query.addEventListener('change', follow, { signal });
    follow();
  }
}

let current: AbortController | undefined;

export function setColorScheme(scheme: ColorScheme | 'system'): void {
  assertScheme(scheme);
  if (typeof document === 'undefined') return;
  current?.abort();
  const { signal } = (current = new AbortController());
  const darkSwitch = readSwitch();
  if (darkSwitch) return apply(darkSwitch, scheme, signal);
  // In development a bundler adds the stylesheet from a script, which may run later.
  const stop = watchPage(() => readSwitch() && setColorScheme(scheme));
  signal.addEventListener('abort', stop);
}

function getScheme(): ColorScheme {
  const darkSwitch = readSwitch();
  if (darkSwitch) {
    const has = (markers: Marker[]): boolean =>
      markers.some((one) => hasMarker(getMarked(darkSwitch), one));
    if (has(darkSwitch.dark)) return 'dark';
    if (has(darkSwitch.light) || !darkSwitch.followsSystem) return 'light';
  }
  return matchMedia(PREFERS_DARK).matches ? 'dark' : 'light';
}

/** The scheme that `dark:` follows now. A server cannot know it, so there, and while hydrating, it is light. */
export function useColorScheme(): ColorScheme {
  return useSyncExternalStore(watchPage, getScheme, () => 'light');
}
