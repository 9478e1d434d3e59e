/**
 * React Strict DOM gives a ref its own, DOM-like view of a host. To make that is the only thing that an
 * element with a ref would need it for, so one element for each tag is asked, and its way serves all.
 */
import type { ReactNode, Ref } from 'react';
import { html } from '../rsd.js';
import type { Box } from '../tree/box.js';
import type { HostProps } from './host-props.js';

type Attach = (host: unknown) => void;

/** The ref that an element was last given, and what its host gets for it. */
export interface RefMemory {
  ref?: { given: unknown; kind: string; attach: Attach };
}

const converters = new Map<string, Attach>();
let converted: unknown;

function capture(element: unknown): void {
  converted = element;
}

/** A view of a host reports its lengths in the viewport's scale. */
const getKind = ({ tag, outer }: Box): string => `${tag} ${outer.environment.viewportScale}`;

/** What has to be rendered before the first host of its kind that has a ref. */
export function drawRefSource(box: Box): ReactNode {
  const kind = getKind(box);
  if (converters.has(kind)) return undefined;
  const Original = html[box.tag]!;
  return (
    <Original
      ref={capture}
      children={({ ref }: HostProps) => void converters.set(kind, ref as Attach)}
    />
  );
}

function convert(host: unknown, kind: string): unknown {
  const attach = converters.get(kind)!;
  attach(host);
  const element = converted;
  attach(null);
  return element;
}

function set(ref: NonNullable<Ref<unknown>>, element: unknown): unknown {
  if (typeof ref === 'function') return ref(element);
  ref.current = element;
  return undefined;
}

/** The same function for as long as the element's ref is the same. */
export function keepRef(memory: RefMemory, box: Box): Attach {
  const [given, kind] = [box.props.ref as NonNullable<Ref<unknown>>, getKind(box)];
  if (memory.ref?.given === given && memory.ref.kind === kind) return memory.ref.attach;
  let detach: (() => unknown) | undefined;
  // It returns no clean-up, which Animated's hosts would not call.
  function attach(host: unknown): void {
    detach?.();
    detach = undefined;
    if (host == null) return;
    const cleanUp = set(given, convert(host, kind));
    detach = typeof cleanUp === 'function' ? (cleanUp as () => void) : () => set(given, null);
  }
  memory.ref = { given, kind, attach };
  return attach;
}
