/** Says where a layout is not a browser's, with the way round. For development alone. */
import { quote, report } from '../../shared/report.js';
import {
  describeBox,
  describeTag,
  findClass,
  getValues,
  isBox,
  isInFlow,
  listItems,
  type Box,
} from '../boxes/box.js';
import { getLevel, holdsOnlyText } from '../boxes/level.js';
import { isField } from '../document/tags.js';
import { isRow } from '../style/display.js';
import { clips, getInsets, hasPercent, isAuto, points, readLimit, sum } from '../style/values.js';
import type { FormattingContext, Layout } from './constraints.js';
import { isRigid } from './content-sizes.js';
import { givesWay } from './grid/row-sizes.js';
import { getContentHeight, getStrut } from './inline/baseline.js';
import { getIntrinsic } from './intrinsic.js';
import { exceeds } from './measure.js';
import { findAxes, isOneRow, type Axes } from './scroll.js';

const getLeastHeight = (box: Box): number =>
  getContentHeight(box) + getInsets(box.style.values).height;

const isPadded = ({ style }: Box): boolean => sum(Object.values(getInsets(style.values))) > 0;

/** Whether a text is higher than the box, in a place where `makeRoomForText` cannot make room. */
function cutsText({ box, used }: FormattingContext, items: readonly Box[]): boolean {
  const { height, maxHeight } = used.values;
  const limit = Math.min(readLimit(height), readLimit(maxHeight)) - getInsets(used.values).height;
  if (limit === Infinity || clips(used.values) || isOneRow(box)) return false;
  const texts = holdsOnlyText(box) ? [box] : items.filter((one) => isAuto(one.style.values.height));
  const isLastSafe = typeof height === 'number' && box.style.inner !== 'grid';
  return texts.slice(0, isLastSafe ? -1 : undefined).some((one) => {
    if (!holdsOnlyText(one) || clips(one.style.values) || isRigid(getIntrinsic(one))) return false;
    const lines = Math.floor(limit / sum(Object.values(getStrut(one.style.inherited))));
    return exceeds(used, one, 'maxContent', Math.max(1, lines) * used.room!);
  });
}

/** Whether a scroller inside takes its height from around it. */
const holdsFillingScroller = (box: Box): boolean =>
  !givesWay(box) &&
  box.below.some((one) => {
    const { height, flexGrow } = one.style.values;
    return one.sheet.may.scrollY ? hasPercent(height) || flexGrow : holdsFillingScroller(one);
  });

/** Whether an item would scroll only if it were made to shrink. */
const holdsOpenScroller = (column: Box): boolean =>
  column.below.some((one) => {
    const { overflowY, flexShrink, maxHeight } = one.style.values;
    if (one.style.outer === 'contents') return holdsOpenScroller(one);
    const scrolls = isInFlow(one) && /auto|scroll/.test(`${overflowY}`) && !findAxes(one)?.x;
    return scrolls && givesWay(one) && flexShrink !== 0 && maxHeight === undefined;
  });

/** Whether the items of a row reach further than the layer can tell. */
function hidesReach(row: Box): boolean {
  const fixed = listItems(row)
    .map(getValues)
    .filter(({ flexShrink }) => flexShrink === 0);
  const share = sum(fixed.map(({ width }) => (hasPercent(width) ? parseFloat(width) : 0)));
  const hasForeign = row.children.some((child) => child.kind === 'foreign' && child.view);
  return isOneRow(row) && !clips(row.style.values) && (hasForeign || share > 100);
}

/** Whether a block's background is pulled up over a picture or an item, or well into a line. */
function overlaps({ style: { values } }: Box, index: number, blocks: readonly Box[]): boolean {
  const before = blocks[index - 1];
  if (!before || !values.backgroundColor || values.position || values.transform) return false;
  const pull = -points(values.marginTop) - points(before.style.values.marginBottom);
  return pull > (before.tag === 'img' || before.style.inner !== 'flow' ? 2 : 8);
}

export function reportDifferences(
  context: FormattingContext,
  { container }: Layout,
  axes: Axes | undefined,
): void {
  const { box, used, shared } = context;
  const { values, inner, outer, isAtomic, isImplicitFlex, inherited } = box.style;
  const say = (text: string): void => report(`${describeBox(box)} ${text}`);
  const name = (key: string): string => quote(findClass(box, key) ?? key);
  const items = listItems(box).filter(isBox);
  const isColumn = inner === 'flex' && !isRow(box.style);
  const height = readLimit(values.height);

  // A table may give `space-*` as a gap, and on the web that class needs no `flex`.
  if (isImplicitFlex && !`${name('rowGap')}${name('columnGap')}`.includes('space-'))
    say(
      'is laid out as a flex container on native only. The web needs "flex" (and "flex-col" for a column) to do the same.',
    );
  if (values.lineClamp && !holdsOnlyText(box))
    report(
      `${name('lineClamp')} has no effect on ${describeTag(box)} on native, because it holds more than text. Put it on the element around the text.`,
    );
  const breaksAll =
    inherited.text.wordBreak === 'break-all' &&
    box.children.some((child) => child.kind === 'run' && /\S \S/.test(child.text));
  if (breaksAll && exceeds(used, box, 'maxContent', used.room!))
    report(
      `"break-all" on ${describeTag(box)} breaks only a word that is too long on native, since React Native breaks at a space first. Write "wrap-anywhere" for the same on both.`,
    );
  if (cutsText(context, items))
    say(
      'cuts off text that is higher than it on native, where a browser lets that run out. Use "min-h-*".',
    );
  const isBoxed = (one: Box): unknown =>
    getLevel(one) === 'block' || (one.style.isOutOfFlow && values.backgroundColor);
  if (
    outer === 'inline' &&
    !isAtomic &&
    box.scope.layout === 'flow' &&
    isPadded(box) &&
    box.below.some(isBoxed)
  )
    say(
      'has padding around a block or an absolute child, so on native it is not inline. Add "block" or "inline-block" for the same on both.',
    );
  const growing = items.map(getValues).filter((own) => own.flexGrow && own.flexBasis === '0%');
  if (
    isColumn &&
    shared.height === 'definite' &&
    growing[1] &&
    growing.some((own) => points(own.minHeight))
  )
    say(
      'gives a "flex-1" child its share on top of its "min-h-*" on native. Leave the minimum out.',
    );
  const limit = Math.min(height, readLimit(isColumn ? used.values.maxHeight : undefined));
  const wouldShrink = (one: Box): boolean =>
    isColumn
      ? one.style.values.flexShrink !== 0 &&
        (givesWay(one) || points(one.style.values.height) > getLeastHeight(one))
      : inner === 'grid' && !values.gridAutoRows && givesWay(one);
  if (axes?.y && isColumn && box.tag !== 'page' && holdsOpenScroller(box))
    say(
      'scrolls as a whole on native, where a browser shrinks the scroller inside it. Give it "overflow-hidden" for the same on both.',
    );
  else if (axes?.y && getLeastHeight(box) > limit && items.some(wouldShrink))
    say(
      'scrolls on native, where a browser shrinks its items first. Give them "shrink-0", or the grid "auto-rows-max".',
    );
  if (inner === 'grid' && height < Infinity && items.some(holdsFillingScroller))
    say(
      'keeps a scroller deep inside within its row on native, where in a browser the row grows. Give the item "min-h-0".',
    );
  if (
    axes &&
    !axes.x &&
    values.overflowX !== 'hidden' &&
    exceeds(used, box, 'minVisible', used.room!)
  )
    say(
      'scrolls only down on native, and cuts off content that is wider than it. Put an html.div with "overflow-x-auto" around that content.',
    );
  if (axes?.x && !shared.isUnbounded && items.some(hidesReach))
    say(
      "does not scroll on native to items of a row inside it that have a width in percent, or are React Native's own views. Put the overflow class on the row.",
    );
  const isOff = ({ tag }: Box): boolean =>
    tag === 'img' || (isField(tag) && inherited.text.lineHeight !== 'normal');
  if (container.alignItems === 'baseline' && items.some(isOff) && items.some(isPadded))
    say(
      'may be a few points too high on native, with a picture or a field on its baseline. Use "items-center".',
    );
  if (
    inner === 'flex' &&
    container.alignItems !== values.alignItems &&
    new Set(items.map(getLeastHeight)).size > 1
  )
    say(
      'does not stretch its items on native, since it wraps and has a "content-*" class. Use a grid.',
    );
  if (box.tag === 'fieldset' && values.borderTopWidth && items[0]?.tag === 'legend')
    say(
      'has its border above its legend on native, not through it. Put the border on an html.div inside.',
    );
  if (inner === 'flow' && items.some(overlaps))
    say(
      'paints a block with a negative margin over all before it on native, where a browser keeps text and pictures on top. Give that block "relative" for the same on both.',
    );
}
