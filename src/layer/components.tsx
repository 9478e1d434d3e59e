/** The layer's `html.*` and `compat.native`. Each decides whether its element is Tailwind's, and hands it on. */
import { use, useState, type ComponentType, type ReactNode } from 'react';
import type { Origin } from '../native/result.js';
import { report } from '../shared/report.js';
import { createIsland, drawIsland, type IslandProps } from './draw/island.js';
import { drawRsdElement } from './draw/rsd-element.js';
import { useInheritance } from './draw/scope.js';
import { SurroundingsContext, type Surroundings } from './draw/surroundings.js';
import { compat as rsdCompat, html as rsdHtml, type Props } from './rsd.js';
import { findOrigin, listLeaves } from './style/leaves.js';
import type { Island } from './tree/box.js';
import { tagsByComponent, willHoldState } from './tree/children.js';

/** What an element keeps from render to render. */
interface Memory {
  isTailwinds?: boolean;
  origin?: Origin;
  island?: Island;
  told?: Surroundings;
}

const createState = (): { memory: Memory } => ({ memory: {} });

/** An element whose parent is not Tailwind's. It inherits from the page, and from React Strict DOM's elements above. */
function Root({ element, origin }: { element: IslandProps; origin: Origin }): ReactNode {
  return drawIsland(element, useInheritance(element.surroundings)(origin));
}

function useElement(
  Original: ComponentType<Props>,
  tag: string,
  props: Props,
  forLayer: Props = props,
): ReactNode {
  const surroundings = use(SurroundingsContext);
  const [{ memory }, setState] = useState(createState);
  const leaves = listLeaves(props.style);
  const origin = findOrigin(leaves);
  const wanted = origin !== undefined || (leaves.length === 0 && surroundings.isTailwinds === true);

  // The two kinds have different hosts, so an element with state inside stays the kind that it was.
  if (wanted !== (memory.isTailwinds ??= wanted) && !willHoldState(tag, props)) {
    memory.isTailwinds = wanted;
  } else if (process.env.NODE_ENV !== 'production' && wanted && !memory.isTailwinds) {
    report(
      `<html.${tag}> got its first tw() style after it was mounted, so React Strict DOM goes on drawing it without the element layer. Write tw(isOn && '…'), not isOn && tw('…').`,
    );
  }
  if (!memory.isTailwinds)
    return drawRsdElement(Original, { tag, props, leaves, surroundings }, memory);

  const island = (memory.island ??= createIsland(() => setState({ memory })));
  const element = { tag, props: forLayer, leaves, surroundings, island };
  if (surroundings.isTailwinds) return drawIsland(element, surroundings.inherited!);
  memory.origin = origin ?? memory.origin;
  return <Root element={element} origin={memory.origin!} />;
}

function createComponent(tag: string, Original: ComponentType<Props>): ComponentType<Props> {
  const Component = (props: Props): ReactNode => useElement(Original, tag, props);
  Component.displayName = `html.${tag}`;
  tagsByComponent.set(Component, tag);
  return Component;
}

export const html: Readonly<Record<string, ComponentType<Props>>> = Object.freeze(
  Object.fromEntries(
    Object.entries(rsdHtml).map(([tag, Original]) => [tag, createComponent(tag, Original)]),
  ),
);

const COMPAT_TAGS: readonly unknown[] = ['img', 'input', 'span', 'textarea'];

function Native(props: Props): ReactNode {
  const { as, ...rest } = props;
  if (typeof props.children !== 'function')
    throw new Error('<compat.native> takes a function as its child.');
  return useElement(
    rsdCompat.native,
    COMPAT_TAGS.includes(as) ? (as as string) : 'div',
    props,
    rest,
  );
}

export const compat = Object.freeze({ native: Native });
