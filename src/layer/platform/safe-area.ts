/** The insets of the safe area, from react-native-safe-area-context where the app has it. */
import { createElement, use, type Context, type ReactNode } from 'react';
import type { Rect } from '../scrolling/geometry.js';
import type { Insets } from './environment.js';

interface SafeAreaPackage {
  SafeAreaInsetsContext: Context<Insets | null>;
  SafeAreaFrameContext?: Context<Rect | null>;
  initialWindowMetrics?: { insets: Insets; frame: Rect } | null;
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
export function readInsets(): Insets | undefined {
  const found = load();
  return found
    ? (use(found.SafeAreaInsetsContext) ?? found.initialWindowMetrics?.insets)
    : undefined;
}

/** The part of the window that those insets are of. */
export function readSafeFrame(): Rect | undefined {
  const { SafeAreaFrameContext: Frame, initialWindowMetrics } = load() ?? {};
  return (Frame && use(Frame)) ?? initialWindowMetrics?.frame;
}

export function provideInsets(value: Insets, children: ReactNode): ReactNode {
  const found = load();
  return found ? createElement(found.SafeAreaInsetsContext, { value }, children) : children;
}
