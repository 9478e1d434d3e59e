/**
 * React Strict DOM gives a ref its own, DOM-like view of a host. To make that is the only thing that an
 * element with a ref would need it for, so one element for each tag is asked, and its way serves all.
 */
import type { ReactNode, Ref } from 'react';
import type { ElementNode } from '../document/node.js';
import { addProps } from '../events/states.js';
import type { GaugeProps } from '../measuring/gauge.js';
import { html } from '../platform/rsd.js';
import type { Box } from '../boxes/box.js';
import type { HostProps } from '../style/host-style.js';

type AnyRef = NonNullable<Ref<unknown>>;
type Attach = (host: unknown) => void;

/** What React Strict DOM's element would hand its host. */
interface Source {
  ref: Attach;
  /** Of a field. */
  onSelectionChange?: (event: unknown) => void;
}

declare module '../document/node.js' {
  interface ElementNode {
    /** The ref that it was last given, and what its host gets for that. */
    ref?: { given: unknown; kind: string; attach: Attach };
    gaugedRef?: { given: unknown; attach: Attach };
    host?: unknown;
  }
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
  return (
    <Original
      key={`${box.key} ref`}
      ref={capture}
      children={(source: Source) => void sources.set(kind, source)}
    />
  );
}

/** Lets the element of a kind stand for a host while `use` runs. */
function borrow<Result>(host: unknown, kind: string, use: (source: Source) => Result): Result {
  const source = sources.get(kind)!;
  source.ref(host);
  const result = use(source);
  source.ref(null);
  return result;
}

function set(ref: AnyRef, element: unknown): unknown {
  if (typeof ref === 'function') return ref(element);
  ref.current = element;
  return undefined;
}

/** It returns no clean-up, which Animated's hosts would not call. */
function createAttach(given: AnyRef, convert: (host: unknown) => unknown): Attach {
  let detach: (() => unknown) | undefined;
  return (host) => {
    detach?.();
    detach = undefined;
    const value = convert(host);
    if (value == null) return;
    const cleanUp = set(given, value);
    detach = typeof cleanUp === 'function' ? (cleanUp as () => void) : () => set(given, null);
  };
}

/** The same function for as long as the element's ref is the same. */
export function keepRef(box: Box): Attach {
  const [{ node }, given, kind] = [box, box.props.ref as AnyRef, getKind(box)];
  if (node.ref?.given === given && node.ref.kind === kind) return node.ref.attach;
  const attach = createAttach(
    given,
    (host) => (node.host = host) && borrow(host, kind, () => converted),
  );
  node.ref = { given, kind, attach };
  return attach;
}

/** Adds a gauge's props to those of a host, which may have a ref already. */
export function addGauge(
  node: ElementNode,
  props: HostProps,
  gauge: GaugeProps | undefined,
): HostProps {
  if (!gauge) return props;
  const given = props.ref as AnyRef | null | undefined;
  if (given && node.gaugedRef?.given !== given)
    node.gaugedRef = {
      given,
      attach: createAttach(given, (host) => (gauge.ref(host), host)),
    };
  props.ref = given ? node.gaugedRef!.attach : gauge.ref;
  return gauge.onLayout ? addProps(props, { onLayout: gauge.onLayout }) : props;
}

/** A field's ref learns `selectionStart` and `selectionEnd` from its events. */
export function followSelection(box: Box): HostProps {
  function tell(event: unknown): void {
    const { host } = box.node;
    if (host != null) borrow(host, getKind(box), (source) => source.onSelectionChange?.(event));
  }
  const { onChange, onInput } = box.props;
  return onChange || onInput
    ? { onSelectionChange: tell, onChange: tell }
    : { onSelectionChange: tell };
}
