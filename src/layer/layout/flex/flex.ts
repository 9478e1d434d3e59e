/** CSS Flexbox 1: a flex container. Yoga does most of its layout. This adds `order`, and the widths that Yoga gets wrong. */
import { isRow } from '../../style/display.js';
import { clips, getInsets, isAuto, points, type Values } from '../../style/values.js';
import { getValues, isBox, listItems, type Box, type Child } from '../../boxes/box.js';
import { isField } from '../../document/tags.js';
import { exceeds } from '../estimates.js';
import { getIntrinsic, growsFromZero, isFullWidth } from '../intrinsic.js';
import {
  toFragment,
  type FormattingContext,
  type TextFragment,
  type Layout,
  type Constraints,
} from '../constraints.js';
import { getBaselineHeight, lacksTextBaseline } from '../inline/baseline.js';
import { findRunWidth } from '../inline/long-words.js';
import { arrangeText, getLineProps } from '../inline/text.js';
import { sortByOrder } from '../order.js';
import { canShrink } from './item.js';
import { resolveFlexibleLengths } from './lengths.js';
import { misalignsStretched, settleAutoMargins } from '../yoga.js';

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

const mayGrow = (child: Child): boolean =>
  child.kind === 'foreign' || Boolean(getValues(child).flexGrow);

const hasMaximum = (child: Child): boolean => typeof getValues(child).maxWidth === 'number';

/** An item such as `flex-1` has nothing to shrink from. */
const countShrinking = (items: readonly Child[], row: Box): number =>
  items.filter((item) => !growsFromZero(item) && canShrink(item, row)).length;

/** It asks for no room of the row's parent, and still gives none up. */
const isUnsizedImage = (child: Child): boolean =>
  isBox(child) && child.tag === 'img' && typeof child.style.values.width !== 'number';

/** Whether Yoga may share out a row's width otherwise than section 9.7 does. */
function needsResolving(
  { box, used, shared }: FormattingContext,
  items: readonly Child[],
  mayCompete: boolean,
): boolean {
  const overflows = (bound: 'minContent' | 'maxContent'): boolean =>
    exceeds(used, getIntrinsic(box), bound, used.room!);
  // A row that fits its content has nothing to share out.
  if (used.isFitted && !overflows('maxContent')) return false;
  return (
    mayCompete ||
    Boolean(shared.isUnbounded) ||
    overflows(items.some(isUnsizedImage) ? 'maxContent' : 'minContent')
  );
}

/**
 * Yoga takes a baseline from an item's innermost first child, which it has not sized yet when it measures the row.
 * Where that is no text, it leaves the item out of the row's height.
 */
function holdBaselineRow(
  { box, used }: FormattingContext,
  items: readonly Child[],
): Values | undefined {
  const { alignItems, height, minHeight } = used.values;
  if (alignItems !== 'baseline' || !isAuto(height) || typeof minHeight === 'string')
    return undefined;
  // A field tells Yoga its baseline by itself.
  const aligned = items.filter(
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
      getIntrinsic(box).maxContent <= used.room! && !box.children.some(isFullWidth),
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
  const items = isAcross ? listItems(box) : [];
  const growing = items.filter(mayGrow).length;
  const shrinking = wraps || items.length < 2 ? 0 : countShrinking(items, box);
  const constraints: Constraints = {
    mode: isAcross ? 'row' : 'column',
    align: alignItems,
    wraps,
    isBounded,
    hasRivals: shrinking > 1,
    ...shared,
  };
  const mayCompete =
    shrinking > 1 || growing > 1 || (growing > 0 && !wraps && items.some(hasMaximum));
  const widths =
    isAcross && needsResolving(context, items, mayCompete)
      ? resolveFlexibleLengths(context, items, wraps)
      : undefined;

  /** Most items get what their component was guessed to get, and so are not laid out again. */
  function constrainItem(item: Box): Constraints {
    const flexed = widths?.get(item);
    if (flexed) return { ...constraints, flexed };
    const sharesFreeSpace = isAcross && growing > 1 && !isAuto(item.style.values.flexBasis);
    return sharesFreeSpace ? { ...constraints, sharesFreeSpace } : constraints;
  }
  const fragments = sortByOrder(box.children).map((child) => {
    if (isBox(child)) return toFragment(child, constrainItem(child));
    if (child.kind !== 'run') return toFragment(child, constraints);
    const flexed = widths?.get(child);
    const canWrap = isAcross && (clips(values) || canShrink(child, box));
    const held = clips(values) ? undefined : findRunWidth(child, context);
    return wrapRun(child, context, {
      flexShrink: canWrap && !flexed?.isFrozen && !held ? 1 : 0,
      width: flexed?.width ?? held,
    });
  });
  if (isAcross && wraps && !shared.isFitted) settleAutoMargins(fragments);
  return { container, fragments, own: holdBaselineRow(context, items) };
}
