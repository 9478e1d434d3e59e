/** A child that only React can open. Whatever it renders is told of its parent through context. */
import { use, type ReactNode } from 'react';
import { Text, View } from 'react-native';
import type { Anchor, Box } from '../boxes/box.js';
import { isRefreshing, provideParent } from '../document/fiber.js';
import { isElementNode, type Outlet, type OutletNode } from '../document/node.js';
import { placeInCell } from '../layout/grid/item.js';
import type { Used, Constraints } from '../layout/constraints.js';
import { createGauge } from '../measuring/gauge.js';
import { isRsdElement } from '../platform/rsd.js';
import { getTextStyle, toBoxStyle, type HostProps } from '../style/host-style.js';
import { lazy } from '../lazy.js';
import type { Mode } from './drawing.js';
import { tell } from './record.js';
import { Bridge } from './rsd-bridge.js';

const loadMoved = lazy(
  () => require('../overlays/moved.js') as typeof import('../overlays/moved.js'),
);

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
  const isForeign = node.content && members.length === 1 && members[0]!.kind === 'foreign';
  if (!isForeign || !constraints?.cell) return CONTENTS;
  const { cell, align = 'stretch', isMeasured } = constraints;
  const used: Used = {
    values: {
      position: 'static',
      alignSelf: align === 'stretch' ? 'flex-start' : align,
      alignItems: cell.justify,
    },
  };
  placeInCell(used, { ...constraints, cell: { ...cell, justify: undefined } });
  const host = node.host!;
  if (isMeasured) {
    host.gauge ??= createGauge(node.parent, (size) => (host.size = size));
    node.parent.document.measuring.due.add(host.gauge);
  }
  return {
    style: toBoxStyle(used.values, cell.isRtl),
    pointerEvents: 'box-none',
    ...host.gauge?.props,
  };
}

function open({ child }: Outlet, { style: { inherited } }: Box): ReactNode {
  const promise = child as PromiseLike<ReactNode>;
  if (typeof promise.then === 'function')
    return <Awaited promise={promise} style={getTextStyle(inherited)} />;
  return isRsdElement(child) ? <Bridge inherited={inherited}>{child}</Bridge> : child;
}

/** `constraints` is that of its first member, if that draws itself. */
export function drawOutlet(
  parent: Box,
  anchor: Anchor,
  constraints: Constraints | undefined,
  mode: Mode,
): ReactNode {
  const outlet = anchor.source as Outlet;
  const { node } = outlet;
  const isBridged = isRsdElement(outlet.child);
  const host = tell(node, {
    outlet: node,
    scope: parent.inner,
    isTailwinds: !isBridged && parent.tag !== 'page',
    isBridged,
  });
  if (outlet.told !== host.told)
    outlet.provider = provideParent((outlet.told = host.told), open(outlet, parent), node.key);

  if (host.moved && mode !== 'copy') return loadMoved().drawStub(node);
  const provider = host.moved ? loadMoved().bringContexts(outlet) : outlet.provider;
  const needsCell = (parent.sheet.may.beGrid || parent.tag === 'details') && !anchor.textKey;
  // A view that came later would mount the component anew.
  host.hasCell ??= needsCell;
  if (process.env.NODE_ENV !== 'production' && needsCell && !host.hasCell)
    host.hasCell = isRefreshing();
  if (!host.hasCell || anchor.textKey) return provider;
  const props =
    parent.tag === 'details'
      ? getDetailsProps(parent, node)
      : getCellProps(node, anchor, constraints);
  return <View key={node.key} {...props} children={provider} />;
}
