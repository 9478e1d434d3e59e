/**
 * React Strict DOM gives a ref its own, DOM-like view of a host. To make that is the only thing that an
 * element with a ref would need it for, so one element for each tag is asked, and its way serves all.
 */
import type { ReactNode, Ref } from 'react';
import { html } from '../rsd.js';
import type { Box } from '../tree/box.js';
import type { HostProps } from './host-props.js';

type Attach = (host: unknown) => void;

/** What React Strict DOM's element would hand its host. */
interface Source {
  ref: Attach;
  /** Of a field. */
  onSelectionChange?: (event: unknown) => void;
}

/** The ref that an element was last given, and what its host gets for it. */
export interface RefMemory {
  ref?: { given: unknown; kind: string; attach: Attach };
  host?: unknown;
}

const sources = new Map<string, Source>();
let converted: unknown;

function capture(element: unknown): void {
  converted = element;
}

/** A view of a host reports its lengths in the viewport's scale. */
const getKind = ({ tag, outer }: Box): string => `${tag} ${outer.environment.viewportScale}`;

/** What has to be rendered before the first host of its kind that has a ref. */
export function drawRefSource(box: Box): ReactNode {
  const kind = getKind(box);
  if (sources.has(kind)) return undefined;
  const Original = html[box.tag]!;
  return <Original ref={capture} children={(source: Source) => void sources.set(kind, source)} />;
}

/** Lets the element of a kind stand for a host while `use` runs. */
function borrow<Result>(host: unknown, kind: string, use: (source: Source) => Result): Result {
  const source = sources.get(kind)!;
  source.ref(host);
  const result = use(source);
  source.ref(null);
  return result;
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
    memory.host = host;
    if (host == null) return;
    const cleanUp = set(
      given,
      borrow(host, kind, () => converted),
    );
    detach = typeof cleanUp === 'function' ? (cleanUp as () => void) : () => set(given, null);
  }
  memory.ref = { given, kind, attach };
  return attach;
}

/** A field's ref learns `selectionStart` and `selectionEnd` from its events. */
export function followSelection(memory: RefMemory, box: Box): HostProps {
  function tell(event: unknown): void {
    if (memory.host != null)
      borrow(memory.host, getKind(box), (source) => source.onSelectionChange?.(event));
  }
  const { onChange, onInput } = box.props;
  return onChange || onInput
    ? { onSelectionChange: tell, onChange: tell }
    : { onSelectionChange: tell };
}
