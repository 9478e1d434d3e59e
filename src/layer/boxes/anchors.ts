/**
 * A component has to be mounted before anyone knows what it draws: either inside a `Text`, where it may
 * return a bare string, or right in its parent's view, where it may draw any box. That choice lasts, since
 * React would mount it anew in another place. Where layout wants its elements elsewhere, the parent draws them.
 */
import { findHostKind } from '../document/children.js';
import { isElementNode, type ChildNode, type Outlet, type TextNode } from '../document/node.js';
import { getKind } from '../document/tags.js';
import type { Value } from '../style/values.js';
import {
  holdsComponents,
  isBox,
  type Anchor,
  type Box,
  type Child,
  type Foreign,
  type Run,
} from './box.js';
import { collapseWhiteSpace } from './content.js';
import { getLevel, needsOwnBox } from './level.js';

/** The `textKey` of what stands in an element that is a nested `Text` itself. */
export const OWN_TEXT = 'own text';

export const toTextKey = (key: string): string => `text ${key}`;

/**
 * React Strict DOM draws a text element as a `Text`, so a component in one may return a bare string.
 * A link with a display class, or a label, is more likely to hold a card or a field.
 */
function expectsText({ tag, sheet, style, element: { children } }: Box): boolean {
  if (getKind(tag) !== 'text' || style.inner !== 'flow' || sheet.may.layOutItems) return false;
  if (tag === 'label') return !sheet.may.setDisplay && children.length === 1;
  return tag !== 'a' || !sheet.may.setDisplay || children.some(({ kind }) => kind === 'text');
}

function wantsText(box: Box, { child }: Outlet, index: number): boolean {
  const host = findHostKind(child);
  if (host !== 'text') return !host && expectsText(box);
  const { children } = box.element;
  const isBesideText = children[index - 1]?.kind === 'text' || children[index + 1]?.kind === 'text';
  return expectsText(box) || (isBesideText && box.style.inner === 'flow');
}

function canBeNestedText(box: Box): boolean {
  const { node, style, sheet, scope, element } = box;
  const mayStandInText = node.owner === node ? node.isInText : scope.layout === 'flow';
  return (
    mayStandInText &&
    style.outer === 'inline' &&
    !style.isAtomic &&
    !sheet.may.setDisplay &&
    !needsOwnBox(box) &&
    element.children.every((child, index) =>
      child.kind === 'outlet'
        ? wantsText(box, child, index)
        : child.kind === 'text' || isTextLevel(child.box!),
    )
  );
}

const isTextLevel = (box: Box): boolean =>
  holdsComponents(box) ? box.node.isText! : getLevel(box) === 'text';

const isNewAnchor = (child: ChildNode): boolean =>
  child.kind !== 'text' &&
  (child.kind === 'outlet' || holdsComponents(child.box!)) &&
  child.node.textKey === undefined;

export const standsInView = ({ textKey }: Anchor): boolean => textKey === '';

/** New anchors that only text separates share a `Text`, with each other and with one that is there already. */
function chooseTextKeys(box: Box): void {
  const { children } = box.element;
  const isText = (box.node.isText ??= canBeNestedText(box));
  const waiting: { key: string; textKey?: string }[] = [];
  let shared: string | undefined;
  for (let index = 0; index <= children.length; index++) {
    const child = children[index];
    if (child?.kind === 'text') continue;
    const isInStretch = waiting.length > 0 || shared !== undefined;
    let endsStretch = true;
    if (child?.kind === 'element' && !holdsComponents(child.box!)) {
      endsStretch = isInStretch && getLevel(child.box!) !== 'text';
    } else if (child) {
      const { node } = child;
      if (isText) node.textKey = OWN_TEXT;
      else if (node.textKey === undefined) {
        if (child.kind === 'outlet' ? wantsText(box, child, index) : child.node.isText)
          waiting.push(node);
        else node.textKey = '';
      }
      if (node.textKey) shared ??= node.textKey;
      endsStretch = node.textKey === '';
    }
    if (!isInStretch || !endsStretch) continue;
    for (const node of waiting.splice(0)) node.textKey = shared ??= toTextKey(node.key);
    shared = undefined;
  }
}

function listMembers({ node: outlet }: Outlet, isClosed: boolean): (Box | Foreign)[] {
  const { key, content, textKey } = outlet;
  const members: (Box | Foreign)[] = [];
  for (let index = 0; content && index < content.length; index++) {
    const one = content[index]!;
    if (isElementNode(one)) members.push(one.element.box!);
    else if (typeof one === 'string') {
      if (textKey) members.push({ kind: 'foreign', key: `${key} ${index}`, outlet, text: one });
    } else if (!one.isApart && !isClosed)
      members.push({ kind: 'foreign', key: `${key} ${index}`, outlet, view: one });
  }
  return content ? members : [{ kind: 'foreign', key, outlet }];
}

export const isImmovable = (child: Child): boolean =>
  isBox(child) ? child.isImmovable : child.kind !== 'run';

/** Its host is a nested `Text` for good, and it is no text any more. */
const hasOutgrownText = (child: Child): boolean =>
  isBox(child) && holdsComponents(child) && child.node.isText! && getLevel(child) !== 'text';

/** What cannot leave a `Text` becomes one group, with all that stands between. */
function groupImmovable(children: Child[], anchors: readonly Anchor[]): Child[] {
  const ranges = new Map<string, [first: Child, last: Child]>();
  for (const { textKey, members } of anchors)
    if (textKey && members.some(isImmovable))
      ranges.set(textKey, [ranges.get(textKey)?.[0] ?? members[0]!, members.at(-1)!]);
  if (ranges.size === 0) return children;

  const keys = new Map<Child, string>(
    anchors.flatMap(({ members, textKey }) => members.map((one) => [one, textKey] as const)),
  );
  for (const [key, [first, last]] of ranges) {
    const start = children.indexOf(first);
    const range = children.splice(start, children.indexOf(last) - start + 1);
    const belongs = (child: Child): child is Box | Run | Foreign =>
      child.kind !== 'group' &&
      (isImmovable(child) ? (keys.get(child) ?? key) === key : !hasOutgrownText(child));
    children.splice(
      start,
      0,
      { kind: 'group', key, children: range.filter(belongs) },
      ...range.filter((child) => !belongs(child)),
    );
  }
  return children;
}

function addRun(children: Child[], { key, text }: TextNode, whiteSpace: Value | undefined): void {
  const last = children[children.length - 1];
  // Only a component that draws nothing can have stood between two runs.
  if (last?.kind === 'run') last.text = collapseWhiteSpace(last.text + text, whiteSpace);
  else children.push({ kind: 'run', key, text: collapseWhiteSpace(text, whiteSpace) });
}

/** Gives a box its children and anchors. The boxes of the elements below it have to be built. */
export function addChildren(box: Box): void {
  const { element, node, style, sheet, below } = box;
  const before = sheet.pseudo.before && below.find(({ key }) => key === 'before');
  const after = sheet.pseudo.after && below.find(({ key }) => key === 'after');
  const sources = element.children;
  if (sources.some(isNewAnchor)) chooseTextKeys(box);
  const isClosed = box.inner?.details === 'closed';
  const children: (Box | Run | Foreign)[] = before ? [before] : [];
  const anchors: Anchor[] = [];
  for (let index = 0; index < sources.length; index++) {
    const child = sources[index]!;
    const { length } = children;
    if (child.kind === 'element') {
      const own = child.box!;
      children.push(own);
      box.isImmovable ||= own.isImmovable;
      if (holdsComponents(own))
        anchors.push({ source: own, textKey: child.node.textKey!, members: [own], index: length });
    } else if (child.kind === 'outlet') {
      const members = listMembers(child, isClosed);
      for (let at = 0; at < members.length; at++) children.push(members[at]!);
      box.isImmovable ||= mayHoldForeign(child) || members.some(isImmovable);
      anchors.push({ source: child, textKey: child.node.textKey!, members, index: length });
    } else if (!isClosed) {
      addRun(children, child, style.inherited.text.whiteSpace);
    }
  }
  if (after) children.push(after);

  box.anchors = anchors;
  box.segments = undefined;
  box.children = anchors.every(standsInView)
    ? children
    : node.isText && box.isImmovable
      ? [{ kind: 'group', key: OWN_TEXT, children }]
      : groupImmovable(children, anchors);
}

/** A component that draws nothing may draw a foreign view at any time. */
function mayHoldForeign({ node: { content } }: Outlet): boolean {
  return !content?.length || !content.every(isElementNode);
}
