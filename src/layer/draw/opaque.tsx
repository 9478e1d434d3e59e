/** A child that the layer cannot see into. Whatever it renders is told its place through context. */
import { use, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { Text, View } from 'react-native';
import { reportForeign } from '../../shared/foreign.js';
import { report } from '../../shared/report.js';
import { intern, type Slot } from '../layout/slot.js';
import type { Inherited } from '../style/inherited.js';
import { findOrigin, listLeaves } from '../style/leaves.js';
import { describeBox, type Box, type Opaque } from '../tree/box.js';
import { isRsdElement } from '../tree/children.js';
import { handDown } from './bridge.js';
import { planCell, withoutSpan } from './cell.js';
import { Effect } from './effect.js';
import { getTextStyle } from './host-style.js';
import type { Measurer } from './measure.js';
import { createPort, type Port } from './port.js';
import {
  enclose,
  FOREIGN,
  getScrollViewContext,
  keepIfSame,
  moveLink,
  notify,
  SurroundingsContext,
  type Surroundings,
} from './surroundings.js';

/** A box as its children are drawn. */
export interface Parent {
  box: Box;
  measurer?: Measurer;
  isBridged?: boolean;
}

interface OpaqueProps {
  child: Opaque;
  slot: Slot;
  parent: Parent;
}

/** A promise may stand for a string, which React Native takes only inside a `Text`. */
function Awaited({
  promise,
  inherited,
}: {
  promise: PromiseLike<ReactNode>;
  inherited: Inherited;
}): ReactNode {
  const value = use(promise);
  const isBare = typeof value === 'string' || typeof value === 'number';
  return isBare ? <Text style={getTextStyle(inherited)}>{value}</Text> : value;
}

function reportLimits(
  { child: { host, element }, slot, parent: { box } }: OpaqueProps,
  hasCell: boolean,
): void {
  if (slot.cell && !hasCell && host) {
    report(
      `${describeBox(box)} became a grid after its children were mounted, so React Native's own components in it get no cell. Give it "grid" from the start, with "grid-cols-1" for a list.`,
    );
  }
  const stylesChildren = box.sheet.childRules?.some(({ declarations }) =>
    Object.keys(declarations).some((key) => !/^(margin|--)/.test(key)),
  );
  if (stylesChildren && (host ?? isRsdElement(element))) {
    report(
      `${describeBox(box)} cannot style a child on native that tw() does not style. Give that child a tw() style, or put an html.div around it.`,
    );
  }
  const props = host === 'react-native' ? (element as { props: object }).props : {};
  for (const [name, value] of Object.entries(props)) {
    const origin = /style$/i.test(name) && findOrigin(listLeaves(value));
    if (origin) reportForeign(origin.items);
  }
}

function drawContent(port: Port, slot: Slot, { box, measurer, isBridged }: Parent): ReactNode {
  const { element, host, isInline } = port.child;
  const { inherited } = box.style;
  const next: Surroundings = host
    ? {
        slot: isInline ? slot : FOREIGN,
        isTailwinds: host === 'react-native',
        inherited,
        link: enclose(port, inherited),
      }
    : {
        slot,
        isTailwinds: true,
        inherited,
        childRules: box.sheet.childRules,
        link: port,
        measurer: slot.isGridItem && port.hasCell ? undefined : measurer,
        scrollView: use(getScrollViewContext()),
        announce: port.announce,
        isCounted: port.hasCell,
      };
  port.told = keepIfSame(port.told, next);
  const promise = element as PromiseLike<ReactNode>;
  const shown =
    typeof promise.then === 'function' ? (
      <Awaited promise={promise} inherited={inherited} />
    ) : (
      element
    );
  return (
    <SurroundingsContext value={port.told}>
      {isBridged ? shown : handDown(inherited, shown)}
    </SurroundingsContext>
  );
}

function Cell({ port, slot, parent }: Omit<OpaqueProps, 'child'> & { port: Port }): ReactNode {
  const [count, setCount] = useState(1);
  port.onCount = setCount;
  useLayoutEffect(() => setCount(port.news?.size ?? 0), [port]);
  const { props, inner } = planCell(port.child, slot, parent, count);
  return <View {...props}>{drawContent(port, intern(inner), parent)}</View>;
}

export function OpaqueChild(props: OpaqueProps): ReactNode {
  const { child, slot, parent } = props;
  const port = (useRef<Port>(undefined).current ??= createPort(child, parent.box));
  port.child = child;
  port.parent = parent.box;
  moveLink(port, child.place);
  if (process.env.NODE_ENV !== 'production') reportLimits(props, port.hasCell);

  const content = port.hasCell ? (
    <Cell port={port} slot={slot} parent={parent} />
  ) : (
    drawContent(port, withoutSpan(slot), parent)
  );
  if (port.listeners.size === 0) return content;
  return (
    <>
      {content}
      <Effect run={() => notify(port)} />
    </>
  );
}
