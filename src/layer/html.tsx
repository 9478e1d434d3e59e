/** The layer's `html.*` and `compat.native`. Each decides whether its element is Tailwind's, and hands it on. */
import { createElement, use, useRef, type ComponentType, type ReactNode } from 'react';
import { deferResults, getLatestOrigin } from '../native/result.js';
import { report } from '../shared/report.js';
import { memoize } from './cache.js';
import { tagsByComponent, willHoldState } from './document/children.js';
import { addDefaults, domTags, isAnothers, readLeaves } from './document/class-name.js';
import { findOrigin } from './document/leaves.js';
import { ParentContext, type Parent } from './document/parent.js';
import { drawRsdElement } from './interop/rsd-element.js';
import { muteBareStrings } from './platform/bare-strings.js';
import { compat as rsdCompat, html as rsdHtml, type Props } from './platform/rsd.js';
import { readInherited, useInheritance } from './render/inheritance.js';
import { OutermostElement, type OutermostProps } from './render/outermost.js';
import { isRefreshing } from './document/fiber.js';
import { ADDED_TAGS } from '../shared/tags.js';
import { needsLayer } from './document/tags.js';
import { NO_TABLE } from './style/root.js';
import type { Source } from './style/rules.js';

deferResults();
if (process.env.NODE_ENV !== 'production') muteBareStrings();

/** What an element keeps from render to render. */
interface Memory {
  isTailwinds?: boolean;
  /** Its parent was not Tailwind's when it was mounted. */
  isRoot?: boolean;
  origin?: Source;
  told?: Parent;
}

/** An element whose parent is not Tailwind's. It inherits from the page, and from React Strict DOM's elements above. */
function Root({
  origin,
  ...element
}: Omit<OutermostProps, 'inherited'> & { origin: Source }): ReactNode {
  const inherited = useInheritance(element.parent)(origin);
  return <OutermostElement {...element} inherited={inherited} />;
}

const canChangeKind = (tag: string, props: Props): boolean =>
  !willHoldState(tag, props) || (process.env.NODE_ENV !== 'production' && isRefreshing());

function useElement(
  Original: ComponentType<Props>,
  tag: string,
  props: Props,
  forLayer: Props = props,
  isDom = false,
): ReactNode {
  const parent = use(ParentContext);
  const memory = useRef<Memory>({}).current;
  const leaves = readLeaves(props, isDom);
  const origin = findOrigin(leaves);
  const wanted =
    origin !== undefined ||
    (leaves.length === 0 && parent.isTailwinds === true) ||
    needsLayer(tag, props);

  // The two kinds have different hosts, so an element with state inside stays the kind that it was.
  if (wanted !== (memory.isTailwinds ??= wanted) && canChangeKind(tag, props)) {
    memory.isTailwinds = wanted;
  } else if (process.env.NODE_ENV !== 'production' && wanted && !memory.isTailwinds) {
    report(
      `<html.${tag}> got its first tw() style after it was mounted, so React Strict DOM goes on drawing it without the element layer. Write tw(isOn && '…'), not isOn && tw('…').`,
    );
  }
  if (!memory.isTailwinds) return drawRsdElement(Original, { tag, props, leaves, parent }, memory);

  if (!(memory.isRoot ??= !parent.isTailwinds))
    return (
      <OutermostElement
        tag={tag}
        props={forLayer}
        leaves={leaves}
        parent={parent}
        inherited={readInherited(parent)}
      />
    );
  memory.origin = origin ?? memory.origin ?? getLatestOrigin() ?? NO_TABLE;
  return <Root tag={tag} props={forLayer} leaves={leaves} parent={parent} origin={memory.origin} />;
}

function createComponent(tag: string, Original: ComponentType<Props>): ComponentType<Props> {
  const Component = (props: Props): ReactNode => useElement(Original, tag, props);
  Component.displayName = `html.${tag}`;
  tagsByComponent.set(Component, tag);
  return Component;
}

export const html: Readonly<Record<string, ComponentType<Props>>> = Object.freeze(
  Object.fromEntries(
    [...Object.keys(rsdHtml), ...ADDED_TAGS].map((tag) => [
      tag,
      createComponent(tag, rsdHtml[tag]!),
    ]),
  ),
);

/** The component that stands for one of the DOM's own tags. */
export const toDomTag: (tag: string) => ComponentType<Props> = memoize((tag) => {
  function Component(props: Props): ReactNode {
    const { outlet } = use(ParentContext);
    // The renderer that meets it has to know what it is. A document's title is not drawn.
    if (isAnothers(tag, props, outlet?.parent.element))
      return tag === 'title' ? null : createElement(tag, props);
    return useElement(rsdHtml.div!, tag, props, addDefaults(tag, props), true);
  }
  Component.displayName = tag;
  tagsByComponent.set(Component, tag);
  domTags.add(Component);
  return Component;
});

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
