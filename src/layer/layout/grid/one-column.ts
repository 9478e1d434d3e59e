/** A grid with one column needs no measuring: it is a flex column whose items share the height. */
import {
  getInsets,
  getMargins,
  isAuto,
  points,
  readLimit,
  type Values,
} from '../../style/values.js';
import { getValues, isBox, isInFlow, type Box, type Child } from '../../boxes/box.js';
import { isReplaced } from '../../document/tags.js';
import { wrapRun } from '../flex/flex.js';
import { findTextWidth } from '../inline/long-words.js';
import { exceeds, measureWidth } from '../measure.js';
import {
  toFragment,
  type FormattingContext,
  type Fragment,
  type Layout,
  type Constraints,
} from '../constraints.js';
import { alignByAutoMargins, getShare } from '../yoga.js';
import { givesWay } from './row-sizes.js';

/** Whether the one column is only as wide as its widest item. */
export function hugsItems({ gridTemplateColumns, justifyContent = 'stretch' }: Values): boolean {
  return gridTemplateColumns === undefined && justifyContent !== 'stretch';
}

/** With a `flexible` item, its row alone takes the free height. */
export function layOutColumn(
  context: FormattingContext,
  children: readonly Child[],
  flexible?: Child,
): Layout {
  const { box, used, shared } = context;
  const { values } = box.style;
  const {
    alignContent = 'stretch',
    alignItems,
    gridTemplateColumns,
    justifyContent,
    justifyItems,
    rowGap,
    minHeight,
  } = values;
  const side = getShare(justifyContent)
    ? justifyContent
    : /around|evenly/.test(`${justifyContent}`)
      ? 'center'
      : 'flex-start';
  const align = hugsItems(values) ? side : justifyItems;
  const growsDown = context.constraints.mode === 'column' && used.values.flexGrow;
  const stretches = alignContent === 'stretch' && Boolean(shared.height || minHeight || growsDown);
  // An `auto` column is as wide as its widest word, even where that is wider than the grid.
  const mayWiden = !used.isFitted && !align && !`${gridTemplateColumns}`.includes('minmax(0');
  const overflows = mayWiden && exceeds(used, box, 'minVisible', used.room!);
  const extent = overflows
    ? measureWidth(used, box, 'minVisible') - getInsets(values).width
    : undefined;
  const room = extent ?? shared.room;
  const constraints: Constraints = { mode: 'column', ...shared, room, align, isGridItem: true };
  const isAlone = children.filter(isInFlow).length === 1;
  const container: Values = {
    rowGap,
    alignItems: align,
    justifyContent: alignContent === 'stretch' ? undefined : alignContent,
  };

  const fragments = children.flatMap((child): Fragment[] => {
    const own = { ...getValues(child) };
    alignByAutoMargins(own);
    const { alignSelf = alignItems ?? 'stretch', width, height } = own;
    const hasRoom = flexible ? child === flexible : stretches;
    // A percentage is one of the item's row. Yoga would take it of the whole grid.
    const fillsRow = height === '100%' && !(isAlone && shared.height && hasRoom) && isInFlow(child);
    const grows =
      hasRoom &&
      (fillsRow || (alignSelf === 'stretch' && isAuto(height))) &&
      !(isBox(child) && child.tag === 'img');
    const extra: Values = grows ? { flexGrow: 1 } : {};
    if (fillsRow && (grows || !hasRoom)) Object.assign(extra, { height: 'auto', flexGrow: +grows });
    // Its column is as wide as its content.
    const isCyclic = width === '100%' && hugsItems(values) && isInFlow(child);
    if (isCyclic && !isReplaced((child as Box).tag)) extra.width = 'auto';
    const mayBeCut = flexible
      ? child === flexible && values.maxHeight
      : shared.height === 'definite';
    if (mayBeCut && givesWay(child)) extra.flexShrink = 1;
    // Yoga would give an auto margin the free height of all rows.
    for (const key of ['marginTop', 'marginBottom'])
      if (getValues(child)[key] === 'auto' && isInFlow(child)) extra[key] = 0;
    // It does not hold the column open, so where it is too wide it overflows at the end alone.
    if (align === 'center' && hugsItems(values) && isBox(child) && child.tag === 'svg')
      Object.assign(extra, { marginLeft: 'auto', marginRight: 'auto' });
    if (extent && (isAuto(width) || width === '100%') && isInFlow(child))
      extra.minWidth = Math.min(extent - getMargins(own).width, readLimit(own.maxWidth));
    if (child.kind === 'run' && !extent) extra.width = findTextWidth(child, context);
    const fragment =
      child.kind === 'run'
        ? wrapRun(child, context, extra)
        : toFragment(child, { ...constraints, extra });
    if (!hasRoom || grows || !isInFlow(child)) return [fragment];
    if (isAlone) {
      container.justifyContent = getShare(alignSelf) ? alignSelf : undefined;
      return [fragment];
    }
    // Each row takes an equal share of the height that is left. These take it where the item does not.
    const fill = (name: string, flexGrow: number): Fragment[] =>
      flexGrow > 0
        ? [
            {
              kind: 'view',
              key: `${child.key} ${name}`,
              values: { flexGrow, marginTop: -points(rowGap) },
              fragments: [],
            },
          ]
        : [];
    return [
      ...fill('above', getShare(alignSelf)),
      fragment,
      ...fill('below', 1 - getShare(alignSelf)),
    ];
  });
  return { container, fragments, extent };
}
