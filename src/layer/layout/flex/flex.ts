/** CSS Flexbox 1. Yoga does most of it. This adds what it lacks: `order`, and the automatic minimum size. */
import { isReplaced } from '../../document/tags.js';
import { isRow } from '../../style/display.js';
import {
  clips,
  getInsets,
  hasPercent,
  isAuto,
  points,
  readLimit,
  type Values,
} from '../../style/values.js';
import { getValues, isBlankRun, isBox, isInFlow, type Box, type Child } from '../../boxes/box.js';
import { exceeds, readWidth } from '../estimates.js';
import { getIntrinsic, isNowrap } from '../intrinsic.js';
import { takeFullHeight } from '../percentages.js';
import { getRatio, readAttributeSize } from '../ratio.js';
import { MAY_BREAK_ANYWHERE } from '../runs.js';
import { fit, isKeyword, takeFullWidth, wantsToFit } from '../sizing.js';
import {
  toFragment,
  type FormattingContext,
  type Used,
  type Fragment,
  type Layout,
  type Constraints,
} from '../constraints.js';
import { arrangeText, getLineProps } from '../inline/text.js';
import { settleMinimums } from './growing.js';
import { getLongBasis, listFrozenAtMaximum, listRivals, NARROW_ROW } from './shrinking.js';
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
export function wrapRun(
  run: Child,
  context: FormattingContext,
  values: Values,
): Extract<Fragment, { kind: 'text' }> {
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

const isFullWidth = (child: Child): boolean => getValues(child).width === '100%';

export function layOutFlex(context: FormattingContext): Layout {
  const { box, used, shared } = context;
  const { values, inherited } = box.style;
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
  const mayCompete = isAcross && !wraps && !shared.isUnbounded && box.children.length > 1;
  const rivals = mayCompete ? listRivals(box) : [];
  const hasRivals = rivals.length > 0;
  const constraints: Constraints = {
    mode: isAcross ? 'row' : 'column',
    align: alignItems,
    wraps,
    isBounded,
    hasRivals,
    ...shared,
  };
  const room = context.measured.own?.width ?? used.room!;
  const getInner = (): number => room - getInsets(used.values).width;
  const frozen = hasRivals ? listFrozenAtMaximum(box, rivals, getInner()) : rivals;
  const growing = isAcross ? box.children.filter(mayGrow).length : 1;
  const sharesFreeSpace = growing !== 1;
  const minimums =
    growing > 1 && !shared.isFitted && !shared.isUnbounded
      ? settleMinimums(box, used, getInner(), wraps)
      : undefined;
  if (minimums?.size) used.needsOwnSize = true;

  /** Most items get what their component was guessed to get, and so are not laid out again. */
  function constrainItem(item: Box): Constraints {
    const isShared = sharesFreeSpace && hasPercent(item.style.values.flexBasis);
    const own = isShared ? { ...constraints, sharesFreeSpace } : constraints;
    if (minimums?.has(item)) return { ...own, extra: minimums.get(item) };
    if (frozen.includes(item)) return { ...own, extra: { flexShrink: 0 } };
    const flexBasis = rivals.includes(item) ? getLongBasis(used, item, box, room) : undefined;
    return flexBasis ? { ...own, extra: { flexBasis } } : own;
  }
  const fragments = sortByOrder(box.children).map((child) => {
    if (isBox(child)) return toFragment(child, constrainItem(child));
    if (child.kind !== 'run') return toFragment(child, constraints);
    const canWrap =
      clips(values) ||
      (!isNowrap(inherited.text) &&
        (/\S\s+\S/.test(child.text) || MAY_BREAK_ANYWHERE.test(child.text)));
    const flexBasis = hasRivals && canWrap ? getLongBasis(used, child, box, room) : undefined;
    return wrapRun(child, context, { flexShrink: isAcross && canWrap ? 1 : 0, flexBasis });
  });
  if (isAcross && wraps && !shared.isFitted) settleAutoMargins(fragments);
  used.needsOwnSize ||= rivals.some(
    (child) => isAuto(child.style.values.width) && getIntrinsic(child).maxContent > NARROW_ROW,
  );
  return { container, fragments };
}

export function getAlignSelf({ alignSelf }: Values, { align }: Constraints): string {
  return `${isAuto(alignSelf) ? (align ?? 'stretch') : alignSelf}`;
}

/** An image's content is as wide as its ratio makes it at its height, if it has one. */
function getImageContent(box: Box): number | undefined {
  const { height } = box.style.values;
  return typeof height === 'number' ? height * (getRatio(box, undefined) ?? Infinity) : undefined;
}

/** Section 4.5: an item does not shrink below its content, unless it clips it or has a minimum of its own. */
function keepContentWidth(box: Box, used: Used, constraints: Constraints): void {
  const { values, room } = used;
  if (isKeyword(values.minWidth)) values.flexShrink = 0;
  if (values.minWidth !== undefined || (clips(values) && box.tag !== 'img') || !values.flexShrink)
    return;
  const content = getIntrinsic(box);
  const { isRigid, minContent } = content;
  const readMinimum = (): number => readWidth(used, content, 'minContent');
  const basis = isAuto(values.flexBasis) ? values.width : values.flexBasis;
  if (box.tag === 'img' && hasPercent(values.width)) {
    const own = getImageContent(box) ?? readAttributeSize(box)?.width ?? 0;
    if (basis === values.width && own >= room!) values.flexShrink = 0;
  } else if (isReplaced(box.tag)) {
    if (typeof values.width !== 'number') return;
    const own = (box.tag === 'img' ? getImageContent(box) : undefined) ?? values.width;
    if (basis === values.width && own >= values.width) values.flexShrink = 0;
    else if (!constraints.sharesFreeSpace) values.minWidth = Math.min(own, values.width);
  } else if (isAuto(basis) || isKeyword(basis)) {
    if (isRigid) values.flexShrink = 0;
    else if (minContent > 0) values.minWidth = Math.min(readMinimum(), readLimit(values.maxWidth));
  } else if (typeof basis === 'number' && basis > 0 && minContent > 0) {
    values.minWidth = Math.min(readMinimum(), basis);
  } else if (hasPercent(basis) && basis === values.width) {
    if (exceeds(used, content, 'minContent', room!)) values.flexShrink = 0;
  } else if (basis === '0%' && !constraints.sharesFreeSpace && minContent > 0) {
    // Not beside others that grow: Yoga would share out the free space on top of the minimum.
    if (isRigid && isAuto(values.width))
      Object.assign(values, {
        flexBasis: undefined,
        flexShrink: 0,
        maxWidth: values.maxWidth ?? '100%',
      });
    else if (isAuto(values.width)) values.minWidth = readMinimum();
  }
}

/** Section 9.7: an item shrinks in proportion to its content box. Yoga takes its border box. */
function discountInsets(box: Box, used: Used, constraints: Constraints): void {
  const { values, room } = used;
  const insets = getInsets(values).width;
  if (!constraints.hasRivals || !insets || !values.flexShrink || !isAuto(values.flexBasis)) return;
  const width = isAuto(values.width) ? readWidth(used, getIntrinsic(box), 'maxContent') : room!;
  if (width > insets) values.flexShrink = (points(values.flexShrink) * (width - insets)) / width;
}

export function placeInRow(box: Box, used: Used, constraints: Constraints): void {
  const { values } = used;
  values.flexShrink ??= 1;
  if (isKeyword(values.maxWidth) && isAuto(values.width))
    Object.assign(values, { flexGrow: undefined, flexBasis: undefined });
  if (values.width === 'max-content') values.flexShrink = 0;
  // Where the row wraps, it is `w-full` that gives the item a line of its own.
  if (!constraints.wraps && takeFullWidth(box, used, constraints)) values.flexGrow ??= 1;
  // Section 7.2.3: a percentage of a width that is not known is the content's size.
  if (
    (constraints.isFitted || constraints.isUnbounded) &&
    (hasPercent(values.flexBasis) || values.flexBasis === 0)
  )
    delete values.flexBasis;
  // Yoga shrinks items wrongly from a size that their limit cuts off, as in `w-full max-w-sm`.
  if (constraints.hasRivals && hasPercent(values.width) && used.room === values.maxWidth)
    values.width = values.maxWidth;
  const basis = isAuto(values.flexBasis) ? values.width : values.flexBasis;
  used.isFitted = isAuto(basis) || isKeyword(basis);
  keepContentWidth(box, used, constraints);
  discountInsets(box, used, constraints);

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

export function placeInColumn(box: Box, used: Used, constraints: Constraints): void {
  const { values } = used;
  const isFull = takeFullHeight(used, constraints);
  if (isFull) values.flexGrow ??= 1;
  if (constraints.height !== 'definite' && hasPercent(values.flexBasis))
    Object.assign(values, { flexBasis: undefined, height: undefined });
  const hasNoFloor =
    clips(values) || values.minHeight === 0 || !isAuto(values.height) || !isAuto(values.flexBasis);
  // A component may be a list that has to shrink to scroll, so a box around one is not held to its content.
  const canShrink =
    constraints.isBounded &&
    box.tag !== 'img' &&
    (hasNoFloor || (box.isStateful && Boolean(values.flexGrow)));
  values.flexShrink = canShrink ? (values.flexShrink ?? 1) : 0;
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
