/** CSS Flexbox 1, sections 4.5 and 9.2: what an item of a row starts from, and how far it can give way. */
import { getValues, isBox, isScrollContainer, type Child } from '../../boxes/box.js';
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
import { isRigid, type Intrinsic } from '../content-sizes.js';
import { getStatedWidth } from '../image.js';
import { readLength } from '../percentages.js';
import { isKeyword, readWidth } from '../sizing.js';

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
  /** What flexing gives it, and whether one of its limits has decided that. */
  width: number;
  isClamped: boolean;
}

export const getBasis = ({ flexBasis, width }: Values): Value | undefined =>
  isAuto(flexBasis) ? width : flexBasis;

const hasAutomaticMinimum = (child: Child): boolean =>
  !isBox(child) || (isAuto(child.style.values.minWidth) && !isScrollContainer(child));

/** The content size suggestion. */
function getContentMinimum(child: Child, content: Intrinsic): number {
  if (!isBox(child)) return content.minContent;
  const { width, height } = child.style.values;
  if (getKind(child.tag) === 'field' && hasPercent(width)) return 0;
  // A picture of unknown size keeps the width that it states. `size-full`, as an avatar's has, is as wide as it is high.
  const keepsWidth =
    child.tag === 'img' && content.isPartial && (!hasPercent(width) || hasPercent(height));
  return keepsWidth ? Infinity : content.minContent;
}

const getSpecified = (child: Child): Value | undefined =>
  isBox(child) && child.tag === 'img' ? getStatedWidth(child) : getValues(child).width;

/** Whether an item's minimum is its base size, whatever its words and its row. */
export function isHeldOpen(child: Child, content: Intrinsic): boolean {
  const { minWidth, flexBasis } = getValues(child);
  if (isKeyword(minWidth) && minWidth !== 'min-content') return true;
  if (!hasAutomaticMinimum(child) || !isAuto(flexBasis)) return false;
  const width = getSpecified(child);
  if (typeof width === 'number')
    return !content.hasText && getContentMinimum(child, content) >= width;
  return !hasPercent(width) && isRigid(content);
}

/** In a row whose content box is `room` wide. */
export function describeItem(child: Child, content: Intrinsic, room: number): FlexItem {
  const values = getValues(child);
  const read = (key: string): number | undefined => readWidth(values, key, content, room);
  const specified = readLength(getSpecified(child), room);
  const stated = readLength(values.flexBasis, room) ?? specified;
  const insets = getInsets(values).width;
  const base = Math.max(insets, stated ?? read('width') ?? content.maxContent);
  const max = read('maxWidth') ?? Infinity;
  const min = hasAutomaticMinimum(child)
    ? Math.min(getContentMinimum(child, content), specified ?? content.maxContent, max)
    : (read('minWidth') ?? 0);
  return {
    child,
    content,
    base,
    isByContent: stated === undefined,
    min: Math.max(insets, min),
    max,
    grow: points(values.flexGrow),
    shrink: isHeldOpen(child, content) ? 0 : points(values.flexShrink ?? 1),
    insets,
    margins: getMargins(values).width,
    width: 0,
    isClamped: false,
  };
}
