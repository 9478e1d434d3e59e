/** CSS Flexbox 1: the used values of an item of a row or a column, with what Yoga lacks of sections 4.5 and 9. */
import type { Box } from '../../boxes/box.js';
import { clips, hasAutoMargin, hasPercent, isAuto, type Values } from '../../style/values.js';
import type { Constraints, Used } from '../constraints.js';
import { getIntrinsic } from '../intrinsic.js';
import { takeFullHeight } from '../percentages.js';
import { fit, isKeyword, takeContentWidth, takeFullWidth, wantsToFit } from '../sizing.js';
import { alignByAutoMargins } from '../yoga.js';
import { getBasis, isHeldOpen } from './item.js';

export function getAlignSelf({ alignSelf }: Values, { align }: Constraints): string {
  return `${isAuto(alignSelf) ? (align ?? 'stretch') : alignSelf}`;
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
  // In a view that scrolls, Yoga ignores `flex-basis`.
  if (constraints.isUnbounded) values.width = basis;
  const isFrozen = constraints.flexed?.isFrozen;
  if (isAuto(basis) || isKeyword(basis)) takeContentWidth(box, used);
  if (isFrozen) values.flexGrow = 0;
  if (isFrozen || isHeldOpen(box, getIntrinsic(box))) values.flexShrink = 0;

  if (takeFullHeight(used, constraints)) values.alignSelf = 'stretch';
  if (constraints.wraps) {
    alignByAutoMargins(values);
    // Yoga starts the only item that both grows and shrinks from 0, so that would never wrap.
    if (values.flexGrow && values.flexShrink)
      [values.flexShrink, values.maxWidth] = [0, values.maxWidth ?? '100%'];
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
  else fit(box, used, constraints);
}
