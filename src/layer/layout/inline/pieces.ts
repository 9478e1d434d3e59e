/** The content of a paragraph, cut wherever a line may break or the direction changes. */
import { isBox, isInFlow, type Box, type Child } from '../../boxes/box.js';
import { getLevel } from '../../boxes/level.js';
import type { FormattingContext } from '../constraints.js';
import { loadBidi, RIGHT_TO_LEFT, splitAtBreaks } from '../runs.js';

export interface Piece {
  child: Child;
  /** A part of the child's text, or else what the whole child counts as for breaks and direction. */
  text: string;
  isPart: boolean;
  /** A line must not break before it. */
  isJoined: boolean;
  /** Its embedding level. */
  level: number;
}

/** Stands for a box that has lines or a direction of its own. */
const OBJECT = '\ufffc';

function readText(child: Child): string {
  if (child.kind === 'run' || child.kind === 'foreign') return child.text ?? OBJECT;
  if (!isInFlow(child)) return '';
  if (isBox(child) && child.tag === 'br') return '\n';
  const isApart = isBox(child) && (child.style.isAtomic || child.props.dir || child.tag === 'bdi');
  return isApart ? OBJECT : child.children.map(readText).join('');
}

/** Whether an inline element's host would do nothing but style its text, so that a line can break inside it. */
function onlyStyles(box: Box): boolean {
  const { props, sheet, style, children } = box;
  return (
    getLevel(box) === 'text' &&
    children.length === 1 &&
    children[0]!.kind === 'run' &&
    Object.keys(props).every((name) => /^(style|children)$/.test(name) || props[name] == null) &&
    sheet.states.length === 0 &&
    !sheet.may.move &&
    box.tag !== 'bdi' &&
    (style.values.backgroundColor ?? style.values.opacity) === undefined
  );
}

/** In the order of the document. `base` is the level of the paragraph. */
export function listPieces(
  children: readonly Child[],
  { used }: FormattingContext,
  base: number,
  wraps: boolean,
): Piece[] {
  const texts = children.map(readText);
  const whole = texts.join('');
  const breaks = new Set<number>();
  let offset = 0;
  for (const word of whole
    .split(wraps ? /(\ufffc *)/ : /(?<=\n)/)
    .flatMap((one) => (wraps ? splitAtBreaks(one) : one)))
    breaks.add((offset += word.length));
  const mayTurn = base ? /[^ \ufffc]/.test(whole) : RIGHT_TO_LEFT.test(whole);
  const levels = mayTurn ? loadBidi().listLevels(whole, base) : [];
  used.readsInnerText ||=
    mayTurn || children.some((child, at) => child.kind !== 'run' && texts[at] !== OBJECT);

  offset = 0;
  return children.flatMap((child, index) => {
    const isPart = child.kind === 'run' || (wraps && isBox(child) && onlyStyles(child));
    const end = offset + texts[index]!.length;
    const pieces: Piece[] = [];
    do {
      const start = offset;
      offset = isPart ? start + 1 : end;
      while (offset < end && !breaks.has(offset) && levels[offset] === levels[start]) offset++;
      pieces.push({
        child,
        text: whole.slice(start, offset),
        isPart,
        isJoined: !breaks.has(start),
        level: Math.min(levels[start] ?? base, levels[offset - 1] ?? base),
      });
    } while (offset < end);
    return pieces;
  });
}
