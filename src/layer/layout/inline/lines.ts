/** CSS Text 3, section 5: which pieces stand in which line. */
import { report } from '../../../shared/report.js';
import { describeBox, getValues, isBox, type Box } from '../../boxes/box.js';
import { getMargins, hasPercent, sum } from '../../style/values.js';
import type { FormattingContext } from '../constraints.js';
import { isRigid } from '../content-sizes.js';
import { measureContribution } from '../measure.js';
import { NEEDS_DICTIONARY, splitAtBreaks } from '../runs.js';
import { findRoom } from '../sizing.js';
import { listAdvances } from '../text-width.js';
import type { Piece } from './pieces.js';

export interface Line {
  pieces: Piece[];
  /** Without the spaces at its end, where lines are broken by it. */
  width: number;
}

function measurePiece(
  { child, text, isPart }: Piece,
  room: number,
  { box, used }: FormattingContext,
): number {
  if (isPart) {
    used.needsTextWidth = true;
    return sum(listAdvances(text, (isBox(child) ? child : box).style.inherited));
  }
  if (!text) return 0;
  const values = getValues(child);
  if (hasPercent(values.width)) return findRoom(values, room) + getMargins(values).width;
  const content = measureContribution(used, child, box);
  // What can wrap does so inside itself.
  return isRigid(content) ? content.maxContent : Math.min(content.maxContent, room);
}

/** For a word that moves to the next line, of which a browser would leave a part behind. */
function reportUnbroken(word: readonly Piece[], paragraph: Box): void {
  for (const { child, text, isPart } of word) {
    if (text.search(NEEDS_DICTIONARY) >= 0)
      report(
        `${describeBox(paragraph)} breaks Thai, Lao, Myanmar and Khmer only at spaces on native, since the text stands beside a box. Put a zero-width space between the words.`,
      );
    else if (!isPart && isBox(child) && splitAtBreaks(text.trim()).length > 1)
      report(
        `${describeBox(child)} does not break across lines on native, since it is, or stands beside, a box in a line. Add "inline-block" for the same on both.`,
      );
  }
}

/** Without a `room`, only a forced break ends a line. */
export function breakLines(
  pieces: readonly Piece[],
  context: FormattingContext,
  room?: number,
): Line[] {
  const lines: Line[] = [{ pieces: [], width: 0 }];
  let taken = 0;
  for (let start = 0, end = 1; start < pieces.length; start = end++) {
    while (pieces[end]?.isJoined) end++;
    const word = pieces.slice(start, end);
    const text = word.map((piece) => piece.text).join('');
    const width =
      room === undefined ? 0 : sum(word.map((piece) => measurePiece(piece, room, context)));
    // Section 4.1.3: a space at the end of a line takes no room.
    const hanging =
      width && text.endsWith(' ')
        ? measurePiece({ ...word.at(-1)!, text: ' ', isPart: true }, 0, context)
        : 0;
    if (taken > 0 && taken + width - hanging > room!) {
      if (process.env.NODE_ENV !== 'production') reportUnbroken(word, context.box);
      lines.push({ pieces: [], width: 0 });
      taken = 0;
    }
    const line = lines.at(-1)!;
    line.pieces.push(...word);
    line.width = (taken += width) - hanging;
    if (!text.endsWith('\n')) continue;
    lines.push({ pieces: [], width: 0 });
    taken = 0;
  }
  return lines;
}

/** The parts of one text that run one way share a `Text`. Spaces at the end of the line are left out. */
export function joinParts(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (last?.child === piece.child && last.level === piece.level) last.text += piece.text;
    else joined.push({ ...piece });
  }
  for (const piece of [...joined].reverse()) {
    if (piece.isPart) piece.text = piece.text.replace(/[ \n]+$/, '');
    if (piece.text && piece.text !== '\n') break;
  }
  return joined;
}
