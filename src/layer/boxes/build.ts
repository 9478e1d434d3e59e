/** CSS Display 3, section 1: from the document to boxes. What no change has reached keeps its box. */
import { remember, cacheFor } from '../cache.js';
import { hasOwnState } from '../document/children.js';
import { createElement } from '../document/node.js';
import { isElementNode, type Element, type ElementNode } from '../document/node.js';
import { compute, type Computed } from '../style/compute.js';
import { derive, type Inherited } from '../style/inherited.js';
import {
  enterElement,
  enterForeignView,
  isSameScope,
  passElement,
  type Scope,
} from '../style/scope.js';
import { getSheet, type Sheet } from '../style/sheet.js';
import { addChildren } from './anchors.js';
import type { Box } from './box.js';
import { readContent } from './content.js';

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

function createBox(
  element: Element,
  sheet: Sheet,
  scope: Scope,
  outer: Inherited,
  style: Computed,
): Box {
  const { node, tag, props, isCallers = false } = element;
  const { scrollX, scrollY, move } = sheet.may;
  return {
    kind: 'box',
    key: node.key,
    element,
    node,
    tag,
    props,
    sheet,
    scope,
    inner: undefined,
    outer,
    style,
    children: NOTHING,
    below: NOTHING,
    anchors: NOTHING,
    isStateful: isCallers || hasOwnState(tag, props) || scrollX || scrollY,
    isImmovable: isCallers || props.ref != null,
    isLive: move || tag === 'img' || sheet.states.length > 0 || props.onClick != null,
    isRelational: sheet.isRelational,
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
  const box = (element.box = createBox(element, sheet, owner.inner!, inherited, style));
  addChildren(box, undefined, undefined);
  return box;
}

const getSized = cacheFor<Computed, Map<string, Computed>>(() => new Map());

/** An icon's props give it a size, as the attributes of an `svg` do, unless a class does. */
function addOwnSize(style: Computed, { props }: Element): Computed {
  const { size, width = size, height = size } = props;
  if (typeof width !== 'number' || typeof height !== 'number') return style;
  return remember(getSized(style), `${width} ${height}`, () => ({
    ...style,
    values: { width, height, ...style.values },
  }));
}

function buildBelow({ children }: Element, first: Scope, pass: Pass): Box[] {
  const below: Box[] = [];
  let scope = first;
  function add(node: ElementNode): void {
    const { element, isNested, inherited } = node;
    const box =
      pass === 'draft'
        ? element.box!
        : buildBox(element, enterOutlet(scope, isNested, inherited), pass);
    below.push(box);
    if (!isNested) scope = passElement(scope, box.sheet);
  }
  for (const child of children) {
    if (child.kind === 'element') {
      below.push(buildBox(child, scope, pass));
      scope = passElement(scope, child.box!.sheet);
    } else if (child.kind === 'outlet') {
      for (const content of child.node.content ?? NOTHING)
        if (isElementNode(content)) add(content);
        else if (typeof content === 'object') content.nested.forEach(add);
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
  const isAlike = last !== undefined && !node.isChanged && isSameScope(last.scope, scope);
  const isReached = !isAlike || node.holdsChange || (pass === 'stale' && last.isRelational);
  if (pass !== 'draft') node.isChanged = node.holdsChange = node.isStale = false;
  if (!isReached) return last;

  const { dir } = element.props;
  const outer =
    dir === 'ltr' || dir === 'rtl' ? derive(scope.inherited, { direction: dir }) : scope.inherited;
  const sheet = getSheet(element, outer.source, scope.rules);
  let style = compute(sheet, element, outer);
  if (element.isStyled && element.tag === 'svg') style = addOwnSize(style, element);
  const { containerType, containerName = '' } = style.values;
  element.containerNames = containerType ? `${containerName}`.split(' ') : undefined;
  const box = createBox(element, sheet, scope, outer, style);

  const { before: hasBefore, after: hasAfter } = sheet.pseudo;
  let before: Box | undefined;
  let after: Box | undefined;
  if (element.children.length > 0 || hasBefore || hasAfter) {
    const [known, inner] = [node.element.box?.inner, enterElement(scope, sheet, style)];
    box.inner = isSameScope(known, inner) ? known! : inner;
    const below = (box.below = buildBelow(element, box.inner, pass));
    if (hasBefore && (before = generate(box, 'before', last))) below.push(before);
    if (hasAfter && (after = generate(box, 'after', last))) below.push(after);
  }
  const isSame =
    isAlike &&
    last.style === style &&
    last.below.length === box.below.length &&
    !hasOtherPseudo(sheet);
  if (isSame && box.below.every((one, index) => one === last.below[index])) return last;

  if (box.inner && !element.isCallers) addChildren(box, before, after);
  for (const one of box.below) {
    box.isStateful ||= one.isStateful;
    box.isLive ||= one.isLive;
    box.isRelational ||= one.isRelational;
  }
  box.isStateful ||= box.isImmovable;
  return (element.box = box);
}
