/** CSS Flexbox 1. Yoga does most of it. This adds what it lacks: `order`, and the automatic minimum size. */
import { isReplaced } from '../../document/tags.js';
import { isRow } from '../../style/display.js';
import {
  clips,
  getInsets,
  getMargins,
  hasPercent,
  isAuto,
  points,
  readLimit,
  type Values,
} from '../../style/values.js';
import {
  getValues,
  isBlankRun,
  isBox,
  isInFlow,
  listItems,
  type Box,
  type Child,
} from '../../boxes/box.js';
import { exceeds, readWidth } from '../estimates.js';
import { getIntrinsic, growsFromZero } from '../intrinsic.js';
import { takeFullHeight } from '../percentages.js';
import { fit, isKeyword, ROUNDING, takeFullWidth, wantsToFit } from '../sizing.js';
import {
  toFragment,
  type FormattingContext,
  type Used,
  type TextFragment,
  type Layout,
  type Constraints,
} from '../constraints.js';
import { findRunWidth } from '../inline/long-words.js';
import { arrangeText, getLineProps } from '../inline/text.js';
import { canShrink, getBasis, getContentMinimum, hasAutomaticMinimum } from './item.js';
import { resolveFlexibleLengths } from './lengths.js';
import {
  alignByAutoMargins,
  misalignsStretched,
  settleAutoMargins,
  startFromMinimum,
} from '../yoga.js';

const getOrder = (child: Child): number => (isInFlow(child) ? points(getValues(child).order) : 0);

/** Section 5.4. React keeps the state of a child that moves, since each has a key. */
export function sortByOrder(children: readonly Child[]): readonly Child[] {
  const kept = children.filter((child) => !isBlankRun(child));
  const isOrdered = kept.some((child) => child.kind === 'box' && child.style.values.order);
  return isOrdered ? kept.sort((a, b) => getOrder(a) - getOrder(b)) : kept;
}

/** Section 4: a run of text is an item of its own. */
export function wrapRun(run: Child, context: FormattingContext, values: Values): TextFragment {
  return {
    kind: 'text',
    key: run.key,
    values,
    fragments: arrangeText([run], context),
    props: getLineProps(context.box),
  };
}

const mayGrow = (child: Child): boolean =>
  child.kind === 'foreign' || Boolean(getValues(child).flexGrow);

const hasMaximum = (child: Child): boolean => typeof getValues(child).maxWidth === 'number';

/** An item such as `flex-1` has nothing to shrink from. */
const countShrinking = (items: readonly Child[], row: Box): number =>
  items.filter((item) => !growsFromZero(item) && canShrink(item, row)).length;

/** It asks for no room of the row's parent, and still gives none up. */
const isUnsizedImage = (child: Child): boolean =>
  isBox(child) && child.tag === 'img' && typeof child.style.values.width !== 'number';

const isFullWidth = (child: Child): boolean => getValues(child).width === '100%';

/** Whether Yoga may share out a row's width otherwise than section 9.7 does. */
function needsResolving(
  { box, used, shared }: FormattingContext,
  items: readonly Child[],
  mayCompete: boolean,
): boolean {
  const overflows = (bound: 'minContent' | 'maxContent'): boolean =>
    exceeds(used, getIntrinsic(box), bound, used.room!);
  // A row that fits its content has nothing to share out.
  if (used.isFitted && !overflows('maxContent')) return false;
  return (
    mayCompete ||
    Boolean(shared.isUnbounded) ||
    overflows(items.some(isUnsizedImage) ? 'maxContent' : 'minContent')
  );
}

export function layOutFlex(context: FormattingContext): Layout {
  const { box, used, shared } = context;
  const { values } = box.style;
  const isAcross = isRow(box.style);
  const isBounded = shared.height === 'definite' || used.values.maxHeight !== undefined;
  // Section 9.3: a column with no end has one line. Yoga would drop its items' margins across it.
  const hasOneLine = !isAcross && !isBounded && (values.alignContent ?? 'stretch') === 'stretch';
  const flexWrap = hasOneLine && values.flexWrap === 'wrap' ? undefined : values.flexWrap;
  const mustNotStretch =
    values.alignContent !== undefined &&
    isAcross &&
    flexWrap === 'wrap' &&
    (values.alignItems ?? 'stretch') === 'stretch' &&
    misalignsStretched(
      context,
      getIntrinsic(box).maxContent <= used.room! && !box.children.some(isFullWidth),
    );
  const alignItems = mustNotStretch ? 'flex-start' : values.alignItems;
  const container: Values = {
    flexDirection: values.flexDirection ?? (isAcross ? 'row' : 'column'),
    flexWrap,
    alignItems,
    alignContent: values.alignContent ?? 'stretch',
    justifyContent: values.justifyContent === 'stretch' ? undefined : values.justifyContent,
    rowGap: values.rowGap,
    columnGap: values.columnGap,
  };
  const wraps = (flexWrap ?? 'nowrap') !== 'nowrap';
  const items = isAcross ? listItems(box) : [];
  const growing = items.filter(mayGrow).length;
  const shrinking = wraps || items.length < 2 ? 0 : countShrinking(items, box);
  const constraints: Constraints = {
    mode: isAcross ? 'row' : 'column',
    align: alignItems,
    wraps,
    isBounded,
    hasRivals: shrinking > 1,
    ...shared,
  };
  const mayCompete =
    shrinking > 1 || growing > 1 || (growing > 0 && !wraps && items.some(hasMaximum));
  const widths =
    isAcross && needsResolving(context, items, mayCompete)
      ? resolveFlexibleLengths(context, items, wraps)
      : undefined;

  /** Most items get what their component was guessed to get, and so are not laid out again. */
  function constrainItem(item: Box): Constraints {
    const flexed = widths?.get(item);
    if (flexed) return { ...constraints, flexed };
    const sharesFreeSpace = isAcross && growing > 1 && hasPercent(item.style.values.flexBasis);
    return sharesFreeSpace ? { ...constraints, sharesFreeSpace } : constraints;
  }
  const fragments = sortByOrder(box.children).map((child) => {
    if (isBox(child)) return toFragment(child, constrainItem(child));
    if (child.kind !== 'run') return toFragment(child, constraints);
    const flexed = widths?.get(child);
    const canWrap = isAcross && (clips(values) || canShrink(child, box));
    const held = clips(values) ? undefined : findRunWidth(child, context);
    return wrapRun(child, context, {
      flexShrink: canWrap && !flexed?.isFrozen && !held ? 1 : 0,
      width: flexed?.width ?? held,
    });
  });
  if (isAcross && wraps && !shared.isFitted) settleAutoMargins(fragments);
  return { container, fragments };
}

export function getAlignSelf({ alignSelf }: Values, { align }: Constraints): string {
  return `${isAuto(alignSelf) ? (align ?? 'stretch') : alignSelf}`;
}

/** Section 4.5: an item does not shrink below its content, unless it clips it or has a minimum of its own. */
function keepContentWidth(box: Box, used: Used, constraints: Constraints): void {
  const { values, room } = used;
  if (isKeyword(values.minWidth)) values.flexShrink = 0;
  if (!hasAutomaticMinimum(box) || !values.flexShrink) return;
  const content = getIntrinsic(box);
  const basis = getBasis(values);
  const minimum = getContentMinimum(box);
  if (hasPercent(values.width)) {
    const isFilled = isReplaced(box.tag)
      ? minimum >= room!
      : exceeds(used, content, 'minContent', room!);
    if (basis === values.width && isFilled) values.flexShrink = 0;
  } else if (typeof basis === 'number' && basis === values.width && minimum >= basis) {
    values.flexShrink = 0;
    used.needsTextWidth ||= content.hasText;
  } else if (used.isFitted && content.isRigid) {
    values.flexShrink = 0;
  } else if (minimum === 0 || constraints.sharesFreeSpace) {
    // Beside others that grow, Yoga would share out the free space on top of a minimum.
  } else if (basis === '0%' && content.isRigid && isAuto(values.width)) {
    // That spares measuring it.
    Object.assign(values, { flexBasis: undefined, flexShrink: 0 });
    values.maxWidth ??= '100%';
  } else {
    values.minWidth = Math.min(minimum, readLimit(values.width), readLimit(values.maxWidth));
    used.needsTextWidth ||= content.hasText;
  }
}

/** Section 9.2: its base size is that of its content on one line, which Yoga cuts off at the row's width. */
function startFromContent(box: Box, used: Used, constraints: Constraints): void {
  const { values, room } = used;
  const content = getIntrinsic(box);
  if (constraints.isFitted || !exceeds(used, content, 'maxContent', room!)) return;
  if (values.flexShrink) {
    values.flexBasis = hasPercent(values.maxWidth) ? values.maxWidth : '100%';
    // Negative margins leave it more than the row's width.
    if (getMargins(values).width < 0) values.flexGrow ||= 1;
    used.isFitted = false;
  } else if (!content.isPartial && values.maxWidth === undefined) {
    values.width = used.room = readWidth(used, content, 'maxContent') + ROUNDING;
    used.isFitted = false;
  }
}

/** Section 9.7: an item shrinks in proportion to its content box. Yoga takes its border box. */
function discountInsets(box: Box, used: Used, constraints: Constraints): void {
  const { values, room } = used;
  const insets = getInsets(values).width;
  if (!constraints.hasRivals || !insets || !values.flexShrink || !isAuto(values.flexBasis)) return;
  const width = isAuto(values.width) ? readWidth(used, getIntrinsic(box), 'maxContent') : room!;
  if (width > insets) values.flexShrink = points(values.flexShrink) * (1 - insets / width);
}

export function placeInRow(box: Box, used: Used, constraints: Constraints): void {
  const { values } = used;
  values.flexShrink ??= 1;
  if (isKeyword(values.maxWidth) && isAuto(values.width))
    Object.assign(values, { flexGrow: undefined, flexBasis: undefined });
  // Where the row wraps, it is `w-full` that gives the item a line of its own.
  if (!constraints.wraps && takeFullWidth(box, used, constraints)) values.flexGrow ??= 1;
  // Section 7.2.3: a percentage of a width that is not known is the content's size.
  if (
    (constraints.isFitted || constraints.isUnbounded) &&
    (hasPercent(values.flexBasis) || values.flexBasis === 0)
  )
    delete values.flexBasis;
  const basis = getBasis(values);
  used.isFitted = isAuto(basis) || isKeyword(basis);
  if (constraints.flexed?.isFrozen) values.flexGrow = values.flexShrink = 0;
  if (!constraints.flexed) {
    keepContentWidth(box, used, constraints);
    if (used.isFitted) startFromContent(box, used, constraints);
    discountInsets(box, used, constraints);
  }

  if (takeFullHeight(used, constraints)) values.alignSelf = 'stretch';
  if (constraints.wraps) {
    alignByAutoMargins(values);
    startFromMinimum(values);
  }
  if (isKeyword(values.height) && getAlignSelf(values, constraints) === 'stretch')
    values.alignSelf = 'flex-start';
  const hasAutoMargin = values.marginTop === 'auto' || values.marginBottom === 'auto';
  // Section 9.8: a stretched item counts as having a height.
  if (isAuto(values.height) && getAlignSelf(values, constraints) === 'stretch' && !hasAutoMargin)
    used.height =
      constraints.height === 'definite' && !constraints.wraps ? 'definite' : 'stretched';
}

/** Section 7.2.3: a base size in percent of a height that is not known is the content's, whatever `height` says. */
export function resolveColumnBasis(values: Values, { mode, height }: Constraints): void {
  if (mode === 'column' && height !== 'definite' && hasPercent(values.flexBasis))
    values.flexBasis = values.height = undefined;
}

export function placeInColumn(box: Box, used: Used, constraints: Constraints): void {
  const { values } = used;
  const isFull = takeFullHeight(used, constraints);
  if (isFull) values.flexGrow ??= 1;
  const hasNoFloor =
    clips(values) || values.minHeight === 0 || !isAuto(values.height) || !isAuto(values.flexBasis);
  // A component may be a list that has to shrink to scroll, so a box around one is not held to its content.
  const shrinks =
    constraints.isBounded &&
    box.tag !== 'img' &&
    (hasNoFloor || (box.isStateful && Boolean(values.flexGrow)));
  values.flexShrink = shrinks ? (values.flexShrink ?? 1) : 0;
  if (values.flexGrow || isFull) used.height = constraints.height;

  if (takeFullWidth(box, used, constraints)) values.alignSelf = 'stretch';
  const hasAutoMargin = values.marginLeft === 'auto' || values.marginRight === 'auto';
  if (wantsToFit(values) && getAlignSelf(values, constraints) === 'stretch')
    values.alignSelf = 'flex-start';
  if (!isAuto(values.width) && !wantsToFit(values)) return;
  const align = getAlignSelf(values, constraints);
  if (align === 'stretch' && !hasAutoMargin) used.isFitted = constraints.isFitted;
  else fit(box, used, constraints, align);
}
