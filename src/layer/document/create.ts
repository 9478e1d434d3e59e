/** Makes the records that `node.ts` declares. */
import type { ReactNode } from 'react';
import type { Props } from '../platform/rsd.js';
import { AT_REST } from './node.js';
import type { Document, Element, ElementNode, Outlet, OutletNode } from './node.js';

const NOTHING: readonly never[] = [];

function readDataset(props: Props): string | undefined {
  let text = '';
  for (const name in props) {
    if (name === 'style' || name === 'children' || name === 'className') continue;
    const value = props[name];
    if (!name.startsWith('data-') || name === 'data-testid') return undefined;
    if (typeof value === 'string' || typeof value === 'boolean') text += `${name}\0${value}\0`;
    else if (value != null) return undefined;
  }
  return text;
}

/** Without a node, it gets a new one. `key` and `above` are for that. */
export function createElement(
  tag: string,
  props: Props,
  leaves: readonly object[],
  node?: ElementNode,
  key?: string,
  above?: ElementNode,
): Element {
  // An engine reads a field fastest where all objects have had it from the start.
  const element: Element = {
    kind: 'element',
    node: node!,
    tag,
    props,
    leaves,
    parent: undefined,
    children: NOTHING,
    dataset: readDataset(props),
    isCallers: false,
    isStyled: false,
    StyledHost: undefined,
    isInDisabledFieldset: undefined,
    containerNames: undefined,
    box: undefined,
    drawing: undefined,
  };
  element.node ??= {
    stage: 'created',
    element,
    key: key ?? '',
    parent: above,
    owner: above?.owner as ElementNode,
    document: above?.document as Document,
    state: AT_REST,
    expected: undefined,
    instance: undefined,
    outlet: undefined,
    isNested: false,
    isInText: false,
    inherited: undefined,
    isText: undefined,
    textKey: undefined,
    isChanged: false,
    holdsChange: false,
    isStale: false,
    host: undefined,
    sizes: undefined,
    measured: undefined,
  };
  return element;
}

/** Without a node, it gets a new one. */
export function createOutlet(
  child: ReactNode,
  key: string,
  parent: ElementNode,
  node?: OutletNode,
): Outlet {
  const outlet: Outlet = {
    kind: 'outlet',
    node: node!,
    child,
    placements: NOTHING,
    provider: undefined,
    told: undefined,
  };
  outlet.node ??= {
    outlet,
    key,
    parent,
    content: undefined,
    fiber: undefined,
    isRead: false,
    hasNewNested: false,
    forecast: undefined,
    arrivals: 0,
    textKey: undefined,
    host: undefined,
  };
  return outlet;
}
