/** CSS Flexbox 1, section 9.7: where Yoga would shrink the items of a row in other proportions than a browser. */
import { getValues, isBox, listItems, type Box, type Child } from '../../boxes/box.js';
import { clips, hasPercent, isAuto, points, sum } from '../../style/values.js';
import type { Used } from '../constraints.js';
import { exceeds, readWidth } from '../estimates.js';
import { getIntrinsic, measureChild } from '../intrinsic.js';
import { getBaseSize, getSpacing } from './sizes.js';

/** The boxes in a row that shrink against each other, or against its text, from the width of their content. */
export function listRivals(box: Box): Box[] {
  const items = listItems(box);
  const shrinking = items.filter(isBox).filter((child) => {
    const { values } = child.style;
    if (values.flexShrink === 0 || !isAuto(values.flexBasis)) return false;
    return !isAuto(values.width) || clips(values) || !getIntrinsic(child).isRigid;
  });
  const others = shrinking.filter(({ tag }) => tag !== 'img').length;
  const hasLongText =
    others === 1 &&
    items.some((one) => one.kind === 'run' && measureChild(one, box).maxContent > NARROW_ROW);
  return others > 1 || hasLongText ? shrinking : [];
}

/** A row is seldom narrower than this, so shorter content is no reason to measure it. */
export const NARROW_ROW = 200;

/**
 * Items shrink in proportion to the width of their content on one line. Yoga cuts that off
 * at the width of the row, which would leave long text too little. So there the layer states that width.
 */
export function getLongBasis(used: Used, item: Child, row: Box, room: number): number | undefined {
  const content = measureChild(item, row);
  const isLong = isAuto(getValues(item).width) && exceeds(used, content, 'maxContent', room);
  return isLong ? readWidth(used, content, 'maxContent') : undefined;
}

const hasLimitedShare = ({ style: { values } }: Box): boolean =>
  hasPercent(values.width) && typeof values.maxWidth === 'number';

/**
 * An item such as `w-full max-w-12` shrinks from its full width, and so mostly stays at its limit. Yoga would
 * shrink it from that limit. This gives those that stay.
 */
export function listFrozenAtMaximum(row: Box, rivals: readonly Box[], room: number): Box[] {
  const limited = rivals.filter(hasLimitedShare);
  if (limited.length === 0) return limited;
  const items = listItems(row);
  const getBase = (item: Child): number => getBaseSize(item, row, room);
  const spacing = getSpacing(row, items);
  const getLimit = ({ style }: Box): number => points(style.values.maxWidth);
  const rigid = sum(items.filter((item) => !rivals.includes(item as Box)).map(getBase));

  const frozen: Box[] = [];
  for (;;) {
    const left = room - spacing - rigid - sum(frozen.map(getLimit));
    const wanted = sum(rivals.filter((item) => !frozen.includes(item)).map(getBase));
    const share = Math.min(1, left / wanted);
    const violating = limited.filter(
      (item) => !frozen.includes(item) && getBase(item) * share >= getLimit(item),
    );
    if (violating.length === 0) return frozen;
    frozen.push(...violating);
  }
}
