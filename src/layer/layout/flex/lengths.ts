/**
 * CSS Flexbox 1, section 9.7: how the items of a row share its width. Yoga does it as a browser does until an item
 * meets a limit, or its content is longer than the row. Then the layer works out the widths, and states them.
 */
import { getValues, type Child } from '../../boxes/box.js';
import { clips, getInsets, isAuto, points, sum } from '../../style/values.js';
import type { Flexed, FormattingContext } from '../constraints.js';
import { exceeds, USUAL_ERROR } from '../estimates.js';
import { ROUNDING } from '../sizing.js';
import { describeItem, type FlexItem } from './item.js';

const clamp = ({ min, max }: FlexItem, size: number): number => Math.max(min, Math.min(size, max));

const getOuterSize = (item: FlexItem): number => clamp(item, item.base) + item.margins;

const EPSILON = 0.001;

/** The items that flex in one line, whose gaps leave them `room`. */
function resolveLine(line: readonly FlexItem[], room: number): Map<FlexItem, Required<Flexed>> {
  // Shares that add up to the row may exceed it by a rounding error, and must not shrink for that.
  const grows = sum(line.map(getOuterSize)) < room + EPSILON;
  const getFactor = (item: FlexItem): number =>
    grows ? item.grow : item.shrink * (item.base - item.insets);
  const resolved = new Map<FlexItem, Required<Flexed>>();
  let open = line.filter(getFactor);
  let left = room;
  for (const item of line) {
    const width = clamp(item, item.base);
    left -= item.margins + (getFactor(item) ? 0 : width);
    if (!getFactor(item) && (item.grow || item.shrink))
      resolved.set(item, { width, isFrozen: width !== item.base });
  }
  while (open.length > 0) {
    const free = left - sum(open.map(({ base }) => base));
    const unit = free / Math.max(grows ? 1 : 0, sum(open.map(getFactor)));
    const getTarget = (item: FlexItem): number => item.base + unit * getFactor(item);
    const getViolation = (item: FlexItem): number => clamp(item, getTarget(item)) - getTarget(item);
    const violation = Math.sign(sum(open.map(getViolation)));
    open = open.filter((item) => {
      const own = Math.sign(getViolation(item));
      if (violation !== 0 && own !== violation) return true;
      const width = clamp(item, getTarget(item));
      resolved.set(item, { width, isFrozen: own !== 0 });
      left -= width;
      return false;
    });
  }
  return resolved;
}

/** Section 9.3. */
function breakLines(items: readonly FlexItem[], gap: number, room: number): FlexItem[][] {
  const lines: FlexItem[][] = [];
  let taken = Infinity;
  for (const item of items) {
    taken += gap + getOuterSize(item);
    if (taken <= room + ROUNDING) lines.at(-1)!.push(item);
    else {
      lines.push([item]);
      taken = getOuterSize(item);
    }
  }
  return lines;
}

/** Yoga starts an item from its limit where its base size is beyond that. */
const startsFromLimit = (item: FlexItem): boolean =>
  item.base > item.max || (item.base < item.min && !isAuto(getValues(item.child).minWidth));

/** Yoga breaks a word in an item that is too narrow for it, unless the item knows its width. */
const breaksWord = ({ child, content }: FlexItem, width: number): boolean =>
  width < content.minContent && content.hasText && !content.breaksWords && !clips(getValues(child));

/** A row is seldom narrower than this, so content that needs less is no reason to measure it. */
const NARROW_ROW = 200;

/** The width of a row below which its content has a say, since an item shrinks from it or down to it. */
function findOnset(flexed: Map<FlexItem, Required<Flexed>>, taken: number, room: number): number {
  let onset = 0;
  for (const [item, { width }] of flexed)
    onset = Math.max(onset, item.isByContent ? taken : (room * item.min) / Math.max(width, 1));
  return onset;
}

const NONE: ReadonlyMap<Child, Flexed> = new Map();

/** The widths that have to be stated. In a row that scrolls, Yoga has no width to flex in, so that is all of them. */
export function resolveFlexibleLengths(
  { box, used, measured, shared }: FormattingContext,
  children: readonly Child[],
  wraps: boolean,
): ReadonlyMap<Child, Flexed> {
  const insets = getInsets(used.values).width;
  const room = (measured.own?.width ?? used.room!) - insets;
  if (!Number.isFinite(room)) return NONE;
  const gap = points(box.style.values.columnGap);
  const items = children.map((child) => describeItem(child, box, room));
  const lines = wraps ? breakLines(items, gap, room) : [items];
  const flexed = new Map(
    lines.flatMap((line) => [...resolveLine(line, room - gap * (line.length - 1))]),
  );
  const taken = sum(items.map(getOuterSize)) + gap * (items.length - 1);

  const hasRivals = items.filter(({ shrink, base }) => shrink * base > 0).length > 1;
  let isStated = lines.length > 1;
  for (const [item, { width, isFrozen }] of flexed) {
    const isChanged = shared.isUnbounded && (!item.isByContent || width < item.base);
    // Yoga starts content from the row's width at most, which shows once another item shrinks too.
    const startsShort = item.isByContent && item.base > room && hasRivals;
    if (isFrozen || isChanged || startsShort || startsFromLimit(item) || breaksWord(item, width))
      isStated = true;
    // This has the text measured where it is close to holding the item open.
    else if (!item.isByContent) exceeds(used, item.content, 'minContent', width);
  }
  if (!isStated) {
    const onset = wraps ? taken : findOnset(flexed, taken, room);
    if (onset > NARROW_ROW)
      used.needsSizeBelow = Math.max(used.needsSizeBelow ?? 0, onset * USUAL_ERROR + insets);
    used.needsTextWidth ||= wraps && onset * USUAL_ERROR > room;
    return NONE;
  }

  used.needsOwnSize = true;
  used.needsTextWidth ||= items.some(({ content }) => content.hasText);
  const widths = new Map<Child, Flexed>();
  for (const [{ child, content, isByContent, base, grow }, { width, isFrozen }] of flexed) {
    const keepsStatedWidth = !isByContent && width === base && !shared.isUnbounded;
    if (keepsStatedWidth || (isByContent && content.isPartial)) continue;
    if (isByContent && width === base) {
      // Yoga measures it. Where that is a hair more, it is for the others to give way, or its text would wrap.
      if (!grow && !content.isEstimate) widths.set(child, { isFrozen: true });
      continue;
    }
    // Text needs all of its width. Only by an item's width can Yoga tell where a line ends, so it is a hair less there.
    const slack = isFrozen ? (content.hasText ? ROUNDING : 0) : wraps ? -ROUNDING : 0;
    widths.set(child, { width: width + slack, isFrozen });
  }
  return widths;
}
