/** CSS Text 3, section 5: a word that is too long for its line runs out of it. React Native would break it. */
import { report } from '../../../shared/report.js';
import { describeBox, findClass, type Box, type Run } from '../../boxes/box.js';
import { holdsOnlyText } from '../../boxes/level.js';
import { isRow } from '../../style/display.js';
import { clips, getInsets, type Values } from '../../style/values.js';
import type { FormattingContext, Used } from '../constraints.js';
import { isNowrap, readRun } from '../content-sizes.js';
import { exceeds, mayExceed, readWidth } from '../estimates.js';
import { getIntrinsic } from '../intrinsic.js';
import { findSlack, letOverflow, ROUNDING } from '../sizing.js';

const getEm = ({ style: { inherited } }: Box): number =>
  inherited.text.fontSize * inherited.environment.fontScale;

/** In em. All lines of a `Text` have one width, so beside a longer word the others would run out too. */
const MOST_OVERFLOW = 4;

/** By how much a word of text that wraps is sure to be too long, if it must not break. */
function findWordOverflow(box: Box, used: Used): number {
  const content = getIntrinsic(box);
  // Less room than a letter's is that of a track or a cell that has no width yet.
  const isTooLong =
    used.room! > getEm(box) &&
    !content.isRigid &&
    !content.breaksWords &&
    content.minContent * 2 > used.room! &&
    holdsOnlyText(box) &&
    exceeds(used, content, 'minContent', used.room!);
  return isTooLong ? readWidth(used, content, 'minContent') - used.room! : 0;
}

/** The width of a run that is an item of its own, where a word of it is too long for the whole container. */
export function findRunWidth(
  run: Run,
  { box, used, shared }: FormattingContext,
): number | undefined {
  if (!mayExceed(getIntrinsic(box), used.room!)) return undefined;
  const content = readRun(run.text.trim(), box);
  if (!exceeds(used, content, 'minContent', shared.room!)) return undefined;
  const width = readWidth(used, content, 'minContent');
  // In a row, the item itself is that wide.
  const isAlike =
    isRow(box.style) ||
    (!content.breaksWords &&
      (content.isRigid || width - shared.room! <= MOST_OVERFLOW * getEm(box)));
  return isAlike ? width + ROUNDING : undefined;
}

/** The styles that let the `Text` of a box's own lines run out of it. Nothing, where they need not. */
export function findOverflowStyle({ box, used }: FormattingContext): Values | undefined {
  // Where the room has no end, as in a view that scrolls sideways, the lines widen the box.
  if (used.isFitted || used.room === Infinity) return undefined;
  const content = getIntrinsic(box);
  const overflow = findWordOverflow(box, used);
  if (overflow > 0 && overflow <= MOST_OVERFLOW * getEm(box))
    return { width: content.minContent - getInsets(box.style.values).width + ROUNDING };

  const { text } = box.style.inherited;
  const staysOnOneLine =
    isNowrap(text) || (content.isRigid && !content.breaksWords && mayExceed(content, used.room!));
  const slack = staysOnOneLine && !clips(used.values) ? findSlack(box, used, used) : 0;
  if (slack === 0) return undefined;
  // Text that overflows does so at the end, wherever it is aligned.
  const values: Values = { alignSelf: 'flex-start', minWidth: '100%' };
  letOverflow(values, 'flex-start', text.direction === 'rtl', slack);
  return values;
}

/** Says where lines break elsewhere than in a browser. For development alone. */
export function reportOtherBreaks(context: FormattingContext): void {
  const { box } = context;
  // Its decisions must not have anything measured that production would not.
  const used = { ...context.used };
  if (box.style.inner !== 'flow' || used.room === Infinity) return;
  const most = MOST_OVERFLOW * getEm(box);
  if (used.room! > most && findWordOverflow(box, used) > most)
    report(
      `${describeBox(box)} holds a word that is wider than it. React Native breaks that word, where a browser lets it run out. Add "wrap-break-word" for the same on both.`,
    );
  const hasSpaces = box.children.some((child) => child.kind === 'run' && /\S \S/.test(child.text));
  if (
    box.style.inherited.text.wordBreak === 'break-all' &&
    hasSpaces &&
    exceeds(used, getIntrinsic(box), 'maxContent', used.room!)
  )
    report(
      `"${findClass(box, 'wordBreak') ?? 'break-all'}" on <html.${box.tag}> breaks only a word that is too long on native, since React Native breaks at a space first. Write "wrap-anywhere" for the same on both.`,
    );
}
