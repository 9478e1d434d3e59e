/** What is kept about a host from one drawing to the next. Much of it is chosen once, since a new host would mount all inside it anew. */
import type { Component } from 'react';
import type { Provided } from '../document/fiber.js';
import type { ElementNode, OutletNode, Size } from '../document/node.js';
import { keepIfSame, type Parent } from '../document/parent.js';
import type { Axes } from '../layout/scroll.js';
import type { Gauge } from '../measuring/gauge.js';
import type { Scroller } from '../scrolling/offset.js';
import type { HostStyle } from '../style/host-style.js';
import type { Placement } from './drawing.js';

export interface HostRecord {
  /** React Native's, while something holds a ref to it. */
  instance?: object;
  /** The view at its static position, while it is drawn elsewhere. */
  place?: object;
  /** The element's own ref, while it is set. */
  ref?: { given: unknown; detach: () => void };
  /** What its host gets as a ref, and the ref of the app's that this serves too. */
  attach?: { given: unknown; ref: (instance: object | null) => void };
  /** Its host has called that. A component of another kind may drop a ref. */
  takesRef?: boolean;
  /** Those of `addEventListener()`, by the type of their event. */
  listeners?: Record<string, Set<(event: object) => void> | undefined>;
  /** What a ref and an event's target hold. */
  domElement?: object;
  /** Of a picture that has loaded. */
  natural?: Size;
  /** Those of its scroll views. */
  axes?: Axes;
  scroller?: Scroller;
  /** It is sticky, or has been, and follows its scroller by itself. */
  follows?: boolean;
  /** A transition or an animation has started on it, so a component beside it moves it from then on. */
  moves?: boolean;
  /** What such components lay over its style, by their names. */
  overlays?: Readonly<Record<string, HostStyle | undefined>>;
}

export interface OutletRecord {
  /** What its provider last said. */
  told: Parent;
  /** As of the last render, for the elements that are new there. */
  placements: readonly Placement[];
  /** Whether it stands in a view that can be a grid's cell. */
  hasCell: boolean | undefined;
  gauge: Gauge | undefined;
  /** Of that view. */
  size: Size | undefined;
  /** A copy of its parent has been drawn without it. */
  isCopied?: boolean;
  /** Set while it stands in such a copy: who renders that, and the contexts of its own place. */
  moved?: { renderer: Component<object>; contexts: Provided };
}

export const getHost = (node: ElementNode): HostRecord => (node.host ??= {});

/** Notes what an outlet's provider is to say. */
export function tell(node: OutletNode, told: Parent): OutletRecord {
  const { host } = node;
  if (!host)
    return (node.host = {
      told,
      placements: [],
      hasCell: undefined,
      gauge: undefined,
      size: undefined,
    });
  host.told = keepIfSame(host.told, told);
  return host;
}
