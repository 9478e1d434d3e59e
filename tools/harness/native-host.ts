/** Stands in for React Native's host layer, which needs a device. All above it is real. */
import {
  createContext,
  createElement,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from 'react';
import { readAnimated } from './native-animated.js';

export { Animated, animations, Easing } from './native-animated.js';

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

export const getDevice = (): Device => device;

export function setDevice(changes: Partial<Device>): void {
  device = { ...device, ...changes };
  for (const listener of listeners) listener();
}

export const useWindowDimensions = (): Device => useSyncExternalStore(subscribe, getDevice);

export const AccessibilityInfo = {
  isReduceMotionEnabled: async (): Promise<boolean> => device.reducedMotion,
  addEventListener: (_: string, listener: (isEnabled: boolean) => void) => ({
    remove: subscribe(() => listener(device.reducedMotion)),
  }),
};

/** The scheme that the app has asked for, in place of the device's. */
let override: Device['scheme'] | undefined;

export const Appearance = {
  getColorScheme: (): string => override ?? device.scheme,
  setColorScheme(scheme: Device['scheme'] | 'unspecified'): void {
    override = scheme === 'unspecified' ? undefined : scheme;
    setDevice({});
  },
  addChangeListener: (listener: (event: { colorScheme: string }) => void) => ({
    remove: subscribe(() => listener({ colorScheme: Appearance.getColorScheme() })),
  }),
};

export const useColorScheme = (): string =>
  useSyncExternalStore(subscribe, Appearance.getColorScheme);

/** Of a screen with three pixels to the point. */
export const StyleSheet = {
  hairlineWidth: 1 / 3,
  /** As React Native's own, it copies the keys that `for…in` gives. */
  flatten(style: unknown): unknown {
    if (!Array.isArray(style)) return style || undefined;
    const flat: Style = {};
    for (const one of style.map(StyleSheet.flatten) as Style[])
      for (const key in one) flat[key] = one[key];
    return flat;
  },
};
export const PixelRatio = { get: (): number => 3, getFontScale: (): number => device.fontScale };

export const Dimensions = {
  get: getDevice,
  addEventListener: (_: string, listener: (event: { window: Device }) => void) => ({
    remove: subscribe(() => listener({ window: device })),
  }),
};

export const I18nManager = { isRTL: false };

export const Platform = {
  OS: 'ios',
  constants: { reactNativeVersion: { major: 0, minor: 86, patch: 0 } },
  select: (choices: Record<string, unknown>): unknown => choices[Platform.OS] ?? choices.default,
};

type Style = Record<string, unknown>;

/** A style prop as one object, with each animated value as it stands now. */
export function readStyle(style: unknown): Style {
  return readAnimated(Object.assign({}, ...[style].flat(Infinity))) as Style;
}

interface ScrollProps {
  horizontal?: boolean;
  style?: unknown;
  contentContainerStyle?: unknown;
  children?: ReactNode;
}

/** With the styles and the check of React Native's own. */
export function ScrollView({
  style,
  contentContainerStyle,
  children,
  ...props
}: ScrollProps): ReactElement {
  const own = readStyle(style);
  if (own.alignItems !== undefined || own.justifyContent !== undefined)
    throw new Error('A ScrollView takes child layout only through contentContainerStyle.');
  const flexDirection = props.horizontal ? 'row' : 'column';
  return createElement(
    'ScrollView',
    { ...props, style: { flexGrow: 1, flexShrink: 1, flexDirection, overflow: 'scroll', ...own } },
    createElement(
      'View',
      { style: { flexDirection, ...readStyle(contentContainerStyle) } },
      createElement(ScrollView.Context, { value: flexDirection }, children),
    ),
  );
}
ScrollView.Context = createContext<string | null>(null);

/** As React Native's own, it fills the window with a view, and holds nothing while it is not visible. */
export function Modal({
  children,
  ...props
}: {
  visible?: boolean;
  children?: ReactNode;
}): ReactNode {
  if (props.visible === false) return null;
  const inside = createElement(ScrollView.Context, { value: null }, children);
  return createElement(
    'Modal',
    props,
    createElement('View', { style: { flexGrow: 1, flexBasis: 0 } }, inside),
  );
}

/** What the app has asked the system to open. */
export const openedUrls: string[] = [];
export const Linking = { openURL: async (url: string): Promise<void> => void openedUrls.push(url) };

interface ListProps {
  data: unknown[];
  renderItem: (row: { item: unknown }) => ReactNode;
}

/** As React Native's own, it hands all its props to its scroll view, and puts each row in a view. */
export function FlatList(props: ListProps): ReactElement {
  const rows = props.data.map((item, key) =>
    createElement('View', { key }, props.renderItem({ item })),
  );
  return createElement(ScrollView, props as object, rows);
}

export const TextAncestor = createContext(false);
export const View = 'View';
export const Text = 'Text';
export const Pressable = 'Pressable';
export const Image = 'Image';
export const TextInput = 'TextInput';
export const experimental_LayoutConformance = 'LayoutConformance';
