/** CSS Positioned Layout 3. */
import { report } from '../../shared/report.js';
import { hasPercent, isAuto, points } from '../style/values.js';
import { describeBox, type Box } from '../boxes/box.js';
import { exceeds, readWidth } from './estimates.js';
import { getIntrinsic } from './intrinsic.js';
import { letOverflow, ROUNDING, staysOnOneLine, wantsToFit } from './sizing.js';
import type { Used, Constraints } from './constraints.js';

const INSETS = ['top', 'right', 'bottom', 'left'];

const STICKY_AT_REST = {
  position: 'relative',
  top: undefined,
  right: undefined,
  bottom: undefined,
  left: undefined,
};

/** Modes in which `z-index` applies to a static box too. */
const STACKING = /^(row|column|cell)$/;

export function settlePosition({ values }: Used, constraints: Constraints): void {
  // Its insets count only once it is scrolled.
  if (values.position === 'sticky') Object.assign(values, STICKY_AT_REST);
  const isStatic = (values.position ??= 'static') === 'static';
  if ((values.top ?? values.right ?? values.bottom ?? values.left) !== undefined)
    for (const key of INSETS) if (isStatic || values[key] === 'auto') delete values[key];
  if (!isStatic || values.zIndex === undefined) return;
  // React Native ignores `zIndex` on a static view.
  if (STACKING.test(constraints.mode)) values.position = 'relative';
  else delete values.zIndex;
}

export function reportUnfixed(box: Box): void {
  report(
    `${describeBox(box)} is not fixed to the window on native, but to the positioned or scrolling element around it. Render it outside that element, or in a Modal.`,
  );
}

export function placeOutOfFlow(box: Box, used: Used, constraints: Constraints): void {
  const { values } = used;
  if (
    process.env.NODE_ENV !== 'production' &&
    values.position === 'fixed' &&
    constraints.isContained
  )
    reportUnfixed(box);
  values.position = 'absolute';
  Object.assign(
    values,
    constraints.extra && constraints.mode === 'block' ? constraints.extra : undefined,
  );
  for (const key of ['flexGrow', 'flexShrink', 'flexBasis']) delete values[key];
  if (constraints.mode === 'block') values.alignSelf = 'flex-start';
  const isPinned = (a: string, b: string): boolean =>
    values[a] !== undefined && values[b] !== undefined;
  if (isPinned('top', 'bottom')) used.height = 'definite';

  // Section 4.2: auto margins centre a box of known size between its insets.
  for (const [start, end, size, axis] of [
    ['left', 'right', 'width', 'X'],
    ['top', 'bottom', 'height', 'Y'],
  ] as const) {
    const [before, after] = [start, end].map(
      (side) => `margin${side[0]!.toUpperCase()}${side.slice(1)}`,
    ) as [string, string];
    const hasSize = !isAuto(values[size]) || (size === 'width' && values.maxWidth !== undefined);
    if (
      hasSize &&
      values[before] === 'auto' &&
      values[after] === 'auto' &&
      isPinned(start, end) &&
      values[start] === values[end]
    ) {
      if (isAuto(values[size])) values[size] = '100%';
      Object.assign(values, {
        [start]: '50%',
        [end]: undefined,
        transform: `translate${axis}(-50%) ${values.transform ?? ''}`.trim(),
      });
    }
    for (const key of [before, after]) if (values[key] === 'auto') delete values[key];
  }

  if (wantsToFit(values) && isPinned('left', 'right')) delete values.right;
  if ((!isAuto(values.width) && !wantsToFit(values)) || isPinned('left', 'right')) return;
  used.isFitted = true;
  const isAnchored = values.left !== undefined || values.right !== undefined;
  const inset = values.left ?? values.right;
  const side = values.left === undefined ? 'flex-end' : 'flex-start';
  const content = getIntrinsic(box);
  if (isAnchored && staysOnOneLine(box, used)) letOverflow(values, side, false);
  // As a tooltip is: as wide as its text up to a limit, however narrow its parent.
  else if (isAnchored && values.width === 'max-content' && typeof values.maxWidth === 'number') {
    if (exceeds(used, content, 'maxContent', values.maxWidth)) values.width = values.maxWidth;
    else letOverflow(values, side, false);
  }
  // An inset that leaves it no room makes it as narrow as its content can be.
  else if (hasPercent(inset) && parseFloat(inset) >= 100 && content.hasText && !content.isPartial)
    values.width = readWidth(used, content, 'minContent') + ROUNDING;
  // Yoga finds its height before it applies a limit in percent.
  else if (hasPercent(values.maxWidth)) {
    if (exceeds(used, content, 'maxContent', used.room!)) values.width = values.maxWidth;
  }
  // It wraps in the room that its inset leaves, which Yoga does not take off.
  else if (points(inset) > 0 && !content.isRigid) {
    const free = values.left === undefined ? 'marginLeft' : 'marginRight';
    values[free] = points(values[free]) + points(inset);
  } else if (
    hasPercent(inset) &&
    parseFloat(inset) > 0 &&
    parseFloat(inset) < 100 &&
    values.maxWidth === undefined
  ) {
    const rest = 100 - parseFloat(inset);
    if (!content.isRigid && exceeds(used, content, 'maxContent', (used.room! * rest) / 100))
      values.width = `${rest}%`;
  }
  // No parent is so narrow that it breaks a word.
  const isSqueezed =
    isAuto(values.width) &&
    values.minWidth === undefined &&
    !content.isRigid &&
    !content.isPartial &&
    exceeds(used, content, 'minContent', constraints.room ?? Infinity);
  if (isSqueezed) values.minWidth = readWidth(used, content, 'minContent') + ROUNDING;
}
