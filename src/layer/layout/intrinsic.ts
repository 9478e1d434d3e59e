/** CSS Sizing 3: what is known of a box's narrowest width before any text is measured. */
import { cacheFor } from '../cache.js';
import { isRow } from '../style/display.js';
import type { Text } from '../style/inherited.js';
import { CHARACTER_WIDTH } from '../style/lengths.js';
import { TAGS } from '../style/tags.js';
import { clips, getInsets, getMargins, hasPercent, largest, points, sum } from '../style/values.js';
import { listItems, type Box, type Child } from '../tree/box.js';
import { hasContent, listSegments } from './level.js';
import { countRoughly, listUnbreakable } from './runs.js';

export interface Narrowest {
  /** The content cannot wrap, so it is never narrower than it would like to be. */
  isRigid: boolean;
  /** An estimate of its min-content width. */
  floor: number;
  /** An estimate of its max-content width. */
  natural: number;
  /** Its class forbids some text to wrap. */
  hasNowrap: boolean;
  hasText?: boolean;
}

const UNKNOWN: Narrowest = { isRigid: false, floor: 0, natural: 0, hasNowrap: false };

export function isNowrap({ whiteSpace }: Text): boolean {
  return whiteSpace === 'nowrap' || whiteSpace === 'pre';
}

export function readRun(content: string, parent: Box): Narrowest {
  const { text, environment } = parent.style.inherited;
  const hasNowrap = isNowrap(text);
  const words = hasNowrap ? content.split('\n') : listUnbreakable(content);
  const pitch =
    text.fontSize * environment.fontScale * CHARACTER_WIDTH + points(text.letterSpacing);
  return {
    isRigid: hasNowrap || words.length === 1,
    floor: largest(words.map(countRoughly)) * pitch,
    natural: countRoughly(content) * pitch,
    hasNowrap,
    hasText: true,
  };
}

/** What a child asks of its parent, margins included. */
function getContribution(child: Child, parent: Box): Narrowest {
  if (child.kind === 'run') return readRun(child.text, parent);
  if (child.kind === 'opaque') return UNKNOWN;
  const { values } = child.style;
  const margins = getMargins(values).width;
  const isReplaced = /image|field/.test(TAGS[child.tag]!.kind);
  // A replaced box with a percentage for its width or its limit gives way entirely.
  if (isReplaced && (hasPercent(values.width) || hasPercent(values.maxWidth)))
    return { ...UNKNOWN, natural: points(values.width) || Number(child.props.width) || 0 };
  const limit = (width: number): number =>
    Math.max(
      points(values.minWidth),
      typeof values.maxWidth === 'number' ? Math.min(width, values.maxWidth) : width,
    ) + margins;
  if (
    typeof values.width === 'number' &&
    !(child.style.outer === 'inline' && !child.style.isAtomic && parent.style.inner === 'flow')
  )
    return {
      isRigid: true,
      floor: limit(values.width),
      natural: limit(values.width),
      hasNowrap: false,
    };
  const content = getNarrowest(child);
  return {
    ...content,
    floor: limit(content.floor),
    natural: limit(content.natural),
    hasNowrap: content.hasNowrap && !clips(values),
  };
}

function sumLongestLine(children: readonly Child[], widths: readonly number[]): number {
  const lines = [0];
  children.forEach((child, index) => {
    if (child.kind === 'box' && child.tag === 'br') lines.push(0);
    else lines[lines.length - 1]! += widths[index]!;
  });
  return largest(lines);
}

/** The narrowest that a box's content lets it be, with its padding and border. */
export const getNarrowest: (box: Box) => Narrowest = cacheFor((box: Box): Narrowest => {
  const { values, inner, inherited } = box.style;
  const { kind } = TAGS[box.tag]!;
  if (kind === 'image' || kind === 'field')
    return { ...UNKNOWN, isRigid: !hasPercent(values.width) };
  if (typeof box.props.children === 'function') return UNKNOWN;

  const children = listItems(box);
  const items = children.map((child) => getContribution(child, box));
  const floors = items.map(({ floor }) => floor);
  const naturals = items.map(({ natural }) => natural);
  const gaps = points(values.columnGap) * Math.max(0, items.length - 1);
  const isSideBySide =
    inner === 'flow'
      ? listSegments(box).every(({ isLine }) => isLine)
      : inner === 'flex' && isRow(box.style);
  const wraps = (values.flexWrap ?? 'nowrap') !== 'nowrap';
  const canBreak =
    inner === 'flow'
      ? !isNowrap(inherited.text) &&
        listSegments(box).some(
          (one) => one.isLine && one.children.filter((child) => hasContent([child])).length > 1,
        )
      : items.length > 1 &&
        (inner === 'grid' ? values.gridTemplateColumns !== undefined : isRow(box.style) && wraps);
  const content =
    inner === 'flex' && isRow(box.style) && !wraps ? sum(floors) + gaps : largest(floors);
  return {
    isRigid: !canBreak && items.every(({ isRigid }) => isRigid),
    floor: content + getInsets(values).width,
    natural:
      (isSideBySide ? sumLongestLine(children, naturals) + gaps : largest(naturals)) +
      getInsets(values).width,
    hasNowrap: items.some(({ hasNowrap }) => hasNowrap),
    hasText: items.some(({ hasText }) => hasText),
  };
});

/** CSS Grid 1, section 6.6: the automatic minimum size of an item. */
export function getAutomaticMinimum(box: Box): number {
  const { values } = box.style;
  if (typeof values.width === 'number') return box.tag === 'img' ? 0 : values.width;
  return typeof values.minWidth === 'number'
    ? values.minWidth
    : clips(values)
      ? 0
      : getNarrowest(box).floor;
}
