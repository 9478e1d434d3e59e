/** CSS Positioned Layout 3. */
import { getMargins, isAuto, points, type Size, type Values } from '../style/values.js';
import type { Box } from '../boxes/box.js';
import type { Intrinsic } from './content-sizes.js';
import { exceeds, readWidth } from './estimates.js';
import { getIntrinsic } from './intrinsic.js';
import {
  isKeyword,
  letOverflow,
  readLength,
  ROUNDING,
  staysOnOneLine,
  wantsToFit,
} from './sizing.js';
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

/** Section 4.1: what its inset and its margins leave a box of a containing block that is `whole` wide. */
function getAvailable(values: Values, whole: number): number {
  return whole - (readLength(values.left ?? values.right, whole) ?? 0) - getMargins(values).width;
}

/** CSS 2, section 10.3.7: the shrink-to-fit width. */
function stateWidth(used: Used, content: Intrinsic, whole: number): void {
  const { values } = used;
  const available = values.width === 'max-content' ? Infinity : getAvailable(values, whole);
  const limit = readLength(values.maxWidth, whole) ?? Infinity;
  // Of such content, Yoga knows more than the layer.
  if (content.isPartial && content.maxContent < Math.min(available, limit)) return;
  const read = (bound: 'minContent' | 'maxContent'): number =>
    readWidth(used, content, bound) + ROUNDING;
  const width = Math.min(read('maxContent'), Math.max(read('minContent'), available), limit);
  values.width = used.room = Math.max(width, readLength(values.minWidth, whole) ?? 0);
  used.isFitted = false;
}

/** Gives a box the width of its content. Its parent has `room`, and its containing block is `container`, once that is measured. */
function shrinkToFit(box: Box, used: Used, room: number, container: Size | undefined): void {
  const { values } = used;
  used.isFitted = true;
  const isAnchored = values.left !== undefined || values.right !== undefined;
  const side = values.left === undefined ? 'flex-end' : 'flex-start';
  const content = getIntrinsic(box);
  if (isAnchored && staysOnOneLine(box, used)) return letOverflow(values, side, false);
  if (isAnchored && values.width === 'max-content' && typeof values.maxWidth === 'number') {
    // As a tooltip is: as wide as its text up to a limit, however narrow its parent.
    if (exceeds(used, content, 'maxContent', values.maxWidth)) values.width = values.maxWidth;
    else letOverflow(values, side, false);
    return;
  }
  // Yoga leaves content that wraps narrower than its room, and breaks a word that is wider.
  const { environment } = box.style.inherited;
  const most = Math.min(getAvailable(values, Math.min(room, environment.width)), used.room!);
  if ((content.hasText || !content.isRigid) && exceeds(used, content, 'maxContent', most)) {
    used.needsContainerSize = true;
    if (container) stateWidth(used, content, container.width);
  }
  // Nor does it take the inset off the room.
  const inset = points(values.left ?? values.right);
  if (used.isFitted && !content.isRigid && inset > 0) {
    const free = values.left === undefined ? 'marginLeft' : 'marginRight';
    values[free] = points(values[free]) + inset;
  }
}

export function placeOutOfFlow(
  box: Box,
  used: Used,
  constraints: Constraints,
  container: Size | undefined,
): void {
  const { values } = used;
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
    shrinkToFit(box, used, constraints.room ?? Infinity, container);
}
