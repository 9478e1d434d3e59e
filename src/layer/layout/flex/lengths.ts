/**
 * CSS Flexbox 1, sections 9.3 and 9.7: how the items of a row share its width. The layer follows those steps, first with
 * bounds for all text. Mostly that shows that Yoga will come to the same. Otherwise text is measured, and widths are stated.
 */
import { getEnd, getValues, isInFlow, type Child } from '../../boxes/box.js';
import { clips, getInsets, isAuto, points, sum } from '../../style/values.js';
import {
  addMargins,
  addStyles,
  type BoxFragment,
  type Flexed,
  type FormattingContext,
} from '../constraints.js';
import { getIntrinsic } from '../intrinsic.js';
import { dependOnWidth, measure, ROUNDING } from '../measure.js';
import { describeItem, type FlexItem } from './item.js';

interface Line {
  items: FlexItem[];
  /** What the items' hypothetical sizes and the gaps leave of the row. */
  free: number;
}

const clamp = ({ min, max }: FlexItem, size: number): number => Math.max(min, Math.min(size, max));

/** Shares that add up to the row may exceed it by a rounding error, and must not shrink or wrap for that. */
const EPSILON = 0.01;

const getFactor = (item: FlexItem, { free }: Line): number =>
  free > -EPSILON ? item.grow : item.shrink * (item.base - item.insets);

/** Section 9.7. */
function resolveLine(line: Line): void {
  let open = line.items.filter((item) => getFactor(item, line));
  let free = line.free + sum(open.map(({ width, base }) => width - base));
  while (open.length > 0) {
    const factors = sum(open.map((item) => getFactor(item, line)));
    const unit = free / (free > 0 ? Math.max(1, factors) : factors);
    const violations = open.map((item) => {
      const target = item.base + unit * getFactor(item, line);
      item.width = clamp(item, target);
      item.isClamped = item.width !== target;
      return item.width - target;
    });
    const sign = Math.sign(sum(violations));
    if (sign === 0) return;
    for (const [at, { width, base }] of open.entries())
      if (Math.sign(violations[at]!) === sign) free -= width - base;
    open = open.filter((_, at) => Math.sign(violations[at]!) !== sign);
  }
}

/** Section 9.3. This gives each item its width too. */
function resolveLines(items: FlexItem[], room: number, gap: number, wraps: boolean): Line[] {
  const lines: Line[] = [];
  for (const item of items) {
    item.width = clamp(item, item.base);
    item.isClamped = item.width !== item.base;
    const outer = item.width + item.margins;
    const line = lines[lines.length - 1];
    if (!line || (wraps && gap + outer > line.free + EPSILON))
      lines.push({ items: [item], free: room - outer });
    else {
      line.items.push(item);
      line.free -= gap + outer;
    }
  }
  lines.forEach(resolveLine);
  return lines;
}

const listAutoMargins = ({ child }: FlexItem): string[] =>
  ['marginLeft', 'marginRight'].filter((key) => getValues(child)[key] === 'auto');

/** The least width at which an item's content stays inside it. Below that, the item has to know how wide it is. */
const getFloor = ({ child, content, min }: FlexItem): number =>
  clips(getValues(child)) ? min : Math.max(min, content.minVisible);

/** Whether Yoga is sure to give a line's items the same widths, also where their texts are shorter than they were taken to be. */
function suitsYoga(line: Line, lines: readonly Line[], room: number, scrolls: boolean): boolean {
  const shrinks = line.free < -EPSILON;
  const rivals = line.items.filter((item) => item.grow || getFactor(item, line));
  return line.items.every((item) => {
    const { child, content, base, width, isByContent } = item;
    const isMinimumStated = !isAuto(getValues(child).minWidth);
    // Yoga gives the auto margins of a line's first item a share of the line before.
    if (lines.length > 1 && listAutoMargins(item).length > 0) return false;
    // Such content has to know that it does not get all that it asks for.
    if (
      (isByContent || item.grow) &&
      width < content.maxContent &&
      (content.hasRows || content.isCyclic)
    )
      return false;
    // Yoga has no automatic minimum, and measures content no wider than the row.
    if (!item.grow && !getFactor(item, line))
      return isByContent ? width <= room : isMinimumStated || width <= base;
    // In a view that scrolls it has no width to share out. It is also wrong once an item meets a limit.
    if (scrolls || item.isClamped || width < getFloor(item)) return false;
    // It starts an item from a limit that its base size is beyond, and shrinks it by its border box.
    if (shrinks) return rivals.length === 1 && base <= item.max;
    if (base < item.min && lines.length > 1) return false;
    return rivals.length === 1 || (item.max >= room && (base >= item.min || !isMinimumStated));
  });
}

/** The width of a row below which Yoga may go wrong, since an item shrinks from its content or down to it. */
function findOnset(lines: readonly Line[], room: number): number {
  let onset = 0;
  for (const { items, free } of lines)
    for (const item of items) {
      const own = item.isByContent ? room - free : (room * item.min) / Math.max(item.width, 1);
      if (item.grow || item.shrink) onset = Math.max(onset, own);
    }
  return onset;
}

/** What Yoga has to be told of an item. Those that still flex take up whatever the layer has not known. */
function toFlexed(item: FlexItem, line: Line, wraps: boolean, room: number): Flexed | undefined {
  const { content, base, width, isByContent } = item;
  const isFrozen = item.isClamped || !getFactor(item, line);
  if (isByContent && content.isPartial) return undefined;
  // Yoga measures content more exactly. Where that is a hair more, it is for the others to give way, or its text would wrap.
  const isKnownToYoga = isByContent
    ? width === content.maxContent && width <= room
    : width === base && !item.grow;
  if (isKnownToYoga) return isFrozen ? { isFrozen } : undefined;
  // Only by an item's width can Yoga tell where a line ends, so it is a hair less there.
  return { width: wraps && !isFrozen ? Math.max(0, width - ROUNDING) : width, isFrozen };
}

function stateLine(
  line: Line,
  isFirst: boolean,
  { box }: FormattingContext,
  fragments: ReadonlyMap<Child, BoxFragment>,
  room: number,
): void {
  const wraps = (box.style.values.flexWrap ?? 'nowrap') !== 'nowrap';
  for (const item of line.items) {
    const fragment = fragments.get(item.child)!;
    const flexed = toFlexed(item, line, wraps, room);
    if (!flexed || fragment.kind === 'foreign') continue;
    // Text needs all of its width, so it gets a hair more, which takes no room in the row.
    if (
      flexed.isFrozen &&
      flexed.width !== undefined &&
      item.content.hasText &&
      flexed.width < item.max
    ) {
      flexed.width += ROUNDING;
      addMargins(fragment, { [`margin${getEnd(box)}`]: -ROUNDING });
    }
    if (fragment.kind === 'box') fragment.constraints = { ...fragment.constraints, flexed };
    else addStyles(fragment, { width: flexed.width, flexShrink: Number(!flexed.isFrozen) });
  }
  const [first] = line.items as [FlexItem];
  const free = line.items.some(({ grow }) => grow) ? 0 : Math.max(0, line.free - 2 * ROUNDING);
  for (const key of isFirst ? [] : listAutoMargins(first))
    addStyles(fragments.get(first.child)!, {
      [key]: free / line.items.flatMap(listAutoMargins).length,
    });
}

/** For a row that does not fit its content. This tells the fragments of its items their widths, where Yoga needs that. */
export function resolveFlexibleLengths(
  context: FormattingContext,
  fragments: ReadonlyMap<Child, BoxFragment>,
  wraps: boolean,
): void {
  const { box, used, measured, shared } = context;
  const children = [...fragments.keys()].filter(isInFlow);
  // A component that has not been drawn yet will have the row laid out again.
  if (children.some((child) => child.kind === 'foreign' && !child.outlet.content)) return;
  const insets = getInsets(used.values).width;
  const gap = points(box.style.values.columnGap);
  const room = used.room! - insets;
  let items = children.map((child) => describeItem(child, getIntrinsic(child, box), room));
  let lines = resolveLines(items, room, gap, wraps);
  const isPlain = (): boolean =>
    lines.every((line) => suitsYoga(line, lines, room, shared.isUnbounded === true));

  if (!isPlain()) {
    items = items.map((item) =>
      item.isByContent || item.width <= getFloor(item) || lines.length > 1
        ? describeItem(item.child, measure(used, item.child, box), room)
        : item,
    );
    lines = resolveLines(items, room, gap, wraps);
  }
  if (isPlain()) return dependOnWidth(used, measured, findOnset(lines, room) + insets);
  dependOnWidth(used, measured);
  lines.forEach((line, index) => stateLine(line, index === 0, context, fragments, room));
}
