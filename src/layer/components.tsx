/** The layer's `html.*` and `compat.native`. Each decides whether its element is Tailwind's, and hands it on. */
import { isValidElement, use, useState, type ComponentType, type ReactNode } from 'react';
import type { Origin } from '../native/result.js';
import { report } from '../shared/report.js';
import { inheritFromRsd, readFromAbove } from './draw/bridge.js';
import { Island, type IslandProps } from './draw/island.js';
import { RsdElement } from './draw/rsd-element.js';
import { SurroundingsContext } from './draw/surroundings.js';
import { useEnvironment } from './environment.js';
import { compat as rsdCompat, html as rsdHtml, VariablesContext, type Props } from './rsd.js';
import { getPageStyle } from './style/root.js';
import { findOrigin, listLeaves } from './style/sheet.js';
import { flattenChildren, tagsByComponent } from './tree/children.js';

/** An element whose parent is not Tailwind's. It inherits from the page, and from React Strict DOM's elements above. */
function Root({
  origin,
  ...island
}: Omit<IslandProps, 'inherited'> & { origin: Origin }): ReactNode {
  const page = getPageStyle(origin, useEnvironment(), use(VariablesContext));
  const base = island.surroundings.inherited ?? page;
  return readFromAbove((style) => <Island {...island} inherited={inheritFromRsd(base, style)} />);
}

function holdsState(tag: string | undefined, { children, ref }: Props): boolean {
  if (!tag || tag === 'input' || tag === 'textarea' || ref || typeof children === 'function')
    return true;
  return flattenChildren(children).some(
    ({ child }) =>
      typeof child !== 'string' &&
      (!isValidElement<Props>(child) ||
        holdsState(tagsByComponent.get(child.type as object), child.props)),
  );
}

function useElement(
  Original: ComponentType<Props>,
  tag: string,
  props: Props,
  forLayer: Props = props,
): ReactNode {
  const surroundings = use(SurroundingsContext);
  const leaves = listLeaves(props.style);
  const found = findOrigin(leaves);
  const wanted = Boolean(found ?? (leaves.length === 0 && surroundings.isTailwinds));

  // The two kinds have different hosts, so an element with state inside stays the kind that it was.
  const [kind, setKind] = useState({ isTailwinds: wanted, origin: found });
  let { isTailwinds } = kind;
  if (wanted !== isTailwinds && !holdsState(tag, props)) {
    setKind({ isTailwinds: (isTailwinds = wanted), origin: found });
  } else if (process.env.NODE_ENV !== 'production' && wanted && !isTailwinds) {
    report(
      `<html.${tag}> got its first tw() style after it was mounted, so React Strict DOM goes on drawing it without the element layer. Write tw(isOn && '…'), not isOn && tw('…').`,
    );
  }

  if (!isTailwinds) return <RsdElement {...{ Original, tag, props, leaves, surroundings }} />;
  const island = { tag, props: forLayer, leaves, surroundings };
  return surroundings.isTailwinds ? (
    <Island {...island} inherited={surroundings.inherited!} />
  ) : (
    <Root {...island} origin={(found ?? kind.origin)!} />
  );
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
