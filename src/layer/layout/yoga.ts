import { points, type Value, type Values } from '../style/values.js';
import { takesRoom, type Plan } from './slot.js';

/** The share of the free space that an alignment puts before a box. */
export function getShare(alignment: Value | undefined): number {
  return alignment === 'center' ? 0.5 : Number(alignment === 'flex-end');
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
 */
export function leaveSlack({ pieces }: Plan, isRtl: boolean): void {
  const last = pieces.findLast(takesRoom);
  const key = isRtl ? 'marginLeft' : 'marginRight';
  if (typeof last !== 'object') return;
  if ('values' in last) last.values[key] ||= '0.02%';
  else if (last.kind === 'box' && !last.box.style.values[key])
    last.slot = { ...last.slot, extra: { ...last.slot.extra, [key]: '0.02%' } };
}
