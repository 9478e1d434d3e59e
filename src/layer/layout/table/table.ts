/** CSS Tables 3. The table decides for all its parts, and each of them hands on what concerns its children. */
import { getStart, isBlankRun, isBox, isInFlow, type Box } from '../../boxes/box.js';
import { getMargins, hasPercent, isAuto, points, SIDES, type Values } from '../../style/values.js';
import {
  toFragment,
  type Constraints,
  type FormattingContext,
  type Fragment,
  type Layout,
  type TablePart,
} from '../constraints.js';
import { wrapRun } from '../flex/flex.js';
import { measure, readOwnWidth } from '../measure.js';
import { lookUpSizes } from '../measure-pass.js';
import { readLength } from '../percentages.js';
import {
  getBorder,
  getDisplay,
  getOverhead,
  isFixed,
  isRow,
  readGrid,
  sortParts,
  type Grid,
} from './grid.js';
import { listParts } from './parts.js';
import { distributeWidth } from './widths.js';

function layOutPart(context: FormattingContext, { parts = [], gap }: TablePart): Layout {
  const { box, shared } = context;
  const byChild = new Map(box.children.map((child, index) => [child, parts[index]]));
  const fragments = sortParts(box.children).flatMap((child): Fragment | [] => {
    const table = byChild.get(child);
    if (isBlankRun(child) || getDisplay(child).startsWith('table-column')) return [];
    if (child.kind === 'run') return wrapRun(child, context, { width: table?.extra.width });
    const room = points(table?.extra.width) || shared.room;
    const base = { room, isMeasured: table?.isMeasured };
    if (!table || !isInFlow(child)) return toFragment(child, { ...base, mode: 'column' });
    const { shift, extra, ...inside } = table;
    return toFragment(child, {
      ...base,
      mode: 'table',
      shift,
      extra,
      table: inside as TablePart,
    } satisfies Constraints);
  });
  return {
    container: isRow(box) ? { flexDirection: 'row', columnGap: gap } : { rowGap: gap },
    fragments,
  };
}

/** Section 3.9.1. It gives the table its styles for that, and returns how wide it expects to be. */
function sizeTable({ box, used, constraints }: FormattingContext, own: Values): number {
  const { values, inherited } = box.style;
  const content = measure(used, box);
  const least = content.minContent;
  const room = constraints.size?.width ?? constraints.room ?? inherited.environment.width;
  const resolve = (key: string): number => readLength(values[key], room) ?? 0;
  const fitting = Math.min(
    content.maxContent,
    room - getMargins(values).width,
    resolve('maxWidth') || Infinity,
  );
  const width = Math.max(least, resolve('minWidth'), resolve('width') || fitting);
  const isStretched =
    (constraints.mode === 'cell' || constraints.mode === 'column') && !used.isFitted;
  if (!resolve('width') && !isStretched) own.width = Math.max(least, fitting);
  if (!hasPercent(used.values.minWidth))
    own.minWidth = Math.max(least, points(used.values.minWidth));
  if (!isAuto(values.height))
    Object.assign(own, { height: undefined, minHeight: used.values.height });
  return width;
}

/** The lines or the spacing at the table's edges. */
function padTable(box: Box, { isCollapsed, lines, spacing }: Grid, own: Values): void {
  for (const side of SIDES) {
    const line = side === 'Top' ? lines.down[0]! : side === getStart(box) ? lines.across[0]! : 0;
    own[`padding${side}`] = isCollapsed
      ? Math.max(0, line - getBorder(box, side))
      : points(box.style.values[`padding${side}`]) +
        (side === 'Top' || side === 'Bottom' ? spacing.down : spacing.across);
  }
}

export function layOutTable(context: FormattingContext): Layout {
  const { box, used, constraints, measured } = context;
  if (constraints.table?.parts) return layOutPart(context, constraints.table);

  const grid = readGrid(box, true);
  const own: Values = {};
  used.room = sizeTable(context, own);
  const width = readOwnWidth(used, measured);
  padTable(box, grid, own);
  const widths = distributeWidth(grid.columns, width - getOverhead(box, grid), isFixed(box));

  const caption = box.children.find(
    (child): child is Box => isBox(child) && getDisplay(child) === 'table-caption',
  );
  const { backgroundColor, boxShadow } = box.style.values;
  const isPainted = backgroundColor ?? boxShadow ?? SIDES.some((side) => getBorder(box, side));
  const isOutside = caption && Boolean(isPainted);
  const needsPass =
    isOutside || grid.rows.some(({ cells }) => cells.some(({ rowSpan }) => rowSpan > 1));
  const { found, measurePass } = needsPass
    ? lookUpSizes(context, 'height', `${widths.map(Math.round)}`)
    : {};
  const layout = layOutPart(
    { ...context, shared: { ...context.shared, room: width } },
    listParts(box, grid, widths, found),
  );
  if (isOutside) placeCaption(layout, caption, found?.get(caption)?.height ?? 0, own, used.values);
  return { ...layout, own, measurePass };
}

/** A caption stands outside its table's border and background, in room that the table's margin leaves. */
function placeCaption(
  { fragments }: Layout,
  caption: Box,
  height: number,
  own: Values,
  table: Values,
): void {
  const isBelow = caption.style.inherited.text.captionSide === 'bottom';
  const margin = isBelow ? 'marginBottom' : 'marginTop';
  own[margin] = points(table[margin]) + height + getMargins(caption.style.values).height;
  own.position = table.position === 'static' ? 'relative' : table.position;
  const fragment = fragments.find(
    (one) => typeof one === 'object' && one.kind === 'box' && one.box === caption,
  );
  const extra = { position: 'absolute', left: 0, right: 0, [isBelow ? 'top' : 'bottom']: '100%' };
  Object.assign(fragment!, { constraints: { mode: 'column', extra, isMeasured: true } });
}
