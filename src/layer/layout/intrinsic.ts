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
  isScrollContainer,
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
  readRun,
  UNKNOWN,
  type Intrinsic,
} from './content-sizes.js';
import { measureField } from './fields.js';
import { measureGrid } from './grid/intrinsic.js';
import { sortByOrder } from './order.js';
import { measuredGlyphs } from './text-width.js';
import { lazy } from '../lazy.js';

/** Section 5.2.2: a replaced box with a percentage for its width or its limit gives way entirely. */
function measureCompressible(box: Box, parent: Box): Intrinsic {
  const { values } = box.style;
  const height = values.height === '100%' ? parent.style.values.height : values.height;
  const own = getIntrinsic(box);
  const width = points(getStatedWidth(box)) || (getAutoWidth(box, height) ?? own.maxContent);
  if (!width) return UNKNOWN;
  const least = points(values.minWidth);
  const margins = getMargins(values).width;
  return {
    ...own,
    isRigid: false,
    minContent: least + margins,
    minVisible: least + margins,
    maxContent: Math.max(least, Math.min(width, readLimit(values.maxWidth))) + margins,
    isPartial: false,
    isCyclic: hasPercent(values.width),
  };
}

/** Yoga gets stretching right, which `w-full` becomes too, unless a height or columns follow from it, or the parent scrolls. */
function takesShare({ style: { values, inner } }: Box, parent: Box): boolean {
  const { width, height, maxWidth, aspectRatio } = values;
  if (width === '100%')
    return aspectRatio !== undefined || inner === 'table' || parent.sheet.may.scrollX;
  const isInRow = parent.style.inner === 'flex' && isRow(parent.style);
  if (aspectRatio !== undefined && isAuto(width) && isAuto(height) && !isInRow) return true;
  return hasPercent(width) || (hasPercent(maxWidth) && maxWidth !== '100%');
}

/** What a child asks of its parent, margins included. */
function getContribution(child: Child, parent: Box): Intrinsic {
  if (child.kind === 'run') return readRun(child.text, parent);
  if (child.kind === 'foreign') return child.text ? readRun(child.text, parent) : UNKNOWN;
  if (child.kind === 'group')
    return child.children.length === 1 ? getContribution(child.children[0]!, parent) : UNKNOWN;
  const { values } = child.style;
  const margins = getMargins(values).width;
  const { width, minWidth, maxWidth } = values;
  if ((hasPercent(width) || hasPercent(maxWidth)) && (child.tag === 'svg' || isReplaced(child.tag)))
    return measureCompressible(child, parent);
  const least = points(minWidth);
  const most = readLimit(maxWidth);
  const limit = (length: number): number => Math.max(least, Math.min(length, most)) + margins;
  if (
    typeof width === 'number' &&
    !(child.style.outer === 'inline' && !child.style.isAtomic && parent.style.inner === 'flow')
  )
    return createIntrinsic(limit(width), limit(width), true);
  const content = getIntrinsic(child);
  const isNarrowest = width === 'min-content' || maxWidth === 'min-content';
  const isWidest = (width === 'max-content' && !maxWidth) || minWidth === 'max-content';
  return {
    isRigid: content.isRigid || isWidest,
    minContent: limit(isWidest ? content.maxContent : content.minContent),
    maxContent: limit(isNarrowest ? content.minContent : content.maxContent),
    minVisible: limit(isWidest ? content.maxContent : clips(values) ? 0 : content.minVisible),
    isEstimate: content.isEstimate,
    hasNowrap: content.hasNowrap && !clips(values),
    breaksWords: content.breaksWords,
    hasText: content.hasText,
    isPartial: content.isPartial,
    hasPercent: content.hasPercent || hasPercent(width),
    isCyclic: content.isCyclic || takesShare(child, parent),
    hasColumns: content.hasColumns,
  };
}

/** Of its border box, whatever width its style states. */
export const measureChild = (child: Child, parent: Box): Intrinsic =>
  child.kind === 'box' ? getIntrinsic(child) : getContribution(child, parent);

const loadTable = lazy(() => require('./table/grid.js') as typeof import('./table/grid.js'));

function measureTable(box: Box): Intrinsic {
  const { readGrid, measureTable: measureCells } = loadTable();
  const parts: Intrinsic[] = [];
  function measure(child: Child): Intrinsic {
    parts.push(measureChild(child, box));
    return parts.at(-1)!;
  }
  const widths = measureCells(box, readGrid(box, measure), measure);
  return {
    ...combine(parts),
    ...widths,
    minVisible: widths.minContent,
    isRigid: false,
    hasNowrap: false,
    hasText: true,
  };
}

const trim = (text: string): string => text.replace(/^ | $/g, '');

/** CSS Grid 1, section 6.6: an item that clips, or has `min-w-0`, does not hold its track open. */
function getGridContribution(item: Child, own: Intrinsic): Intrinsic {
  const values = getValues(item);
  const givesWay =
    isAuto(values.width) &&
    (values.minWidth === 0 || (!values.minWidth && isBox(item) && isScrollContainer(item)));
  return givesWay ? { ...own, minContent: 0, isRigid: false, hasNowrap: false } : own;
}

/** As `flex-1` does. */
export function growsFromZero(child: Child): child is Box {
  const { flexGrow, flexBasis } = getValues(child);
  return Boolean(flexGrow) && (flexBasis === '0%' || flexBasis === 0);
}

export const isFullWidth = (child: Child): boolean => getValues(child).width === '100%';

/** Of a flex container or a grid. */
function measureItems(box: Box): Intrinsic {
  const { values, inner } = box.style;
  const children = inner === 'grid' ? sortByOrder(listItems(box)) : listItems(box);
  const items = children.map((child) => {
    if (child.kind === 'run') return readRun(trim(child.text), box);
    const own = getContribution(child, box);
    return inner === 'grid' ? getGridContribution(child, own) : own;
  });
  if (inner === 'flex' && isRow(box.style)) {
    const row = combine(
      items,
      points(values.columnGap),
      (values.flexWrap ?? 'nowrap') !== 'nowrap',
    );
    // They share evenly what their contents add up to, so the longest text wraps.
    const sharesEvenly = children.filter(growsFromZero).length > 1;
    row.isCyclic ||= sharesEvenly && !row.isRigid;
    row.hasColumns ||= sharesEvenly;
    // Beside others, `w-full` shrinks from the row's width.
    row.isCyclic ||= children.length > 1 && children.some(isFullWidth);
    return row;
  }
  return inner === 'grid' ? measureGrid(values, children.map(getValues), items) : combine(items);
}

/** CSS Text 3, section 4.1.3: white space at the edges of a line takes no room. */
function measureLines(children: readonly Child[], box: Box): Intrinsic[] {
  const isInline =
    box.style.outer === 'inline' && !box.style.isAtomic && box.scope.layout === 'flow';
  const shown = children.filter(isInFlow);
  const lines: Intrinsic[][] = [[]];
  let followsSpace = !isInline;
  shown.forEach((child, index) => {
    const line = lines[lines.length - 1]!;
    if (isBox(child) && child.tag === 'br') lines.push([]);
    else if (child.kind !== 'run') {
      if (hasContent([child])) line.push(getContribution(child, box));
    } else {
      let text = followsSpace ? child.text.replace(/^ /, '') : child.text;
      if (!isInline && index === shown.length - 1) text = text.replace(/ $/, '');
      if (text) line.push(readRun(text, box));
    }
    followsSpace = endsInSpace(child) ?? followsSpace;
  });
  const hasFullWidth = shown.some(isFullWidth);
  return lines.map((line) => {
    const content = combine(line, 0, !isNowrap(box.style.inherited.text));
    // Beside others in its line, `w-full` cannot become stretching.
    content.isCyclic ||= hasFullWidth && line.length > 1;
    return content;
  });
}

function measureFlow(box: Box): Intrinsic {
  const parts: Intrinsic[] = [];
  // A percentage counts as `auto` here, so even a box with `w-full` shares its line.
  let inline: Child[] = [];
  function endLines(): void {
    if (inline.length > 0) parts.push(...measureLines(inline, box));
    inline = [];
  }
  for (const child of box.children) {
    if (getLevel(child) !== 'block') inline.push(child);
    else {
      endLines();
      parts.push(getContribution(child, box));
    }
  }
  endLines();
  return combine(parts);
}

function findIntrinsic(box: Box): Intrinsic {
  const { values, inner } = box.style;
  const kind = getKind(box.tag);
  if (kind === 'field' && !box.sheet.isStyled) return measureField(box);
  if (kind === 'image' || kind === 'field')
    return { ...UNKNOWN, isRigid: !hasPercent(values.width) };
  if (!hasKnownContent(box) || box.tag === 'svg') return UNKNOWN;
  if (inner === 'table') return measureTable(box);

  const content = inner === 'flow' ? measureFlow(box) : measureItems(box);
  const insets = getInsets(values).width;
  content.minContent += insets;
  content.maxContent += insets;
  content.minVisible += insets;
  return content;
}

/** Of a box's content, with its padding and border. */
export function getIntrinsic(box: Box): Intrinsic {
  const glyphs = measuredGlyphs.count;
  const cache = lookInside(box);
  if (cache.intrinsic?.glyphs !== glyphs) cache.intrinsic = { sizes: findIntrinsic(box), glyphs };
  return cache.intrinsic.sizes;
}
