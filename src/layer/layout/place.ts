/** A box in its slot: its own styles, as its parent's layout mode changes them. */
import { getKind } from '../document/tags.js';
import { clips, getInsets, hasPercent, isAuto, points, type Values } from '../style/values.js';
import type { Box } from '../boxes/box.js';
import { placeBlock } from './block/block.js';
import { getAlignSelf, placeInColumn, placeInRow } from './flex/flex.js';
import { getCellWidth, placeInCell, resolveInCell } from './grid/item.js';
import { placeInLine } from './inline/inline.js';
import {
  dropIndefiniteHeights,
  resolveCalculations,
  resolveOwnPercentages,
} from './percentages.js';
import { placeOutOfFlow, settlePosition } from './positioned.js';
import { sizeField, sizeImage } from './replaced.js';
import { dropKeywords, findRoom } from './sizing.js';
import type { Frame, Measured, Slot } from './slot.js';
import { mendInWrappingRow } from './yoga.js';

const PLACERS: Record<Slot['mode'], (box: Box, frame: Frame, slot: Slot) => void> = {
  foreign: placeBlock,
  block: placeBlock,
  line: placeInLine,
  text: () => {},
  row: placeInRow,
  column: placeInColumn,
  cell: (_, frame, slot) => placeInCell(frame, slot),
};

/** What an absolute box takes from its containing block, whose size is always known. */
const CONTAINING_BLOCK: Slot = { mode: 'block', height: 'definite' };

function adjustMargins(values: Values, { shift }: Slot): void {
  for (const key in shift) {
    if (shift[key] && typeof values[key] !== 'string')
      values[key] = points(values[key]) + points(shift[key]);
  }
}

/** CSS Sizing 4, section 5.1: a ratio gives the size that is `auto`. Yoga would let it beat a stated one. */
function applyRatio(frame: Frame, { tag }: Box, slot: Slot): void {
  const { values } = frame;
  if (!values.aspectRatio) return;
  const isStretched = slot.mode === 'row' && frame.height === 'stretched';
  if (!isAuto(values.width) && !isAuto(values.height)) delete values.aspectRatio;
  else if (
    tag !== 'img' &&
    (isStretched || !clips(values)) &&
    typeof values.width === 'number' &&
    !(slot.mode === 'row' && values.flexGrow)
  ) {
    // Its content, or its row, may make it higher.
    Object.assign(values, {
      minHeight: Math.max(points(values.minHeight), values.width / points(values.aspectRatio)),
      aspectRatio: undefined,
    });
    frame.height = 'stretched';
    frame.isHeightStated = true;
  } else if (tag !== 'img' && isStretched && frame.isFitted && !values.flexGrow) {
    // Section 5.3: its least height, which is its padding, gives it a least width.
    values.minWidth = Math.max(
      points(values.minWidth),
      getInsets(values).height * points(values.aspectRatio),
    );
    delete values.aspectRatio;
  } else frame.height = 'definite';
}

export function place(box: Box, slot: Slot, measured: Measured): Frame {
  const { style, tag } = box;
  const frame: Frame = { values: { ...style.values } };
  const { values } = frame;
  const outer = style.isOutOfFlow ? CONTAINING_BLOCK : slot;
  if (slot.isGridItem)
    Object.assign(values, {
      alignSelf: values.justifySelf,
      flexGrow: undefined,
      flexBasis: undefined,
    });

  const available = outer.cell
    ? outer.cell.surveys === 'width'
      ? outer.cell.gridWidth
      : getCellWidth(outer.cell, values)
    : (outer.room ?? style.inherited.environment.width);
  settlePosition(frame, slot);
  if (outer.cell) resolveInCell(frame, outer.cell);
  dropIndefiniteHeights(frame, outer);
  resolveCalculations(frame, outer, outer.size ?? measured.container, style.inherited.environment);
  frame.room = findRoom(values, available, slot);
  if (tag === 'img' && !box.sheet.isStyled) sizeImage(box, frame, outer, measured);
  else if (getKind(tag) === 'field' && !box.sheet.isStyled) sizeField(box, frame, outer);

  if (style.isOutOfFlow) {
    placeOutOfFlow(box, frame, slot);
  } else {
    if (slot.extra?.flexGrow) values.flexGrow = slot.extra.flexGrow;
    PLACERS[slot.mode](box, frame, slot);
    Object.assign(values, slot.extra);
    adjustMargins(values, slot);
    const isInLine = slot.mode === 'line' || slot.mode === 'block';
    if (slot.wraps && slot.mode !== 'column')
      mendInWrappingRow(values, isInLine ? 'flex-start' : getAlignSelf(values, slot));
  }

  dropKeywords(values);
  // CSS Containment 2, section 3.2: a container takes no width from its content, which would depend on it.
  if (
    values.containerType &&
    frame.isFitted &&
    isAuto(values.width) &&
    !(slot.isFitted && slot.mode === 'block')
  )
    [values.width, frame.isFitted] = [0, false];
  const isView = /view|text/.test(getKind(tag)) && !box.sheet.may.scrollX && !box.sheet.may.scrollY;
  resolveOwnPercentages(frame, isView, measured.own);
  if (style.animation?.needsSize) frame.needsOwnSize = true;
  if (style.values.height === '100%') frame.isHeightStated = slot.isHeightStated;
  applyRatio(frame, box, slot);
  if (typeof values.height === 'number' || hasPercent(values.height)) frame.height = 'definite';
  frame.mayBeFitted = slot.mayBeFitted && isAuto(values.width) && !style.isOutOfFlow;
  frame.isEnclosed =
    slot.isEnclosed || (values.position !== 'static' && style.values.position !== 'fixed');
  return frame;
}
