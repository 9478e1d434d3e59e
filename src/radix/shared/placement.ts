/** Where content stands beside its anchor, and how it gives way to the edges of the viewport. */
import type { Rect } from '../../layer/scrolling/geometry.js';

export type Side = 'top' | 'right' | 'bottom' | 'left';

export interface PlacementProps {
  side?: Side;
  sideOffset?: number;
  align?: 'start' | 'center' | 'end';
  alignOffset?: number;
  arrowPadding?: number;
  avoidCollisions?: boolean;
  collisionPadding?: number | Partial<Record<Side, number>>;
  sticky?: 'partial' | 'always';
}

export type Size = Pick<Rect, 'width' | 'height'>;

export interface Placement {
  left: number;
  top: number;
  side: Side;
  anchor: Size;
  available: Size;
  arrow: Size;
  /** Of the arrow's middle, along the edge that it is on. */
  tip: number;
}

export const OPPOSITE = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' } as const;

export const isVertical = (side: Side): boolean => side === 'top' || side === 'bottom';

const X = { at: 'x', size: 'width', start: 'left', end: 'right' } as const;
const Y = { at: 'y', size: 'height', start: 'top', end: 'bottom' } as const;

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most));

/** `anchor` is given from the corner of the viewport. */
export function place(
  props: PlacementProps,
  anchor: Rect,
  own: Size,
  arrow: Size,
  viewport: Size,
  isRtl: boolean,
): Placement {
  const {
    side: wanted = 'bottom',
    align = 'center',
    alignOffset = 0,
    avoidCollisions = true,
    collisionPadding = 0,
    arrowPadding = 0,
  } = props;
  const [main, cross] = isVertical(wanted) ? [Y, X] : [X, Y];
  const gap = (props.sideOffset ?? 0) + arrow.height;
  const pad = (side: Side): number =>
    typeof collisionPadding === 'number' ? collisionPadding : (collisionPadding[side] ?? 0);
  const getRoom = (side: Side): number =>
    (side === main.start
      ? anchor[main.at]
      : viewport[main.size] - anchor[main.at] - anchor[main.size]) -
    gap -
    pad(side);
  const flips =
    avoidCollisions &&
    getRoom(wanted) < own[main.size] &&
    getRoom(OPPOSITE[wanted]) > getRoom(wanted);
  const side = flips ? OPPOSITE[wanted] : wanted;
  const along =
    side === main.start
      ? anchor[main.at] - gap - own[main.size]
      : anchor[main.at] + anchor[main.size] + gap;

  const [start, length, size] = [anchor[cross.at], anchor[cross.size], own[cross.size]];
  const isAtEnd = (align === 'end') !== (isRtl && cross === X);
  let across =
    align === 'center'
      ? start + (length - size) / 2
      : isAtEnd
        ? start + length - size - alignOffset
        : start + alignOffset;
  if (avoidCollisions)
    across = clamp(across, pad(cross.start), viewport[cross.size] - pad(cross.end) - size);
  // It leaves the viewport with its anchor.
  if (avoidCollisions && props.sticky !== 'always')
    across = clamp(across, start - size, start + length);
  const margin = arrowPadding + arrow.width / 2;
  return {
    ...({ [main.start]: along, [cross.start]: across } as Pick<Placement, 'left' | 'top'>),
    side,
    anchor: { width: anchor.width, height: anchor.height },
    available: {
      [main.size]: getRoom(side),
      [cross.size]: viewport[cross.size] - pad(cross.start) - pad(cross.end),
    } as Size,
    arrow,
    tip: clamp(start + length / 2 - across, margin, size - margin),
  };
}
