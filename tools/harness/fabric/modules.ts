/** The native modules that React Native's JavaScript asks for. */
import type { Size } from '../shadow-tree.js';

/** What is not listed is a method that does nothing. */
export const createStub = (members: object = {}, constants: object = {}): object =>
  new Proxy({ getConstants: () => constants, ...members } as Record<PropertyKey, unknown>, {
    get: (known, name) => known[name] ?? (() => {}),
  });

const SILENT =
  'ImageLoader LogBox DeviceEventManager SoundManager ModalManager DevSettings BlobModule FileReaderModule Networking WebSocketModule AppState KeyboardObserver StatusBarManager NativeIdleCallbacksCxx NativeReactNativeFeatureFlagsCxx'.split(
    ' ',
  );

interface Device {
  version: string;
  os: string;
  openedUrls: string[];
  window: Size;
  messages: string[];
  now: () => number;
  getColorScheme: () => string;
  dom: object;
  animated: object;
}

const answerNo = (done: (isOn: boolean) => void): void => done(false);

export function createModules({ version, messages, now, ...device }: Device): object {
  const [major, minor, patch] = version.split('.').map(Number);
  const window = { ...device.window, scale: 3, fontScale: 1 };
  const reactNativeVersion = { major, minor, patch };
  return {
    ...Object.fromEntries(SILENT.map((name) => [name, createStub()])),
    PlatformConstants: createStub({}, { osVersion: '26.0', Version: 36, reactNativeVersion }),
    [device.os === 'ios' ? 'LinkingManager' : 'IntentAndroid']: createStub({
      openURL: async (url: string) => device.openedUrls.push(url),
      getInitialURL: async () => null,
    }),
    DeviceInfo: createStub({}, { Dimensions: { window, screen: window } }),
    SourceCode: createStub({}, { scriptURL: 'file:///main.jsbundle' }),
    SettingsManager: createStub({}, { settings: {} }),
    I18nManager: createStub({}, { isRTL: false }),
    Appearance: createStub({ getColorScheme: device.getColorScheme }),
    AccessibilityManager: createStub({ getCurrentReduceMotionState: answerNo }),
    AccessibilityInfo: createStub({ isReduceMotionEnabled: answerNo }),
    NativeMicrotasksCxx: createStub({ queueMicrotask }),
    NativePerformanceCxx: createStub({
      now,
      timeOrigin: () => 0,
      getSupportedPerformanceEntryTypes: () => [],
    }),
    NativeDOMCxx: createStub(device.dom),
    ExceptionsManager: createStub({
      reportException: ({ message }: Error) => messages.push(message),
    }),
    [minor! < 89 && device.os === 'ios' ? 'NativeAnimatedTurboModule' : 'NativeAnimatedModule']:
      createStub(device.animated),
  };
}

/** What Expo's native side installs, as far as expo-image reads it. */
export function createExpo(): object {
  class EventEmitter {
    addListener = (): object => ({ remove() {} });
  }
  const validAttributes = { contentFit: true, source: true };
  return {
    EventEmitter,
    NativeModule: EventEmitter,
    SharedObject: EventEmitter,
    SharedRef: EventEmitter,
    modules: { ExpoImage: new EventEmitter(), ExponentConstants: {} },
    getViewConfig: () => ({ validAttributes, directEventTypes: {} }),
  };
}
