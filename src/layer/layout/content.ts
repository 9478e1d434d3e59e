/** What a box holds, by its layout mode. */
import { quote, report } from '../../shared/report.js';
import { CORNERS, getInsets, hasPercent } from '../style/values.js';
import { holdsComponents, describeBox, findClass, type Box } from '../boxes/box.js';
import { layOutFlow } from './block/block.js';
import { layOutFlex, wrapRun } from './flex/flex.js';
import { layOutGrid } from './grid/grid.js';
import { layOutText } from './inline/inline.js';
import { findOverflowStyle, reportOtherBreaks } from './inline/long-words.js';
import { keepAutoContributions } from './cyclic-heights.js';
import { exceeds } from './estimates.js';
import { getIntrinsic } from './intrinsic.js';
import { holdsOnlyText } from '../boxes/level.js';
import { addMarker } from './block/markers.js';
import { holdToViewport, overflowsAcross, reportCutOff, type Axes } from './scroll.js';
import {
  toFragment,
  type FormattingContext,
  type Layout,
  type Constraints,
} from './constraints.js';
import { ROUNDING } from './sizing.js';
import { turnSpaceIntoGap } from './spacing.js';
import { getExcessHeight, makeRoomForText } from './overflow.js';
import { leaveSlack } from './yoga.js';
import { lazy } from '../lazy.js';
import { getGlyphRoom, makeRoomForGlyphs, padForGlyphs } from './inline/glyphs.js';

const loadTable = lazy(() => require('./table/table.js') as typeof import('./table/table.js'));

const MODES = {
  flow: layOutFlow,
  flex: layOutFlex,
  grid: layOutGrid,
  table: (context: FormattingContext): Layout => loadTable().layOutTable(context),
};

/** CSS Display 3, section 2.5: the children take the place of the box. */
function passThrough(context: FormattingContext): Layout {
  const { mode, isFitted, height, align, wraps, isBounded, size, cell, isGridItem } =
    context.constraints;
  const constraints: Constraints = {
    room: context.constraints.room,
    mode,
    isFitted,
    height,
    align,
    wraps,
    isBounded,
    size,
    isGridItem,
  };
  if (cell) constraints.cell = { ...cell, span: undefined, before: 0, after: 0 };
  const fragments = context.box.children.map((child) =>
    child.kind === 'run'
      ? wrapRun(child, context, { flexShrink: 1 })
      : toFragment(child, constraints),
  );
  return { container: {}, fragments };
}

const SHOWS_HEIGHT =
  /^(background|border\w*Width|boxShadow|outline|(m..H|h)eight|aspectRatio|flexGrow|transform|animation)/;

/** Whether nothing would show that its box is higher than its lines. */
function canGrowUnseen({
  box,
  used: { values },
  constraints: { mode, wraps },
}: FormattingContext): boolean {
  const hasPlainMargins =
    typeof values.marginTop !== 'string' && typeof values.marginBottom !== 'string';
  const isPlain = Object.keys(values).every((key) => !values[key] || !SHOWS_HEIGHT.test(key));
  return (
    isPlain &&
    hasPlainMargins &&
    !wraps &&
    mode !== 'table' &&
    !box.style.isOutOfFlow &&
    !box.sheet.may.move
  );
}

/** Whether the element itself can be the `Text` of its lines. */
function canBeText(context: FormattingContext, axes: Axes | undefined): boolean {
  const { box, constraints } = context;
  const { values, inherited } = box.style;
  if (constraints.mode === 'text') return true;
  // A `Text` that later had to be a view would mount them anew.
  if (holdsComponents(box)) return false;
  const hasMarker =
    values.display === 'list-item' && (inherited.text.listStyleType ?? 'none') !== 'none';
  // Android has these for views alone.
  const needsView =
    values.backgroundImage ||
    values.backfaceVisibility ||
    inherited.text.pointerEvents === 'none' ||
    CORNERS.some(
      (key) =>
        hasPercent(values[key]) ||
        (values[key] !== values[CORNERS[0]!] && inherited.text.direction === 'rtl'),
    );
  return (
    !axes &&
    !hasMarker &&
    !findOverflowStyle(context) &&
    !needsView &&
    getExcessHeight(context) === 0 &&
    (!getGlyphRoom(inherited) || canGrowUnseen(context)) &&
    !values.alignContent
  );
}

function numberItems(box: Box, { fragments }: Layout): void {
  if ((box.style.inherited.text.listStyleType ?? 'none') === 'none') return;
  let ordinal = 0;
  for (const fragment of fragments) {
    if (
      typeof fragment === 'object' &&
      fragment.kind === 'box' &&
      fragment.box.style.values.display === 'list-item'
    )
      fragment.constraints = { ...fragment.constraints, ordinal: ++ordinal };
  }
}

/** A wrapping row that is just as wide as its content must not break because each text in it is rounded up. */
function keepLine({ box, used, shared }: FormattingContext, layout: Layout): void {
  const isRtl = box.style.inherited.text.direction === 'rtl';
  if (shared.isFitted) return leaveSlack(layout, isRtl);
  const content = getIntrinsic(box);
  const free = used.room! - content.maxContent;
  if (content.hasText && !content.isPartial && free >= 0 && free <= 2 * ROUNDING)
    leaveSlack(layout, isRtl, -ROUNDING * layout.fragments.length);
}

/** React Native counts lines within one `Text`. */
function reportUnclamped(box: Box): void {
  if (!box.style.values.lineClamp || holdsOnlyText(box)) return;
  const name = findClass(box, 'lineClamp') ?? 'lineClamp';
  report(
    `${quote(name)} has no effect on <html.${box.tag}> on native, because it holds more than text. Put it on the element around the text.`,
  );
}

/** A table may give `space-*` as a gap, and on the web that class needs no `flex`. */
const isSpaceAlone = (box: Box): boolean =>
  ['rowGap', 'columnGap'].some((key) => findClass(box, key)?.includes('space-'));

export function layOutContent(
  given: Omit<FormattingContext, 'shared'>,
  axes: Axes | undefined,
): Layout {
  const { box, used, constraints, measured } = given;
  const { style } = box;
  const insets = getInsets(used.values);
  const { own, isAsked } = measured;
  const isUnbounded = axes?.x && overflowsAcross(box, used, own);
  const shared: FormattingContext['shared'] = {
    // Content that is sure to wrap fills the room, so the box's width does not come from it after all.
    isFitted:
      used.isFitted && !isUnbounded && !exceeds(used, getIntrinsic(box), 'maxContent', used.room!),
    mayBeFitted: used.mayBeFitted,
    room: isUnbounded ? Infinity : used.room! - insets.width,
    // The content of a scroll view grows to fill it, and beyond.
    height: axes?.y ? used.height && 'stretched' : used.height,
    isHeightStated: used.isHeightStated || (axes?.y && used.height === 'definite') || undefined,
    isContained: used.isContained || axes !== undefined,
    isUnbounded,
    size:
      own && (isAsked || isUnbounded)
        ? { width: own.width - insets.width, height: own.height - insets.height }
        : undefined,
  };
  const context = { box, used, constraints, measured, shared };
  if (style.outer === 'contents' && constraints.mode !== 'text') return passThrough(context);
  if (process.env.NODE_ENV !== 'production' && style.isImplicitFlex && !isSpaceAlone(box)) {
    report(
      `${describeBox(box)} is laid out as a flex container on native only. The web needs "flex" (and "flex-col" for a column) to do the same.`,
    );
  }

  if (process.env.NODE_ENV !== 'production') {
    reportUnclamped(box);
    if (axes && !axes.x) reportCutOff(context);
    if (constraints.mode !== 'text') reportOtherBreaks(context);
  }

  let result = MODES[constraints.mode === 'text' ? 'flow' : style.inner](context);
  if (result.isText && !canBeText(context, axes))
    result = {
      container: result.container,
      fragments: [layOutText(box.children, context, 'line 0')],
    };
  if (style.inner === 'table') return result;
  if (!result.isText && !axes) makeRoomForText(context, result);
  if (!axes?.y || !shared.isHeightStated) keepAutoContributions(context, result);
  turnSpaceIntoGap(box, result);
  if (result.container.flexWrap === 'wrap' && style.inner !== 'grid') keepLine(context, result);
  numberItems(box, result);
  if (isUnbounded) holdToViewport(result, context);
  if (axes?.x) result.container.width ??= isUnbounded || shared.isFitted ? undefined : '100%';
  result.fragments = addMarker(box, constraints.ordinal ?? 1, result.fragments);
  const glyphRoom = constraints.mode !== 'text' && !used.isTight && getGlyphRoom(style.inherited);
  if (glyphRoom && result.isText) padForGlyphs(used.values, glyphRoom);
  else if (glyphRoom) makeRoomForGlyphs(result, glyphRoom);
  used.needsOwnSize ||= isAsked || isUnbounded;
  return result;
}
