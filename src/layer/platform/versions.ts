import { version } from 'react';
import * as ReactNative from 'react-native';

/** For when something private that the layer relies on has changed. Going on would draw a wrong screen. */
export function refuseVersions(cause: string): never {
  const { major, minor, patch } = ReactNative.Platform.constants.reactNativeVersion;
  const rsd = require('react-strict-dom/package.json') as { version: string };
  throw new Error(
    `strictwind: the element layer does not work with React ${version}, React Native ${major}.${minor}.${patch} and React Strict DOM ${rsd.version}, because ${cause}. It is tested with React 19.0 to 19.3, React Native 0.79.5 to 0.89 and React Strict DOM 0.0.55. Upgrade strictwind, go back to those, or pass "elements: false" to its Metro plugin.`,
  );
}
