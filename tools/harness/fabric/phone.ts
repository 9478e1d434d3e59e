/**
 * The native side of a phone, for a bundle of React Native's own JavaScript. A commit is laid out at once, and painted
 * when JavaScript has finished its task. Time passes only in `wait`.
 */
import { createContext, runInContext, runInThisContext, Script } from 'node:vm';
import type { Size } from '../shadow-tree.js';
import { createControls, type Controls } from './controls.js';
import { mount, type Mounted } from './mounting.js';
import { createEventLoop, FRAME, type EventLoop } from './event-loop.js';
import { createExpo, createModules } from './modules.js';
import { createNativeDriver, type NativeDriver } from './native-driver.js';
import { createSurface, type LayOut, type Point, type Surface, type View } from './surface.js';

export interface PhoneOptions {
  layOut: LayOut;
  /** Of React Native. */
  version?: string;
  /** That for which the bundle was made. */
  os?: 'ios' | 'android';
  window?: Size;
  keyboardHeight?: number;
  /** The bundle takes the process over, since a context of its own would make its globals slow. */
  ownsProcess?: boolean;
  onPaint?: () => void;
}

export interface Phone extends Surface {
  /** The bundle's. */
  global: Record<string, unknown>;
  os: 'ios' | 'android';
  driver: NativeDriver;
  controls: Controls;
  /** With what the native driver has set. */
  readProps: (view: View) => View['props'];
  /** What is on the screen. */
  mount: () => Mounted[];
  /** Sends an event of a native module's. */
  emit: (name: string, payload?: object) => Promise<void>;
  /** What the app has asked the system to open. */
  openedUrls: string[];
  /** What was logged as a warning or an error. */
  messages: string[];
  /** Runs an action as a task, and all that follows from it at once. */
  run: (action: () => unknown) => Promise<void>;
  getBusyTime: EventLoop['getBusyTime'];
  /** The user changes it in the system's settings. */
  setScheme: (scheme: Scheme) => Promise<void>;
  wait: (milliseconds?: number) => Promise<void>;
  /** Shows a component that the bundle has registered. */
  start: (component: string, initialProps?: object) => Promise<void>;
  /** By its `testID`. */
  get: (id: string) => View | undefined;
  /** One finger. */
  touch: (phase: 'Start' | 'Move' | 'End' | 'Cancel', view: View, at?: Point) => Promise<void>;
}

type Scheme = 'light' | 'dark';

const ROOT_TAG = 1;
const WINDOW = { width: 390, height: 844 };

let compiled: { bundle: string; script: Script } | undefined;

/** Tests start many phones on one bundle. */
function compile(bundle: string): Script {
  if (compiled?.bundle !== bundle)
    compiled = { bundle, script: new Script(bundle, 'main.jsbundle') };
  return compiled.script;
}

export function launch(bundle: string, options: PhoneOptions): Phone {
  const { version = '0.86.3', os = 'ios', window = WINDOW, keyboardHeight = 0, onPaint } = options;
  const surface = createSurface(options.layOut, window);
  const messages: string[] = [];
  let painted = 0;
  const loop = createEventLoop(() => {
    if (painted === surface.counts.commits) return;
    painted = surface.counts.commits;
    controls.follow();
    onPaint?.();
    const events = surface.takeLayoutEvents();
    if (events.length > 0)
      loop.later(() => {
        for (const [view, layout] of events) surface.dispatch(view, 'topLayout', { layout });
      });
  });
  const driver = createNativeDriver(loop);
  const { now, later, getBusyTime } = loop;
  const send = (name: string, payload?: object): void =>
    later(() => (evaluate('__rctDeviceEventEmitter') as Emitter).emit(name, payload));
  const controls = createControls(surface, {
    os,
    window,
    keyboardHeight,
    later,
    emit: send,
    onScroll: driver.scroll,
  });
  const readProps = ({ tag, props }: View): View['props'] => ({
    ...props,
    ...driver.readStyle(tag),
  });
  const openedUrls: string[] = [];
  let colorScheme: Scheme = 'light';

  const globals = {
    ...loop.globals,
    RN$Bridgeless: true,
    RN$registerCallableModule() {},
    RN$UnifiedNativeModuleProxy: true,
    __nativeComponentRegistry__hasComponent: () => true,
    nativeModuleProxy: createModules({
      version,
      os,
      openedUrls,
      window,
      messages,
      now,
      getColorScheme: () => colorScheme,
      dom: surface.domModule,
      animated: driver.module,
    }),
    nativeFabricUIManager: surface.uiManager,
    nativeLoggingHook: (message: string, level: number) => level > 1 && messages.push(message),
    expo: createExpo(),
    TextEncoder,
  };
  const global = options.ownsProcess ? Object.assign(globalThis, globals) : createContext(globals);
  const evaluate = (code: string): unknown =>
    options.ownsProcess ? runInThisContext(code) : runInContext(code, global);
  (evaluate('Date') as DateConstructor).now = now;
  const script = compile(bundle);
  if (options.ownsProcess) script.runInThisContext();
  else script.runInContext(global);

  function run(action: () => unknown): Promise<void> {
    loop.later(action);
    return loop.advance(0);
  }

  const emit = (name: string, payload?: object): Promise<void> => (
    send(name, payload),
    loop.advance(0)
  );

  return Object.assign(surface, {
    global: global as Phone['global'],
    os,
    driver,
    controls,
    readProps,
    mount: () =>
      mount(surface.roots, { locate: (view) => surface.locate(view, readProps), readProps }),
    emit,
    openedUrls,
    messages,
    run,
    getBusyTime,
    setScheme: (scheme) => emit('appearanceChanged', { colorScheme: (colorScheme = scheme) }),
    wait: (milliseconds = FRAME) => loop.advance(milliseconds),
    start: (component, initialProps = {}) =>
      run(() =>
        (evaluate('RN$AppRegistry') as Registry).runApplication(component, {
          rootTag: ROOT_TAG,
          initialProps,
          fabric: true,
        }),
      ),
    get: (id) => surface.listViews().find(({ props }) => props.testID === id),
    touch(phase, view, { x, y } = { x: 10, y: 10 }) {
      const origin = surface.locate(view);
      const place = { pageX: x, pageY: y, locationX: x - origin.x, locationY: y - origin.y };
      const touch = { identifier: 0, target: view.tag, ...place, timestamp: now() };
      const touches = phase === 'Start' || phase === 'Move' ? [touch] : [];
      const payload = { ...touch, touches, changedTouches: [touch] };
      return run(() => surface.dispatch(view, `topTouch${phase}`, payload));
    },
  } satisfies Omit<Phone, keyof Surface>);
}

interface Emitter {
  emit: (name: string, payload?: object) => void;
}

interface Registry {
  runApplication: (name: string, parameters: object) => void;
}
