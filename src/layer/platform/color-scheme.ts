import * as ReactNative from 'react-native';
import { assertScheme } from '../../react/check-scheme.js';
import type { ColorScheme } from '../../react/styled-types.js';

/** The version from which React Native calls the system's scheme "unspecified", and not null. */
const UNSPECIFIED_SINCE = 82;

/** It sets React Native's own scheme, so alerts, the keyboard and other libraries follow too. */
export function setColorScheme(scheme: ColorScheme | 'system'): void {
  assertScheme(scheme);
  const { major, minor } = ReactNative.Platform.constants.reactNativeVersion;
  const system = major === 0 && minor < UNSPECIFIED_SINCE ? null : 'unspecified';
  ReactNative.Appearance.setColorScheme((scheme === 'system' ? system : scheme) as ColorScheme);
}

export function useColorScheme(): ColorScheme {
  return ReactNative.useColorScheme() === 'dark' ? 'dark' : 'light';
}
