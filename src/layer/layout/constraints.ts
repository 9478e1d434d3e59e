/** What passes between a parent and its children. A parent gives each child constraints, under which that finds its used values. */
import type { Font } from './text-width.js';
import { cacheFor, remember } from '../cache.js';
import { points, type Size, type Value, type Values } from '../style/values.js';
import { isInFlow, type Box, type Child, type Run } from '../boxes/box.js';

/** How a box's size comes about, which decides what a percentage inside it can refer to. */
export interface Sizing {
  /** Its width comes from its content. */
  isFitted?: boolean;
  /** It may, because it stands in a foreign row. Then the width that it has says nothing of the room. */
  mayBeFitted?: boolean;
  /** `stretched`: it is known only once the box's line or row is. Absent: it comes from the content. */
  height?: 'definite' | 'stretched';
  /** A `stretched` height is one that CSS knows beforehand, from a ratio or a scroll view. */
  isHeightStated?: boolean;
  /** How wide it is, as far as is known before Yoga's layout, or else the most that it can be. In constraints, the parent's content box. */
  room?: number;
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
  /** The item's text has had a say in the columns, and so may just fill the cell. */
  isSnug: boolean;
  justify?: Value;
  isRtl: boolean;
  /** The item is to take its own size on this axis, so that the grid can learn it. */
  measures?: keyof Size;
  /** Its own sizes, as the grid has learnt them. */
  itemWidth?: number;
  itemHeight?: number;
  /** Where rows have sizes of their own: that of the item's area. */
  area?: { height: number; isFixed: boolean; spansRows: boolean; mustNotStretch?: boolean };
}

/** The width that a row has worked out for an item. */
export interface Flexed {
  /** Absent where it is that of the content. */
  width?: number;
  /** It is at its base size or at one of its limits. Other items still flex. */
  isFrozen?: boolean;
}

/** A cell, or a row or a group of rows with the parts in it. */
export interface TablePart {
  /** Added to the box's own margins and padding, and set on it. */
  shift: Values;
  extra: Values;
  /** For each of its children. */
  parts?: readonly (TablePart | null)[];
  /** Between those. */
  gap?: number;
  isMeasured?: boolean;
}

/** Plain data, so that equal ones can be one object. */
export interface Constraints extends Sizing {
  /** `foreign` is any parent that the layer does not draw. */
  mode: 'foreign' | 'block' | 'line' | 'text' | 'row' | 'column' | 'cell' | 'table';
  /** Across the main axis. */
  align?: Value;
  wraps?: boolean;
  flexed?: Flexed;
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
  /** What a table has decided for this part of it. */
  table?: TablePart;
  /** The column is a grid with one track, so it is `justify-self` that aligns across it. */
  isGridItem?: boolean;
  /** In text: white space at this edge of the box is at the edge of a line, or follows other space. */
  trimsStart?: boolean;
  trimsEnd?: boolean;
  /** Set for an absolute box that stays where it would have been in the flow: the parent's padding and border above. */
  flowStart?: number;
  /** Of a list item, from 1. */
  ordinal?: number;
  /** The parent's layout depends on the size of this child. */
  isMeasured?: boolean;
}

/** CSS Cascade 5, section 4.5: a box's values once its parent's layout has had its say. */
export interface Used extends Sizing {
  values: Values;
  /** Its lines are only as high as its font, as those of a painted inline box are. */
  isTight?: boolean;
  /** It depends on the size of its containing block, on its own, or on the width of its text. */
  needsContainerSize?: boolean;
  needsOwnSize?: boolean;
  needsTextWidth?: boolean;
  /** The layout holds while the box's width is within this range. */
  widthRange?: readonly [least: number, most: number];
  /** It has read the words of an element inside it. */
  readsInnerText?: boolean;
  /** Set if its layout depends on where the baseline of this font is. */
  strutFont?: Font;
}

/** What a host holds. Text and views without an element are CSS's anonymous boxes. */
export type Fragment =
  | string
  | { kind: 'box'; box: Box; constraints: Constraints }
  | { kind: 'foreign'; child: Exclude<Child, Box | Run>; constraints: Constraints }
  | {
      kind: 'text';
      key: string;
      values: Values;
      fragments: Fragment[];
      props?: object;
      text?: Values;
    }
  | { kind: 'view'; key: string; values: Values; fragments: Fragment[] };

/** Any but a string. */
export type BoxFragment = Exclude<Fragment, string>;

export type TextFragment = Extract<Fragment, { kind: 'text' }>;

/** One layout in which a grid's items take their own sizes. Its name says what they depend on. */
export interface MeasurePass {
  axis: keyof Size;
  name: string;
  /** Of the content that it is for. */
  digest: number;
}

export interface FinishedPass extends MeasurePass {
  sizes: readonly (Size | undefined)[];
}

export interface Layout {
  /** Styles for the host that holds the fragments. */
  container: Values;
  fragments: Fragment[];
  /** The fragments are the content of one `Text`, which the element can be itself. */
  isText?: boolean;
  /** Styles for the box itself, where its content decides them. */
  own?: Values;
  /** The width of content that runs out of the content box, where the layout knows it. */
  extent?: number;
  measurePass?: MeasurePass;
}

/** What an element has learnt from React Native's layout. */
export interface Measured {
  /** Its border box. */
  own?: Size;
  /** Its containing block, where the parent cannot tell. */
  container?: Size;
  /** Of an absolute box: how far below its parent's top it would have been in the flow. */
  staticTop?: number;
  /** An image's own size. */
  natural?: Size;
  /** A child has asked for its size. */
  isAsked?: boolean;
  /** Its children's sizes at the end of the last measure pass of each axis. */
  measurePasses?: Partial<Record<keyof Size, FinishedPass>>;
}

/** What a layout mode gets. */
export interface FormattingContext {
  box: Box;
  used: Used;
  constraints: Constraints;
  measured: Measured;
  /** What all constraints of this parent share. */
  shared: Omit<Constraints, 'mode'>;
}

const interned = new Map<string, Constraints>();
const MAX_INTERNED = 2_000;

/** Gives equal constraints as one object, by which what is drawn in them is cached. */
export const intern: (constraints: Constraints) => Constraints = cacheFor(
  (constraints: Constraints) =>
    remember(interned, JSON.stringify(constraints), () => constraints, MAX_INTERNED),
);

export const IN_TEXT: Constraints = { mode: 'text', trimsStart: false, trimsEnd: false };

export function toFragment(child: Exclude<Child, Run>, constraints: Constraints): BoxFragment {
  if (child.kind === 'box') return { kind: 'box', box: child, constraints };
  if (child.kind === 'foreign' || constraints.mode === 'text')
    return { kind: 'foreign', child, constraints };
  const fragments = [toFragment(child, { mode: 'text', trimsStart: true, trimsEnd: true })];
  return { kind: 'text', key: child.key, values: { flexShrink: 1 }, fragments };
}

export function takesRoom(fragment: Fragment): fragment is BoxFragment {
  return typeof fragment === 'object' && (fragment.kind !== 'box' || isInFlow(fragment.box));
}

/** Adds lengths to those of `values`. One in percent or `auto` stays as it is. */
export function addLengths(values: Values, lengths: Values): Values {
  for (const key in lengths)
    if (lengths[key] && typeof values[key] !== 'string')
      values[key] = points(values[key]) + points(lengths[key]);
  return values;
}

export function addMargins(fragment: BoxFragment, margins: Values): void {
  if ('values' in fragment) return void addLengths(fragment.values, margins);
  const shift = addLengths({ ...fragment.constraints.shift }, margins);
  fragment.constraints = { ...fragment.constraints, shift };
}

/** Sets styles on a fragment, whatever its own are. */
export function addStyles(fragment: BoxFragment, styles: Values): void {
  if ('values' in fragment) return void Object.assign(fragment.values, styles);
  const extra = { ...fragment.constraints.extra, ...styles };
  fragment.constraints = { ...fragment.constraints, extra };
}
