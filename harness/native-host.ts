/** Stands in for React Native's host layer, which needs a device. All above it is real. */
import { createContext, useSyncExternalStore } from 'react';

export interface Device {
  width: number;
  height: number;
  fontScale: number;
  scheme: 'light' | 'dark';
  reducedMotion: boolean;
}

export const DEFAULT_DEVICE: Device = {
  width: 390,
  height: 844,
  fontScale: 1,
  scheme: 'light',
  reducedMotion: false,
};

let device = DEFAULT_DEVICE;
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function setDevice(changes: Partial<Device>): void {
  device = { ...device, ...changes };
  for (const listener of listeners) listener();
}

export const useWindowDimensions = (): Device => useSyncExternalStore(subscribe, () => device);
export const useColorScheme = (): string => useWindowDimensions().scheme;

export const AccessibilityInfo = {
  isReduceMotionEnabled: async (): Promise<boolean> => device.reducedMotion,
  addEventListener: (_: string, listener: (isEnabled: boolean) => void) => ({
    remove: subscribe(() => listener(device.reducedMotion)),
  }),
};

export const Platform = {
  OS: 'ios',
  constants: { reactNativeVersion: { major: 0, minor: 86, patch: 0 } },
  select: (choices: Record<string, unknown>): unknown => choices[Platform.OS] ?? choices.default,
};

/** The timing of every animation that was started. */
export const animations: object[] = [];

export const Animated = {
  View: 'Animated.View',
  Text: 'Animated.Text',
  Image: 'Animated.Image',
  createAnimatedComponent: (name: string): string => `Animated.${name}`,
  Value: class {
    interpolate = ({ outputRange }: { outputRange: unknown[] }): object => ({
      from: outputRange[0],
      to: outputRange[1],
    });
  },
  timing: (_: unknown, timing: object) => ({ start: () => animations.push(timing), stop() {} }),
};

export const Easing = {
  linear: 'linear',
  ease: 'ease',
  bezier: (...points: number[]): number[] => points,
};

export const TextAncestor = createContext(false);
export const View = 'View';
export const Text = 'Text';
export const Pressable = 'Pressable';
export const Image = 'Image';
export const TextInput = 'TextInput';
export const experimental_LayoutConformance = 'LayoutConformance';
