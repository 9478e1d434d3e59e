import { useMemo, useSyncExternalStore } from 'react';
import { AccessibilityInfo, useColorScheme, useWindowDimensions } from 'react-native';
import { isEqual } from './cache.js';
import { useViewportScale_DO_NOT_USE as useViewportScale } from './rsd.js';

/** What a style may depend on beyond the tree. */
export interface Environment {
  width: number;
  height: number;
  fontScale: number;
  /** From React Strict DOM's `ViewportProvider`. */
  viewportScale: number;
  /** Of the safe area, if the table asks and the app knows. */
  insets?: Readonly<Record<'top' | 'right' | 'bottom' | 'left', number>>;
  isDark: boolean;
  prefersReducedMotion: boolean;
}

let prefersReducedMotion = false;

function watchMotionSetting(onChange: () => void): () => void {
  function update(isEnabled: boolean): void {
    prefersReducedMotion = isEnabled;
    onChange();
  }
  AccessibilityInfo.isReduceMotionEnabled().then(update, () => {});
  const subscription = AccessibilityInfo.addEventListener('reduceMotionChanged', update);
  return () => subscription.remove();
}

/** One object for all roots, so that they share what is computed under it. */
let latest: Environment | undefined;

export function useEnvironment(): Environment {
  const { width, height, fontScale } = useWindowDimensions();
  const isDark = useColorScheme() === 'dark';
  const viewportScale = useViewportScale().scale;
  const isReduced = useSyncExternalStore(watchMotionSetting, () => prefersReducedMotion);
  return useMemo(() => {
    const next = {
      width,
      height,
      fontScale,
      viewportScale,
      isDark,
      prefersReducedMotion: isReduced,
    };
    return (latest = isEqual(latest, next) ? latest! : next);
  }, [width, height, fontScale, viewportScale, isDark, isReduced]);
}
