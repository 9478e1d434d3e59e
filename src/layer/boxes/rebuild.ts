/** Brings boxes up to date along the paths that are marked. What no change has reached is not looked at. */
import type { Element, ElementNode } from '../document/node.js';
import { isSameScope, type Scope } from '../style/scope.js';
import { addChildren } from './anchors.js';
import type { Box } from './box.js';
import { buildBelow, createBox, enterOutlet, type Builder } from './build.js';
import { followsText } from './hints.js';
import { createLayoutCache, hasOtherStyles, isAlikeOutside } from './layout-cache.js';
import { resolveStyle } from './styling.js';

export interface Rebuilt {
  /** The outermost elements that may have to be drawn again, each before those inside it. */
  reached: ElementNode[];
  /** The nodes that have got a new box. */
  changed: ElementNode[];
}

/**
 * How the boxes below one differ from those that it holds: not at all, in nothing that layout sees, in words or colours
 * alone, or in a way that its own layout may have to answer.
 */
const NOT = 0;
const UNSEEN = 1;
const INSIDE = 2;
const OUTSIDE = 3;

function compare(old: Box, box: Box): number {
  if (old === box) return NOT;
  const isInPlace = old.node === box.node || old.node.stage === 'expected';
  if (!isInPlace || old.isRelational !== box.isRelational || old.isLayered !== box.isLayered)
    return OUTSIDE;
  return old.cache === box.cache ? UNSEEN : isAlikeOutside(old, box) ? INSIDE : OUTSIDE;
}

export function rebuild(root: ElementNode): Rebuilt {
  const rebuilt: Rebuilt = { reached: [], changed: [] };
  /** Whether the selectors that depend on other elements are being answered again. */
  let isStale = false;
  /** Counts the boxes that have been kept although words or colours inside them have changed. */
  let edits = 0;

  const builder: Builder = {
    written: update,
    outermost: (node, scope) =>
      update(node.element, enterOutlet(scope, node.isNested, node.inherited)),
  };

  function update(element: Element, scope: Scope): Box {
    const { node } = element;
    const last = element.box!;
    const isInPlace = last.scope === scope || isSameScope(last.scope, scope);
    const wasStale = isStale;
    const isAsked = (wasStale || node.isStale) && last.isRelational;
    if (isInPlace && !node.holdsChange && !isAsked) return last;

    const isChanged = node.isChanged || !isInPlace;
    isStale ||= node.isStale;
    node.isChanged = node.holdsChange = node.isStale = false;
    if (node.owner === node) rebuilt.reached.push(node);
    const mayDiffer =
      !isInPlace ||
      last.state !== node.state ||
      (isStale && last.sheet.isRelational) ||
      followsText(element);
    const styling = mayDiffer ? resolveStyle(element, scope) : last;
    const editsBefore = edits;
    const below = buildBelow(element, styling, builder, last);
    isStale = wasStale;

    const isEdited = edits > editsBefore;
    const isRestyled = styling.style !== last.style || (mayDiffer && hasOtherStyles(styling.sheet));
    if (!isChanged && !isRestyled && keep(last, below, isEdited)) return last;
    rebuilt.changed.push(node);
    return createBox(element, styling, below, isEdited ? undefined : last);
  }

  /** Puts the boxes below into their parent's box, if its layout holds for them too. Says whether it has. */
  function keep(box: Box, below: readonly Box[], isEdited: boolean): boolean {
    if (below.length !== box.below.length) return false;
    let change = isEdited ? INSIDE : NOT;
    let isOutdated = false;
    for (let index = 0; index < below.length && change < OUTSIDE; index++) {
      const one = below[index]!;
      const old = box.below[index]!;
      if (one !== old) change = Math.max(change, compare(old, one));
      // The hosts of what is written inside an element are part of its drawing.
      if (one.node.owner !== one.node && (one !== old || !one.drawn)) isOutdated = true;
    }
    const { drawn } = box;
    if (change === NOT && !isOutdated) return true;
    if (change === OUTSIDE || !drawn || box.copied || drawn.holdsCopies) return false;
    if (change === INSIDE) {
      if (drawn.template.looksInside) return false;
      box.cache = createLayoutCache(drawn.template);
      edits++;
    }
    box.below = below;
    if (!box.element.isCallers) addChildren(box);
    if (isOutdated) box.drawn = undefined;
    return true;
  }

  update(root.element, root.element.box!.scope);
  return rebuilt;
}
