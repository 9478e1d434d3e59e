/** An element that is not Tailwind's. React Strict DOM draws it; the layer only notes what is around its children. */
import type { ComponentType, ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { isEqual } from '../cache.js';
import { placeInCell } from '../layout/grid-item.js';
import type { Frame } from '../layout/slot.js';
import type { Props } from '../rsd.js';
import { TAGS } from '../style/tags.js';
import { Effect } from './effect.js';
import { toBoxStyle } from './host-style.js';
import type { IslandProps } from './island.js';
import {
  enclose,
  guessSlot,
  IN_TEXT,
  keepIfSame,
  SurroundingsContext,
  type Surroundings,
} from './surroundings.js';

type Element = Omit<IslandProps, 'island'>;

function read(leaves: readonly object[], key: string): unknown {
  for (let index = leaves.length; index-- > 0;)
    if (key in leaves[index]!) return (leaves[index] as Props)[key];
  return undefined;
}

/** The bridge tells React Strict DOM that every parent is a flex container. This undoes that where it is not. */
function fitToParent(
  style: unknown,
  leaves: readonly object[],
  { slot, inherited }: Surroundings,
): unknown {
  const display = read(leaves, 'display');
  const before: Record<string, unknown> = {};
  if (inherited?.text.pointerEvents === 'none') before.pointerEvents = 'none';
  if (slot.cell && read(leaves, 'width') === undefined) {
    const frame: Frame = { values: {} };
    placeInCell(frame, slot);
    Object.assign(before, toBoxStyle(frame.values, slot.cell.isRtl));
  }
  if (slot.mode === 'row' || slot.mode === 'column' || display === 'flex') return [before, style];
  return [
    { ...before, flexShrink: 0 },
    style,
    display === 'block' && { display: 'flex', flexDirection: 'column' },
  ];
}

function listMarkers({ props, surroundings }: Element): Surroundings['markers'] {
  let own: Record<string, unknown> | undefined;
  for (const name in props)
    if (name.startsWith('data-') && name !== 'data-testid') (own ??= {})[name] = props[name];
  return own ? [...(surroundings.markers ?? []), own] : surroundings.markers;
}

function describeInside(element: Element, old: Surroundings | undefined): Surroundings {
  const {
    tag,
    leaves,
    surroundings: { inherited, link },
  } = element;
  const direction = read(leaves, 'display') === 'flex' && (read(leaves, 'flexDirection') ?? 'row');
  const markers = listMarkers(element);
  return keepIfSame(old, {
    slot: TAGS[tag]!.kind === 'text' ? IN_TEXT : guessSlot(direction, read(leaves, 'alignItems')),
    inherited,
    link: enclose(link, inherited),
    markers: isEqual(old?.markers, markers) ? old?.markers : markers,
  });
}

function tell(inside: Surroundings, children: unknown): unknown {
  if (typeof children === 'function') return (host: Props) => tell(inside, children(host));
  return <SurroundingsContext value={inside}>{children as ReactNode}</SurroundingsContext>;
}

export function drawRsdElement(
  Original: ComponentType<Props>,
  element: Element,
  memory: { told?: Surroundings },
): ReactNode {
  const { tag, props, leaves, surroundings } = element;
  const { children } = props;
  const { announce, isCounted, isTailwinds } = surroundings;
  const isInText = surroundings.slot.mode === 'text';
  let own = props;
  if (isTailwinds && !isInText)
    own = { ...own, style: fitToParent(props.style, leaves, surroundings) };

  // Text alone needs no telling, and React Strict DOM has to see that it is text.
  if (typeof children === 'function' || (typeof children === 'object' && children)) {
    const inside = (memory.told = describeInside(element, memory.told));
    own = { ...own, children: tell(inside, children) };
  }

  // JSX would copy the props once more, for every element of a screen that does not use the layer.
  const drawn = jsx(Original, own);
  const isBlock = isInText && TAGS[tag]!.kind === 'view';
  if (!announce || !(isBlock || isCounted)) return drawn;
  return (
    <>
      {drawn}
      <Effect run={() => announce({ isBlock })} on={[announce, isBlock]} />
    </>
  );
}
