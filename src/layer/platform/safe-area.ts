/** The insets of the safe area, from react-native-safe-area-context where the app has it. */
import { use, type Context } from 'react';
import type { Environment } from './environment.js';

type Insets = Environment['insets'];

interface SafeAreaPackage {
  SafeAreaInsetsContext: Context<Insets | null>;
  initialWindowMetrics?: { insets: Insets } | null;
}

let loaded: SafeAreaPackage | null | undefined;

function load(): SafeAreaPackage | null {
  if (loaded !== undefined) return loaded;
  try {
    // Inside `try`, Metro takes a package for optional.
    loaded = require('react-native-safe-area-context') as SafeAreaPackage;
  } catch {
    loaded = null;
  }
  return loaded;
}

export function hasSafeAreaPackage(): boolean {
  return load() !== null;
}

/** For use while rendering. Outside any provider, the insets are those that the app started with. */
export function readInsets(): Insets {
  const found = load();
  return found
    ? (use(found.SafeAreaInsetsContext) ?? found.initialWindowMetrics?.insets)
    : undefined;
}
