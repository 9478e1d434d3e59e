import { createContext, use, useSyncExternalStore } from 'react';
import { AccessibilityInfo, useColorScheme, useWindowDimensions } from 'react-native';
import { isEqual, remember } from '../cache.js';
import { useViewportScale_DO_NOT_USE as useViewportScale } from './rsd.js';

export type Insets = Readonly<Record<'top' | 'right' | 'bottom' | 'left', number>>;

/** The size of the `Page` around, which is what `vh` refers to. */
export const ViewportContext = createContext<{ width: number; height: number } | undefined>(
  undefined,
);

/** What a style may depend on beyond the tree. */
export interface Environment {
  width: number;
  height: number;
  fontScale: number;
  /** From React Strict DOM's `ViewportProvider`. */
  viewportScale: number;
  /** Of the safe area, if the table asks and the app knows. */
  insets?: Insets;
  isDark: boolean;
  prefersReducedMotion: boolean;
}

let prefersReducedMotion = false;

const watchers = new Set<() => void>();
let subscription: { remove: () => void } | undefined;

function setMotionSetting(isEnabled: boolean): void {
  if (isEnabled === prefersReducedMotion) return;
  prefersReducedMotion = isEnabled;
  for (const watcher of watchers) watcher();
}

/** All roots share one question to the native side. */
function watchMotionSetting(onChange: () => void): () => void {
  if (watchers.size === 0) {
    AccessibilityInfo.isReduceMotionEnabled().then(setMotionSetting, () => {});
    subscription = AccessibilityInfo.addEventListener('reduceMotionChanged', setMotionSetting);
  }
  watchers.add(onChange);
  return () => {
    watchers.delete(onChange);
    if (watchers.size === 0) subscription?.remove();
  };
}

const getMotionSetting = (): boolean => prefersReducedMotion;

/** One object for all roots, so that they share what is computed under it. */
let latest: Environment | undefined;

/** So that turning the phone back, or switching the scheme back, finds its styles again. */
const recent = new Map<string, Environment>();
const MAX_RECENT = 8;

export function useEnvironment(): Environment {
  const window = useWindowDimensions();
  const { width, height } = use(ViewportContext) ?? window;
  const { fontScale } = window;
  const isDark = useColorScheme() === 'dark';
  const viewportScale = useViewportScale().scale;
  const isReduced = useSyncExternalStore(watchMotionSetting, getMotionSetting);
  const next = { width, height, fontScale, viewportScale, isDark, prefersReducedMotion: isReduced };
  if (latest && isEqual(latest, next)) return latest;
  return (latest = remember(recent, JSON.stringify(next), () => next, MAX_RECENT));
}
