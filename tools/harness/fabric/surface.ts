/** The tree that React Native's renderer commits, and what the renderer can ask of it. */
import type { Frame, Size } from '../shadow-tree.js';

export interface View {
  tag: number;
  name: string;
  /** With the styles among them. */
  props: Record<string, unknown>;
  children: View[];
  /** What the renderer wants back with an event. */
  handle: unknown;
}

/** Gives each view's frame in the window, by its tag. */
export type LayOut = (
  roots: readonly View[],
  window: Size,
) => { get: (tag: number) => Frame | undefined };

export interface Counts {
  commits: number;
  measurements: number;
  /** Those that were made, and those that got new props. */
  createdViews: number;
  changedViews: number;
}

export interface Surface {
  roots: View[];
  counts: Counts;
  /** Parents before their children. */
  listViews: () => View[];
  getFrame: (view: Pick<View, 'tag'>) => Frame;
  dispatch: (view: View, type: string, payload?: object) => void;
  /** The views whose frames have changed since they were last told. */
  takeLayoutEvents: () => [View, Frame][];
  uiManager: object;
  /** A newer React Native has the UI manager's methods for single nodes in this module. */
  domModule: object;
}

const NOWHERE: Frame = { x: 0, y: 0, width: 0, height: 0 };

const [DEFAULT_PRIORITY, DISCRETE_PRIORITY] = [0, 1];

const CONTINUOUS = /^top(Layout|Scroll|TouchMove|Load\w*)$/;

type Done = (...lengths: number[]) => void;

export function createSurface(layOut: LayOut, window: Size): Surface {
  const counts = { commits: 0, measurements: 0, createdViews: 0, changedViews: 0 };
  /** The views that have had `onLayout`, each with the frame that it was last told. */
  const told = new Map<number, string>();
  let frames: ReturnType<LayOut> | undefined;
  let handleEvent: (handle: unknown, type: string, payload: object) => void;
  let priority = DEFAULT_PRIORITY;

  const getFrames = (): ReturnType<LayOut> => (frames ??= layOut(surface.roots, window));
  const getFrame = ({ tag }: Pick<View, 'tag'>): Frame => getFrames().get(tag) ?? NOWHERE;

  function measure(view: View): Frame {
    counts.measurements++;
    return getFrame(view);
  }

  function listViews(views = surface.roots, all: View[] = []): View[] {
    for (const view of views) listViews(view.children, (all.push(view), all));
    return all;
  }

  function clone(view: View, children: View[], changes?: View['props']): View {
    const { tag, name, handle, props } = view;
    if (changes) counts.changedViews++;
    if (changes?.onLayout) told.set(tag, told.get(tag) ?? '');
    return { tag, name, handle, props: changes ? { ...props, ...changes } : props, children };
  }

  const nodeMethods = {
    setNativeProps({ tag }: View, props: View['props']) {
      Object.assign(listViews().find((view) => view.tag === tag)?.props ?? {}, props);
      counts.commits++;
      frames = undefined;
    },
    measure(view: View, done: Done) {
      const { x, y, width, height } = measure(view);
      done(0, 0, width, height, x, y);
    },
    measureInWindow(view: View, done: Done) {
      const { x, y, width, height } = measure(view);
      done(x, y, width, height);
    },
    measureLayout(view: View, origin: View, _fail: unknown, done: Done) {
      const [own, other] = [measure(view), getFrame(origin)];
      done(own.x - other.x, own.y - other.y, own.width, own.height);
    },
    getBoundingClientRect(view: View) {
      const { x, y, width, height } = measure(view);
      return [x, y, width, height];
    },
  };

  const surface: Surface = {
    roots: [],
    counts,
    listViews: () => listViews(),
    getFrame,
    dispatch({ handle, tag }, type, payload) {
      priority = CONTINUOUS.test(type) ? DEFAULT_PRIORITY : DISCRETE_PRIORITY;
      try {
        handleEvent(handle, type, { target: tag, ...payload });
      } finally {
        priority = DEFAULT_PRIORITY;
      }
    },
    takeLayoutEvents() {
      const events: [View, Frame][] = [];
      const listeners = told.size > 0 ? listViews().filter(({ props }) => props.onLayout) : [];
      for (const view of listeners) {
        const frame = getFrames().get(view.tag);
        const text = JSON.stringify(frame);
        if (frame && told.get(view.tag) !== text) events.push([view, frame]);
        told.set(view.tag, text);
      }
      return events;
    },
    uiManager: {
      ...nodeMethods,
      createNode(tag: number, name: string, _root: number, props: View['props'], handle: unknown) {
        counts.createdViews++;
        if (props?.onLayout) told.set(tag, '');
        return { tag, name, handle, props: props ?? {}, children: [] };
      },
      cloneNodeWithNewProps: (view: View, props: View['props']) =>
        clone(view, view.children.slice(), props),
      cloneNodeWithNewChildren: (view: View, children: View[] = []) => clone(view, children),
      cloneNodeWithNewChildrenAndProps: (view: View, ...rest: unknown[]) =>
        clone(view, rest.length > 1 ? (rest[0] as View[]) : [], rest.at(-1) as View['props']),
      appendChild: (parent: View, child: View) => void parent.children.push(child),
      createChildSet: () => [],
      appendChildToSet: (set: View[], child: View) => void set.push(child),
      completeRoot(_root: number, children: View[]) {
        surface.roots = children;
        counts.commits++;
        frames = undefined;
      },
      registerEventHandler: (handler: typeof handleEvent) => void (handleEvent = handler),
      setIsJSResponder() {},
      unstable_DefaultEventPriority: DEFAULT_PRIORITY,
      unstable_DiscreteEventPriority: DISCRETE_PRIORITY,
      unstable_getCurrentEventPriority: () => priority,
    },
    domModule: {
      ...nodeMethods,
      // The newest React Native bubbles an event along these.
      getParentNode: ({ tag }: View) =>
        listViews().find(({ children }) => children.some((child) => child.tag === tag))?.handle,
    },
  };
  return surface;
}
