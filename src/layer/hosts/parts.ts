/** A box's pieces as React Native will get them, with a gap for each child, so that any box of its shape can fill them in. */
import { getSummary } from '../layout/runs.js';
import { intern, type Piece, type Slot } from '../layout/slot.js';
import type { Text } from '../style/inherited.js';
import type { Box, Child, Run } from '../boxes/box.js';
import { getTextProps } from './host-props.js';
import type { HostProps } from '../style/host-style.js';
import { getTextStyle, toBoxStyle, toTextStyle } from '../style/host-style.js';

export type Part =
  | string
  /** The text of the child at this index. */
  | { kind: 'run'; index: number }
  | { kind: 'child'; index: number; slot: Slot }
  /** An anonymous box. The colour of a `moving-text` follows a transition. */
  | { kind: 'view' | 'text' | 'moving-text'; key: string; props: HostProps; parts: Part[] };

/** An anonymous box is neither a containing block nor the target of a touch. */
const ANONYMOUS = { position: 'static' } as const;

/** Its host must not change, or what is in it would be mounted anew. */
function holdsState(pieces: readonly Piece[]): boolean {
  return pieces.some(
    (piece) =>
      typeof piece === 'object' &&
      (piece.kind === 'foreign' || (piece.kind === 'box' && piece.box.isStateful)),
  );
}

function listStrings(pieces: readonly Piece[]): string[] {
  return pieces.flatMap((piece) =>
    typeof piece === 'string' ? piece : 'pieces' in piece ? listStrings(piece.pieces) : [],
  );
}

/** The runs whose words may differ within the shape, by their text. Nothing, unless each stands whole and once. */
function findGaps(pieces: readonly Piece[], { children }: Box): Map<string, number> | undefined {
  const runs = children.filter(
    (child): child is Run => child.kind === 'run' && getSummary(child.text) !== '',
  );
  const gaps = new Map(runs.map((run) => [run.text, children.indexOf(run)]));
  const found = listStrings(pieces).filter((text) => gaps.has(text));
  return found.length === runs.length && new Set(found).size === runs.length ? gaps : undefined;
}

/** `isLiteral`: the parts hold this box's own words. */
export function toParts(all: readonly Piece[], box: Box): { parts: Part[]; isLiteral: boolean } {
  const { inherited } = box.style;
  const isRtl = inherited.text.direction === 'rtl';
  const gaps = findGaps(all, box);
  let indexes: Map<Child, number> | undefined;

  function toPart(piece: Piece): Part {
    if (typeof piece === 'string')
      return gaps?.has(piece) ? { kind: 'run', index: gaps.get(piece)! } : piece;
    if (piece.kind === 'box' || piece.kind === 'foreign') {
      indexes ??= new Map(box.children.map((child, index) => [child, index]));
      const index = indexes.get(piece.kind === 'box' ? piece.box : piece.child)!;
      return { kind: 'child', index, slot: intern(piece.slot) };
    }
    const { pieces } = piece;
    // No child has such a key, in any box of this shape.
    const key = `~${piece.key}`;
    const parts = pieces.map(toPart);
    const style = { ...ANONYMOUS, ...toBoxStyle(piece.values, isRtl) };
    if (piece.kind === 'view')
      return { kind: 'view', key, props: { style, pointerEvents: 'box-none' }, parts };
    const moves = inherited.text.colorTransition !== undefined && !holdsState(pieces);
    const own = piece.text ? toTextStyle(piece.text as Text, inherited) : getTextStyle(inherited);
    const { props, style: extra } = getTextProps(box, piece.props);
    return {
      kind: moves ? 'moving-text' : 'text',
      key,
      props: { ...props, style: { ...own, ...style, ...extra } },
      parts,
    };
  }

  return { parts: all.map(toPart), isLiteral: !gaps };
}

export function isInOrder(parts: readonly Part[], { children }: Box): boolean {
  let last = -1;
  let count = 0;
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at]!;
    if (typeof part === 'string' || part.kind !== 'child') continue;
    // An anonymous box between two neighbours might stand between the elements of one component.
    const isParted =
      count > 0 && part.index === last + 1 && (parts[at - 1] as typeof part).kind !== 'child';
    if (part.index < last || isParted) return false;
    last = part.index;
    count++;
  }
  return count === children.filter(({ kind }) => kind !== 'run').length;
}
