/** What passes between a parent and its children. A parent plans slots, and each child places itself in its own. */
import { cacheFor, remember } from '../cache.js';
import type { Size, Value, Values } from '../style/values.js';
import { isInFlow, type Box, type Child, type Run } from '../boxes/box.js';

/** How a box's size comes about, which decides what a percentage inside it can refer to. */
export interface Sizing {
  /** Its width comes from its content. */
  isFitted?: boolean;
  /** It may, because it fills a foreign view, and that may be a row. */
  mayBeFitted?: boolean;
  /** `stretched`: it is known only once the box's line or row is. Absent: it comes from the content. */
  height?: 'definite' | 'stretched';
  /** A `stretched` height is one that CSS knows beforehand, from a ratio or a scroll view. */
  isHeightStated?: boolean;
  /** The most that its content box can be wide, as far as is known before layout. */
  room?: number;
  /** An ancestor is positioned or scrolls, so `fixed` cannot reach the window. */
  isEnclosed?: boolean;
}

export interface Cell {
  /** The widths of all columns, and the one that the cell starts in. */
  columns: readonly number[];
  column: number;
  /** Absent where the parent cannot see the item, which then takes its own. */
  span?: number;
  gap: number;
  /** What the columns were computed for. */
  gridWidth: number;
  /** Room to leave on either side, for tracks that stay empty. */
  before: number;
  after: number;
  justify?: Value;
  isRtl: boolean;
  /** The item is to take its own size on this axis, so that the grid can learn it. */
  surveys?: keyof Size;
  /** Its own sizes, as the grid has learnt them. */
  itemWidth?: number;
  itemHeight?: number;
  /** Where rows have sizes of their own: that of the item's area. */
  area?: { height: number; isFixed: boolean; spansRows: boolean };
}

/** Plain data, so that equal ones can be one object. */
export interface Slot extends Sizing {
  /** `foreign` is any parent that the layer does not draw. */
  mode: 'foreign' | 'block' | 'line' | 'text' | 'row' | 'column' | 'cell';
  /** Across the main axis. */
  align?: Value;
  wraps?: boolean;
  /** Only one item of the row grows. */
  hasOneGrowing?: boolean;
  /** Several of them shrink. */
  hasRivals?: boolean;
  /** The column has a height that its items may have to shrink to. */
  isBounded?: boolean;
  /** The row scrolls, so Yoga has no width to take a percentage of. */
  isUnbounded?: boolean;
  /** The parent's content box, once it has been asked for and measured. */
  size?: Size;
  /** Added to the box's margins. */
  shift?: Values;
  /** Set on the box as it is. */
  extra?: Values;
  cell?: Cell;
  /** The column is a grid with one track, so it is `justify-self` that aligns across it. */
  isGridItem?: boolean;
  /** In text: white space at this edge of the box is at the edge of a line, or follows other space. */
  trimsStart?: boolean;
  trimsEnd?: boolean;
  /** Of a list item, from 1. */
  ordinal?: number;
  /** The parent's layout depends on the size of this child. */
  isSurveyed?: boolean;
}

/** A box in its slot. */
export interface Frame extends Sizing {
  values: Values;
  /** Its lines are only as high as its font, as those of a painted inline box are. */
  isTight?: boolean;
  /** It depends on the size of its containing block, on its own, or on the width of its text. */
  needsContainerSize?: boolean;
  needsOwnSize?: boolean;
  needsTextWidth?: boolean;
}

/** What a host holds. Text and views without an element are CSS's anonymous boxes. */
export type Piece =
  | string
  | { kind: 'box'; box: Box; slot: Slot }
  | { kind: 'foreign'; child: Exclude<Child, Box | Run>; slot: Slot }
  | { kind: 'text'; key: string; values: Values; pieces: Piece[]; props?: object; text?: Values }
  | { kind: 'view'; key: string; values: Values; pieces: Piece[] };

/** One layout in which a grid's items take their own sizes. Its name says what they depend on. */
export interface Survey {
  axis: keyof Size;
  name: string;
  /** Of the content that it is for. */
  weight: number;
}

export interface Plan {
  /** Styles for the host that holds the pieces. */
  container: Values;
  pieces: Piece[];
  /** The pieces are the content of one `Text`, which the element can be itself. */
  isText?: boolean;
  /** Styles for the box itself, where its content decides them. */
  own?: Values;
  survey?: Survey;
}

/** What an element has learnt from React Native's layout. */
export interface Measured {
  /** Its border box. */
  own?: Size;
  /** Its containing block, where the parent cannot tell. */
  container?: Size;
  /** An image's own size. */
  natural?: Size;
  /** A child has asked for its size. */
  isAsked?: boolean;
  /** Its children's sizes at the end of the last survey of each axis. */
  surveys?: Partial<Record<keyof Size, { name: string; sizes: Readonly<Record<string, Size>> }>>;
}

/** What a layout mode gets. */
export interface Context {
  box: Box;
  frame: Frame;
  slot: Slot;
  measured: Measured;
  /** What all slots of this parent share. */
  shared: Omit<Slot, 'mode'>;
}

const slots = new Map<string, Slot>();
const MAX_SLOTS = 2_000;

/** Gives equal slots as one object, by which what is drawn in them is cached. */
export const intern: (slot: Slot) => Slot = cacheFor((slot: Slot) =>
  remember(slots, JSON.stringify(slot), () => slot, MAX_SLOTS),
);

export const IN_TEXT: Slot = { mode: 'text', trimsStart: false, trimsEnd: false };

export function toPiece(child: Exclude<Child, Run>, slot: Slot): Piece {
  if (child.kind === 'box') return { kind: 'box', box: child, slot };
  if (child.kind === 'foreign' || slot.mode === 'text') return { kind: 'foreign', child, slot };
  const pieces = [toPiece(child, { mode: 'text', trimsStart: true, trimsEnd: true })];
  return { kind: 'text', key: child.key, values: { flexShrink: 1 }, pieces };
}

export function takesRoom(piece: Piece): boolean {
  return typeof piece === 'object' && (piece.kind !== 'box' || isInFlow(piece.box));
}
