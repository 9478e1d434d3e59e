/** CSS Sizing 3, section 5: how narrow a box's content can be, and how wide it would like to be. */
import { cacheFor } from '../cache.js';
import { isRow } from '../style/display.js';
import type { Text } from '../style/inherited.js';
import { getKind, isReplaced } from '../document/tags.js';
import {
  clips,
  getInsets,
  getMargins,
  hasPercent,
  isAuto,
  largest,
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
import { endsInSpace, getLevel, hasContent } from '../boxes/level.js';
import { getRatio } from './ratio.js';
import { findLongest, listUnbreakable } from './runs.js';
import { estimateText, measuredGlyphs, measureText } from './text-width.js';
import { readText } from '../document/traversal.js';
import { lazy } from '../lazy.js';

export interface Intrinsic {
  /** The content cannot wrap, so it is never narrower than it would like to be. */
  isRigid: boolean;
  minContent: number;
  maxContent: number;
  /** Some of its text is not measured yet. */
  isEstimate: boolean;
  /** Its class forbids some text to wrap. */
  hasNowrap: boolean;
  hasText: boolean;
  /** Some of it has a width that layout cannot know, and which is left out. */
  isPartial: boolean;
  /** Some of it takes a share of a width that comes from this content. */
  isCyclic: boolean;
}

/** Of content that is fully known, and has no text. */
function createIntrinsic(minContent: number, maxContent: number, isRigid: boolean): Intrinsic {
  return {
    isRigid,
    minContent,
    maxContent,
    isEstimate: false,
    hasNowrap: false,
    hasText: false,
    isPartial: false,
    isCyclic: false,
  };
}

const UNKNOWN: Intrinsic = Object.assign(createIntrinsic(0, 0, false), { isPartial: true });

export function isNowrap({ whiteSpace }: Text): boolean {
  return whiteSpace === 'nowrap' || whiteSpace === 'pre';
}

export function readRun(content: string, parent: Box): Intrinsic {
  const { inherited } = parent.style;
  const hasNowrap = isNowrap(inherited.text);
  const words = hasNowrap ? content.split('\n') : listUnbreakable(content);
  const measured = measureText(content, inherited);
  return {
    isRigid: hasNowrap || words.length === 1,
    minContent:
      measured === undefined
        ? estimateText(findLongest(words), inherited)
        : largest(words.map((word) => measureText(word, inherited) ?? 0)),
    maxContent: measured ?? estimateText(content, inherited),
    isEstimate: measured === undefined,
    hasNowrap,
    hasText: true,
    isPartial: false,
    isCyclic: false,
  };
}

/** Section 5.2.2: a replaced box with a percentage for its width or its limit gives way entirely. */
function measureCompressible(box: Box, parent: Box): Intrinsic {
  const { values } = box.style;
  const height = values.height === '100%' ? parent.style.values.height : values.height;
  const ratio = getRatio(box, undefined) ?? 0;
  const width = points(values.width) || points(height) * ratio || Number(box.props.width);
  if (!width) return UNKNOWN;
  const limited = typeof values.maxWidth === 'number' ? Math.min(width, values.maxWidth) : width;
  const maxContent = limited + getMargins(values).width;
  return { ...createIntrinsic(0, maxContent, false), isCyclic: hasPercent(values.width) };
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
    return child.tag === 'select'
      ? { ...getIntrinsic(child), isRigid: false, minContent: 0 }
      : measureCompressible(child, parent);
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
  return {
    isRigid: content.isRigid,
    minContent: limit(content.minContent),
    maxContent: limit(isNarrowest ? content.minContent : content.maxContent),
    isEstimate: content.isEstimate,
    hasNowrap: content.hasNowrap && !clips(values),
    hasText: content.hasText,
    isPartial: content.isPartial,
    // `w-full` becomes stretching, which Yoga gets right, unless a height follows from it.
    isCyclic:
      content.isCyclic ||
      (hasPercent(width) && (width !== '100%' || values.aspectRatio !== undefined)),
  };
}

/** Of its border box, whatever width its style states. */
export const measureChild = (child: Child, parent: Box): Intrinsic =>
  child.kind === 'box' ? getIntrinsic(child) : getContribution(child, parent);

const loadTable = lazy(() => require('./table/grid.js') as typeof import('./table/grid.js'));

function measureTable(box: Box): Intrinsic {
  const { readGrid, measureTable: measureGrid } = loadTable();
  const parts: Intrinsic[] = [];
  function measure(child: Child): Intrinsic {
    parts.push(measureChild(child, box));
    return parts.at(-1)!;
  }
  const widths = measureGrid(box, readGrid(box, measure), measure);
  return { ...combine(parts), ...widths, isRigid: false, hasNowrap: false, hasText: true };
}

/** Beside its text, Chromium's `select` takes this much for its arrow and its own padding. */
export const SELECT_INSETS = { start: 4, end: 17 };

/** It is as wide as its widest option, and those in a group are indented. */
function measureSelect(box: Box): Intrinsic {
  const read =
    (indent: string) =>
    (child: Box): Intrinsic[] =>
      child.tag === 'option'
        ? [readRun(indent + readText(child.element), box)]
        : child.below.flatMap(read('    '));
  const options = box.below.flatMap(read(''));
  const { values } = box.style;
  const own = values.appearance === 'none' ? 1 : SELECT_INSETS.start + SELECT_INSETS.end;
  const width =
    largest(options.map(({ maxContent }) => maxContent)) + own + getInsets(values).width;
  const isEstimate = options.some((one) => one.isEstimate);
  return {
    ...UNKNOWN,
    isRigid: true,
    minContent: width,
    maxContent: width,
    hasText: true,
    isEstimate,
  };
}

/** Of parts that stand one below another, or else beside each other with `gap` between them. */
function combine(parts: readonly Intrinsic[], gap?: number, wraps = false): Intrinsic {
  const all: Intrinsic = createIntrinsic(0, 0, !wraps || parts.length < 2);
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index]!;
    const before = index > 0 ? (gap ?? 0) : 0;
    all.minContent =
      gap === undefined || wraps
        ? Math.max(all.minContent, part.minContent)
        : all.minContent + before + part.minContent;
    all.maxContent =
      gap === undefined
        ? Math.max(all.maxContent, part.maxContent)
        : all.maxContent + before + part.maxContent;
    all.isRigid &&= part.isRigid;
    all.hasNowrap ||= part.hasNowrap;
    all.hasText ||= part.hasText;
    all.isEstimate ||= part.isEstimate;
    all.isPartial ||= part.isPartial;
    all.isCyclic ||= part.isCyclic;
  }
  return all;
}

const trim = (text: string): string => text.replace(/^ | $/g, '');

/** CSS Grid 1, section 6.6: an item that clips, or has `min-w-0`, does not hold its track open. */
function getGridContribution(item: Child, own: Intrinsic): Intrinsic {
  const values = getValues(item);
  const givesWay =
    isAuto(values.width) && (values.minWidth === 0 || (!values.minWidth && clips(values)));
  return givesWay ? { ...own, minContent: 0, isRigid: false, hasNowrap: false } : own;
}

/** As `flex-1` does. */
export function growsFromZero(child: Child): child is Box {
  const { flexGrow, flexBasis } = getValues(child);
  return Boolean(flexGrow) && (flexBasis === '0%' || flexBasis === 0);
}

/** Of a flex container or a grid. */
function measureItems(box: Box): Intrinsic {
  const { values, inner } = box.style;
  const items = listItems(box).map((child) => {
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
    row.isCyclic ||= !row.isRigid && box.children.filter(growsFromZero).length > 1;
    return row;
  }
  const content = combine(items);
  if (inner !== 'grid' || !values.gridTemplateColumns) return content;
  // It is measured for the width of its tracks.
  return { ...content, isRigid: content.isRigid && items.length < 2, isPartial: true };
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
  const hasFullWidth = shown.some((child) => getValues(child).width === '100%');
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
  const { values, inner, inherited } = box.style;
  const kind = getKind(box.tag);
  if (box.tag === 'select') return measureSelect(box);
  if (kind === 'image' || kind === 'field')
    return {
      ...UNKNOWN,
      isRigid: !hasPercent(values.width),
      isEstimate: kind === 'field' && measureText('0', inherited) === undefined,
    };
  if (!hasKnownContent(box) || box.tag === 'svg') return UNKNOWN;
  if (inner === 'table') return measureTable(box);

  const content = inner === 'flow' ? measureFlow(box) : measureItems(box);
  const insets = getInsets(values).width;
  content.minContent += insets;
  content.maxContent += insets;
  return content;
}

let cache = { glyphs: 0, get: cacheFor(findIntrinsic) };

/** Of a box's content, with its padding and border. */
export function getIntrinsic(box: Box): Intrinsic {
  if (cache.glyphs !== measuredGlyphs.count)
    cache = { glyphs: measuredGlyphs.count, get: cacheFor(findIntrinsic) };
  return cache.get(box);
}
