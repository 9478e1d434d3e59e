/** CSS Positioned Layout 3. */
import {
  clips,
  getInset,
  getMargins,
  hasPercent,
  isAuto,
  points,
  type Size,
  type Values,
} from '../style/values.js';
import { type Box } from '../boxes/box.js';
import { isRigid } from './content-sizes.js';
import { getIntrinsic } from './intrinsic.js';
import { exceeds, holdWithin, measureFit } from './measure.js';
import { readLength } from './percentages.js';
import { isKeyword, PLENTY, takeContentWidth, wantsToFit } from './sizing.js';
import {
  addLengths,
  toFragment,
  type BoxFragment,
  type Constraints,
  type FormattingContext,
  type Measured,
  type Used,
} from './constraints.js';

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

/** CSS 2, section 10.3.7: the shrink-to-fit width. `container` is the containing block, once that is measured. */
function shrinkToFit(box: Box, used: Used, parent: Constraints, container: Size | undefined): void {
  const { values } = used;
  const content = getIntrinsic(box);
  const inset = values.left ?? values.right;
  const free = values.left === undefined ? 'marginLeft' : 'marginRight';
  const staysOnOneLine =
    [values.width, values.minWidth].includes('max-content') ||
    (isRigid(content) && content.hasText);
  // Yoga holds content to the containing block, however narrow. A negative margin on the free side makes the room.
  const overflows = staysOnOneLine && inset !== undefined && !hasPercent(values.maxWidth);
  // A parent that fits its content may be of any width.
  const room = Math.min(
    getAvailable(values, parent.isFitted ? 0 : (parent.room ?? used.room!)),
    used.room!,
  );
  if (
    !overflows &&
    (content.hasText || !isRigid(content)) &&
    exceeds(used, box, 'maxContent', room)
  ) {
    used.needsContainerSize = true;
    const available = container && getAvailable(values, container.width);
    // Of content that is partly unknown, Yoga knows more than the layer, unless that is sure to wrap.
    if (
      available !== undefined &&
      (!content.isPartial || exceeds(used, box, 'maxContent', available))
    )
      return void (values.width = measureFit(used, box, available));
  }
  takeContentWidth(box, used);
  // Yoga does not take the inset off the room.
  const margin = overflows ? -PLENTY : isRigid(content) ? 0 : Math.max(0, points(inset));
  if (used.isFitted && margin) values[free] = points(values[free]) + margin;
}

export function placeOutOfFlow(
  box: Box,
  used: Used,
  constraints: Constraints,
  { container, staticTop }: Measured,
): void {
  const { values } = used;
  values.position = 'absolute';
  for (const key of ['flexGrow', 'flexShrink', 'flexBasis']) delete values[key];
  if (constraints.mode === 'block') values.alignSelf = 'flex-start';
  resolveAutoMargins(values);
  if (constraints.flowStart !== undefined && staticTop)
    addLengths(values, { marginTop: staticTop - constraints.flowStart });

  // Section 5: where the size is its content's, the second inset gives way.
  const fitsHeight = isKeyword(values.height) || isKeyword(values.maxHeight);
  if (fitsHeight && isPinned(values, 'top', 'bottom')) delete values.bottom;
  if (wantsToFit(values) && isPinned(values, 'left', 'right')) delete values.right;
  if (isPinned(values, 'top', 'bottom')) used.height = 'definite';
  if ((isAuto(values.width) || wantsToFit(values)) && !isPinned(values, 'left', 'right'))
    shrinkToFit(box, used, constraints, container);
}

/**
 * CSS 2, section 10.6.4: without a vertical inset, an absolute box stays where it would have been. Yoga puts it at the top
 * of its parent. So after other content it stands in an empty view, or is told where that would be if it must not be moved.
 */
export function placeApart(
  child: Box,
  { used, shared }: FormattingContext,
  followsOthers: boolean,
  isInRow = false,
): BoxFragment {
  const { values, isOutOfFlow } = child.style;
  const constraints: Constraints = { mode: 'block', ...shared };
  const isUnseen = values.height === 1 && clips(values);
  const staysInLine = isInRow && `${values.display ?? 'inline'}`.startsWith('inline');
  const staysInFlow = isOutOfFlow && isAuto(values.top) && isAuto(values.bottom);
  const fragment = toFragment(child, constraints);
  if (!followsOthers || !staysInFlow || isUnseen || staysInLine) return fragment;
  if (!child.isStateful && !isInRow)
    return { kind: 'view', key: child.key, values: {}, fragments: [fragment] };
  // The place is measured from the parent's host, which this gives a ref.
  holdWithin(used, 0);
  return toFragment(child, { ...constraints, flowStart: getInset(used.values, 'Top') });
}
