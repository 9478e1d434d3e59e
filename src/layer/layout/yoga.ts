import {
  hasPercent,
  isAuto,
  isCalculation,
  points,
  readLimit,
  type Value,
  type Values,
} from '../style/values.js';
import { takesRoom, type FormattingContext, type Fragment, type Layout } from './constraints.js';

/** The share of the free space that an alignment puts before a box. */
export function getShare(alignment: Value | undefined): number {
  return alignment === 'center' ? 0.5 : Number(alignment === 'flex-end');
}

/**
 * Whether Yoga would get `align-content` wrong for a wrapping row's items, if it stretched them. It leaves
 * those of a single line at the top, and stretches any over the space between lines.
 */
export function misalignsStretched(
  { used, shared }: FormattingContext,
  isOneLine: boolean,
): boolean {
  const { alignContent, minHeight } = used.values;
  if (!alignContent || !(shared.height ?? minHeight)) return false;
  return `${alignContent}`.startsWith('space-') || (isOneLine && getShare(alignContent) > 0);
}

/** Yoga measures a column by the heights that its items state, and forgets their limits. */
export function clampHeight(values: Values): void {
  const { height, minHeight, maxHeight } = values;
  if (typeof height === 'number')
    values.height = Math.max(points(minHeight), Math.min(height, readLimit(maxHeight)));
}

/** In a wrapping row, Yoga gives no room to an auto margin above or below an item. */
export function alignByAutoMargins(values: Values): void {
  if (values.marginTop === 'auto')
    values.alignSelf = values.marginBottom === 'auto' ? 'center' : 'flex-end';
  else if (values.marginBottom === 'auto') values.alignSelf = 'flex-start';
  for (const key of ['marginTop', 'marginBottom']) if (values[key] === 'auto') delete values[key];
}

/**
 * Yoga tells by the items' bases whether a row wraps. Where only their minimums make it, as with `min-w-40 flex-1`,
 * it would stretch each item over all lines. It starts them from their minimums anyway.
 */
export function startFromMinimum(values: Values): void {
  const { flexBasis, minWidth } = values;
  const isStated = flexBasis === '0%' || typeof flexBasis === 'number';
  const isMore = hasPercent(minWidth) ? !points(flexBasis) : points(minWidth) > points(flexBasis);
  if (isStated && isMore) values.flexBasis = minWidth;
}

/**
 * In a wrapping row, Yoga loses an item's margin or its relative offset, depending on its alignment.
 * At the start it reads `top` where it means the margin, and does so even on a static view.
 */
export function mendInWrappingRow(values: Values, alignment: Value): void {
  const [above, below] = [points(values.marginTop), points(values.marginBottom)];
  if (alignment === 'flex-start' && above !== 0) values.top = points(values.top) + above;
  if (alignment === 'flex-start' || alignment === 'baseline') return;
  const offset =
    (alignment === 'center' ? (above - below) / 2 : 0) +
    (points(values.top) || -points(values.bottom));
  if (offset === 0) return;
  Object.assign(values, {
    top: undefined,
    bottom: undefined,
    transform: `translateY(${offset}px) ${values.transform ?? ''}`,
  });
}

/**
 * Yoga measures a wrapping row that fits its content, and then lays it out in exactly that width, where
 * a rounding error can break the line. A percentage is larger in the first pass, which leaves some slack.
 * Where the layer has stated that width, a negative `margin` does.
 */
export function leaveSlack({ fragments }: Layout, isRtl: boolean, margin: Value = '0.02%'): void {
  const last = fragments.findLast(takesRoom);
  const key = isRtl ? 'marginLeft' : 'marginRight';
  // Items with percentages may fill the line exactly.
  if (typeof last !== 'object' || readShare(last) > 0) return;
  if ('values' in last) last.values[key] ||= margin;
  else if (last.kind === 'box' && !last.box.style.values[key])
    last.constraints = {
      ...last.constraints,
      extra: { ...last.constraints.extra, [key]: margin },
    };
}

/** An item's width in percent of its row, where nothing else decides it. Otherwise 0. */
function readShare(fragment: Fragment): number {
  if (typeof fragment === 'string' || fragment.kind !== 'box') return 0;
  const { width, minWidth, maxWidth, flexBasis, flexGrow } = fragment.box.style.values;
  const isPlain = !minWidth && maxWidth === undefined && isAuto(flexBasis) && !flexGrow;
  return isPlain && hasPercent(width) && !isCalculation(width) ? parseFloat(width) : 0;
}

/**
 * Yoga gives a line's free space also to the auto margins of the item that starts the next line. So
 * an item that is sure to be alone in its line gets its margins as percentages.
 */
export function settleAutoMargins(fragments: readonly Fragment[]): void {
  const items = fragments.filter(takesRoom);
  const shares = items.map(readShare);
  items.forEach((fragment, index) => {
    const rest = 100 - shares[index]!;
    const isAlone = [index - 1, index + 1].every((at) => (shares[at] ?? Infinity) > rest);
    if (
      !isAlone ||
      rest <= 0 ||
      rest === 100 ||
      typeof fragment === 'string' ||
      fragment.kind !== 'box'
    )
      return;
    const { values } = fragment.box.style;
    const sides = ['marginLeft', 'marginRight'].filter((key) => values[key]);
    if (sides.length === 0 || sides.some((key) => values[key] !== 'auto')) return;
    const extra = Object.fromEntries(sides.map((key) => [key, `${rest / sides.length}%`]));
    fragment.constraints = {
      ...fragment.constraints,
      extra: { ...fragment.constraints.extra, ...extra },
    };
  });
}
