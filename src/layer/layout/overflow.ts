/**
 * CSS Overflow 3: content that is too high runs out of its box. React Native cuts a `Text` down to the
 * height that its parent has. Negative margins make the room.
 */
import { isReplaced } from '../document/tags.js';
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
import { isRigid, type Intrinsic } from './content-sizes.js';
import { getIntrinsic } from './intrinsic.js';
import { exceeds, measure } from './measure.js';
import {
  addMargins,
  addStyles,
  takesRoom,
  type BoxFragment,
  type FormattingContext,
  type Layout,
} from './constraints.js';
import { getShare } from './yoga.js';

type Context = Pick<FormattingContext, 'box' | 'used'>;

/** By how much the box's content is higher than the box, while its text stays on one line. */
function getLeastExcess({ box, used: { values } }: Context): number {
  return getContentHeight(box) - points(values.height) + getInsets(values).height;
}

/** How much higher its text gets by wrapping. */
function getWrappedHeight({ box, used }: Context, content: Intrinsic): number {
  const { values, inner, inherited } = box.style;
  // In a wrapping row or a grid, margins would move the lines after it.
  const staysPut = values.lineClamp || inner === 'grid' || values.flexWrap === 'wrap';
  if (staysPut || isRigid(content) || !content.hasText) return 0;
  const insets = getInsets(values).width;
  const lines = Math.ceil((content.maxContent - insets) / Math.max(1, used.room! - insets));
  const { ascent, descent } = getStrut(inherited);
  return Math.max(0, lines - 1) * (ascent + descent);
}

/** The most by which the box's content may be higher than the box, where React Native would show that. */
export function getExcessHeight(context: Context): number {
  const { box, used } = context;
  const { height } = used.values;
  if (typeof height !== 'number') return 0;
  // Where padding leaves no height at all, Yoga does not measure a view either.
  if (!getIntrinsic(box).hasText && height > getInsets(used.values).height) return 0;
  // Room that the text does not take is not seen, so its bound will do.
  return Math.max(0, getLeastExcess(context) + getWrappedHeight(context, getIntrinsic(box)));
}

/** CSS Box Alignment 3, section 4.4: a block container, such as a button, aligns its content only where that fits. */
function alignSafely(context: Context, container: Values): void {
  const { box, used } = context;
  if (!container.justifyContent || container.flexDirection) return;
  const wraps = exceeds(used, box, 'maxContent', used.room!);
  if (getLeastExcess(context) + (wraps ? getWrappedHeight(context, measure(used, box)) : 0) > 0)
    container.justifyContent = undefined;
}

/** Takes `excess` off a fragment's margins, this `share` of it above. */
export function widen(fragment: BoxFragment, excess: number, share: number): void {
  addMargins(fragment, { marginTop: -excess * share, marginBottom: -excess * (1 - share) });
}

/** Whether a fragment is as high as its content, whatever room its margins leave it. */
function followsContent(
  fragment: BoxFragment,
  { flexDirection, alignItems = 'stretch' }: Values,
): boolean {
  if (fragment.kind !== 'box') return fragment.kind === 'text';
  const { values } = fragment.box.style;
  const isFlexed = `${flexDirection}`.startsWith('row')
    ? (values.alignSelf ?? alignItems) === 'stretch'
    : values.flexGrow || (flexDirection && (clips(values) || values.minHeight === 0));
  return !isFlexed && !hasAutoMargin(values, 'height') && isAuto(values.height);
}

/** A child that is as high as the box is told how high that is, where its own text may not fit. */
function stateFullHeights({ used }: Context, { container, fragments }: Layout): void {
  const { flexDirection, flexWrap, alignItems = 'stretch' } = container;
  const room = points(used.values.height) - getInsets(used.values).height;
  const stretches = `${flexDirection}`.startsWith('row') && flexWrap !== 'wrap';
  for (const fragment of fragments.filter(takesRoom)) {
    if (fragment.kind !== 'box') continue;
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
    if (getExcessHeight({ box, used: own }) > 0) addStyles(fragment, { height });
  }
}

function makeRoomDown(context: Context, { container, fragments }: Layout): void {
  const { inner } = context.box.style;
  if (inner === 'flow') alignSafely(context, container);
  const excess = getExcessHeight(context);
  if (excess === 0 || container.flexWrap === 'wrap') return;
  const isAcross = `${container.flexDirection}`.startsWith('row');
  const shown = fragments.filter(takesRoom);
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
    widen(fragment, excess, share);
  }
}

/** The share of a container's free space that lies above its only item. */
function getShareOfOne({ justifyContent, flexDirection }: Values): number {
  const share = /around|evenly/.test(`${justifyContent}`) ? 0.5 : getShare(justifyContent);
  return `${flexDirection}`.endsWith('reverse') ? 1 - share : share;
}

export function makeRoomForText(context: FormattingContext, layout: Layout): void {
  const { height, flexGrow, flexShrink } = context.used.values;
  if (typeof height !== 'number') return;
  makeRoomDown(context, layout);
  const mayFlex = /column|foreign/.test(context.constraints.mode) && (flexGrow || flexShrink);
  if (context.box.style.inner !== 'grid' && !mayFlex) stateFullHeights(context, layout);
}
