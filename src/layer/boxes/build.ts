/** CSS Display 3, section 1: from the document to boxes. */
import { hasOwnState } from '../document/children.js';
import { createElement } from '../document/create.js';
import { isElementNode, type Element, type ElementNode } from '../document/node.js';
import { compute } from '../style/compute.js';
import { enterForeignView, passElement, type Scope } from '../style/scope.js';
import type { Inherited } from '../style/inherited.js';
import { addChildren } from './anchors.js';
import type { Box } from './box.js';
import { readContent } from './content.js';
import { createLayoutCache, isSameToLayout } from './layout-cache.js';
import { resolveStyle, type Styling } from './styling.js';

const NOTHING: readonly never[] = [];

/** The scope of a component's outermost element, from that of the outlet. */
export function enterOutlet(
  scope: Scope,
  isNested: boolean,
  inherited: Inherited | undefined,
): Scope {
  const own = isNested ? enterForeignView(scope) : scope;
  return inherited ? { ...own, inherited } : own;
}

/**
 * Gives an element a new box. `below` are the boxes next below it, with those of its pseudo-elements.
 * If `last` is the same to layout, what has been worked out for that holds for this one.
 */
export function createBox(
  element: Element,
  { tag, sheet, scope, inner, outer, style }: Styling,
  below: readonly Box[],
  last: Box | undefined,
): Box {
  const { node, props, isCallers } = element;
  const { scrollX, scrollY } = sheet.may;
  const box: Box = {
    kind: 'box',
    key: node.key,
    element,
    node,
    tag,
    props,
    state: node.state,
    measured: node.measured,
    sheet,
    scope,
    inner,
    outer,
    style,
    children: NOTHING,
    below,
    anchors: NOTHING,
    isStateful: isCallers || hasOwnState(element.tag, props) || scrollX || scrollY,
    isImmovable: isCallers,
    isLayered: style.isOutOfFlow || style.values.zIndex !== undefined,
    isRelational: sheet.isRelational,
    cache: createLayoutCache(),
    segments: undefined,
    drawn: undefined,
    copied: undefined,
  };
  for (let index = 0; index < below.length; index++) {
    box.isStateful ||= below[index]!.isStateful;
    box.isLayered ||= below[index]!.isLayered;
    box.isRelational ||= below[index]!.isRelational;
  }
  if (!isCallers && (inner || element.children.length > 0)) addChildren(box);
  box.isStateful ||= box.isImmovable;
  if (last && isSameToLayout(last, box)) box.cache = last.cache;
  return (element.box = box);
}

function generate(
  owner: Element,
  { sheet: own, style: { inherited }, inner }: Styling,
  name: 'before' | 'after' | 'backdrop',
  above: Box | undefined,
): Box | undefined {
  const rules = own.pseudo[name];
  const style = rules && compute(rules, owner, inherited);
  const content = name === 'backdrop' ? '' : style?.values.content;
  if (!style || content === undefined || content === 'none') return undefined;
  const last = above?.below.find(({ key }) => key === name);
  if (above?.element === owner && last?.style === style && !last.node.isChanged) return last;

  const kept = above?.node === owner.node ? last?.node : undefined;
  const element = createElement('span', {}, NOTHING, kept, name, owner.node);
  const { node } = element;
  node.isChanged = node.holdsChange = false;
  element.drawing = node.element.drawing;
  node.element = element;
  if (kept && owner.node.stage === 'painted') node.stage = 'painted';
  const text = readContent(`${content}`, owner.props);
  if (text) element.children = [{ kind: 'text', key: '0', text }];
  const sheet =
    last?.sheet.rules === rules.rules
      ? last.sheet
      : { ...own, ...rules, pseudo: {}, forOthers: {}, states: NOTHING };
  const styling = { tag: 'span', sheet, scope: inner!, inner: undefined, outer: inherited, style };
  return createBox(element, styling, NOTHING, last);
}

/** How the boxes below an element come about: that of one written inside it, and that of a component's outermost. */
export interface Builder {
  written: (element: Element, scope: Scope) => Box;
  outermost: (node: ElementNode, scope: Scope) => Box;
}

export function buildBelow(
  element: Element,
  styling: Styling,
  builder: Builder,
  last: Box | undefined,
): readonly Box[] {
  const { children } = element;
  let scope = styling.inner;
  if (!scope) return NOTHING;
  const below: Box[] = [];
  for (let index = 0; index < children.length; index++) {
    const child = children[index]!;
    if (child.kind === 'element') {
      const box = builder.written(child, scope);
      below.push(box);
      scope = passElement(scope, box.sheet);
      continue;
    }
    const content = (child.kind === 'outlet' && child.node.content) || NOTHING;
    for (let at = 0; at < content.length; at++) {
      const one = content[at]!;
      if (isElementNode(one)) {
        const box = builder.outermost(one, scope);
        below.push(box);
        if (!one.isNested) scope = passElement(scope, box.sheet);
      } else if (typeof one === 'object')
        for (const node of one.nested) below.push(builder.outermost(node, scope));
    }
  }
  const { pseudo } = styling.sheet;
  const before = pseudo.before && generate(element, styling, 'before', last);
  const after = pseudo.after && generate(element, styling, 'after', last);
  if (before) below.push(before);
  if (after) below.push(after);
  const backdrop = element.node.state.layer && generate(element, styling, 'backdrop', last);
  if (backdrop) below.push(backdrop);
  return below;
}

const DRAFT: Builder = { written: buildDraft, outermost: ({ element }) => element.box! };

/** For use while rendering. It takes what components draw as it was at the last commit, or else as it is expected. */
export function buildDraft(element: Element, scope: Scope): Box {
  const { node } = element;
  const last = (node.expected ?? node.element).box;
  const styling = resolveStyle(element, scope);
  return createBox(element, styling, buildBelow(element, styling, DRAFT, last), last);
}
