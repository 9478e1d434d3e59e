/** What is kept about a host from one drawing to the next. Much of it is chosen once, since a new host would mount all inside it anew. */
import type { Ref } from 'react';
import type { ElementNode, OutletNode, Size, StateName } from '../document/node.js';
import { keepIfSame, type Parent } from '../document/parent.js';
import type { Axes } from '../layout/scroll.js';
import type { Gauge } from '../measuring/gauge.js';
import type { HostProps, HostStyle } from '../style/host-style.js';
import type { Placement } from './drawing.js';

export interface HostRecord {
  /** React Native's, while something holds a ref to it. */
  instance?: object;
  /** The ref that the element was last given, and what its host gets for that. */
  ref?: { given: Ref<unknown> | undefined; attach: (instance: object | null) => void };
  /** Its host has called that. A component of another kind may drop a ref. */
  takesRef?: boolean;
  /** The states that it listens for. */
  listening?: { states: readonly StateName[]; handlers: HostProps };
  /** What a ref and an event's target hold. */
  domElement?: object;
  isPressable?: boolean;
  /** Those of its scroll views. */
  axes?: Axes;
  /** Its scroll view sticks some of its children. */
  hasHeaders?: boolean;
  /** It is one of those children. */
  isHeader?: boolean;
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
