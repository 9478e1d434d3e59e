/** Decisions by an intrinsic size. Until its text is measured that is an estimate, so each asks for a measurement where one matters. */
import { isScrollContainer, type Box } from '../boxes/box.js';
import type { Used } from './constraints.js';
import type { Intrinsic } from './content-sizes.js';
import { getIntrinsic } from './intrinsic.js';

type Bound = 'minContent' | 'maxContent' | 'minVisible';

/** For a width that goes into a style, and so has to be measured. */
export function readWidth(used: Used, intrinsic: Intrinsic, bound: Bound): number {
  used.needsTextWidth ||= intrinsic.hasText;
  return intrinsic[bound];
}

/** By how much an estimate of a text's width is off in common fonts, and at worst. */
export const USUAL_ERROR = 1.2;
const WORST_ERROR = 1.6;

/** Whether content that cannot wrap may be wider than a limit, where it does no harm to think so. */
export function mayExceed(
  { minContent, isEstimate }: Pick<Intrinsic, 'minContent' | 'isEstimate'>,
  limit: number,
): boolean {
  return minContent * (isEstimate ? WORST_ERROR : USUAL_ERROR) > limit;
}

/** Whether content is sure to be wider than a limit. It is measured only where that is a close call. */
export function exceeds(used: Used, intrinsic: Intrinsic, bound: Bound, limit: number): boolean {
  const width = intrinsic[bound];
  if (width * WORST_ERROR > limit && width < limit * WORST_ERROR) readWidth(used, intrinsic, bound);
  return width > (intrinsic.isEstimate ? limit * USUAL_ERROR : limit + 1);
}

/** CSS Grid 1, section 6.6: the automatic minimum size of an item. */
export function getAutomaticMinimum(used: Used, box: Box): number {
  const { values } = box.style;
  if (typeof values.width === 'number') return box.tag === 'img' ? 0 : values.width;
  return typeof values.minWidth === 'number'
    ? values.minWidth
    : isScrollContainer(box)
      ? 0
      : readWidth(used, getIntrinsic(box), 'minContent');
}
