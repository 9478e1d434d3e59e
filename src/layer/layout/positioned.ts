/** CSS Positioned Layout 3. */
import { report } from '../../shared/report.js';
import { hasPercent, isAuto, points, type Values } from '../style/values.js';
import { describeBox, type Box } from '../boxes/box.js';
import type { Intrinsic } from './content-sizes.js';
import { exceeds, readWidth } from './estimates.js';
import { getIntrinsic } from './intrinsic.js';
import { isKeyword, letOverflow, ROUNDING, staysOnOneLine, wantsToFit } from './sizing.js';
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

const isPinned = (values: Values, start: string, end: string): boolean =>
  values[start] !== undefined && values[end] !== undefined;

const AXES = [
  { start: 'left', end: 'right', margins: ['marginLeft', 'marginRight'], size: 'width', name: 'X' },
  {
    start: 'top',
    end: 'bottom',
    margins: ['marginTop', 'marginBottom'],
    size: 'height',
    name: 'Y',
  },
] as const;

/** Section 4.2: auto margins centre a box of known size between its insets, or push it to the end. */
function resolveAutoMargins(values: Values): void {
  for (const { start, end, margins, size, name } of AXES) {
    const hasSize = !isAuto(values[size]) || (size === 'width' && values.maxWidth !== undefined);
    const auto = margins.filter((key) => values[key] === 'auto');
    const isEven = isPinned(values, start, end) && values[start] === values[end];
    if (hasSize && auto.length === 2 && isEven) {
      if (isAuto(values[size])) values[size] = '100%';
      const transform = `translate${name}(-50%) ${values.transform ?? ''}`.trim();
      Object.assign(values, { [start]: '50%', [end]: undefined, transform });
    } else if (
      auto.join() === margins[0] &&
      !isAuto(values[size]) &&
      isPinned(values, start, end)
    ) {
      delete values[start];
    }
    for (const key of auto) delete values[key];
  }
}

/** Section 4.1: a box wraps in the room that its inset leaves. Yoga does not take that off. */
function fitBesideInset(used: Used, content: Intrinsic): void {
  const { values } = used;
  const inset = values.left ?? values.right;
  const rest = hasPercent(inset) ? 100 - parseFloat(inset) : 100;
  if (rest <= 0 && content.hasText && !content.isPartial) {
    values.width = readWidth(used, content, 'minContent') + ROUNDING;
  } else if (hasPercent(values.maxWidth)) {
    // Yoga finds its height before it applies a limit in percent.
    if (exceeds(used, content, 'maxContent', used.room!)) values.width = values.maxWidth;
  } else if (content.isRigid) {
    // It has nothing to wrap.
  } else if (points(inset) > 0) {
    const free = values.left === undefined ? 'marginLeft' : 'marginRight';
    values[free] = points(values[free]) + points(inset);
  } else if (rest > 0 && rest < 100 && values.maxWidth === undefined) {
    if (exceeds(used, content, 'maxContent', (used.room! * rest) / 100)) values.width = `${rest}%`;
  }
}

/** Gives a box the width of its content. Its parent has `room`. */
function shrinkToFit(box: Box, used: Used, room: number): void {
  const { values } = used;
  used.isFitted = true;
  const isAnchored = values.left !== undefined || values.right !== undefined;
  const side = values.left === undefined ? 'flex-end' : 'flex-start';
  const content = getIntrinsic(box);
  if (isAnchored && staysOnOneLine(box, used)) {
    letOverflow(values, side, false);
  } else if (isAnchored && values.width === 'max-content' && typeof values.maxWidth === 'number') {
    // As a tooltip is: as wide as its text up to a limit, however narrow its parent.
    if (exceeds(used, content, 'maxContent', values.maxWidth)) values.width = values.maxWidth;
    else letOverflow(values, side, false);
  } else {
    fitBesideInset(used, content);
  }
  // No parent is so narrow that it breaks a word.
  const isSqueezed =
    isAuto(values.width) &&
    values.minWidth === undefined &&
    !content.isRigid &&
    !content.isPartial &&
    exceeds(used, content, 'minContent', room);
  if (isSqueezed) values.minWidth = readWidth(used, content, 'minContent') + ROUNDING;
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
  for (const key of ['flexGrow', 'flexShrink', 'flexBasis']) delete values[key];
  if (constraints.mode === 'block')
    Object.assign(values, constraints.extra, { alignSelf: 'flex-start' });
  resolveAutoMargins(values);

  // Section 5: where the size is its content's, the second inset gives way.
  const fitsHeight = isKeyword(values.height) || isKeyword(values.maxHeight);
  if (fitsHeight && isPinned(values, 'top', 'bottom')) delete values.bottom;
  if (wantsToFit(values) && isPinned(values, 'left', 'right')) delete values.right;
  if (isPinned(values, 'top', 'bottom')) used.height = 'definite';
  if ((isAuto(values.width) || wantsToFit(values)) && !isPinned(values, 'left', 'right'))
    shrinkToFit(box, used, constraints.room ?? Infinity);
}
