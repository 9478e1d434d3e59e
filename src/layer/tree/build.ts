/** CSS Display 3, section 1: from elements to boxes. It runs for every element in every render. */
import type { ReactElement } from 'react';
import { AT_REST, type ElementNode, type State } from '../conditions/node.js';
import type { Props } from '../rsd.js';
import { compute } from '../style/compute.js';
import { derive, type Inherited } from '../style/inherited.js';
import { findOrigin, listLeaves } from '../style/leaves.js';
import type { Rule } from '../style/rules.js';
import { getSheet, type Sheet } from '../style/sheet.js';
import { TAGS } from '../style/tags.js';
import { hasPercent } from '../style/values.js';
import { hasOwnState, type Box, type Child, type Island, type Opaque } from './box.js';
import { findHost, flattenChildren, getTag, type Keyed } from './children.js';
import { collapseWhiteSpace, readContent } from './content.js';

const NO_CHILDREN: readonly Child[] = [];

/** A box that has still to `grow`. It is the root of its island until it is given a place. */
export function createBox(
  tag: string,
  props: Props,
  leaves: readonly object[],
  above: Inherited,
  fromParent: readonly Rule[] | undefined,
  island: Island,
): Box {
  const { dir } = props;
  const outer = dir === 'ltr' || dir === 'rtl' ? derive(above, { direction: dir }) : above;
  const sheet = getSheet(tag, leaves, outer.source, fromParent, props);
  const { classes, pseudo } = sheet;
  return {
    kind: 'box',
    key: '',
    index: 0,
    path: '',
    island,
    parent: undefined,
    tag,
    props,
    node: { tag, props, classes, state: AT_REST, inherited: outer, pseudo, place: undefined },
    sheet,
    outer,
    style: undefined!,
    children: NO_CHILDREN,
    isStateful: false,
    isVolatile: false,
    shape: undefined,
    drawn: undefined,
  };
}

/** A child is drawn by this island if it has a result of `tw()`, or no style at all. */
function readElement({ key, child }: Keyed, parent: Box): Box | undefined {
  const tag = getTag(child);
  const props = tag && (child as ReactElement<Props>).props;
  if (!props || typeof props.children === 'function') return undefined;
  const leaves = listLeaves(props.style);
  if (leaves.length > 0 && !findOrigin(leaves)) return undefined;
  const { style, sheet, island } = parent;
  const box = createBox(tag, props, leaves, style.inherited, sheet.childRules, island);
  box.key = key;
  box.path = `${parent.path}/${key}`;
  box.parent = parent;
  return box;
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
  const children: Child[] = text ? [{ kind: 'run', key: '0', index: 0, text }] : [];
  const own = { parent: owner, key, tag: 'span', props: {}, sheet, outer, style, children };
  return [{ ...owner, ...own, isStateful: false, isVolatile: true, isGenerated: true }];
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

function isTextBesideText(flat: readonly Keyed[], at: number): boolean {
  return (
    (typeof flat[at - 1]?.child === 'string' || typeof flat[at + 1]?.child === 'string') &&
    TAGS[getTag(flat[at]!.child) ?? '']?.defaults.display === 'inline'
  );
}

function listChildren(box: Box): Child[] {
  const { tag, props, node, style, island } = box;
  const flat = flattenChildren(tag === 'option' ? (props.label ?? props.children) : props.children);
  const children: Child[] = [];
  const siblings: (ElementNode | undefined)[] = [];
  let areInline: boolean | undefined;

  for (let index = 0; index < flat.length; index++) {
    const { key, child } = flat[index]!;
    if (typeof child === 'string') {
      const text = collapseWhiteSpace(child, style.inherited.text.whiteSpace);
      children.push({ kind: 'run', key, index, text });
      continue;
    }
    const place = { parent: node, siblings, index: siblings.length };
    const own = readElement(flat[index]!, box);
    if (own) {
      own.index = index;
      own.node.place = place;
      children.push(own);
      siblings.push(own.node);
      continue;
    }
    const path = `${box.path}/${key}`;
    const lifted = island.lifted.size > 0 ? island.lifted.get(path) : undefined;
    areInline ??= keepsComponentsInline(box, flat);
    const isInline = areInline || (style.inner === 'flow' && isTextBesideText(flat, index));
    const host = findHost(child);
    const opaque: Opaque = {
      kind: 'opaque',
      key,
      index,
      path,
      element: child,
      isInline,
      host,
      lifted,
      place,
    };
    children.push(opaque);
    siblings.push(lifted?.node);
  }
  return children;
}

/** Whether a box would grow into what it was the last time. */
function isUnchanged(box: Box, last: Child): last is Box {
  if (last.kind !== 'box' || last.props !== box.props || last.style !== box.style) return false;
  const isAsPlaced =
    last.key === box.key && last.index === box.index && last.parent?.sheet === box.parent?.sheet;
  const hasNews = [...box.island.lifted.keys()].some((path) => path.startsWith(box.path));
  return isAsPlaced && !last.isVolatile && !hasNews && !hasPercent(box.style.values.height);
}

/**
 * Computes the style of an element and of all that is written inside it. It takes what it can from the
 * `last` tree, so that React passes over what a change of state does not reach.
 */
export function grow(box: Box, last?: Child, isChanged = false): Box {
  const { tag, props, node, sheet, island } = box;
  const lifted = island.lifted.size > 0 ? island.lifted.get(box.path) : undefined;
  if (lifted?.state && node.state === AT_REST) node.state = lifted.state;
  const { values } = (box.style = compute(sheet, node, box.outer));
  if (last && !isChanged && isUnchanged(box, last)) return last;
  if (values.containerType) node.containerNames = `${values.containerName ?? ''}`.split(' ');
  box.isStateful = hasOwnState(tag, props) || sheet.may.scrollX || sheet.may.scrollY;
  box.isVolatile = sheet.isRelational || lifted !== undefined;

  const { kind } = TAGS[tag]!;
  if (kind === 'image' || kind === 'field' || typeof props.children === 'function') return box;
  // Every sibling must be known before any selector is matched.
  const children = props.children == null && tag !== 'option' ? [] : listChildren(box);
  const earlier = last?.kind === 'box' ? last.children : NO_CHILDREN;
  for (let index = 0; index < children.length; index++) {
    const child = children[index]!;
    if (child.kind === 'box') {
      const grown = (children[index] = grow(child, earlier[index]));
      box.isStateful ||= grown.isStateful;
      box.isVolatile ||= grown.isVolatile;
    } else if (child.kind === 'opaque') {
      box.isStateful = true;
      // What is inside a component may ask about any element above it.
      box.isVolatile ||= sheet.library.relations.length > 0 || child.lifted !== undefined;
    }
  }
  box.children = children;

  const { before, after } = sheet.pseudo;
  if (before || after) {
    box.children = [
      ...generate(box, 'before', before),
      ...children,
      ...generate(box, 'after', after),
    ];
    box.children = box.children.map((child, index) =>
      child.index === index ? child : { ...child, index },
    );
    box.isVolatile = true;
  }
  return box;
}

export function withState(box: Box, state: State): Box {
  const node = { ...box.node, state, containerNames: undefined };
  return grow({ ...box, node, shape: undefined, drawn: undefined }, box, true);
}
