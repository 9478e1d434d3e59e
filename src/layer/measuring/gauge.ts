/**
 * Learns a host's size: at once, in the layout effect that follows a commit, so that the first frame
 * has it, and from `onLayout` for later changes and under renderers whose refs cannot measure.
 */
import type { LayoutChangeEvent } from 'react-native';
import type { Document, Size } from '../document/node.js';

declare module '../document/node.js' {
  interface Document {
    gauges: Set<Gauge>;
    /** The renderer has reported some size. A test renderer never does. */
    hasLayout?: boolean;
  }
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

/** For each host, a size that layout has given up following. */
const ignored = new WeakMap<Measurable, Size>();

function deliver({ host, onSize, isLast }: Gauge, size: Size): void {
  const known = host && !isLast ? ignored.get(host) : undefined;
  if (known?.width !== size.width || known.height !== size.height) onSize?.(size);
}

/** Ends a chase between sizes that depend on each other. Any other size counts again. */
export function ignoreSizes(document: Document): void {
  for (const { host } of document.gauges) {
    const size = measureNow(host);
    if (size) ignored.set(host!, size);
  }
}

export function createGauge(document: Document, onSize: Gauge['onSize'], isLast?: boolean): Gauge {
  const gauge: Gauge = {
    onSize,
    isLast,
    props: {
      ref(host) {
        gauge.host = (host ?? undefined) as Measurable | undefined;
        if (host) document.gauges.add(gauge);
        else document.gauges.delete(gauge);
      },
      onLayout({
        nativeEvent: {
          layout: { width, height },
        },
      }) {
        document.hasLayout = true;
        // The event may be of a layout that a later commit has replaced.
        deliver(gauge, measureNow(gauge.host) ?? { width, height });
      },
    },
  };
  return gauge;
}

export function readGauges(document: Document): void {
  const all = [...document.gauges];
  for (const gauge of [
    ...all.filter(({ isLast }) => !isLast),
    ...all.filter(({ isLast }) => isLast),
  ]) {
    const size = gauge.onSize && measureNow(gauge.host);
    if (!size) continue;
    document.hasLayout = true;
    deliver(gauge, size);
  }
}
