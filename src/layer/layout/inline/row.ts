/**
 * CSS 2, section 9.4.2: lines in which text stands beside boxes, as a wrapping row. A `Text` would wrap as one item
 * of that row, so the layer finds the lines, and gives each line's part of a text a `Text` of its own.
 */
import { getEnd, getStart, isBox, type Box, type Child, type Run } from '../../boxes/box.js';
import { endsInSpace, getLevel, hasContent } from '../../boxes/level.js';
import { getEm } from '../../style/inherited.js';
import { clips, getInsets, type Values } from '../../style/values.js';
import {
  addMargins,
  addStyles,
  takesRoom,
  toFragment,
  type BoxFragment,
  type FormattingContext,
} from '../constraints.js';
import { isNowrap } from '../content-sizes.js';
import { getContribution, getIntrinsic } from '../intrinsic.js';
import { dependOnWidth, exceeds, getOwnWidth } from '../measure.js';
import { placeApart } from '../positioned.js';
import { loadBidi } from '../runs.js';
import { getShare, mendInWrappingRow } from '../yoga.js';
import { getLineReach, getReach, getStrut } from './baseline.js';
import { align, getAlignment } from './inline.js';
import { breakLines, joinParts, type Line } from './lines.js';
import { listPieces, type Piece } from './pieces.js';
import { arrangeText, hardenSpaces, type Edges } from './text.js';

export const ROW: Values = { flexDirection: 'row', flexWrap: 'wrap', alignItems: 'flex-start' };

export const UNREAD = {
  accessible: false,
  accessibilityElementsHidden: true,
  importantForAccessibility: 'no-hide-descendants',
} as const;

/** Ends a line of a wrapping row. */
export const createBreak = (key: string, height?: number): BoxFragment => ({
  kind: 'view',
  key,
  values: { width: '100%', height },
  fragments: [],
});

/** A platform orders each `Text` by itself. These marks tell it the direction, where the letters do not. */
function markDirection({ text: whole, level }: Piece, base: number): string {
  // The isolates are in the level already, and a part may hold only one end of one.
  const text = whole.replace(/[\u2066-\u2069]/g, '');
  const [mark, direction] = level % 2 ? ['\u200f', 'rtl'] : ['\u200e', 'ltr'];
  const isClear = level === base && (base === 0 || loadBidi().findDirection(text) === direction);
  return isClear || !text.trim() ? text : mark + text.replaceAll(' ', '\u00a0') + mark;
}

/** The width at which lines have to break. Nothing, where all fits in one. */
function findBreakingWidth({ box, used, measured }: FormattingContext): number | undefined {
  if (used.isFitted) return undefined;
  if (!used.mayBeFitted) used.room = getOwnWidth(used, measured);
  const breaks = exceeds(used, box, 'maxContent', used.room!);
  dependOnWidth(used, measured, breaks ? undefined : getIntrinsic(box).maxContent);
  return breaks ? used.room! - getInsets(used.values).width : undefined;
}

/** Yoga must not break a line in which text turns out a little wider, or that is too long. That one runs out at its end. */
function holdLine(
  fragments: readonly BoxFragment[],
  { width }: Line,
  room: number,
  box: Box,
): void {
  const slack = width + getEm(box.style.inherited) - room;
  const shown = fragments.filter(takesRoom);
  if (slack <= 0 || shown.length === 0) return;
  const before = getShare(getAlignment(box)) * Math.min(slack, getEm(box.style.inherited));
  addMargins(shown[0]!, { [`margin${getStart(box)}`]: -before });
  addMargins(shown.at(-1)!, { [`margin${getEnd(box)}`]: before - slack });
}

export function layOutRow(
  all: readonly Child[],
  context: FormattingContext,
  key = 'line 0',
): { values: Values; fragments: BoxFragment[] } {
  const { box, shared } = context;
  const { inherited, values: own } = box.style;
  const base = Number(inherited.text.direction === 'rtl');
  const mayWrap = !isNowrap(inherited.text);
  const isCut = !mayWrap && clips(own);
  const room = isCut ? undefined : findBreakingWidth(context);
  // Only Yoga knows how wide a foreign view is, so beside one each word is an item, and Yoga finds the lines.
  const isByYoga = mayWrap && all.some((child) => getContribution(child, box, false).isPartial);
  const shown = all.filter(
    (child) =>
      !isBox(child) || getLevel(child) === 'apart' || child.isStateful || hasContent([child]),
  );
  const pieces = listPieces(shown, context, base, isByYoga || (mayWrap && room !== undefined));
  const lines = breakLines(pieces, context, isByYoga ? undefined : room);
  const wraps = mayWrap || lines.length > 1;
  const strut = getStrut(inherited);
  const read = new Set<Child>();
  let texts = 0;

  function placeText(piece: Piece, edges: Edges, values: Values): BoxFragment | undefined {
    const { child, isPart, text } = piece;
    const run = {
      kind: 'run' as const,
      key: child.key,
      text: isPart ? markDirection(piece, base) : '',
    };
    const fragments = arrangeText([isPart ? run : child], context, edges).map(hardenSpaces);
    if (fragments.length === 0) return undefined;
    if (wraps) mendInWrappingRow(values, 'flex-start');
    // A screen reader gets a text whole, from its first part.
    const whole = isPart && ((isBox(child) ? child.children[0] : child) as Run).text.trim();
    const label = whole && whole !== text.trim() && { accessibilityLabel: whole };
    const props = read.has(child) || !text.trim() ? UNREAD : label;
    if (text.trim()) read.add(child);
    const ellipsizeMode = isCut && own.textOverflow === 'ellipsis' ? 'tail' : 'clip';
    return {
      kind: 'text',
      key: `${key} ${texts++}`,
      values,
      fragments,
      props: { ...props, ...(!mayWrap && { numberOfLines: 1, ellipsizeMode }) },
      text: isPart && isBox(child) ? child.style.inherited.text : undefined,
    };
  }

  function layOutLine(line: Line, index: number): BoxFragment[] {
    const parts = isByYoga ? line.pieces : joinParts(line.pieces);
    const reach = {
      ...strut,
      ascent: getLineReach(
        parts.map(({ child }) => child),
        box,
      ).ascent,
    };
    const last = parts.findLast(({ text }) => text.trim());
    let followsSpace = true;
    let followsOthers = index > 0;
    const placed = parts.flatMap((piece) => {
      const { child, level, text, isPart } = piece;
      if (getLevel(child) === 'apart')
        return { level, fragment: placeApart(child as Box, context, followsOthers, true) };
      if (isBox(child) && child.tag === 'br') return [];
      const edges = {
        trimsStart: followsSpace,
        trimsEnd: piece === parts.at(-1) || (piece === last && !isPart),
      };
      followsSpace = isPart ? text.endsWith(' ') : (endsInSpace(child) ?? followsSpace);
      followsOthers ||= text.trim() !== '';
      const shift = align(
        isPart || getLevel(child) === 'atom' ? getReach(child, box) : getLineReach([child], box),
        reach,
      );
      if (getLevel(child) !== 'atom') return { level, fragment: placeText(piece, edges, shift) };
      // An atomic box has lines of its own.
      const constraints = {
        mode: 'line' as const,
        ...shared,
        wraps,
        shift,
        ...(!(child as Box).style.isAtomic && edges),
      };
      return { level, fragment: toFragment(child as Box, constraints) };
    });
    const isMixed = placed.some(({ level }) => level > base);
    const fragments = (isMixed ? loadBidi().reorder(placed, base) : placed).flatMap(
      ({ fragment }) => fragment ?? [],
    );
    if (room !== undefined) holdLine(fragments, line, room, box);
    // The last text gives way for its ellipsis, unless it starts the line, and so has that at the edge anyway.
    const cut =
      isCut && own.textOverflow === 'ellipsis' && fragments.findLast(({ kind }) => kind === 'text');
    if (cut && cut !== fragments[0]) addStyles(cut, { flexShrink: 1 });
    if (index === lines.length - 1) return fragments;
    const height = fragments.some(takesRoom) ? undefined : strut.ascent + strut.descent;
    return [...fragments, createBreak(`${key} break ${index}`, height)];
  }

  return {
    values: { ...ROW, flexWrap: wraps ? 'wrap' : 'nowrap', justifyContent: getAlignment(box) },
    fragments: lines.flatMap(layOutLine),
  };
}
