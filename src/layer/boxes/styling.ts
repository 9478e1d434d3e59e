/** All that a box takes from the cascade. */
import { getOrigin } from '../../native/result.js';
import { AT_REST, type Element } from '../document/node.js';
import { isPortal } from '../document/state.js';
import { getBoxTag } from '../document/tags.js';
import { compute } from '../style/compute.js';
import { holdDisplay } from '../style/discrete.js';
import { derive } from '../style/inherited.js';
import { getPageStyle } from '../style/root.js';
import { enterElement, isSameScope, type Scope } from '../style/scope.js';
import { forgetSheets, getSheet, type Sheet } from '../style/sheet.js';
import type { Box } from './box.js';
import { addHints, findOwnDirection, followsText } from './hints.js';

export type Styling = Pick<Box, 'tag' | 'sheet' | 'scope' | 'inner' | 'outer' | 'style'>;

const hasContent = ({ children, node }: Element, { pseudo }: Sheet): boolean =>
  children.length > 0 ||
  node.state.layer !== undefined ||
  pseudo.before !== undefined ||
  pseudo.after !== undefined;

const leaveForBody = ({ inherited: { source, environment, context } }: Scope): Scope => ({
  inherited: getPageStyle(source, environment, context),
});

function resolveAnew(element: Element, given: Scope): Styling {
  const scope = isPortal(element) ? leaveForBody(given) : given;
  const { props } = element;
  const direction = findOwnDirection(element);
  const outer = direction ? derive(scope.inherited, { direction }) : scope.inherited;
  const sheet = getSheet(element, outer.source, scope.rules);
  const tag = getBoxTag(element.tag, props);
  const style = holdDisplay(addHints(compute(sheet, element, outer), element, tag, scope), element);
  const inner = hasContent(element, sheet) ? enterElement(scope, element, sheet, style) : undefined;
  return { tag, sheet, scope: given, inner, outer, style };
}

/** For each style, what it last gave an element that had nothing else to be told apart by. */
const candidates = new WeakMap<object, { dataset: Element['dataset']; styling: Styling }>();

/** Style sharing, as browsers call it: the rows of a list need not ask the same questions again. */
function share(element: Element, scope: Scope): Styling {
  const leaf = element.leaves[0]!;
  const { dataset } = element;
  const candidate = candidates.get(leaf);
  const last = candidate?.dataset === dataset ? candidate!.styling : undefined;
  const isAlike =
    last?.tag === element.tag &&
    Boolean(last.inner) === hasContent(element, last.sheet) &&
    isSameScope(last.scope, scope);
  if (isAlike) return last;
  const styling = resolveAnew(element, scope);
  if (!styling.sheet.isRelational && !styling.style.values.transitionBehavior)
    candidates.set(leaf, { dataset, styling });
  return styling;
}

const hasRuntimeValue = (leaf: object): boolean =>
  getOrigin(leaf)?.items.some((item) => item.group !== undefined && item.value) === true;

/**
 * For styles that an element has left behind. One with a run-time value seldom comes again, and
 * would keep its sheets, computed styles and templates alive for as long as `tw()` caches it.
 */
export function releaseStyles({ element: { leaves }, outer }: Box): void {
  const index = leaves.findIndex(hasRuntimeValue);
  if (index < 0) return;
  candidates.delete(leaves[index]!);
  forgetSheets(leaves.slice(0, index + 1), outer.source);
}

export function resolveStyle(element: Element, scope: Scope): Styling {
  const { node } = element;
  element.isInDisabledFieldset = scope.isDisabled;
  const canShare =
    element.leaves.length === 1 &&
    node.state === AT_REST &&
    !element.isStyled &&
    !followsText(element) &&
    element.dataset !== undefined;
  const styling = (canShare ? share : resolveAnew)(element, scope);
  const { values } = styling.style;
  element.containerNames = values.containerType
    ? `${values.containerName ?? ''}`.split(' ')
    : undefined;
  // The components inside are rendered again if they are told of another scope.
  const known = node.element.box?.inner;
  return known && known !== styling.inner && isSameScope(known, styling.inner)
    ? { ...styling, inner: known }
    : styling;
}
