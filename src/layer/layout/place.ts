/** A box's used values: its own styles, as its parent's layout mode changes them. */
import { getKind } from '../document/tags.js';
import { copyValues, hasPercent, isAuto, points, type Values } from '../style/values.js';
import type { Box } from '../boxes/box.js';
import { applyRatio, transferLimit } from './aspect-ratio.js';
import { placeBlock } from './block/block.js';
import { getAlignSelf, placeInColumn, placeInRow, resolveColumnBasis } from './flex/place.js';
import { getCellWidth, placeBoxInCell, resolveInCell } from './grid/item.js';
import { getIntrinsic } from './intrinsic.js';
import { placeInLine } from './inline/place.js';
import { resolveOwnPercentages, resolvePercentages } from './percentages.js';
import { placeOutOfFlow, settlePosition } from './positioned.js';
import { sizeField, sizeImage } from './replaced.js';
import { dropKeywords, findRoom, isKeyword, resolveKeywords, stateCyclicWidth } from './sizing.js';
import type { Used, Measured, Constraints } from './constraints.js';
import { clampHeight, mendInWrappingRow } from './yoga.js';

const PLACERS: Record<
  Constraints['mode'],
  (box: Box, used: Used, constraints: Constraints) => void
> = {
  foreign: placeBlock,
  block: placeBlock,
  line: placeInLine,
  text: () => {},
  row: placeInRow,
  column: placeInColumn,
  table: (_, used) => void (used.height = 'stretched'),
  cell: placeBoxInCell,
};

/** What an absolute box takes from its containing block, whose size is always known. */
const CONTAINING_BLOCK: Constraints = { mode: 'block', height: 'definite' };

function adjustMargins(values: Values, shift: Values): void {
  for (const key in shift) {
    if (shift[key] && typeof values[key] !== 'string')
      values[key] = points(values[key]) + points(shift[key]);
  }
}

export function place(box: Box, constraints: Constraints, measured: Measured): Used {
  const { style, tag } = box;
  const kind = getKind(tag);
  // An engine reads a field fastest where all objects have had it from the start.
  const used: Used = {
    values: copyValues(style.values),
    room: undefined,
    height: undefined,
    isFitted: undefined,
    mayBeFitted: undefined,
    isHeightStated: undefined,
    isContained: undefined,
    isTight: undefined,
    needsContainerSize: undefined,
    needsOwnSize: undefined,
    needsTextWidth: undefined,
    needsSizeBelow: undefined,
    holdsInnerText: undefined,
    strutFont: undefined,
  };
  const { values } = used;
  const outer = style.isOutOfFlow ? CONTAINING_BLOCK : constraints;
  if (constraints.isGridItem)
    Object.assign(values, {
      alignSelf: values.justifySelf,
      flexGrow: undefined,
      flexBasis: undefined,
    });

  if (constraints.flexed?.width !== undefined)
    [values.width, values.flexBasis] = [constraints.flexed.width, undefined];

  const available = outer.cell
    ? outer.cell.measures === 'width'
      ? outer.cell.gridWidth
      : getCellWidth(outer.cell, values)
    : (outer.room ?? style.inherited.environment.width);
  settlePosition(used, constraints);
  if (outer.cell) resolveInCell(used, outer.cell);
  resolvePercentages(box, used, outer, outer.size ?? measured.container);
  resolveColumnBasis(values, outer);
  const statedMinimum = isKeyword(values.minWidth) ? undefined : values.minWidth;
  resolveKeywords(box, used, available);
  if (values.aspectRatio && tag !== 'img') transferLimit(values);
  used.room = findRoom(values, available, constraints);
  if (tag === 'img' && !box.sheet.isStyled) sizeImage(box, used, outer, measured);
  else if (kind === 'field' && !box.sheet.isStyled) sizeField(box, used, outer);

  if (style.isOutOfFlow) {
    placeOutOfFlow(box, used, constraints, measured.container);
  } else {
    if (constraints.extra?.flexGrow) values.flexGrow = constraints.extra.flexGrow;
    PLACERS[constraints.mode](box, used, constraints);
    if (constraints.extra) Object.assign(values, constraints.extra);
    if (constraints.shift) adjustMargins(values, constraints.shift);
    const isInLine = constraints.mode === 'line' || constraints.mode === 'block';
    if (constraints.wraps && constraints.mode !== 'column')
      mendInWrappingRow(values, isInLine ? 'flex-start' : getAlignSelf(values, constraints));
  }

  // Its content is held to no room but its own.
  if (values.width === 'max-content' && values.maxWidth === undefined && !values.flexShrink)
    used.room = Math.max(used.room, getIntrinsic(box).maxContent);
  dropKeywords(values);
  // CSS Containment 2, section 3.2: a container takes no width from its content, which would depend on it.
  if (
    values.containerType &&
    used.isFitted &&
    isAuto(values.width) &&
    !(constraints.isFitted && constraints.mode === 'block')
  )
    [values.width, values.minWidth, used.isFitted] = [0, statedMinimum, false];
  if (used.isFitted) stateCyclicWidth(box, used, constraints);
  const { scrollX, scrollY } = box.sheet.may;
  const isView = (kind === 'view' || kind === 'text') && !scrollX && !scrollY;
  resolveOwnPercentages(used, isView, measured.own);
  if (style.animation?.needsSize) used.needsOwnSize = true;
  if (style.values.height === '100%') used.isHeightStated = constraints.isHeightStated;
  if (values.aspectRatio) applyRatio(box, used, constraints, measured.own);
  clampHeight(values);
  if (typeof values.height === 'number' || hasPercent(values.height)) used.height = 'definite';
  used.mayBeFitted = constraints.mayBeFitted && isAuto(values.width) && !style.isOutOfFlow;
  used.isContained =
    constraints.isContained || (values.position !== 'static' && style.values.position !== 'fixed');
  return used;
}
