/** CSS Flexbox 1: a flex container. Yoga does most of its layout. This adds `order`, and the widths that Yoga gets wrong. */
import { isRow } from '../../style/display.js';
import { getInsets, isAuto, points, type Values } from '../../style/values.js';
import { getValues, isBox, listItems, type Child } from '../../boxes/box.js';
import { isField } from '../../document/tags.js';
import { isRigid } from '../content-sizes.js';
import { getIntrinsic, isFullWidth } from '../intrinsic.js';
import {
  toFragment,
  type BoxFragment,
  type FormattingContext,
  type TextFragment,
  type Layout,
  type Constraints,
} from '../constraints.js';
import { getBaselineHeight, lacksTextBaseline } from '../inline/baseline.js';
import { findTextWidth } from '../inline/long-words.js';
import { arrangeText, getLineProps } from '../inline/text.js';
import { exceeds, getOwnWidth } from '../measure.js';
import { sortByOrder } from '../order.js';
import { resolveFlexibleLengths } from './lengths.js';
import { misalignsStretched } from '../yoga.js';

/** Section 4: a run of text is an item of its own. */
export function wrapRun(run: Child, context: FormattingContext, values: Values): TextFragment {
  return {
    kind: 'text',
    key: run.key,
    values,
    fragments: arrangeText([run], context),
    props: getLineProps(context.box),
  };
}

/**
 * Yoga takes a baseline from an item's innermost first child, which it has not sized yet when it measures the row.
 * Where that is no text, it leaves the item out of the row's height.
 */
function holdBaselineRow({ box, used }: FormattingContext): Values | undefined {
  const { alignItems, height, minHeight } = used.values;
  if (alignItems !== 'baseline' || !isAuto(height) || typeof minHeight === 'string')
    return undefined;
  // A field tells Yoga its baseline by itself.
  const aligned = listItems(box).filter(
    (item) =>
      (getValues(item).alignSelf ?? alignItems) === 'baseline' &&
      !(isBox(item) && isField(item.tag)),
  );
  if (!aligned.some(lacksTextBaseline)) return undefined;
  const least = getBaselineHeight(aligned, box) + getInsets(used.values).height;
  return { minHeight: Math.max(points(minHeight), least) };
}

export function layOutFlex(context: FormattingContext): Layout {
  const { box, used, shared } = context;
  const { values } = box.style;
  const isAcross = isRow(box.style);
  const isBounded = shared.height === 'definite' || used.values.maxHeight !== undefined;
  // Section 9.3: a column with no end has one line. Yoga would drop its items' margins across it.
  const hasOneLine = !isAcross && !isBounded && (values.alignContent ?? 'stretch') === 'stretch';
  const flexWrap = hasOneLine && values.flexWrap === 'wrap' ? undefined : values.flexWrap;
  const mustNotStretch =
    values.alignContent !== undefined &&
    isAcross &&
    flexWrap === 'wrap' &&
    (values.alignItems ?? 'stretch') === 'stretch' &&
    misalignsStretched(
      context,
      !exceeds(used, box, 'maxContent', used.room!) && !box.children.some(isFullWidth),
    );
  const alignItems = mustNotStretch ? 'flex-start' : values.alignItems;
  const container: Values = {
    flexDirection: values.flexDirection ?? (isAcross ? 'row' : 'column'),
    flexWrap,
    alignItems,
    alignContent: values.alignContent ?? 'stretch',
    justifyContent: values.justifyContent === 'stretch' ? undefined : values.justifyContent,
    rowGap: values.rowGap,
    columnGap: values.columnGap,
  };
  const wraps = (flexWrap ?? 'nowrap') !== 'nowrap';
  // The width of a row that fits its content says nothing of the room that it has.
  const sharesWidth = isAcross && !used.isFitted;
  if (sharesWidth && !used.mayBeFitted) used.room = getOwnWidth(used, context.measured);
  const constraints: Constraints = {
    mode: isAcross ? 'row' : 'column',
    align: alignItems,
    wraps,
    isBounded,
    ...shared,
    room: used.room! - getInsets(used.values).width,
  };
  const fragments = new Map<Child, BoxFragment>();
  for (const child of sortByOrder(box.children)) {
    if (child.kind !== 'run') fragments.set(child, toFragment(child, constraints));
    else {
      const flexShrink = Number(isAcross && !isRigid(getIntrinsic(child, box)));
      const width = isAcross ? undefined : findTextWidth(child, context);
      fragments.set(child, wrapRun(child, context, { flexShrink, width }));
    }
  }
  if (sharesWidth) resolveFlexibleLengths(context, fragments, wraps);
  return {
    container,
    fragments: [...fragments.values()],
    own: isAcross ? holdBaselineRow(context) : undefined,
  };
}
