/** Where Yoga's flexbox is not that of CSS. */
import { points, readLimit, type Value, type Values } from '../style/values.js';
import { addStyles, takesRoom, type FormattingContext, type Layout } from './constraints.js';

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
 * `key` is the margin at the end of a line.
 */
export function leaveSlack({ fragments }: Layout, key: string): void {
  const last = fragments.findLast(takesRoom);
  if (!last) return;
  const margin =
    last.kind === 'box' ? last.box.style.values[key] : 'values' in last && last.values[key];
  if (!margin) addStyles(last, { [key]: '0.02%' });
}
