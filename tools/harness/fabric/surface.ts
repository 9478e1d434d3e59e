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

export interface Point {
  x: number;
  y: number;
}

/** Gives each view's frame in the window, by its tag. */
export type LayOut = (
  roots: readonly View[],
  window: Size,
  texts: ReadonlyMap<number, string>,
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
  /** The nearest first. */
  listAncestors: (view: Pick<View, 'tag'>) => View[];
  /** As laid out. */
  getFrame: (view: Pick<View, 'tag'>) => Frame;
  /** With scrolling and transforms. */
  locate: (view: View, readProps?: (view: View) => View['props']) => Frame;
  /** Of scroll views, and of fields, by their tags. */
  offsets: Map<number, Point>;
  texts: ReadonlyMap<number, string>;
  setText: (tag: number, text: string) => void;
  getResponder: () => { tag: number; blocks: boolean } | undefined;
  onCommand?: (view: View, name: string, parameters: unknown[]) => void;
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

/** The rectangle around a transformed one. A transform goes about the middle of the view that has it. */
function transform(rect: Frame, own: Frame, calls: unknown): Frame {
  let { x, y, width, height } = rect;
  const [middleX, middleY] = [own.x + own.width / 2, own.y + own.height / 2];
  for (const [name, value] of ((calls ?? []) as object[]).flatMap(Object.entries).reverse()) {
    const read = (whole: number): number =>
      parseFloat(value) * (`${value}`.endsWith('%') ? whole / 100 : 1);
    if (name === 'rotate') {
      const angle = read(0) * (`${value}`.endsWith('deg') ? Math.PI / 180 : 1);
      const [cos, sin, dx, dy] = [
        Math.cos(angle),
        Math.sin(angle),
        x + width / 2 - middleX,
        y + height / 2 - middleY,
      ];
      [width, height] = [
        Math.abs(width * cos) + Math.abs(height * sin),
        Math.abs(width * sin) + Math.abs(height * cos),
      ];
      [x, y] = [
        middleX + dx * cos - dy * sin - width / 2,
        middleY + dx * sin + dy * cos - height / 2,
      ];
    }
    if (name === 'translateX') x += read(own.width);
    if (name === 'translateY') y += read(own.height);
    if (/^scaleX?$/.test(name)) [x, width] = [middleX + (x - middleX) * value, width * value];
    if (/^scaleY?$/.test(name)) [y, height] = [middleY + (y - middleY) * value, height * value];
  }
  return { x, y, width, height };
}

export function createSurface(layOut: LayOut, window: Size): Surface {
  const counts = { commits: 0, measurements: 0, createdViews: 0, changedViews: 0 };
  /** The views that have had `onLayout`, each with the frame that it was last told. */
  const told = new Map<number, string>();
  let frames: ReturnType<LayOut> | undefined;
  let handleEvent: (handle: unknown, type: string, payload: object) => void;
  let priority = DEFAULT_PRIORITY;
  let parents: Map<number, View> | undefined;
  let responder: ReturnType<Surface['getResponder']>;
  const offsets = new Map<number, Point>();
  const texts = new Map<number, string>();

  const getFrames = (): ReturnType<LayOut> => (frames ??= layOut(surface.roots, window, texts));
  const getFrame = ({ tag }: Pick<View, 'tag'>): Frame => getFrames().get(tag) ?? NOWHERE;

  function measure(view: View): Frame {
    counts.measurements++;
    return getFrame(view);
  }

  function listViews(views = surface.roots, all: View[] = []): View[] {
    for (const view of views) listViews(view.children, (all.push(view), all));
    return all;
  }

  function listAncestors({ tag }: Pick<View, 'tag'>): View[] {
    parents ??= new Map(
      listViews().flatMap((view) => view.children.map((child) => [child.tag, view])),
    );
    const parent = parents.get(tag);
    return parent ? [parent, ...listAncestors(parent)] : [];
  }

  function locate(view: View, readProps = ({ props }: View): View['props'] => props): Frame {
    const above = listAncestors(view);
    let rect = getFrame(view);
    for (const one of [above[0]?.children.find(({ tag }) => tag === view.tag) ?? view, ...above]) {
      const { x, y } = (one.tag !== view.tag && offsets.get(one.tag)) || NOWHERE;
      rect = transform(
        { ...rect, x: rect.x - x, y: rect.y - y },
        getFrame(one),
        readProps(one).transform,
      );
      if (one.name.includes('Modal')) break;
    }
    return rect;
  }

  /** The lowest edge of all that is seen of a view. */
  function findEnd(view: View): number {
    const { y, height } = getFrame(view);
    return Math.max(
      y + height,
      ...((view.props.overflow ?? 'visible') === 'visible' ? view.children.map(findEnd) : []),
    );
  }

  function measureInWindow(view: View): Frame {
    counts.measurements++;
    return locate(view);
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
      const { x, y, width, height } = measureInWindow(view);
      done(0, 0, width, height, x, y);
    },
    measureInWindow(view: View, done: Done) {
      const { x, y, width, height } = measureInWindow(view);
      done(x, y, width, height);
    },
    measureLayout(view: View, origin: View, _fail: unknown, done: Done) {
      const [own, other] = [measure(view), getFrame(origin)];
      done(own.x - other.x, own.y - other.y, own.width, own.height);
    },
    getBoundingClientRect(view: View) {
      const { x, y, width, height } = measureInWindow(view);
      return [x, y, width, height];
    },
  };

  const surface: Surface = {
    roots: [],
    counts,
    listViews: () => listViews(),
    listAncestors,
    getFrame,
    locate,
    offsets,
    texts,
    setText(tag, text) {
      if (text !== (texts.get(tag) ?? '')) frames = undefined;
      texts.set(tag, text);
    },
    getResponder: () => responder,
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
        const own = getFrames().get(view.tag);
        const parent = listAncestors(view).find(
          ({ name, props }) => name !== 'LayoutConformance' && props.display !== 'contents',
        );
        const { x, y } = parent ? getFrame(parent) : NOWHERE;
        const frame = own && { ...own, x: own.x - x, y: own.y - y };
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
        frames = parents = undefined;
      },
      registerEventHandler: (handler: typeof handleEvent) => void (handleEvent = handler),
      setIsJSResponder({ tag }: View, isOn: boolean, blocks: boolean) {
        if (isOn || responder?.tag === tag) responder = isOn ? { tag, blocks } : undefined;
      },
      dispatchCommand: (view: View, name: string, parameters: unknown[]) =>
        surface.onCommand?.(view, name, parameters),
      sendAccessibilityEvent() {},
      findShadowNodeByTag_DEPRECATED: (tag: number) => listViews().find((view) => view.tag === tag),
      unstable_DefaultEventPriority: DEFAULT_PRIORITY,
      unstable_DiscreteEventPriority: DISCRETE_PRIORITY,
      unstable_getCurrentEventPriority: () => priority,
    },
    domModule: {
      ...nodeMethods,
      // The newest React Native bubbles an event along these.
      getParentNode: (view: View) => listAncestors(view)[0]?.handle,
      getScrollSize(view: View) {
        const { y, width } = getFrame(view);
        return [width, Math.max(y, ...view.children.map(findEnd)) - y];
      },
    },
  };
  return surface;
}
