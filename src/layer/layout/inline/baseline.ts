/**
 * CSS 2, section 10.8: how far a box reaches above and below its baseline. Yoga knows nothing of a
 * line's strut, and takes a box's first baseline where CSS takes the last, so the layer works these out.
 * It counts on each run of text staying on one line.
 */
import { cacheFor } from '../../cache.js';
import { isRow } from '../../style/display.js';
import { getEm, getLineHeight, type Inherited } from '../../style/inherited.js';
import { resolvePercent } from '../../style/lengths.js';
import { getKind } from '../../document/tags.js';
import {
  clips,
  getInset,
  getInsets,
  getMargins,
  hasPercent,
  isAuto,
  largest,
  points,
  readLimit,
  sum,
} from '../../style/values.js';
import { getValues, isBox, listItems, type Box, type Child } from '../../boxes/box.js';
import { getLevel, hasContent, listSegments } from '../../boxes/level.js';
import { getReplacedHeight } from '../replaced.js';
import { getShare } from '../yoga.js';

/** Stands in for a font's `drop`, where that is not measured. Between two texts, its error cancels out. */
export const BASELINE_DROP = 0.3;

/** In em: half the height of an x, which `vertical-align: middle` centres on. */
const HALF_X_HEIGHT = 0.26;

export interface Reach {
  ascent: number;
  descent: number;
}

interface Shape {
  height: number;
  /** From the top, if there is any text. */
  first?: number;
  last?: number;
}

/** The reach of a line of text, and so of every line in its block. */
export function getStrut(inherited: Inherited, drop = BASELINE_DROP): Reach {
  const height = getLineHeight(inherited.text) * inherited.environment.fontScale;
  // A browser puts a baseline on the whole pixel above it.
  const ascent = Math.floor(height / 2 + getEm(inherited) * drop);
  return { ascent, descent: height - ascent };
}

function joinReaches(reaches: readonly Reach[]): Reach {
  return reaches.reduce((a, b) => ({
    ascent: Math.max(a.ascent, b.ascent),
    descent: Math.max(a.descent, b.descent),
  }));
}

/** Whether a box's baseline is synthesized from its edge, so that the font decides how much of its line is below it. */
export function lacksTextBaseline(child: Child | undefined): boolean {
  if (!isBox(child)) return child === undefined;
  if (getKind(child.tag) === 'field') return child.tag === 'textarea';
  const items = listItems(child);
  return child.style.inner === 'flow'
    ? items.every(lacksTextBaseline)
    : lacksTextBaseline(items[0]);
}

/** Of an inline child's margin box. */
export function getReach(child: Child, parent: Box): Reach {
  if (!isBox(child)) return getStrut(parent.style.inherited);
  const { values, isAtomic, inner } = child.style;
  const { height, first, last } = isAtomic
    ? getOuterShape(child, parent)
    : toLine(getLineReach(child.children, child));
  if (values.verticalAlign === 'middle') {
    const lift = getEm(parent.style.inherited) * HALF_X_HEIGHT;
    return { ascent: height / 2 + lift, descent: height / 2 - lift };
  }
  const strut = getStrut(parent.style.inherited);
  if (values.verticalAlign === 'top')
    return { ascent: strut.ascent, descent: height - strut.ascent };
  if (values.verticalAlign === 'bottom')
    return { ascent: height - strut.descent, descent: strut.descent };
  if (!isAtomic) return { ascent: first!, descent: height - first! };
  const hasNoBaseline =
    inner === 'flow' &&
    clips(values) &&
    values.display !== 'inline' &&
    child.tag !== 'button' &&
    child.tag !== 'input';
  // Without text, a button stands on the bottom of its content, and a flex container on its border.
  const below = child.tag === 'button' ? getInset(values, 'Bottom') : 0;
  const bottom =
    inner === 'flow' && child.tag !== 'button'
      ? height
      : height - points(values.marginBottom) - below;
  const ascent = hasNoBaseline ? height : ((inner === 'flow' ? last : first) ?? bottom);
  return { ascent, descent: height - ascent };
}

export function getLineReach(children: readonly Child[], parent: Box): Reach {
  const shown = children.filter((child) => getLevel(child) !== 'apart');
  return joinReaches([
    getStrut(parent.style.inherited),
    ...shown.map((child) => getReach(child, parent)),
  ]);
}

function toLine({ ascent, descent }: Reach): Shape {
  return { height: ascent + descent, first: ascent, last: ascent };
}

function move({ height, first, last }: Shape, offset: number, newHeight = height): Shape {
  return {
    height: newHeight,
    first: first === undefined ? first : first + offset,
    last: last === undefined ? last : last + offset,
  };
}

function stack(shapes: readonly Shape[], gap = 0): Shape {
  return shapes.reduce(
    (above, shape, index) => {
      const placed = move(shape, above.height + (index > 0 ? gap : 0));
      const height = above.height + (index > 0 ? gap : 0) + shape.height;
      return { height, first: above.first ?? placed.first, last: placed.last ?? above.last };
    },
    { height: 0 },
  );
}

/** `imposed` is the height that its parent gives it. */
function getOuterShape(child: Child, parent: Box, imposed?: number): Shape {
  if (!isBox(child)) return toLine(getStrut(parent.style.inherited));
  const { values } = child.style;
  const shape = imposed === undefined ? getShape(child) : findShape(child, imposed);
  return move(shape, points(values.marginTop), shape.height + getMargins(values).height);
}

function getFlowShape(box: Box): Shape {
  return stack(
    listSegments(box).flatMap((one) =>
      one.isLine
        ? hasContent(one.children)
          ? toLine(getLineReach(one.children, box))
          : []
        : getOuterShape(one.child, box),
    ),
  );
}

/** The least that a box's content is high. */
export function getContentHeight(box: Box): number {
  const { values, inner } = box.style;
  if (inner === 'flow') return getFlowShape(box).height;
  const heights = listItems(box).map((child) => getOuterShape(child, box).height);
  return inner === 'flex' && isRow(box.style)
    ? largest(heights)
    : sum(heights) + points(values.rowGap) * Math.max(0, heights.length - 1);
}

/** CSS Flexbox 1, section 9.4: the least height of a row's line, whose items share their first baseline. */
export function getBaselineHeight(items: readonly Child[], row: Box): number {
  const { ascent, descent } = joinReaches(
    items.map((item) => {
      const { height, first } = getOuterShape(item, row);
      const above = first ?? height - points(getValues(item).marginBottom);
      return { ascent: above, descent: height - above };
    }),
  );
  return ascent + descent;
}

function getUsedHeight({ style: { values } }: Box, content: number, imposed?: number): number {
  const insets = getInsets(values).height;
  const wanted = imposed ?? (typeof values.height === 'number' ? values.height : content + insets);
  return Math.max(Math.min(wanted, readLimit(values.maxHeight)), points(values.minHeight), insets);
}

/** Puts a box's content, or the part of it whose baseline counts, in a box of this height. */
function align(box: Box, leader: Shape, height: number, share: number, isSafe = false): Shape {
  const { values } = box.style;
  const room = height - getInsets(values).height - leader.height;
  return move(leader, getInset(values, 'Top') + (isSafe && room < 0 ? 0 : room * share), height);
}

/** CSS Flexbox 1, section 8.5: a flex container or a grid has the baseline of its first item. */
function getContainerShape(box: Box, imposed?: number): Shape {
  const { values, inner } = box.style;
  const items = listItems(box);
  const isAcross = inner === 'flex' && isRow(box.style);
  const content = getContentHeight(box);
  const height = getUsedHeight(box, content, imposed);
  if (!items[0]) return { height };

  const own = getValues(items[0]);
  const alignment = isAcross
    ? (own.alignSelf ?? values.alignItems ?? 'stretch')
    : inner === 'grid'
      ? (values.alignContent ?? values.alignItems)
      : values.justifyContent;
  const room = height - getInsets(values).height;
  const head = getOuterShape(
    items[0],
    box,
    hasPercent(own.height) && (imposed !== undefined || typeof values.height === 'number')
      ? resolvePercent(own.height, room)
      : isAcross && alignment === 'stretch' && isAuto(own.height)
        ? room - getMargins(own).height
        : undefined,
  );
  // An item without text has its baseline at its bottom edge.
  const first = head.first ?? head.height - points(own.marginBottom);
  const leader = { height: isAcross ? head.height : content, first, last: head.first };
  return align(box, leader, height, getShare(alignment));
}

/** Of a box's border box. */
function findShape(box: Box, imposed?: number): Shape {
  const kind = getKind(box.tag);
  if (kind === 'image' || box.tag === 'textarea')
    return { height: getUsedHeight(box, 0, imposed ?? getReplacedHeight(box)) };
  const isField = kind === 'field';
  if (!isField && box.style.inner !== 'flow') return getContainerShape(box, imposed);
  const content = isField ? toLine(getStrut(box.style.inherited)) : getFlowShape(box);
  const height = getUsedHeight(box, content.height, imposed);
  return align(box, content, height, isField || box.tag === 'button' ? 0.5 : 0, !isField);
}

const getShape: (box: Box) => Shape = cacheFor((box: Box) => findShape(box));
