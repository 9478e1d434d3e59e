/** CSS Flexbox 1, sections 4.5 and 9.2: what an item of a row starts from, and how far it can give way. */
import { getValues, isBox, isScrollContainer, type Box, type Child } from '../../boxes/box.js';
import { getKind } from '../../document/tags.js';
import {
  getInsets,
  getMargins,
  hasPercent,
  isAuto,
  points,
  type Value,
  type Values,
} from '../../style/values.js';
import { readRun, type Intrinsic } from '../content-sizes.js';
import { getIntrinsic, measureChild } from '../intrinsic.js';
import { getAutoWidth, getStatedWidth } from '../image.js';
import { isKeyword, readLength } from '../sizing.js';

/** Its sizes are those of its border box. */
export interface FlexItem {
  child: Child;
  content: Intrinsic;
  base: number;
  /** Its base size is its content's. */
  isByContent: boolean;
  min: number;
  max: number;
  grow: number;
  shrink: number;
  insets: number;
  margins: number;
}

export const getBasis = ({ flexBasis, width }: Values): Value | undefined =>
  isAuto(flexBasis) ? width : flexBasis;

export const hasAutomaticMinimum = (box: Box): boolean =>
  isAuto(box.style.values.minWidth) && !isScrollContainer(box);

/** How wide an image is by its ratio and its height, or else by itself. */
function getImageContent(box: Box): number | undefined {
  const { height } = box.style.values;
  // `size-full`, as an avatar's picture has, is as wide as it is high.
  return hasPercent(height) ? Infinity : getAutoWidth(box, height);
}

/** The content size suggestion. */
export function getContentMinimum(box: Box): number {
  const { width } = box.style.values;
  if (box.tag === 'img') return getImageContent(box) ?? points(width);
  return getKind(box.tag) === 'field' && hasPercent(width) ? 0 : getIntrinsic(box).minContent;
}

/** Nothing, where the width is that of the content. */
function getSpecifiedSize(box: Box, room: number): number | undefined {
  const width = box.tag === 'img' ? getStatedWidth(box) : box.style.values.width;
  if (box.tag !== 'img' || !isAuto(width)) return readLength(width, room);
  const content = getImageContent(box);
  return content === Infinity ? 0 : content;
}

/** Whether the child may be narrower than its content on one line, or than its stated size. */
export function canShrink(child: Child, row: Box): boolean {
  if (!isBox(child)) return !measureChild(child, row).isRigid;
  const { values } = child.style;
  if (values.flexShrink === 0 || isKeyword(values.minWidth)) return false;
  if (!hasAutomaticMinimum(child)) return true;
  const basis = getBasis(values);
  if (child.tag === 'img')
    return hasPercent(basis) || getContentMinimum(child) < (getSpecifiedSize(child, 0) ?? 0);
  return !(isAuto(basis) || isKeyword(basis)) || !getIntrinsic(child).isRigid;
}

function getMinimum(box: Box, content: Intrinsic, room: number, limit: number): number {
  const { minWidth } = box.style.values;
  if (isKeyword(minWidth)) return content[minWidth === 'min-content' ? 'minContent' : 'maxContent'];
  if (!hasAutomaticMinimum(box)) return readLength(minWidth, room) ?? 0;
  return Math.min(getContentMinimum(box), getSpecifiedSize(box, room) ?? Infinity, limit);
}

/** CSS Sizing 3, section 3.2. */
function getContentBase(
  values: Values,
  { minContent, maxContent }: Intrinsic,
  room: number,
): number {
  if (values.width === 'min-content') return minContent;
  const available = values.width === 'fit-content' ? room - getMargins(values).width : Infinity;
  return Math.max(minContent, Math.min(maxContent, available));
}

/** In a row whose content box is `room` wide. */
export function describeItem(child: Child, row: Box, room: number): FlexItem {
  const values = getValues(child);
  const box = isBox(child) ? child : undefined;
  const content = child.kind === 'run' ? readRun(child.text.trim(), row) : measureChild(child, row);
  const stated =
    box &&
    (readLength(values.flexBasis, room) ??
      getSpecifiedSize(box, room) ??
      (getKind(box.tag) === 'field' ? content.maxContent : undefined));
  const insets = getInsets(values).width;
  const max = isKeyword(values.maxWidth)
    ? content.maxContent
    : (readLength(values.maxWidth, room) ?? Infinity);
  return {
    child,
    content,
    base: Math.max(insets, stated ?? getContentBase(values, content, room)),
    isByContent: stated === undefined,
    min: Math.max(insets, box ? getMinimum(box, content, room, max) : content.minContent),
    max,
    grow: points(values.flexGrow),
    shrink: canShrink(child, row) ? points(values.flexShrink ?? 1) : 0,
    insets,
    margins: getMargins(values).width,
  };
}
