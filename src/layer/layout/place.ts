/** A box's used values: its own styles, as its parent's layout mode changes them. */
import { getKind } from '../document/tags.js';
import { copyValues, hasPercent, isAuto } from '../style/values.js';
import { hasPicture } from '../style/host-style.js';
import type { Box } from '../boxes/box.js';
import { applyRatio, transferLimit } from './aspect-ratio.js';
import { placeBlock } from './block/block.js';
import { getAlignSelf, placeInColumn, placeInRow, resolveColumnBasis } from './flex/place.js';
import { getBasis } from './flex/item.js';
import { getCellWidth, placeBoxInCell, resolveInCell } from './grid/item.js';
import { placeInLine } from './inline/place.js';
import { resolveOwnPercentages, resolvePercentages } from './percentages.js';
import { placeOutOfFlow, settlePosition } from './positioned.js';
import { sizeField, sizeImage } from './replaced.js';
import { dropKeywords, findRoom, resolveCharacters, resolveKeywords } from './sizing.js';
import { addLengths, type Used, type Measured, type Constraints } from './constraints.js';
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
    isTight: undefined,
    needsContainerSize: undefined,
    needsOwnSize: undefined,
    needsTextWidth: undefined,
    widthRange: undefined,
    readsInnerText: undefined,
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

  resolveCharacters(box, used);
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
  resolveKeywords(box, used, available);
  if (values.aspectRatio && tag !== 'img') transferLimit(values);
  // An item that grows may take the whole row, whatever width it starts from.
  const isInRow = outer.mode === 'row';
  const mayGrow = isInRow && values.flexGrow && constraints.flexed?.width === undefined;
  used.room = findRoom(
    values,
    available,
    mayGrow ? 'auto' : isInRow ? getBasis(values) : values.width,
  );
  if (tag === 'img' && !box.sheet.isStyled) sizeImage(box, used, outer, measured);
  else if (kind === 'field' && !box.sheet.isStyled) sizeField(box, used, outer);

  if (style.isOutOfFlow) {
    placeOutOfFlow(box, used, constraints, measured);
  } else {
    if (constraints.extra?.flexGrow) values.flexGrow = constraints.extra.flexGrow;
    PLACERS[constraints.mode](box, used, constraints);
    if (constraints.extra) Object.assign(values, constraints.extra);
    if (constraints.shift) addLengths(values, constraints.shift);
    const isInLine = constraints.mode === 'line' || constraints.mode === 'block';
    if (constraints.wraps && constraints.mode !== 'column')
      mendInWrappingRow(values, isInLine ? 'flex-start' : getAlignSelf(values, constraints));
  }

  if (typeof values.width === 'number' && !mayGrow) used.room = findRoom(values, available);
  dropKeywords(values);
  const { scrollX, scrollY } = box.sheet.may;
  const isView = (kind === 'view' || kind === 'text') && !scrollX && !scrollY;
  resolveOwnPercentages(used, isView, measured.own);
  if (style.animation?.needsSize) used.needsOwnSize = true;
  if (style.values.height === '100%') used.isHeightStated = constraints.isHeightStated;
  if (values.aspectRatio) applyRatio(box, used, constraints, measured);
  clampHeight(values);
  if (typeof values.height === 'number' || hasPercent(values.height)) used.height = 'definite';
  used.mayBeFitted =
    constraints.mayBeFitted &&
    isAuto(values.width) &&
    isAuto(values.flexBasis) &&
    !style.isOutOfFlow;
  // CSS Transforms 1, section 3: such a box is painted as a positioned one is. A background picture needs its box to be one.
  if (
    values.position === 'static' &&
    (style.values.transform ?? values.filter ?? hasPicture(values))
  )
    values.position = 'relative';
  return used;
}
