/** What a box holds, by its layout mode. */
import { CORNERS, getInsets, hasPercent } from '../style/values.js';
import { getEnd, holdsComponents, type Box } from '../boxes/box.js';
import { withoutLooks } from '../boxes/layout-cache.js';
import { layOutFlow } from './block/block.js';
import { layOutFlex, wrapRun } from './flex/flex.js';
import { layOutGrid } from './grid/grid.js';
import { layOutText } from './inline/inline.js';
import { findTextWidth } from './inline/long-words.js';
import { keepAutoContributions } from './cyclic-heights.js';
import { readOwnWidth } from './measure.js';
import { reportDifferences } from './differences.js';
import { addMarker } from './block/markers.js';
import { extendScroller, isUnbounded, type Axes } from './scroll.js';
import {
  takesRoom,
  toFragment,
  type FormattingContext,
  type Layout,
  type Constraints,
} from './constraints.js';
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
  const { mode, room, isFitted, height, align, wraps, isBounded, size, cell, isGridItem } =
    context.constraints;
  const constraints: Constraints = {
    mode,
    room,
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
    !findTextWidth(box, context) &&
    !needsView &&
    getExcessHeight(context) === 0 &&
    (!getGlyphRoom(inherited) || canGrowUnseen(context)) &&
    !values.alignContent
  );
}

function numberItems(box: Box, { fragments }: Layout): void {
  if ((box.style.inherited.text.listStyleType ?? 'none') === 'none') return;
  let ordinal = 0;
  for (const fragment of fragments.filter(takesRoom))
    if (fragment.kind === 'box' && fragment.box.style.values.display === 'list-item')
      fragment.constraints = { ...fragment.constraints, ordinal: ++ordinal };
}

export function layOutContent(
  given: Omit<FormattingContext, 'shared'>,
  axes: Axes | undefined,
): Layout {
  const { box, used, constraints, measured } = given;
  const { style } = box;
  const insets = getInsets(used.values);
  const { own, isAsked } = measured;
  if (axes?.x && !used.isFitted) readOwnWidth(used, measured);
  const shared: FormattingContext['shared'] = {
    isFitted: used.isFitted,
    mayBeFitted: used.mayBeFitted,
    room: used.room! - insets.width,
    // The content of a scroll view grows to fill it, and beyond.
    height: axes?.y ? used.height && 'stretched' : used.height,
    isHeightStated: used.isHeightStated || (axes?.y && used.height === 'definite') || undefined,
    isUnbounded: axes?.x && isUnbounded(box),
    size:
      own && isAsked
        ? { width: own.width - insets.width, height: own.height - insets.height }
        : undefined,
  };
  const context = { box, used, constraints, measured, shared };
  if (style.outer === 'contents' && constraints.mode !== 'text') return passThrough(context);
  let result = MODES[constraints.mode === 'text' ? 'flow' : style.inner](context);
  if (result.isText && !canBeText(context, axes))
    result = {
      container: result.container,
      fragments: [layOutText(box.children, context, 'line 0')],
    };
  if (process.env.NODE_ENV !== 'production' && constraints.mode !== 'text')
    withoutLooks(() => reportDifferences(context, result, axes));
  if (style.inner === 'table') return result;
  if (!result.isText && !axes) makeRoomForText(context, result);
  if (!axes?.y || !shared.isHeightStated) keepAutoContributions(context, result);
  turnSpaceIntoGap(box, result);
  if (result.container.flexWrap === 'wrap' && style.inner !== 'grid' && used.isFitted)
    leaveSlack(result, `margin${getEnd(box)}`);
  numberItems(box, result);
  if (axes?.x && !shared.isUnbounded && !used.isFitted) extendScroller(context, result);
  result.fragments = addMarker(box, constraints.ordinal ?? 1, result.fragments);
  const glyphRoom = constraints.mode !== 'text' && !used.isTight && getGlyphRoom(style.inherited);
  if (glyphRoom && result.isText) padForGlyphs(used.values, glyphRoom);
  else if (glyphRoom) makeRoomForGlyphs(result, glyphRoom);
  used.needsOwnSize ||= isAsked;
  return result;
}
