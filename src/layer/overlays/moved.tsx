/**
 * An overlay is a copy, and the components in it stay mounted where they are written. A view of React Native's cannot be
 * copied, so the outlet that holds it is rendered inside the copy, with the contexts of its own place.
 */
import { use, useLayoutEffect, type ReactNode } from 'react';
import { report } from '../../shared/report.js';
import { describeBox } from '../boxes/box.js';
import { markChanged } from '../boxes/invalidate.js';
import { hasOwnStateIn, listContexts, type Provided } from '../document/fiber.js';
import { isElementNode, type Content, type Outlet, type OutletNode } from '../document/node.js';
import type { Instance } from '../render/instance.js';

function redraw({ parent }: OutletNode): void {
  markChanged(parent);
  parent.document.requestUpdate();
}

const needsReact = (one: Content): boolean =>
  typeof one === 'object' && (isElementNode(one) ? one.element.isCallers : !one.isApart);

/** Says whether the outlet stands in the copy. One that has to will from the next update on. */
export function claimOutlet(
  node: OutletNode,
  renderer: Instance,
  claimed: Set<OutletNode>,
): boolean {
  const { host, content, isRead, parent } = node;
  if (!host || !isRead) return false;
  if (host.moved) return true;
  if (!content?.some(needsReact)) return !(host.isCopied = true);
  if (host.isCopied && hasOwnStateIn(node)) {
    if (process.env.NODE_ENV !== 'production')
      report(
        `${describeBox(parent.element.box!)} is in a dialog, a popover or a fixed element, and holds a component with state that has begun to return a view of React Native's. That view is not drawn, since the component would lose its state. Have it return an html.div around the view.`,
      );
    return false;
  }
  host.moved = { renderer, contexts: listContexts(node, renderer) };
  claimed.add(node);
  redraw(node);
  return false;
}

export function releaseOutlet(node: OutletNode): void {
  node.host!.moved = node.host!.isCopied = undefined;
  redraw(node);
}

/** Stands in the outlet's place, and passes each change of a context on. */
function Stub({ outlet }: { outlet: OutletNode }): null {
  const { moved } = outlet.host!;
  const contexts: Provided = moved?.contexts.map(([context]) => [context, use(context)]) ?? [];
  useLayoutEffect(() => {
    if (contexts.every(([, value], index) => Object.is(value, moved!.contexts[index]![1]))) return;
    moved!.contexts = contexts;
    redraw(outlet);
  });
  return null;
}

export const drawStub = (node: OutletNode): ReactNode => <Stub key={node.key} outlet={node} />;

export const bringContexts = ({ node, provider }: Outlet): ReactNode =>
  node.host!.moved!.contexts.reduce(
    (inside, [Context, value]) => <Context key={node.key} value={value} children={inside} />,
    provider,
  );
