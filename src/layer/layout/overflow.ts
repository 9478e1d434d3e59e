/**
 * CSS Overflow 3: content that does not fit runs out of its box. React Native cuts a `Text` down to the
 * room that its parent has, and breaks a word that is too long. Negative margins make the room.
 */
import type { Child } from '../boxes/box.js';
import { isReplaced } from '../document/tags.js';
import { isRow } from '../style/display.js';
import {
  clips,
  getInsets,
  getMargins,
  hasAutoMargin,
  isAuto,
  points,
  type Values,
} from '../style/values.js';
import { getContentHeight, getStrut } from './inline/baseline.js';
import { exceeds, mayExceed, USUAL_ERROR } from './estimates.js';
import { getIntrinsic } from './intrinsic.js';
import {
  takesRoom,
  type FormattingContext,
  type Fragment,
  type Layout,
  type TextFragment,
} from './constraints.js';
import { getShare } from './yoga.js';

type Context = Pick<FormattingContext, 'box' | 'used'>;

/** By how much the box's content is higher than the box, while its text stays on one line. */
function getLeastExcess({ box, used: { values } }: Context): number {
  return getContentHeight(box) - points(values.height) + getInsets(values).height;
}

/** How much higher its text gets by wrapping, if that is `stretch` times as long as it seems. */
function getWrappedHeight({ box, used }: Context, stretch: number): number {
  const { values, inner, inherited } = box.style;
  const { isRigid, hasText, maxContent } = getIntrinsic(box);
  // In a wrapping row or a grid, margins would move the lines after it.
  if (isRigid || !hasText || values.lineClamp || inner === 'grid' || values.flexWrap === 'wrap')
    return 0;
  const insets = getInsets(values).width;
  const lines = Math.ceil(((maxContent - insets) * stretch) / Math.max(1, used.room! - insets));
  const { ascent, descent } = getStrut(inherited);
  return Math.max(0, lines - 1) * (ascent + descent);
}

/** An estimate falls short, and a line ends early. Room that text does not take is not seen. */
const MOST_STRETCH = 2;

/** The most by which the box's content may be higher than the box, where React Native would show that. */
export function getExcessHeight(context: Context): number {
  const { box, used } = context;
  const { height } = used.values;
  if (typeof height !== 'number') return 0;
  // Where padding leaves no height at all, Yoga does not measure a view either.
  if (!getIntrinsic(box).hasText && height > getInsets(used.values).height) return 0;
  const mayWrap = getIntrinsic(box).maxContent * USUAL_ERROR > used.room!;
  const wrapped = mayWrap ? getWrappedHeight(context, MOST_STRETCH) : 0;
  return Math.max(0, getLeastExcess(context) + wrapped);
}

/** CSS Box Alignment 3, section 4.4: a block container, such as a button, aligns its content only where that fits. */
function alignSafely(context: Context, container: Values): void {
  const { box, used } = context;
  if (!container.justifyContent || container.flexDirection) return;
  const wraps = exceeds(used, getIntrinsic(box), 'maxContent', used.room!);
  if (getLeastExcess(context) + (wraps ? getWrappedHeight(context, 1) : 0) > 0)
    container.justifyContent = undefined;
}

const OPPOSITE = { Top: 'Bottom', Left: 'Right', Right: 'Left' };

/** Takes `excess` off a fragment's margins along one axis, this `share` of it on the given side. */
export function widen(
  fragment: Exclude<Fragment, string>,
  side: keyof typeof OPPOSITE,
  excess: number,
  share: number,
): void {
  const [start, end] = [`margin${side}`, `margin${OPPOSITE[side]}`];
  const margins: Values =
    'values' in fragment ? fragment.values : { ...fragment.constraints.shift };
  margins[start] = points(margins[start]) - excess * share;
  margins[end] = points(margins[end]) - excess * (1 - share);
  if ('constraints' in fragment) fragment.constraints = { ...fragment.constraints, shift: margins };
}

/** Whether a fragment is as high as its content, whatever room its margins leave it. */
function followsContent(
  fragment: Fragment,
  { flexDirection, alignItems = 'stretch' }: Values,
): boolean {
  if (typeof fragment === 'string' || fragment.kind !== 'box') return isAnonymousText(fragment);
  const { values } = fragment.box.style;
  const isFlexed = `${flexDirection}`.startsWith('row')
    ? (values.alignSelf ?? alignItems) === 'stretch'
    : values.flexGrow || (flexDirection && (clips(values) || values.minHeight === 0));
  return !isFlexed && !hasAutoMargin(values, 'height') && isAuto(values.height);
}

const isAnonymousText = (fragment: Fragment | undefined): fragment is TextFragment =>
  typeof fragment === 'object' && fragment.kind === 'text';

/** A child that is as high as the box is told how high that is, where its own text may not fit. */
function stateFullHeights({ used }: Context, { container, fragments }: Layout): void {
  const { flexDirection, flexWrap, alignItems = 'stretch' } = container;
  const room = points(used.values.height) - getInsets(used.values).height;
  const stretches = `${flexDirection}`.startsWith('row') && flexWrap !== 'wrap';
  for (const fragment of fragments) {
    if (typeof fragment === 'string' || fragment.kind !== 'box' || !takesRoom(fragment)) continue;
    const { box, constraints } = fragment;
    const { values } = box.style;
    const isStretched =
      stretches &&
      isAuto(values.height) &&
      (values.alignSelf ?? alignItems) === 'stretch' &&
      !hasAutoMargin(values, 'height');
    const isFull = isStretched || values.height === '100%';
    if (!isFull || isReplaced(box.tag) || box.sheet.may.scrollY) continue;
    const height = Math.max(0, room - (isStretched ? getMargins(values).height : 0));
    const own = { values: { ...values, height }, room: constraints.room };
    if (getExcessHeight({ box, used: own }) > 0)
      fragment.constraints = { ...constraints, extra: { ...constraints.extra, height } };
  }
}

function makeRoomDown(context: Context, { container, fragments }: Layout): void {
  const { inner } = context.box.style;
  if (inner === 'flow') alignSafely(context, container);
  const excess = getExcessHeight(context);
  if (excess === 0 || container.flexWrap === 'wrap') return;
  const isAcross = `${container.flexDirection}`.startsWith('row');
  const shown = fragments.filter(takesRoom) as Exclude<Fragment, string>[];
  // Elsewhere, a margin would move what comes next.
  const atEdge = isAcross || shown.length === 1 ? shown : inner === 'flow' ? shown.slice(-1) : [];
  for (const fragment of atEdge.filter((one) => followsContent(one, container))) {
    const own = fragment.kind === 'box' ? fragment.box.style.values.alignSelf : undefined;
    const share = isAcross
      ? getShare(own ?? container.alignItems)
      : shown.length === 1
        ? getShareOfOne(container)
        : 0;
    // Stretched, it would take presses all over that room.
    if (isAcross && fragment.kind === 'text' && (container.alignItems ?? 'stretch') === 'stretch')
      fragment.values.alignSelf = 'flex-start';
    widen(fragment, 'Top', excess, share);
  }
}

/** The share of a container's free space that lies above or to the left of its only item. */
function getShareOfOne({ justifyContent, flexDirection }: Values): number {
  const share = /around|evenly/.test(`${justifyContent}`) ? 0.5 : getShare(justifyContent);
  return `${flexDirection}`.endsWith('reverse') ? 1 - share : share;
}

const isText = ({ kind }: Child): boolean => kind === 'run' || kind === 'group';

/** For a word that is all that a flex container or a grid holds. */
function makeRoomAcross({ box, used }: Context, { container, fragments }: Layout): void {
  const { inner, inherited } = box.style;
  if (used.isFitted || inner === 'flow' || !box.children.some(isText)) return;
  const [only, other] = fragments.filter(takesRoom);
  const content = getIntrinsic(box);
  if (other || !isAnonymousText(only) || !content.isRigid || !mayExceed(content, used.room!))
    return;
  widen(
    only,
    inherited.text.direction === 'rtl' ? 'Right' : 'Left',
    2 * content.minContent,
    inner === 'flex' && isRow(box.style)
      ? getShareOfOne(container)
      : getShare(container.alignItems),
  );
}

export function makeRoomForText(context: FormattingContext, layout: Layout): void {
  const { height, flexGrow, flexShrink } = context.used.values;
  if (typeof height === 'number') {
    makeRoomDown(context, layout);
    const mayFlex = /column|foreign/.test(context.constraints.mode) && (flexGrow || flexShrink);
    if (context.box.style.inner !== 'grid' && !mayFlex) stateFullHeights(context, layout);
  }
  makeRoomAcross(context, layout);
}
