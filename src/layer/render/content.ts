/** Takes over what React has drawn in outlets, and marks what that changes. */
import { toTextKey } from '../boxes/anchors.js';
import { collapseWhiteSpace } from '../boxes/content.js';
import { invalidate, markChanged, markPath } from '../boxes/invalidate.js';
import { hasStateIn, readOutlet, summarizeView, type CurrentFibers } from '../document/fiber.js';
import { isConnected, isElementNode } from '../document/node.js';
import type { Content, ForeignView, OutletNode } from '../document/node.js';
import { forgetRelatives } from '../document/traversal.js';

function isSameView(old: ForeignView, view: ForeignView): boolean {
  // The size that a layout has found for it may no longer hold.
  const hasGrown = old.summary !== undefined && old.summary !== summarizeView(view);
  return (
    !hasGrown &&
    old.fiber !== undefined &&
    old.isApart === view.isApart &&
    (old.nested === view.nested ||
      (old.nested.length === view.nested.length &&
        old.nested.every((node, index) => node === view.nested[index])))
  );
}

/** An element that takes the place of an expected one counts as the same here. Their boxes are compared later. */
function isSame(old: Content, one: Content): boolean {
  if (typeof old === 'string' || typeof one === 'string') return old === one;
  if (isElementNode(old)) return old === one || (old.stage === 'expected' && isElementNode(one));
  return !isElementNode(one) && isSameView(old, one);
}

const isBlock = (one: Content | undefined): boolean =>
  typeof one === 'object' && isElementNode(one) && one.element.box!.style.outer === 'block';

/**
 * CSS 2, section 9.2.2.1: white space beside a block draws nothing. React Native passes over a string in a view,
 * so a component that parts its blocks by line breaks, as react-markdown does, needs no `Text`.
 */
function dropWhiteSpace({ parent, textKey }: OutletNode, content: Content[]): Content[] {
  if (textKey !== '' || !content.some((one) => typeof one === 'string')) return content;
  const { whiteSpace } = parent.element.box!.style.inherited.text;
  return content.filter(
    (one, index) =>
      typeof one !== 'string' ||
      !/^ ?$/.test(collapseWhiteSpace(one, whiteSpace)) ||
      !(isBlock(content[index - 1]) || isBlock(content[index + 1])),
  );
}

/** A string has to go into a `Text`. Before the first paint, that is worth mounting a component once more. */
function needsText(outlet: OutletNode, content: readonly Content[], isFirst: boolean): boolean {
  if (outlet.textKey !== '' || !content.some((one) => typeof one === 'string')) return false;
  return isFirst || !hasStateIn(outlet);
}

function takeOver(outlet: OutletNode, content: Content[]): void {
  const { content: old, parent, forecast } = outlet;
  const isFirst = !old || old === forecast;
  let isAlike = old?.length === content.length;
  let count = 0;
  for (let index = 0; index < content.length; index++) {
    const one = content[index]!;
    const last = old?.[index];
    isAlike &&= isSame(last!, one);
    if (typeof one === 'string') continue;
    if (!isElementNode(one)) {
      // The parent's box refers to the old one.
      if (isAlike) content[index] = Object.assign(last as ForeignView, { fiber: one.fiber });
      continue;
    }
    const { placement } = one.instance!;
    const wanted = outlet.outlet.placements[(one.instance!.index = count++)];
    if (wanted?.constraints !== placement.constraints || wanted.mode !== placement.mode)
      markPath(one);
  }
  outlet.content = content;
  outlet.isRead = true;
  outlet.forecast = undefined;
  outlet.arrivals = 0;
  outlet.hasNewNested = false;
  if (needsText(outlet, content, isFirst)) {
    outlet.textKey = toTextKey(outlet.key);
    outlet.content = undefined;
  } else if (isAlike) {
    // The selectors around a new element have been marked for the outermost of those that came with it.
    if (isFirst) forgetRelatives();
    return;
  }
  markChanged(parent);
  invalidate(parent);
}

export function readContent(outlets: ReadonlySet<OutletNode>): void {
  const known: CurrentFibers = new Map();
  for (const outlet of outlets) {
    const content = isConnected(outlet.parent) && readOutlet(outlet, known);
    // In the middle of a commit, some of its elements may be still to come.
    if (content && content.every((one) => !isElementNode(one) || isConnected(one)))
      takeOver(outlet, dropWhiteSpace(outlet, content));
  }
}
