/**
 * The native side of a phone, for a bundle of React Native's own JavaScript. It keeps the tree that
 * the Fabric renderer commits, sends raw events as the platform does, and records what the native
 * driver is asked to play. A commit is laid out at once, and painted when JavaScript has finished its task.
 */
import { setTimeout as sleep } from 'node:timers/promises';
import { createContext, runInContext } from 'node:vm';
import { layOut } from '../../../tools/harness/shadow-tree.js';

const ROOT_TAG = 1;
const FRAME = 16;
const WINDOW = { width: 390, height: 844, scale: 3, fontScale: 1 };

/** An older React Native has these on its UI manager, and a newer one in a module. */
const createNodeMethods = (screen) => ({
  setNativeProps({ tag }, props) {
    Object.assign(screen.find((node) => node.tag === tag).props, props);
    screen.commit(screen.roots);
  },
  measure(node, done) {
    const { x, y, width, height } = screen.getFrame(node);
    done(0, 0, width, height, x, y);
  },
  measureLayout(node, origin, _fail, done) {
    const [own, other] = [node, origin].map(screen.getFrame);
    done(own.x - other.x, own.y - other.y, own.width, own.height);
  },
});

function createUiManager(screen) {
  const clone = (node, props, children) => ({
    ...node,
    props: { ...node.props, ...props },
    children: [...children],
  });
  return {
    createNode: (tag, name, _root, props, handle) => ({
      tag,
      name,
      handle,
      props: { ...props },
      children: [],
    }),
    cloneNodeWithNewProps: (node, props) => clone(node, props, node.children),
    cloneNodeWithNewChildren: (node, children = []) => clone(node, {}, children),
    cloneNodeWithNewChildrenAndProps: (node, ...rest) =>
      clone(node, rest.at(-1), rest.length > 1 ? rest[0] : []),
    appendChild: (parent, child) => void parent.children.push(child),
    createChildSet: () => [],
    appendChildToSet: (set, child) => void set.push(child),
    completeRoot: (_root, children) => screen.commit(children),
    registerEventHandler: (handler) => void (screen.dispatch = handler),

    ...createNodeMethods(screen),
    setIsJSResponder() {},
    unstable_DefaultEventPriority: 0,
    unstable_DiscreteEventPriority: 1,
    unstable_getCurrentEventPriority: () => 0,
  };
}

function createModules(screen, version) {
  const [major, minor, patch] = version.split('.').map(Number);
  /** What is not listed is a method that does nothing. */
  const stub = (members = {}, constants = {}) =>
    new Proxy(
      { getConstants: () => constants, ...members },
      { get: (known, name) => known[name] ?? (() => {}) },
    );
  const answer = (value) => (done) => done(value);
  const animated = stub({
    createAnimatedNode: (tag, config) => screen.animatedNodes.set(tag, config),
    startAnimatingNode: (id, _node, config) => screen.animations.set(id, config),
    connectAnimatedNodeToView: (node, view) => screen.drivers.set(view, node),
    stopAnimation: (id) => screen.animations.delete(id),
  });
  return {
    PlatformConstants: stub({}, { osVersion: '26.0', reactNativeVersion: { major, minor, patch } }),
    DeviceInfo: stub({}, { Dimensions: { window: WINDOW, screen: WINDOW } }),
    SourceCode: stub({}, { scriptURL: 'file:///main.jsbundle' }),
    SettingsManager: stub({}, { settings: {} }),
    I18nManager: stub({}, { isRTL: false }),
    Appearance: stub({ getColorScheme: () => 'light' }),
    AccessibilityManager: stub({ getCurrentReduceMotionState: answer(false) }),
    // A flag without an answer has its default.
    NativeReactNativeFeatureFlagsCxx: stub(),
    NativeMicrotasksCxx: stub({ queueMicrotask }),
    NativePerformanceCxx: stub({
      now: () => performance.now(),
      timeOrigin: () => performance.timeOrigin,
      getSupportedPerformanceEntryTypes: () => [],
    }),
    NativeDOMCxx: stub({
      ...createNodeMethods(screen),
      getBoundingClientRect(node) {
        const { x, y, width, height } = screen.getFrame(node);
        return [x, y, width, height];
      },
      // The newest React Native bubbles an event along these.
      getParentNode: ({ tag }) =>
        screen.find(({ children }) => children.some((child) => child.tag === tag))?.handle,
    }),
    ExceptionsManager: stub({ reportException: ({ message }) => screen.messages.push(message) }),
    [minor < 89 ? 'NativeAnimatedTurboModule' : 'NativeAnimatedModule']: animated,
    ...Object.fromEntries(
      [
        'ImageLoader',
        'LogBox',
        'LinkingManager',
        'DevSettings',
        'BlobModule',
        'Networking',
        'WebSocketModule',
        'AppState',
        'KeyboardObserver',
        'StatusBarManager',
        'NativeIdleCallbacksCxx',
      ].map((name) => [name, stub()]),
    ),
  };
}

/** What Expo's native side installs, as far as expo-image reads it. */
function createExpo() {
  class EventEmitter {
    addListener = () => ({ remove() {} });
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

/** Runs an iOS bundle, and starts one of its registered components. */
export async function launch(bundle, component, version = '0.86.3') {
  const timers = new Set();
  const later = (action, delay) => {
    const timer = setTimeout(action, delay);
    timers.add(timer);
    return timer;
  };
  const flatten = (nodes) => nodes.flatMap((node) => [node, ...flatten(node.children)]);
  const drawn = [];
  let frames = new Map();
  let painting;
  const told = new Map();
  function paint() {
    painting = undefined;
    const views = flatten(screen.roots).filter(({ tag }) => frames.has(tag));
    const named = views.filter(({ props }) => props.testID);
    const round = (node) => Object.values(screen.getFrame(node)).map(Math.round);
    screen.paints.push(Object.fromEntries(named.map((node) => [node.props.testID, round(node)])));
    for (const { tag, handle, props } of views) {
      const layout = frames.get(tag);
      if (!props.onLayout || told.get(tag) === JSON.stringify(layout)) continue;
      told.set(tag, JSON.stringify(layout));
      later(() => screen.dispatch(handle, 'topLayout', { layout, target: tag }), 0);
    }
  }
  const screen = {
    roots: [],
    /** For each picture that the user has seen: the frames of the views that have a test id. */
    paints: [],
    getFrame: ({ tag }) => frames.get(tag) ?? { x: 0, y: 0, width: 0, height: 0 },
    commit(roots) {
      screen.roots = roots;
      frames = layOut(roots, WINDOW);
      painting ??= later(paint, 0);
      drawn.push(...flatten(roots).map(({ props }) => ({ ...props })));
    },
    /** Every value that a prop has been drawn with. */
    listValues: (id, name) =>
      drawn.filter(({ testID }) => testID === id).map((props) => props[name]),
    messages: [],
    /** What the native driver holds, and what it is playing. */
    animatedNodes: new Map(),
    animations: new Map(),
    /** For each view, the last node that was connected to it. What that has set stays, whatever React sends. */
    drivers: new Map(),
    /** The value that the native driver gives a style, when its clock stands at `time`. */
    readDriven(id, key, time) {
      const { animatedNodes, drivers } = screen;
      const { props } = animatedNodes.get(drivers.get(screen.get(id).tag));
      const { inputRange, outputRange } = animatedNodes.get(
        animatedNodes.get(props.style).style[key],
      );
      return outputRange[inputRange.findLastIndex((input) => input <= time)];
    },
    async tap(id) {
      await screen.touch('Start', id);
      await screen.touch('End', id);
    },
    find: (matches) => flatten(screen.roots).find(matches),
    get: (id) => screen.find(({ props }) => props.testID === id),
    /** `Start`, `Move`, `End` or `Cancel` of one finger. */
    async touch(phase, id, pageY = 10) {
      const { handle, tag } = screen.get(id);
      const touch = { identifier: 0, target: tag, pageX: 10, pageY, timestamp: performance.now() };
      const touches = /Start|Move/.test(phase) ? [touch] : [];
      screen.dispatch(handle, `topTouch${phase}`, { ...touch, touches, changedTouches: [touch] });
      await sleep(FRAME);
    },
    close: () => timers.forEach(clearTimeout),
  };
  // Time passes frame by frame, so that a busy machine drops none.
  let now = Date.now();
  const modules = createModules(screen, version);
  const phone = createContext({
    RN$Bridgeless: true,
    RN$registerCallableModule() {},
    __nativeComponentRegistry__hasComponent: () => true,
    RN$UnifiedNativeModuleProxy: true,
    nativeModuleProxy: modules,
    nativeFabricUIManager: createUiManager(screen),
    nativeLoggingHook: (message, level) => level > 1 && screen.messages.push(message),
    expo: createExpo(),
    TextEncoder,
    nativePerformanceNow: () => performance.now(),
    setTimeout: later,
    clearTimeout,
    requestAnimationFrame: (action) => later(() => action((now += FRAME)), FRAME),
    cancelAnimationFrame: clearTimeout,
  });
  runInContext('Date', phone).now = () => now;
  runInContext(bundle, phone, { filename: 'main.jsbundle' });
  phone.RN$AppRegistry.runApplication(component, {
    rootTag: ROOT_TAG,
    initialProps: {},
    fabric: true,
  });
  await sleep(FRAME);
  return screen;
}
