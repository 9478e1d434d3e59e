/** An element that is not Tailwind's. React Strict DOM draws it; the layer only notes what is around its children. */
import type { ComponentType, ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { isEqual } from '../cache.js';
import { keepIfSame, ParentContext, type Parent } from '../document/parent.js';
import { getKind } from '../document/tags.js';
import { Bridge } from '../hosts/rsd-bridge.js';
import { guessConstraints } from '../layout/foreign.js';
import { IN_TEXT } from '../layout/constraints.js';
import type { Props } from '../platform/rsd.js';
import type { OutermostProps } from '../render/outermost.js';
import { reportAnimatedStyle } from '../style/foreign.js';

type Element = Pick<OutermostProps, 'tag' | 'props' | 'leaves' | 'parent'>;

function read(leaves: readonly object[], key: string): unknown {
  for (let index = leaves.length; index-- > 0;)
    if (key in leaves[index]!) return (leaves[index] as Props)[key];
  return undefined;
}

/** The bridge tells React Strict DOM that every parent is a flex container. This undoes that where it is not. */
function fitToParent({ props: { style }, leaves, parent: { scope } }: Element): unknown {
  const display = read(leaves, 'display');
  const before = scope!.inherited.text.pointerEvents === 'none' ? { pointerEvents: 'none' } : {};
  if (scope!.layout !== 'flow' || display === 'flex') return [before, style];
  return [
    { ...before, flexShrink: 0 },
    style,
    display === 'block' && { display: 'flex', flexDirection: 'column' },
  ];
}

function listMarkers({ props, parent }: Element): Parent['markers'] {
  let own: Record<string, unknown> | undefined;
  for (const name in props)
    if (name.startsWith('data-') && name !== 'data-testid') (own ??= {})[name] = props[name];
  return own ? [...(parent.markers ?? []), own] : parent.markers;
}

function describeInside(element: Element, old: Parent | undefined): Parent {
  const {
    tag,
    leaves,
    parent: { outlet, scope },
  } = element;
  const direction = read(leaves, 'display') === 'flex' && (read(leaves, 'flexDirection') ?? 'row');
  const markers = listMarkers(element);
  return keepIfSame(old, {
    constraints:
      getKind(tag) === 'text' ? IN_TEXT : guessConstraints(direction, read(leaves, 'alignItems')),
    outlet,
    scope,
    isBridged: scope !== undefined,
    markers: isEqual(old?.markers, markers) ? old?.markers : markers,
  });
}

function tell(inside: Parent, children: unknown): unknown {
  if (typeof children === 'function') return (host: Props) => tell(inside, children(host));
  return <ParentContext value={inside}>{children as ReactNode}</ParentContext>;
}

export function drawRsdElement(
  Original: ComponentType<Props>,
  element: Element,
  memory: { told?: Parent },
): ReactNode {
  const { props, parent } = element;
  const { children } = props;
  let own = props;
  if (
    process.env.NODE_ENV !== 'production' &&
    element.leaves.some((leaf) => 'viewDescriptors' in leaf)
  )
    reportAnimatedStyle();
  if (parent.isTailwinds && !parent.outlet!.textKey) own = { ...own, style: fitToParent(element) };

  // Text alone needs no telling, and React Strict DOM has to see that it is text.
  if (typeof children === 'function' || (typeof children === 'object' && children)) {
    const inside = (memory.told = describeInside(element, memory.told));
    own = { ...own, children: tell(inside, children) };
  }
  // JSX would copy the props once more, for every element of a screen that does not use the layer.
  const drawn = jsx(Original, own);
  if (!parent.scope || parent.isBridged) return drawn;
  return <Bridge inherited={parent.scope.inherited}>{drawn}</Bridge>;
}
