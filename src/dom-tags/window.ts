/**
 * React Native has a `window` without a size. Components of the web ask it which layout to draw, and a phone has true
 * answers. There is still no `document`, by which libraries tell a browser.
 */
import { Appearance, Dimensions } from 'react-native';
import { quote, report } from '../shared/report.js';

type Listener = (event: object) => void;

const readSize = (axis: 'width' | 'height'): number => Dimensions.get('window')[axis];

const WORDS: Readonly<Record<string, () => string>> = {
  'prefers-color-scheme': () => (Appearance.getColorScheme() === 'dark' ? 'dark' : 'light'),
  orientation: () => (readSize('width') > readSize('height') ? 'landscape' : 'portrait'),
  hover: () => 'none',
  pointer: () => 'coarse',
};

function matchesFeature(feature: string): boolean {
  const [, bound, axis, sign, amount, unit] =
    /^(min-|max-)?(width|height) ?(:|[<>]=?) ?([\d.]+)(px|r?em)?$/.exec(feature) ?? [];
  if (axis) {
    const excess = readSize(axis as 'width') - +amount! * (unit?.endsWith('em') ? 16 : 1);
    const comparison = sign === ':' ? ({ 'min-': '>=', 'max-': '<=' }[bound!] ?? '=') : sign!;
    return comparison.includes(excess > 0 ? '>' : excess < 0 ? '<' : '=');
  }
  const [name, word] = feature.split(/ ?: ?/) as [string, string];
  if (process.env.NODE_ENV !== 'production' && !WORDS[name] && name !== 'prefers-reduced-motion')
    report(`matchMedia() does not know ${quote(name)} on native, and says that it does not match.`);
  return WORDS[name]?.() === word;
}

const matches = (media: string): boolean =>
  media
    .split(',')
    .some(
      (query) =>
        !query.includes('print') &&
        [...query.matchAll(/\(\s*(.*?)\s*\)/g)].every(([, feature]) => matchesFeature(feature!)),
    );

/** `subscribe` gives what ends the subscription. */
function createTarget(type: string, subscribe: (listener: Listener) => () => void) {
  const stoppers = new Map<Listener, () => void>();
  return {
    addEventListener(name: string, listener: Listener): void {
      if (name === type && !stoppers.has(listener)) stoppers.set(listener, subscribe(listener));
    },
    removeEventListener(name: string, listener: Listener): void {
      if (name !== type) return;
      stoppers.get(listener)?.();
      stoppers.delete(listener);
    },
  };
}

function watchDevice(onChange: () => void): () => void {
  const subscriptions = [
    Dimensions.addEventListener('change', onChange),
    Appearance.addChangeListener(onChange),
  ];
  return () => subscriptions.forEach((one) => one.remove());
}

function matchMedia(media: string): object {
  const target = createTarget('change', (listener) => {
    let last = matches(media);
    return watchDevice(
      () => last === (last = matches(media)) || listener({ media, matches: last }),
    );
  });
  return {
    ...target,
    media,
    get matches() {
      return matches(media);
    },
    addListener: (listener: Listener) => target.addEventListener('change', listener),
    removeListener: (listener: Listener) => target.removeEventListener('change', listener),
  };
}

/** What the app or another library has put there stays. */
export function completeWindow(): void {
  const own = {
    ...createTarget('resize', (listener) => watchDevice(() => listener({ type: 'resize' }))),
    matchMedia,
    get innerWidth() {
      return readSize('width');
    },
    get innerHeight() {
      return readSize('height');
    },
  };
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(own)))
    if (!(name in globalThis)) Object.defineProperty(globalThis, name, descriptor);
}
