/** Runs before each test file. React Native's mocks have a scheme that is always light, and this lets a test set it. */

const { useSyncExternalStore } = require('react');
const { Appearance, useColorScheme: mocked } = require('react-native');

const listeners = new Set<() => void>();
let scheme = 'light';

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

mocked.mockImplementation?.(() => useSyncExternalStore(subscribe, () => scheme));
Appearance.getColorScheme = () => scheme;
Appearance.setColorScheme = (next: unknown) => {
  scheme = next === 'dark' ? next : 'light';
  for (const listener of listeners) listener();
};
