/** CSS Sizing 3, section 5: how narrow a box's content can be, and how wide it would like to be. */
import { isRow } from '../style/display.js';
import { getKind, isReplaced } from '../document/tags.js';
import {
  clips,
  getInsets,
  getMargins,
  hasPercent,
  isAuto,
  points,
  readLimit,
} from '../style/values.js';
import {
  getValues,
  hasKnownContent,
  isBox,
  isInFlow,
  listItems,
  type Box,
  type Child,
} from '../boxes/box.js';
import { lookInside } from '../boxes/layout-cache.js';
import { endsInSpace, getLevel, hasContent } from '../boxes/level.js';
import { getAutoWidth, getStatedWidth } from './image.js';
import {
  combine,
  createIntrinsic,
  isNowrap,
  isRigid,
  readRun,
  UNKNOWN,
  type Intrinsic,
} from './content-sizes.js';
import { measureField } from './fields.js';
import { measureGrid } from './grid/intrinsic.js';
import { glyphs } from './text-width.js';
import { lazy } from '../lazy.js';

/** Section 5.2.2: a replaced box with a percentage for its width or its limit gives way entirely. */
function compress(box: Box, parent: Box, own: Intrinsic): Intrinsic {
  const { values } = box.style;
  const height = values.height === '100%' ? parent.style.values.height : values.height;
  const width = points(getStatedWidth(box)) || (getAutoWidth(box, height) ?? own.maxContent);
  if (!width) return UNKNOWN;
  const least = points(values.minWidth);
  const margins = getMargins(values).width;
  return {
    ...createIntrinsic(least + margins),
    maxContent: Math.max(least, Math.min(width, readLimit(values.maxWidth))) + margins,
    hasText: own.hasText,
    isCyclic: hasPercent(values.width),
  };
}

/** Yoga gets stretching right, which `w-full` becomes too, unless a height or columns follow from it, or the parent scrolls. */
function takesShare({ tag, style: { values, inner } }: Box, parent: Box): boolean {
  const { width, height, maxWidth, aspectRatio } = values;
  if (width === '100%')
    return aspectRatio !== undefined || inner === 'table' || parent.sheet.may.scrollX;
  const isInRow = parent.style.inner === 'flex' && isRow(parent.style);
  // A field that is stretched still asks for its own width.
  if (getKind(tag) === 'field' && isAuto(width) && parent.style.inner !== 'flow') return !isInRow;
  if (aspectRatio !== undefined && isAuto(width) && isAuto(height) && !isInRow) return true;
  return hasPercent(width) || (hasPercent(maxWidth) && maxWidth !== '100%');
}

/** What a child asks of its parent, margins included. */
export function getContribution(child: Child, parent: Box, isExact: boolean): Intrinsic {
  if (child.kind === 'group' && child.children.length === 1)
    return getContribution(child.children[0]!, parent, isExact);
  if (child.kind !== 'box') return getIntrinsic(child, parent, isExact);
  const { values, outer, isAtomic } = child.style;
  const { width, minWidth, maxWidth } = values;
  if ((hasPercent(width) || hasPercent(maxWidth)) && (child.tag === 'svg' || isReplaced(child.tag)))
    return compress(child, parent, getIntrinsic(child, parent, isExact));
  const margins = getMargins(values).width;
  const limit = (length: number): number =>
    Math.max(points(minWidth), Math.min(length, readLimit(maxWidth))) + margins;
  const isInline = outer === 'inline' && !isAtomic && parent.style.inner === 'flow';
  if (typeof width === 'number' && !isInline) return createIntrinsic(limit(width));
  const content = getIntrinsic(child, parent, isExact);
  const isNarrowest = width === 'min-content' || maxWidth === 'min-content';
  const isWidest = (width === 'max-content' && !maxWidth) || minWidth === 'max-content';
  return {
    minContent: limit(isWidest ? content.maxContent : content.minContent),
    maxContent: limit(isNarrowest ? content.minContent : content.maxContent),
    minVisible: limit(isWidest ? content.maxContent : clips(values) ? 0 : content.minVisible),
    hasText: content.hasText,
    hasNowrap: content.hasNowrap && !clips(values),
    isPartial: content.isPartial,
    hasRows: content.hasRows,
    isCyclic: content.isCyclic || takesShare(child, parent),
  };
}

/** As `flex-1` does. */
const startsFromZero = (child: Child): boolean => parseFloat(`${getValues(child).flexBasis}`) === 0;

export const isFullWidth = (child: Child): boolean => getValues(child).width === '100%';

/** CSS Flexbox 1, section 9.9.1. */
function measureFlex(box: Box, children: readonly Child[], isExact: boolean): Intrinsic {
  const { columnGap, flexWrap = 'nowrap' } = box.style.values;
  const items = children.map((child) => getContribution(child, box, isExact));
  if (!isRow(box.style)) return combine(items);
  const held = items.map((item, index) =>
    getValues(children[index]!).flexShrink === 0 ? { ...item, minVisible: item.maxContent } : item,
  );
  const row = combine(held, points(columnGap), flexWrap !== 'nowrap');
  const growing = children.filter((child) => getValues(child).flexGrow);
  // Items that grow from 0 share what their contents add up to. Beside others, `w-full` shrinks from the row's width.
  row.hasRows ||= children.length > 1;
  row.isCyclic ||=
    (growing.length > 1 && growing.some(startsFromZero)) ||
    (children.length > 1 && children.some(isFullWidth)) ||
    children.some((child) => hasPercent(getValues(child).flexBasis) && !startsFromZero(child));
  return row;
}

/** CSS Text 3, section 4.1.3: white space at the edges of a line takes no room. */
function measureLines(children: readonly Child[], box: Box, isExact: boolean): Intrinsic[] {
  const isInline =
    box.style.outer === 'inline' && !box.style.isAtomic && box.scope.layout === 'flow';
  const shown = children.filter(isInFlow);
  const lines: Intrinsic[][] = [[]];
  let followsSpace = !isInline;
  shown.forEach((child, index) => {
    const line = lines[lines.length - 1]!;
    if (isBox(child) && child.tag === 'br') lines.push([]);
    else if (child.kind !== 'run') {
      if (hasContent([child])) line.push(getContribution(child, box, isExact));
    } else {
      let text = followsSpace ? child.text.replace(/^ /, '') : child.text;
      if (!isInline && index === shown.length - 1) text = text.replace(/ $/, '');
      if (text) line.push(readRun(text, box, isExact));
    }
    followsSpace = endsInSpace(child) ?? followsSpace;
  });
  const hasFullWidth = shown.some(isFullWidth);
  return lines.map((line) => {
    const content = combine(line, 0, !isNowrap(box.style.inherited.text));
    content.hasRows ||= line.length > 1 && shown.some((child) => getLevel(child) === 'atom');
    // Beside others in its line, `w-full` cannot become stretching.
    content.isCyclic ||= hasFullWidth && line.length > 1;
    return content;
  });
}

function measureFlow(box: Box, children: readonly Child[], isExact: boolean): Intrinsic {
  const parts: Intrinsic[] = [];
  // A percentage counts as `auto` here, so even a box with `w-full` shares its line.
  let start = 0;
  for (let index = 0; index <= children.length; index++) {
    const child = children[index];
    if (child && getLevel(child) !== 'block') continue;
    if (index > start) parts.push(...measureLines(children.slice(start, index), box, isExact));
    if (child) parts.push(getContribution(child, box, isExact));
    start = index + 1;
  }
  return combine(parts);
}

const loadTable = lazy(() => require('./table/grid.js') as typeof import('./table/grid.js'));

function findIntrinsic(box: Box, isExact: boolean): Intrinsic {
  const { values, inner } = box.style;
  if (!hasKnownContent(box) || box.tag === 'svg') return UNKNOWN;
  if (getKind(box.tag) === 'field') return measureField(box, isExact);
  if (inner === 'table') return loadTable().measureTable(box, isExact);
  if (box.tag === 'img') {
    const width = getAutoWidth(box, values.height);
    return width === undefined || hasPercent(values.height) ? UNKNOWN : createIntrinsic(width);
  }

  const content =
    inner === 'flow'
      ? measureFlow(box, box.children, isExact)
      : inner === 'flex'
        ? measureFlex(box, listItems(box), isExact)
        : measureGrid(box, (item) => getContribution(item, box, isExact));
  // In a view that scrolls sideways, nothing has an edge to wrap at.
  if (box.sheet.may.scrollX)
    content[inner === 'flex' && isRow(box.style) ? 'hasRows' : 'isCyclic'] = true;
  // Text that wraps in a box with a height needs room made for it.
  content.hasRows ||= typeof values.height === 'number' && content.hasText && !isRigid(content);
  if (values.containerType) {
    // CSS Containment 2, section 3.2: a container is sized as if it were empty.
    const { minContent, maxContent } = inner === 'grid' ? measureGrid(box) : createIntrinsic(0);
    Object.assign(content, { minContent, maxContent, isPartial: false, isCyclic: true });
  }
  const insets = getInsets(values).width;
  content.minContent += insets;
  content.maxContent += insets;
  content.minVisible += insets;
  return content;
}

/**
 * Of a child's content, with its padding and border, whatever width its style states. Layout asks for exact sizes
 * through `measure()`. `parent` is needed for a child that is no box.
 */
export function getIntrinsic(child: Child, parent?: Box, isExact = false): Intrinsic {
  if (child.kind === 'group')
    return child.children.length === 1
      ? getIntrinsic(child.children[0]!, parent, isExact)
      : UNKNOWN;
  if (child.kind !== 'box')
    return child.text ? readRun(child.text.replace(/^ | $/g, ''), parent!, isExact) : UNKNOWN;
  const cache = lookInside(child);
  const bounds = (cache.bounds ??= findIntrinsic(child, false));
  if (!isExact || !bounds.hasText) return bounds;
  if (!cache.exact || cache.exact.holdsUntil < glyphs.count) {
    const sizes = findIntrinsic(child, true);
    cache.exact = { sizes, holdsUntil: glyphs.wanted.size > 0 ? glyphs.count : Infinity };
  }
  return cache.exact.sizes;
}
