/** CSS Display 3, section 1: from the document to boxes. What no change has reached keeps its box. */
import { hasOwnState } from '../document/children.js';
import { createElement, isElementNode, type Element, type ElementNode } from '../document/node.js';
import { compute } from '../style/compute.js';
import type { Inherited } from '../style/inherited.js';
import { enterForeignView, isSameScope, passElement, type Scope } from '../style/scope.js';
import type { Sheet } from '../style/sheet.js';
import { addChildren } from './anchors.js';
import type { Box } from './box.js';
import { readContent } from './content.js';
import { resolveStyle, type Styling } from './styling.js';

declare module '../document/node.js' {
  interface ElementNode {
    /** It needs a new box; something inside it does; and those inside it that depend on others may. */
    isChanged?: boolean;
    holdsChange?: boolean;
    isStale?: boolean;
    /** What an outermost element inherits, where something that is not the layer's has changed that. */
    inherited?: Inherited;
    before?: ElementNode;
    after?: ElementNode;
  }
}

/** A draft is built while rendering, and takes what components draw as it was at the last commit. */
type Pass = 'draft' | 'changes' | 'stale';

const NOTHING: readonly never[] = [];

/** The scope of a component's outermost element, from that of the outlet. */
export function enterOutlet(
  scope: Scope,
  isNested: boolean | undefined,
  inherited: Inherited | undefined,
): Scope {
  const own = isNested ? enterForeignView(scope) : scope;
  return inherited ? { ...own, inherited } : own;
}

function createBox(element: Element, { tag, sheet, scope, inner, outer, style }: Styling): Box {
  const { node, props, isCallers = false } = element;
  const { scrollX, scrollY } = sheet.may;
  return {
    kind: 'box',
    key: node.key,
    element,
    node,
    tag,
    props,
    state: node.state,
    sheet,
    scope,
    inner,
    outer,
    style,
    children: NOTHING,
    below: NOTHING,
    anchors: NOTHING,
    holdsComponents: false,
    isStateful: isCallers || hasOwnState(element.tag, props) || scrollX || scrollY,
    isImmovable: isCallers || props.ref != null,
    isRelational: sheet.isRelational,
    level: undefined,
    intrinsic: undefined,
    shape: undefined,
    drawn: undefined,
  };
}

function generate(owner: Box, name: 'before' | 'after', last: Box | undefined): Box | undefined {
  const rules = owner.sheet.pseudo[name];
  const { inherited } = owner.style;
  const style = rules && compute(rules, owner.element, inherited);
  const content = style?.values.content;
  if (!style || content === undefined || content === 'none') return undefined;
  const known = last?.below.find(({ key }) => key === name);
  if (known?.style === style && !known.node.isChanged) return known;

  const element = createElement('span', {}, NOTHING, owner.node[name], name, owner.node);
  (owner.node[name] = element.node).isChanged = false;
  const text = readContent(`${content}`, owner.props);
  if (text) element.children = [{ kind: 'text', key: '0', text }];
  const sheet = { ...owner.sheet, ...rules, pseudo: {}, forOthers: {}, states: NOTHING };
  const scope = owner.inner!;
  const styling = { tag: 'span', sheet, scope, inner: undefined, outer: inherited, style };
  const box = (element.box = createBox(element, styling));
  addChildren(box, undefined, undefined);
  return box;
}

function buildOutermost(node: ElementNode, scope: Scope, pass: Pass): Box {
  const { element, isNested, inherited } = node;
  return pass === 'draft'
    ? element.box!
    : buildBox(element, enterOutlet(scope, isNested, inherited), pass);
}

function buildBelow({ children }: Element, first: Scope, pass: Pass): Box[] {
  const below: Box[] = [];
  let scope = first;
  for (let index = 0; index < children.length; index++) {
    const child = children[index]!;
    if (child.kind === 'element') {
      const box = buildBox(child, scope, pass);
      below.push(box);
      scope = passElement(scope, box.sheet);
      continue;
    }
    const content = (child.kind === 'outlet' && child.node.content) || NOTHING;
    for (let at = 0; at < content.length; at++) {
      const one = content[at]!;
      if (isElementNode(one)) {
        const box = buildOutermost(one, scope, pass);
        below.push(box);
        if (!one.isNested) scope = passElement(scope, box.sheet);
      } else if (typeof one === 'object')
        for (const node of one.nested) below.push(buildOutermost(node, scope, pass));
    }
  }
  return below;
}

/** The colours of these are no part of a computed style, so nothing shows that they have changed. */
const hasOtherPseudo = ({ pseudo }: Sheet): boolean =>
  Boolean(
    pseudo.placeholder?.conditions.length ||
    pseudo.marker?.conditions.length ||
    pseudo.selection?.conditions.length,
  );

export function buildBox(element: Element, scope: Scope, given: Pass): Box {
  const { node, box: last } = element;
  const pass = given === 'changes' && node.isStale ? 'stale' : given;
  const isInPlace = last !== undefined && isSameScope(last.scope, scope);
  const isAlike = isInPlace && !node.isChanged;
  const isReached = !isAlike || node.holdsChange || (pass === 'stale' && last.isRelational);
  if (pass !== 'draft') node.isChanged = node.holdsChange = node.isStale = false;
  if (!isReached) return last;

  const keepsStyle = isInPlace && last.state === node.state && !last.sheet.isRelational;
  const box = createBox(element, keepsStyle ? last : resolveStyle(element, scope));
  const { sheet, inner } = box;
  const below = inner ? buildBelow(element, inner, pass) : [];
  const before = sheet.pseudo.before && generate(box, 'before', last);
  const after = sheet.pseudo.after && generate(box, 'after', last);
  if (before) below.push(before);
  if (after) below.push(after);

  let isSame = isAlike && last.style === box.style && last.below.length === below.length;
  for (let index = 0; index < below.length; index++) {
    const one = below[index]!;
    isSame &&= one === last!.below[index];
    box.isStateful ||= one.isStateful;
    box.isRelational ||= one.isRelational;
  }
  if (isSame && !hasOtherPseudo(sheet)) return last!;

  box.below = below;
  if (inner && !element.isCallers) addChildren(box, before, after);
  box.isStateful ||= box.isImmovable;
  return (element.box = box);
}
