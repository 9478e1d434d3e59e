/** CSS Flexbox 1: the used values of an item of a row or a column, with what Yoga lacks of sections 4.5 and 9. */
import type { Box } from '../../boxes/box.js';
import { isReplaced } from '../../document/tags.js';
import {
  clips,
  getInsets,
  getMargins,
  hasAutoMargin,
  hasPercent,
  isAuto,
  points,
  readLimit,
  type Values,
} from '../../style/values.js';
import type { Constraints, Used } from '../constraints.js';
import { exceeds, readWidth } from '../estimates.js';
import { getIntrinsic } from '../intrinsic.js';
import { takeFullHeight } from '../percentages.js';
import { fit, isKeyword, ROUNDING, takeFullWidth, wantsToFit } from '../sizing.js';
import { alignByAutoMargins, startFromMinimum } from '../yoga.js';
import { getBasis, getContentMinimum, hasAutomaticMinimum } from './item.js';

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
  } else if (basis === '0%' && content.isRigid && !content.hasPercent && isAuto(values.width)) {
    // That spares measuring it. Yoga would take a percentage inside it of the whole row.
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
  // Section 9.8: a stretched item counts as having a height.
  if (
    isAuto(values.height) &&
    getAlignSelf(values, constraints) === 'stretch' &&
    !hasAutoMargin(values, 'height')
  )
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
  // Section 9.8, and CSS Grid 1, section 6.6: once it is laid out, such an item counts as having a height.
  if (constraints.isGridItem || constraints.height) used.height ??= 'stretched';

  if (takeFullWidth(box, used, constraints)) values.alignSelf = 'stretch';
  if (wantsToFit(values) && getAlignSelf(values, constraints) === 'stretch')
    values.alignSelf = 'flex-start';
  if (!isAuto(values.width) && !wantsToFit(values)) return;
  const align = getAlignSelf(values, constraints);
  if (align === 'stretch' && !hasAutoMargin(values, 'width')) used.isFitted = constraints.isFitted;
  else fit(box, used, constraints, align);
}
