/** A child that only React can open. Whatever it renders is told of its parent through context. */
import { use, type ReactNode } from 'react';
import { Text, View } from 'react-native';
import type { Anchor, Box } from '../boxes/box.js';
import { isElementNode, type Outlet, type OutletNode } from '../document/node.js';
import { keepIfSame, ParentContext, type Parent } from '../document/parent.js';
import { placeInCell } from '../layout/grid/item.js';
import type { Used, Constraints } from '../layout/constraints.js';
import { createGauge, type Gauge } from '../measuring/gauge.js';
import { isRsdElement } from '../platform/rsd.js';
import { getTextStyle, toBoxStyle } from '../style/host-style.js';
import type { Scope } from '../style/scope.js';
import type { HostProps } from '../style/host-style.js';
import { handDown } from './rsd-bridge.js';

declare module '../document/parent.js' {
  interface Parent {
    scope?: Scope;
    /** The element that tells this is Tailwind's. */
    isTailwinds?: boolean;
    /** Set if that element is no box that the layer lays out: what is known of its layout. */
    constraints?: Constraints;
    /** Its host stands below the context, and not above. */
    isAboveHost?: boolean;
  }
}

declare module '../document/node.js' {
  interface Outlet {
    /** As it was last drawn, and for which scope. */
    provider?: ReactNode;
    scope?: Scope;
  }
  interface OutletNode {
    told?: Parent;
    /** Where an element that is new there is drawn, until its parent has laid it out. */
    constraints?: Constraints;
    /** Settled at the start: a view that came later would mount the component anew. */
    hasCell?: boolean;
    gauge?: Gauge;
  }
  interface Document {
    /** Asks for what the components in an element have drawn to be read again. */
    requestContent: (parent: ElementNode) => void;
  }
}

/** A promise may stand for a string, which React Native takes only inside a `Text`. */
function Awaited({
  promise,
  style,
}: {
  promise: PromiseLike<ReactNode>;
  style: object;
}): ReactNode {
  const value = use(promise);
  const isBare = typeof value === 'string' || typeof value === 'number';
  return isBare ? <Text style={style}>{value}</Text> : value;
}

const CONTENTS = { style: { display: 'contents' } };
const HIDDEN = { style: { display: 'none' } };
const WAITING = { position: 'absolute', width: '100%' };

/** A foreign view cannot be told to hide, so in `details` it stands in a view that can. */
function getDetailsProps({ inner }: Box, { content = [] }: OutletNode): HostProps {
  const hasSummary = content.some((one) => isElementNode(one) && one.element.tag === 'summary');
  return inner!.details === 'closed' && content.length > 0 && !hasSummary ? HIDDEN : CONTENTS;
}

/** A foreign view cannot be told its width, so in a grid a component stands in a view that can be its cell. */
function getCellProps(
  node: OutletNode,
  { members }: Anchor,
  constraints: Constraints | undefined,
): HostProps {
  const { document } = node.parent;
  const isForeign = node.content && members.length === 1 && members[0]!.kind === 'foreign';
  if (members.length > 0 && !(isForeign && constraints?.cell)) return CONTENTS;
  // React does not say when a component starts or stops drawing a foreign view. The height of this one does.
  node.gauge ??= createGauge(document, (size) => {
    const hasChanged = (size.height === 0) !== (node.size?.height === 0);
    node.size = size;
    if (hasChanged) document.requestContent(node.parent);
  });
  if (!isForeign) return { style: WAITING, ...node.gauge.props };
  const { cell, align = 'stretch' } = constraints!;
  const used: Used = {
    values: {
      position: 'static',
      alignSelf: align === 'stretch' ? 'flex-start' : align,
      alignItems: cell!.justify,
    },
  };
  placeInCell(used, { ...constraints!, cell: { ...cell!, justify: undefined } });
  return {
    style: toBoxStyle(used.values, cell!.isRtl),
    pointerEvents: 'box-none',
    ...node.gauge.props,
  };
}

/** `constraints` is that of its first member, if that draws itself. */
export function drawOutlet(
  parent: Box,
  anchor: Anchor,
  constraints: Constraints | undefined,
): ReactNode {
  const outlet = anchor.source as Outlet;
  const { node, child } = outlet;
  node.constraints = constraints ?? node.constraints;
  if (!outlet.provider || outlet.scope !== parent.inner) {
    const { inherited } = parent.style;
    const told = { outlet: node, scope: parent.inner, isTailwinds: !isRsdElement(child) };
    const promise = child as PromiseLike<ReactNode>;
    const shown =
      typeof promise.then === 'function' ? (
        <Awaited promise={promise} style={getTextStyle(inherited)} />
      ) : (
        child
      );
    outlet.scope = parent.inner;
    outlet.provider = (
      <ParentContext
        key={node.key}
        value={(node.told = node.told ? keepIfSame(node.told, told) : told)}
      >
        {parent.node.isBridged ? shown : handDown(inherited, shown)}
      </ParentContext>
    );
  }
  const { provider } = outlet;
  node.hasCell ??= (parent.sheet.may.beGrid || parent.tag === 'details') && !anchor.textKey;
  return node.hasCell && !anchor.textKey ? (
    <View
      key={node.key}
      {...(parent.tag === 'details'
        ? getDetailsProps(parent, node)
        : getCellProps(node, anchor, constraints))}
      children={provider}
    />
  ) : (
    provider
  );
}
