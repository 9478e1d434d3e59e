import { isValidElement } from 'react';
import { AT_REST, type ElementNode, type State } from '../conditions/node.js';
import type { Props } from '../rsd.js';
import { compute } from '../style/compute.js';
import { derive, type Inherited } from '../style/inherited.js';
import type { Rule } from '../style/rules.js';
import { findOrigin, getSheet, listLeaves, type Sheet } from '../style/sheet.js';
import { TAGS } from '../style/tags.js';
import type { Box, Child } from './box.js';
import { findHost, flattenChildren, tagsByComponent, type Keyed } from './children.js';
import { collapseWhiteSpace, readContent } from './content.js';

/** A box before its style and its children. */
export type Seed = Pick<
  Box,
  'key' | 'path' | 'island' | 'parent' | 'tag' | 'props' | 'node' | 'sheet' | 'outer'
>;

export function createSeed(
  tag: string,
  props: Props,
  leaves: readonly object[],
  parent: Inherited,
  fromParent: readonly Rule[] | undefined,
  { key, path, island }: Pick<Box, 'key' | 'path' | 'island'>,
): Seed {
  const outer =
    props.dir === 'ltr' || props.dir === 'rtl' ? derive(parent, { direction: props.dir }) : parent;
  const sheet = getSheet(tag, leaves, outer.source, fromParent);
  const state = (island.lifted.size > 0 && island.lifted.get(path)?.state) || AT_REST;
  const node = {
    tag,
    props,
    classes: sheet.classes,
    state,
    inherited: outer,
    pseudo: sheet.pseudo,
  };
  return { key, path, island, tag, props, node, sheet, outer };
}

/** The tag of a child, if it is one of the layer's elements. */
function getTag(child: Keyed['child']): string | undefined {
  return isValidElement(child) ? tagsByComponent.get(child.type as object) : undefined;
}

/** A child is drawn by this island if it has a result of `tw()`, or no style at all. */
function readElement({ key, child }: Keyed, parent: Box): Seed | undefined {
  const tag = getTag(child);
  const props = tag && (child as { props: Props }).props;
  if (!props || typeof props.children === 'function') return undefined;
  const leaves = listLeaves(props.style);
  if (leaves.length > 0 && !findOrigin(leaves)) return undefined;
  const { path, island, style, sheet } = parent;
  return createSeed(tag, props, leaves, style.inherited, sheet.childRules, {
    key,
    path: `${path}/${key}`,
    island,
  });
}

function generate(owner: Box, key: 'before' | 'after', sheet: Sheet | undefined): Box[] {
  const outer = owner.style.inherited;
  const style = sheet && compute(sheet, owner.node, outer);
  const content = style?.values.content;
  if (!style || content === undefined || content === 'none') return [];
  const text = collapseWhiteSpace(
    readContent(`${content}`, owner.props),
    style.inherited.text.whiteSpace,
  );
  const children: Child[] = text ? [{ kind: 'run', key: '0', text }] : [];
  return [
    {
      ...owner,
      parent: owner,
      key,
      tag: 'span',
      props: {},
      sheet,
      outer,
      style,
      children,
      isStateful: false,
      isVolatile: true,
      isGenerated: true,
    },
  ];
}

/**
 * React Strict DOM draws a text element as a `Text`, so a component in one may return a bare string.
 * It stays there, unless the element is a container by its class or the component shows a block.
 */
function keepsComponentsInline(
  { tag, sheet, style, island, path }: Box,
  flat: readonly Keyed[],
): boolean {
  if (TAGS[tag]!.kind !== 'text' || style.inner !== 'flow' || sheet.may.layOutItems) return false;
  if (island.lifted.get(path)?.holdsBlocks) return false;
  const isWrapper = (tag === 'a' || tag === 'label') && sheet.may.setDisplay;
  return !isWrapper || flat.some(({ child }) => typeof child === 'string');
}

function buildChildren(box: Box): Child[] {
  const { tag, props, node, style, island } = box;
  const flat = flattenChildren(tag === 'option' ? (props.label ?? props.children) : props.children);
  const seeds = flat.map((one) =>
    typeof one.child === 'string' ? undefined : readElement(one, box),
  );

  // Every sibling must be known before any selector is matched.
  const siblings: (ElementNode | undefined)[] = [];
  const indexes = flat.map(({ key, child }, at) => {
    if (typeof child === 'string') return -1;
    const own = seeds[at]?.node;
    if (own) own.place = { parent: node, siblings, index: siblings.length };
    return siblings.push(own ?? island.lifted.get(`${box.path}/${key}`)?.node) - 1;
  });

  let areInline: boolean | undefined;
  return flat.map(({ key, child }, at): Child => {
    if (typeof child === 'string')
      return { kind: 'run', key, text: collapseWhiteSpace(child, style.inherited.text.whiteSpace) };
    if (seeds[at]) return grow({ ...seeds[at], parent: box });
    const isBesideText =
      typeof flat[at - 1]?.child === 'string' || typeof flat[at + 1]?.child === 'string';
    const isTextElement = TAGS[getTag(child) ?? '']?.defaults.display === 'inline';
    return {
      kind: 'opaque',
      key,
      path: `${box.path}/${key}`,
      element: child,
      isInline:
        (areInline ??= keepsComponentsInline(box, flat)) ||
        (isTextElement && isBesideText && style.inner === 'flow'),
      host: findHost(child),
      lifted: island.lifted.get(`${box.path}/${key}`),
      siblings,
      index: indexes[at]!,
    };
  });
}

/** Computes the style of an element and of all that is written inside it. */
export function grow(seed: Seed): Box {
  const { tag, props, node, sheet, outer, island, path } = seed;
  const { kind } = TAGS[tag]!;
  const box: Box = {
    ...seed,
    kind: 'box',
    style: compute(sheet, node, outer),
    children: [],
    isStateful: kind === 'field' || props.ref != null || sheet.may.scrollX || sheet.may.scrollY,
    isVolatile: sheet.isRelational || (island.lifted.size > 0 && island.lifted.has(path)),
  };
  const { containerType, containerName = '' } = box.style.values;
  node.containerNames = containerType ? `${containerName}`.split(' ') : undefined;
  if (typeof props.children === 'function') box.isStateful = true;
  else if (kind === 'view' || kind === 'text') {
    const { before, after } = sheet.pseudo;
    const children = buildChildren(box);
    box.children =
      before || after
        ? [...generate(box, 'before', before), ...children, ...generate(box, 'after', after)]
        : children;
  }
  for (const child of box.children) {
    if (child.kind === 'run') continue;
    // What is inside a component may ask about any element above it.
    box.isStateful ||= child.kind === 'opaque' || child.isStateful;
    box.isVolatile ||=
      child.kind === 'opaque'
        ? sheet.library.relations.length > 0 || child.lifted !== undefined
        : child.isVolatile;
  }
  return box;
}

export function withState(box: Box, state: State): Box {
  return grow({ ...box, node: { ...box.node, state } });
}
