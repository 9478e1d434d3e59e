/** CSS 2, section 9.4.1: blocks stand one below another, each as wide as its parent. */
import { report } from '../../../shared/report.js';
import { getKind } from '../../document/tags.js';
import { statesDisplay } from '../../style/display.js';
import { isAuto, points, type Value, type Values } from '../../style/values.js';
import {
  describeBox,
  getValues,
  holdsState,
  isBox,
  type Box,
  type Child,
} from '../../boxes/box.js';
import { countAtoms, getAlignment, layOutAlone, layOutText } from '../inline/inline.js';
import { createBreak, layOutRow, ROW } from '../inline/row.js';
import { getLevel, hasContent, isOmitted, listSegments } from '../../boxes/level.js';
import {
  getMargin,
  isHollow,
  isOpen,
  join,
  NO_MARGIN,
  resolve,
  type Edge,
  type Strut,
} from './margins.js';
import { takeFullHeight } from '../percentages.js';
import { placeApart } from '../positioned.js';
import { dropBlockStyles, fit, takeFullWidth, wantsToFit } from '../sizing.js';
import {
  toFragment,
  type FormattingContext,
  type Used,
  type Fragment,
  type Layout,
  type Constraints,
} from '../constraints.js';
import { arrangeText } from '../inline/text.js';
import { getShare } from '../yoga.js';

export function placeBlock(box: Box, used: Used, constraints: Constraints): void {
  const { values } = used;
  const { outer, isAtomic } = box.style;
  const isForeign = constraints.mode === 'foreign';
  if (outer === 'inline' && !isAtomic && !isForeign) dropBlockStyles(values);
  if (!isForeign && !values.flexGrow) delete values.alignSelf;
  const collapse = (own: Value | undefined, edge: Edge): Value =>
    typeof own === 'string' && (own !== 'auto' || isForeign) ? own : resolve(getMargin[edge](box));
  values.marginTop = collapse(values.marginTop, 'Top');
  values.marginBottom = collapse(values.marginBottom, 'Bottom');

  // CSS 2, section 10.3.3. A parent that is not the layer's decides for a button, as React Native does.
  const fills = takeFullWidth(box, used, constraints);
  const isInline = outer === 'inline' && isAtomic && (!isForeign || box.sheet.may.setDisplay);
  // CSS Box Alignment 3, section 6.1.1.
  const justify = isForeign ? undefined : (values.justifySelf ?? constraints.align);
  if (justify && justify !== 'stretch') values.alignSelf = justify;
  const shrinks =
    !fills &&
    (wantsToFit(values) ||
      (isAuto(values.width) && justify !== undefined && justify !== 'stretch') ||
      (isAuto(values.width) && (isInline || (box.tag === 'button' && !isForeign))));
  if (shrinks) {
    // A foreign view that aligns its children by itself, as a row does, leaves them their own width.
    if (!isForeign || !constraints.align) values.alignSelf ??= 'flex-start';
    fit(box, used, constraints);
  } else if (isAuto(values.width)) {
    used.isFitted = constraints.isFitted;
    const sides = ['marginLeft', 'marginRight'].filter((key) => values[key] === 'auto');
    if (values.maxWidth === undefined) for (const key of sides) delete values[key];
    else if (sides.length > 0 && !constraints.isFitted) values.width = '100%';
  }

  if (takeFullHeight(used, constraints)) {
    Object.assign(values, { flexGrow: 1, flexBasis: undefined });
    used.height = 'stretched';
  } else if (values.flexGrow && (isForeign || constraints.isBounded !== undefined)) {
    // Written the React Native way: `flex-1` in a parent without a display class.
    if (process.env.NODE_ENV !== 'production' && !isForeign)
      report(
        `${describeBox(box)} grows on native only, where its parent is a column. The web needs "flex flex-col" on that parent to do the same.`,
      );
    used.height = constraints.height;
    if (constraints.height !== 'definite') delete values.flexBasis;
    return;
  } else if (!isForeign) {
    values.flexGrow = values.flexBasis = undefined;
  }
  if (!isForeign) values.flexShrink = undefined;
  if (constraints.wraps && isAuto(values.width) && !shrinks)
    Object.assign(values, { flexBasis: '100%', flexShrink: 1 });
}

/** An empty inline box makes no line, and is mounted for its ref, its id and its live region. */
const NO_ROOM: Values = {
  position: 'absolute',
  width: 0,
  height: 0,
  minWidth: 0,
  minHeight: 0,
  paddingTop: 0,
  paddingBottom: 0,
  borderTopWidth: 0,
  borderBottomWidth: 0,
};

/** Where a box is one wrapping row, `text-align` would move its blocks too. This takes the rest of a block's line. */
function holdAtStart(block: Child, parent: Box): Fragment[] {
  const { marginLeft, marginRight } = getValues(block);
  return getAlignment(parent) === 'flex-start' || marginLeft === 'auto' || marginRight === 'auto'
    ? []
    : [{ kind: 'view', key: `${block.key} rest`, values: { flexGrow: 1 }, fragments: [] }];
}

/** Whether the margins of the box's children can come out through it. */
function sharesMargins({ box, constraints }: FormattingContext, edge: Edge): boolean {
  return (constraints.mode === 'block' || constraints.mode === 'foreign') && isOpen(box, edge);
}

export function layOutFlow(context: FormattingContext): Layout {
  const { box, constraints, shared } = context;
  const segments = listSegments(box);
  // A button's content stands in its middle.
  const { alignContent = box.tag === 'button' ? 'center' : undefined, justifyItems } =
    context.used.values;
  const container: Values = { justifyContent: getShare(alignContent) ? alignContent : undefined };
  // With a display class, CSS decides, and `flex-1` on a child means nothing.
  const forBlocks: Constraints = {
    mode: 'block',
    ...shared,
    align: justifyItems,
    isBounded: statesDisplay(box.sheet) ? undefined : false,
  };

  const only = segments[0];
  if (segments.length === 1 && only?.isLine && hasContent(only.children)) {
    const isPlain = only.children.every((child) => getLevel(child) === 'text' || isOmitted(child));
    const atoms = countAtoms(only.children, context);
    if (
      isPlain &&
      atoms === 'none' &&
      (getKind(box.tag) === 'text' || constraints.mode === 'text')
    ) {
      const edges = constraints.mode === 'text' || constraints.mode === 'line' ? constraints : {};
      return { container, fragments: arrangeText(only.children, context, edges), isText: true };
    }
    if (atoms === 'several') {
      const { values, fragments } = layOutRow(only.children, context);
      // Yoga aligns lines only in a row that wraps.
      const key = values.flexWrap === 'wrap' ? 'alignContent' : 'alignItems';
      return {
        container: { ...values, [key]: container.justifyContent ?? 'flex-start' },
        fragments,
      };
    }
  }

  // A view around a line would remount what is in it once a class changes, so there the whole box is a wrapping row.
  const isFlat = segments.some(
    (one) =>
      one.isLine &&
      one.children.some(holdsState) &&
      countAtoms(one.children, context) === 'several',
  );
  const fragments: Fragment[] = [];
  /** The margins that touch the next block, and how much of them earlier blocks have applied. */
  let pending: Strut = NO_MARGIN;
  let applied = 0;
  let isAtTop = sharesMargins(context, 'Top');
  /** The last block and the empty ones after it, each with the margins that are applied before and after it. */
  let trailing: [shift: Values, before: number, after: number][] = [];
  let lines = 0;

  for (const segment of segments) {
    if (isFlat && fragments.length > 0) fragments.push(createBreak(`break ${fragments.length}`));
    if (segment.isLine) {
      const { children } = segment;
      const key = `line ${lines++}`;
      const atoms = countAtoms(children, context);
      if (atoms === 'several') {
        const apart = isFlat ? [] : children.filter((child) => getLevel(child) === 'apart');
        const row = layOutRow(
          children.filter((child) => !apart.includes(child)),
          context,
          key,
        );
        if (isFlat) fragments.push(...row.fragments);
        else fragments.push({ kind: 'view', key, ...row });
        for (const child of apart) fragments.push(placeApart(child as Box, context, true));
      } else {
        // What is out of flow stays on its side of the line.
        const start = children.findIndex((child) => hasContent([child]));
        children.forEach((child, at) => {
          if (getLevel(child) === 'apart')
            fragments.push(placeApart(child as Box, context, fragments.length > 0, isFlat));
          else if (start < 0 && isBox(child))
            fragments.push(toFragment(child, { mode: 'block', ...context.shared, extra: NO_ROOM }));
          else if (at === start)
            fragments.push(
              atoms === 'one'
                ? layOutAlone(children, context, isFlat)
                : layOutText(children, context, key, isFlat),
            );
        });
      }
      if (!hasContent(children)) continue;
      [pending, applied, isAtTop, trailing] = [NO_MARGIN, 0, false, []];
      continue;
    }

    const child = segment.child as Exclude<Child, { kind: 'run' }>;
    const top = isBox(child) ? getMargin.Top(child) : NO_MARGIN;
    const bottom = isBox(child) ? getMargin.Bottom(child) : NO_MARGIN;
    const isEmpty = isBox(child) && isHollow(child);
    const above = join(pending, top);
    const shift: Values = { marginTop: (isAtTop ? 0 : resolve(above) - applied) - resolve(top) };
    const before = isEmpty ? applied : 0;
    pending = isEmpty ? join(above, bottom) : bottom;
    applied = resolve(pending);
    if (isEmpty) shift.marginBottom = (isAtTop ? 0 : applied - resolve(above)) - resolve(bottom);
    if (!isEmpty) [isAtTop, trailing] = [false, []];
    if (isAtTop) [pending, applied] = [NO_MARGIN, 0];
    else trailing.push([shift, before, applied]);
    fragments.push(toFragment(child, { ...forBlocks, wraps: isFlat, shift }));
    if (isFlat) fragments.push(...holdAtStart(child, box));
  }
  // Each gives up its own share: React Native cuts a text that is higher, with its margins, than its parent.
  for (const [shift, before, after] of sharesMargins(context, 'Bottom') ? trailing : []) {
    shift.marginTop = points(shift.marginTop) + before;
    shift.marginBottom = points(shift.marginBottom) - after;
  }

  return {
    container: isFlat
      ? {
          ...ROW,
          justifyContent: getAlignment(box),
          alignContent: container.justifyContent ?? 'flex-start',
        }
      : container,
    fragments,
  };
}
