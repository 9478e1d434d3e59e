/** CSS Text 3, section 5: a word that is too long for its line runs out of it. React Native would break it. */
import { report } from '../../../shared/report.js';
import { getEm } from '../../style/inherited.js';
import { getLevel } from '../../boxes/level.js';
import { describeBox, type Child } from '../../boxes/box.js';
import { clips, getInsets } from '../../style/values.js';
import type { FormattingContext } from '../constraints.js';
import { isNowrap, isRigid } from '../content-sizes.js';
import { getIntrinsic } from '../intrinsic.js';
import { exceeds, measureWidth } from '../measure.js';

const wraps = (text: Child, { box }: FormattingContext): boolean =>
  !isNowrap(box.style.inherited.text) && !isRigid(getIntrinsic(text, box));

/** Whether text that wraps has such a word. All lines of a `Text` have one width, so then each line needs its own. */
export function hasLongWord(children: readonly Child[], context: FormattingContext): boolean {
  const { box, used, shared, constraints } = context;
  if (used.isFitted || used.values.lineClamp || constraints.mode === 'text') return false;
  const isTooLong = (child: Child): boolean =>
    child.kind !== 'group' &&
    getLevel(child) === 'text' &&
    exceeds(used, child, 'minVisible', shared.room!, box);
  return children.some(isTooLong) && wraps(children.length === 1 ? children[0]! : box, context);
}

/** In em. In one `Text`, the other lines run out as far as the word does. */
const MOST_OVERFLOW = 4;

/** The width that lets a `Text` run out of its box. Nothing, where it need not. `text` is a child of the box, or the box itself. */
export function findTextWidth(text: Child, context: FormattingContext): number | undefined {
  const { box, used, shared } = context;
  // A line that is cut off anyway is cut off by its `Text`, with an ellipsis if it has one.
  if (
    used.isFitted ||
    (clips(used.values) && !used.values.lineClamp && isRigid(getIntrinsic(text, box)))
  )
    return undefined;
  const insets = text === box ? getInsets(used.values).width : 0;
  if (!exceeds(used, text, 'minVisible', shared.room! + insets, box)) return undefined;
  const width = measureWidth(used, text, 'minVisible', box) - insets;
  if (!wraps(text, context) || width - shared.room! <= MOST_OVERFLOW * getEm(box.style.inherited))
    return width;
  if (process.env.NODE_ENV !== 'production')
    report(
      `${describeBox(box)} holds a word that is wider than it. React Native breaks that word, where a browser lets it run out. Add "wrap-break-word" for the same on both.`,
    );
  return undefined;
}
