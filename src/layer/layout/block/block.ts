/** CSS 2, section 9.4.1: blocks stand one below another, each as wide as its parent. */
import { report } from '../../../shared/report.js';
import { getKind } from '../../document/tags.js';
import { clips, isAuto, points, type Values } from '../../style/values.js';
import { describeBox, holdsState, isBox, type Box, type Child } from '../../boxes/box.js';
import { countAtoms, layOutAlone, layOutRow, layOutText, ROW } from '../inline/inline.js';
import { getLevel, hasContent, isOmitted, listSegments } from '../../boxes/level.js';
import { getMargin, isHollow, isOpen, join, NO_MARGIN, resolve, type Strut } from './margins.js';
import { takeFullHeight } from '../percentages.js';
import { getFieldSize } from '../replaced.js';
import { dropBlockStyles, fit, takeFullWidth, wantsToFit } from '../sizing.js';
import { toPiece, type Context, type Frame, type Piece, type Plan, type Slot } from '../slot.js';
import { arrangeText } from '../inline/text.js';
import { getShare } from '../yoga.js';

export function placeBlock(box: Box, frame: Frame, slot: Slot): void {
  const { values } = frame;
  const { outer, isAtomic } = box.style;
  const isForeign = slot.mode === 'foreign';
  if (outer === 'inline' && !isAtomic && !isForeign) dropBlockStyles(values);
  if (!isForeign && !values.flexGrow) delete values.alignSelf;
  for (const edge of ['Top', 'Bottom'] as const) {
    const key = `margin${edge}`;
    if (values[key] === 'auto' && !isForeign) delete values[key];
    if (typeof values[key] !== 'string') values[key] = resolve(getMargin[edge](box));
  }

  // CSS 2, section 10.3.3. A parent that is not the layer's decides for a button, as React Native does.
  const fills = takeFullWidth(box, frame, slot);
  const isInline = outer === 'inline' && isAtomic && (!isForeign || box.sheet.may.setDisplay);
  // CSS Box Alignment 3, section 6.1.1.
  const justify = isForeign ? undefined : (values.justifySelf ?? slot.align);
  if (justify && justify !== 'stretch') values.alignSelf = justify;
  const shrinks =
    !fills &&
    (wantsToFit(values) ||
      (isAuto(values.width) && justify !== undefined && justify !== 'stretch') ||
      (isAuto(values.width) && (isInline || (box.tag === 'button' && !isForeign))));
  if (shrinks) {
    // A foreign view that aligns its children by itself, as a row does, leaves them their own width.
    if (!isForeign || !slot.align) values.alignSelf ??= 'flex-start';
    fit(box, frame, slot, values.alignSelf ?? 'flex-start');
  } else if (isAuto(values.width)) {
    frame.isFitted = slot.isFitted;
    const sides = ['marginLeft', 'marginRight'].filter((key) => values[key] === 'auto');
    if (values.maxWidth === undefined) for (const key of sides) delete values[key];
    else if (sides.length > 0 && !slot.isFitted) values.width = '100%';
  }

  if (takeFullHeight(frame, slot)) {
    Object.assign(values, { flexGrow: 1, flexBasis: undefined });
    frame.height = 'stretched';
  } else if (values.flexGrow && (isForeign || slot.isBounded !== undefined)) {
    // Written the React Native way: `flex-1` in a parent without a display class.
    if (process.env.NODE_ENV !== 'production' && !isForeign)
      report(
        `${describeBox(box)} grows on native only, where its parent is a column. The web needs "flex flex-col" on that parent to do the same.`,
      );
    frame.height = slot.height;
    if (slot.height !== 'definite') delete values.flexBasis;
    return;
  } else if (!isForeign) {
    Object.assign(values, { flexGrow: undefined, flexBasis: undefined });
  }
  if (!isForeign) delete values.flexShrink;
  if (slot.wraps && isAuto(values.width) && !shrinks)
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

/** Ends a line of a wrapping row. */
const createBreak = (key: string): Piece => ({
  kind: 'view',
  key,
  values: { width: '100%' },
  pieces: [],
});

/** A field with `w-full` still asks for its own width of a parent that fits its content. This asks in its place. */
function listFieldStruts({ children }: Box): Piece[] {
  return children.flatMap((child): Piece | [] => {
    if (!isBox(child) || getKind(child.tag) !== 'field' || child.style.values.width !== '100%')
      return [];
    return {
      kind: 'view',
      key: `${child.key} strut`,
      values: { width: getFieldSize(child).width },
      pieces: [],
    };
  });
}

/** Whether the margins of the box's children can come out through it. */
function sharesMargins({ box, slot }: Context, edge: 'Top' | 'Bottom'): boolean {
  return (slot.mode === 'block' || slot.mode === 'foreign') && isOpen(box, edge);
}

export function layOutFlow(context: Context): Plan {
  const { box, slot, shared } = context;
  const segments = listSegments(box);
  // A button's content stands in its middle.
  const { alignContent = box.tag === 'button' ? 'center' : undefined, justifyItems } =
    box.style.values;
  const container: Values = { justifyContent: getShare(alignContent) ? alignContent : undefined };
  // With a display class, CSS decides, and `flex-1` on a child means nothing.
  const blockSlot: Slot = {
    ...shared,
    mode: 'block',
    align: justifyItems,
    isBounded: box.sheet.may.setDisplay ? undefined : false,
  };

  const [only] = segments;
  if (segments.length === 1 && only?.isLine && hasContent(only.children)) {
    const isPlain = only.children.every((child) => getLevel(child) === 'text' || isOmitted(child));
    if (
      isPlain &&
      countAtoms(only.children) === 'none' &&
      (getKind(box.tag) === 'text' || slot.mode === 'text')
    ) {
      const edges = slot.mode === 'text' || slot.mode === 'line' ? slot : {};
      return { container, pieces: arrangeText(only.children, context, edges), isText: true };
    }
    if (countAtoms(only.children) === 'several') {
      const { values, pieces } = layOutRow(only.children, context);
      // Yoga aligns lines only in a row that wraps.
      const key = values.flexWrap === 'wrap' ? 'alignContent' : 'alignItems';
      return { container: { ...values, [key]: container.justifyContent ?? 'flex-start' }, pieces };
    }
  }

  // A view around a line would remount what is in it once a class changes, so there the whole box is a wrapping row.
  const isFlat = segments.some(
    (one) => one.isLine && countAtoms(one.children) === 'several' && one.children.some(holdsState),
  );
  const pieces: Piece[] = [];
  /** The margins that touch the next block, and how much of them earlier blocks have applied. */
  let pending: Strut = NO_MARGIN;
  let applied = 0;
  let isAtTop = sharesMargins(context, 'Top');
  let lastBlock: Slot | undefined;
  let lines = 0;

  for (const segment of segments) {
    if (isFlat && pieces.length > 0) pieces.push(createBreak(`break ${pieces.length}`));
    if (segment.isLine) {
      const { children } = segment;
      const key = `line ${lines++}`;
      const atoms = countAtoms(children);
      if (atoms === 'several') {
        const row = layOutRow(children, context, key, isFlat);
        if (isFlat) pieces.push(...row.pieces);
        else pieces.push({ kind: 'view', key, ...row });
      } else {
        // What is out of flow stays on its side of the line.
        const start = children.findIndex((child) => hasContent([child]));
        children.forEach((child, at) => {
          if (getLevel(child) === 'apart')
            pieces.push(placeApart(child as Box, context, pieces.length > 0 && !isFlat));
          else if (start < 0 && isBox(child))
            pieces.push(toPiece(child, { ...context.shared, mode: 'block', extra: NO_ROOM }));
          else if (at === start)
            pieces.push(
              atoms === 'one'
                ? layOutAlone(children, context, isFlat)
                : layOutText(children, context, key, isFlat),
            );
        });
      }
      if (!hasContent(children)) continue;
      [pending, applied, isAtTop, lastBlock] = [NO_MARGIN, 0, false, undefined];
      continue;
    }

    const child = segment.child as Exclude<Child, { kind: 'run' }>;
    const [top, bottom] = isBox(child)
      ? [getMargin.Top(child), getMargin.Bottom(child)]
      : [NO_MARGIN, NO_MARGIN];
    const isEmpty = isBox(child) && isHollow(child);
    const above = join(pending, top);
    const shift: Values = { marginTop: (isAtTop ? 0 : resolve(above) - applied) - resolve(top) };
    pending = isEmpty ? join(above, bottom) : bottom;
    applied = resolve(pending);
    if (isEmpty) shift.marginBottom = (isAtTop ? 0 : applied - resolve(above)) - resolve(bottom);
    const own: Slot = { ...blockSlot, wraps: isFlat, shift };
    if (isAtTop && isEmpty) [pending, applied] = [NO_MARGIN, 0];
    else [isAtTop, lastBlock] = [false, own];
    pieces.push(toPiece(child, own));
  }
  if (shared.isFitted && !isFlat) pieces.push(...listFieldStruts(box));
  if (lastBlock && sharesMargins(context, 'Bottom'))
    lastBlock.shift!.marginBottom = ((lastBlock.shift!.marginBottom as number) ?? 0) - applied;

  return {
    container: isFlat
      ? {
          ...ROW,
          justifyContent: 'flex-start',
          alignContent: container.justifyContent ?? 'flex-start',
        }
      : container,
    pieces,
  };
}

/** CSS 2, section 10.6.4: without a vertical inset, an absolute box stays where it would have been. */
function placeApart(child: Box, { box, frame, shared }: Context, followsOthers: boolean): Piece {
  const { values, isOutOfFlow } = child.style;
  const slot: Slot = { ...shared, mode: 'block' };
  const isUnseen = values.height === 1 && clips(values);
  if (!followsOthers || !isOutOfFlow || isUnseen || !isAuto(values.top) || !isAuto(values.bottom))
    return toPiece(child, slot);
  const isLast = !hasContent(box.children.slice(box.children.indexOf(child)));
  if (
    isLast &&
    frame.values.position !== 'static' &&
    !frame.height &&
    values.position === 'absolute'
  ) {
    const marginTop = points(values.marginTop) - points(frame.values.paddingBottom);
    return toPiece(child, { ...slot, extra: { top: '100%', marginTop } });
  }
  return child.isStateful
    ? toPiece(child, slot)
    : { kind: 'view', key: child.key, values: {}, pieces: [toPiece(child, slot)] };
}
