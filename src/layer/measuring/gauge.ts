/**
 * Learns a host's size: at once, in the layout effect that follows a commit, so that the first frame
 * has it, and from `onLayout` for later changes and under renderers whose refs cannot measure.
 */
import type { LayoutChangeEvent, LayoutRectangle } from 'react-native';
import type { ReactNode } from 'react';
import type { ElementNode, Size } from '../document/node.js';
import type { Effects } from '../hosts/drawing.js';
import type { Font } from '../layout/text-width.js';
import { isRow } from '../style/display.js';

/** A document's. */
export interface Measuring {
  /** The gauges whose hosts may have changed their size. */
  due: Set<Gauge>;
  /** Those that are due after any change. */
  followHeight: Set<Gauge>;
  /** The renderer has reported some size. A test renderer never does. */
  hasLayout: boolean;
  /** The elements whose layout waits for glyphs to be measured, or for the baseline of a font. */
  awaitingGlyphs: Set<ElementNode>;
  awaitingBaseline: Map<ElementNode, Font>;
  /** How many of those have asked, since the last update, whether the renderer measures. */
  askers: number;
  rulers: ReactNode;
  /** They are called after each update's sizes have been read. */
  afterLayout: Set<() => void>;
}

export const createMeasuring = (): Measuring => ({
  due: new Set(),
  followHeight: new Set(),
  hasLayout: false,
  awaitingGlyphs: new Set(),
  awaitingBaseline: new Map(),
  askers: 0,
  rulers: undefined,
  afterLayout: new Set(),
});

/** A node has one if it has had a gauge, or a node inside it has. */
export interface SizeRecord {
  /** That of its own host. */
  gauge?: Gauge;
  /** That of what it scrolls. */
  content?: Gauge;
  /** Its border box, when that was last read. */
  size?: Size;
  /** How often a measure pass of its has come to an end, and how often in a row that was too early. */
  ends?: number;
  delays?: number;
  /** All that are mounted for it, also those of its cells and its probes. */
  mounted?: Set<Gauge>;
}

export function getSizes(node: ElementNode): SizeRecord {
  if (!node.sizes && node.parent) getSizes(node.parent);
  return (node.sizes ??= {});
}

type Callback = (x: number, y: number, width: number, height: number) => void;

interface Measurable {
  measureLayout?: (relativeTo: unknown, onSuccess: Callback, onFail: () => void) => void;
  measure?: (onSuccess: Callback) => void;
  getBoundingClientRect?: () => Size | undefined;
}

/** For the host. */
export interface GaugeProps {
  ref: (host: unknown) => void;
  onLayout?: (event: LayoutChangeEvent) => void;
}

export interface Gauge {
  /** Absent while nothing depends on the size. */
  onSize: ((size: Size) => void) | undefined;
  /** It is read after all others. */
  isLast?: boolean;
  /** With this, the height that it gives is how far its host stands below the top of that node's. */
  origin?: ElementNode;
  host?: Measurable;
  props: GaugeProps;
}

/** Only `measureLayout` leaves a transform out of the size, as `onLayout` does. */
function measureNow(host: Measurable | undefined): Size | undefined {
  let size: Size | undefined;
  const receive: Callback = (_x, _y, width, height) =>
    void (size = width === undefined ? undefined : { width, height });
  host?.measureLayout?.(host, receive, () => {});
  if (!size) host?.measure?.(receive);
  const { width, height } = size ?? host?.getBoundingClientRect?.() ?? {};
  return width === undefined ? undefined : { width, height: height! };
}

/** `layout` is what an event has said. That may be of a layout that a later commit has replaced. */
function read({ host, origin }: Gauge, layout?: LayoutRectangle): Size | undefined {
  if (!origin)
    return measureNow(host) ?? (layout && { width: layout.width, height: layout.height });
  let top = layout?.y;
  const above = origin.host?.instance;
  if (above)
    host?.measureLayout?.(
      above,
      (_x, y) => (top = y),
      () => {},
    );
  return top === undefined ? top : { width: 0, height: top };
}

/** For each host, a size that layout has given up following. */
const ignored = new WeakMap<Measurable, Size>();

function deliver({ host, onSize, isLast }: Gauge, size: Size): void {
  const known = host && !isLast ? ignored.get(host) : undefined;
  if (known?.width !== size.width || known.height !== size.height) onSize?.(size);
}

function addInside({ sizes, element }: ElementNode, gauges: Set<Gauge>): Set<Gauge> {
  if (!sizes) return gauges;
  sizes.mounted?.forEach((gauge) => gauges.add(gauge));
  for (const { node } of element.box!.below) addInside(node, gauges);
  return gauges;
}

/** Ends a chase between sizes that depend on each other. Any other size counts again. */
export function ignoreSizes(root: ElementNode): void {
  for (const { host } of addInside(root, new Set())) {
    const size = measureNow(host);
    if (size) ignored.set(host!, size);
  }
}

const isFitted = ({ element }: ElementNode): boolean => element.drawing?.template.isFitted === true;

/** Whether the width of one child can change that of another. */
function sharesWidth(node: ElementNode): boolean {
  const { style } = node.element.box!;
  return isFitted(node) || style.outer === 'contents' || (style.inner === 'flex' && isRow(style));
}

/** Notes the gauges that these changes can reach: all around them, and all whose room they may alter. */
export function noteReflows({ due, followHeight }: Measuring, effects: Effects): void {
  const scopes = new Set<ElementNode>();
  const above = new Set<ElementNode>();
  function note(node: ElementNode, isRestyled: boolean): void {
    let scope = isRestyled || sharesWidth(node) ? node : undefined;
    let passesOn = isRestyled || isFitted(node);
    for (let one = node.parent; one && passesOn && sharesWidth(one); one = one.parent) {
      scope = one;
      passesOn = isFitted(one) || one.element.box!.style.outer === 'contents';
    }
    if (scope) scopes.add(scope);
    for (let one: ElementNode | undefined = node; one && !above.has(one); one = one.parent)
      above.add(one);
  }
  for (const node of effects.restyled) note(node, true);
  for (const node of effects.refilled) note(node, false);
  if (above.size > 0) followHeight.forEach((gauge) => due.add(gauge));
  for (const { sizes } of above) sizes?.mounted?.forEach((gauge) => due.add(gauge));
  for (const scope of scopes) if (!isInAny(scope, scopes)) addInside(scope, due);
}

const isInAny = ({ parent }: ElementNode, nodes: ReadonlySet<ElementNode>): boolean =>
  parent !== undefined && (nodes.has(parent) || isInAny(parent, nodes));

/** `node` is the element whose host it measures, or in whose host it stands. */
export function createGauge(node: ElementNode, onSize: Gauge['onSize'], isLast?: boolean): Gauge {
  const { measuring } = node.document;
  const gauge: Gauge = {
    onSize,
    isLast,
    props: {
      ref(host) {
        gauge.host = (host ?? undefined) as Measurable | undefined;
        const mounted = (getSizes(node).mounted ??= new Set());
        if (host) for (const set of [mounted, measuring.due]) set.add(gauge);
        else for (const set of [mounted, measuring.due, measuring.followHeight]) set.delete(gauge);
      },
      onLayout({ nativeEvent }) {
        measuring.hasLayout = true;
        deliver(gauge, read(gauge, nativeEvent.layout)!);
      },
    },
  };
  return gauge;
}

export function readGauges(measuring: Measuring): void {
  const all = [...measuring.due];
  measuring.due.clear();
  for (const gauge of [
    ...all.filter(({ isLast }) => !isLast),
    ...all.filter(({ isLast }) => isLast),
  ]) {
    const size = gauge.onSize && read(gauge);
    if (!size) continue;
    measuring.hasLayout = true;
    deliver(gauge, size);
  }
}

/** Whether the renderer measures. Any host can tell, although its size may be about to change. */
export function canMeasure(measuring: Measuring): boolean {
  const [gauge] = measuring.due;
  return (measuring.hasLayout ||= measureNow(gauge?.host) !== undefined);
}
