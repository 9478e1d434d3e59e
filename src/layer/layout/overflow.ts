/**
 * CSS Overflow 3: content that does not fit runs out of its box. React Native cuts a `Text` down to the
 * room that its parent has, and breaks a word that is too long. Negative margins make the room.
 */
import type { Child } from '../boxes/box.js';
import { isRow } from '../style/display.js';
import { getInsets, points, type Value, type Values } from '../style/values.js';
import { getFlowHeight, getStrut } from './inline/baseline.js';
import { mayExceed } from './estimates.js';
import { getIntrinsic } from './intrinsic.js';
import { takesRoom, type FormattingContext, type Fragment, type Layout } from './constraints.js';
import { getShare } from './yoga.js';

/** By how much the box's content, or at least one line, is higher than the box. */
export function getExcessHeight({ box, used }: Pick<FormattingContext, 'box' | 'used'>): number {
  const { height } = used.values;
  if (typeof height !== 'number' || !getIntrinsic(box).hasText) return 0;
  const { ascent, descent } = getStrut(box.style.inherited);
  const content = box.style.inner === 'flow' ? getFlowHeight(box) : ascent + descent;
  return Math.max(0, content - height + getInsets(used.values).height);
}

function widen(
  fragment: Exclude<Fragment, string>,
  [start, end]: [string, string],
  excess: number,
  alignment: Value | undefined,
): void {
  const margins: Values =
    'values' in fragment ? fragment.values : { ...fragment.constraints.shift };
  margins[start] = points(margins[start]) - excess * getShare(alignment);
  margins[end] = points(margins[end]) - excess * (1 - getShare(alignment));
  if ('constraints' in fragment) fragment.constraints = { ...fragment.constraints, shift: margins };
}

const holdsText = (fragment: Fragment): fragment is Exclude<Fragment, string> =>
  typeof fragment === 'object' &&
  (fragment.kind === 'text' || (fragment.kind === 'box' && getIntrinsic(fragment.box).hasText));

const isText = ({ kind }: Child): boolean => kind === 'run' || kind === 'group';

export function makeRoomForText(
  context: FormattingContext,
  { container, fragments }: Layout,
): void {
  const { box, used } = context;
  const { inner, inherited } = box.style;
  const height = getExcessHeight(context);
  const mayBeTooWide = !used.isFitted && inner !== 'flow' && box.children.some(isText);
  if (height === 0 && !mayBeTooWide) return;
  const isAcross = inner === 'flex' && isRow(box.style);
  const across = isAcross ? container.justifyContent : container.alignItems;
  const down = isAcross ? container.alignItems : container.justifyContent;
  const shown = fragments.filter(takesRoom);
  const atEdge = isAcross || shown.length === 1 ? shown : inner === 'flow' ? shown.slice(-1) : [];

  // A button centres its content only where that fits.
  if (height > 0 && inner === 'flow') container.justifyContent = undefined;
  for (const fragment of height > 0 ? atEdge.filter(holdsText) : []) {
    const isStretchedBox = isAcross && fragment.kind === 'box' && (down ?? 'stretch') === 'stretch';
    if (!isStretchedBox)
      widen(fragment, ['marginTop', 'marginBottom'], height, inner === 'flow' ? undefined : down);
  }

  const only = shown.length === 1 && (shown[0] as Exclude<Fragment, string>);
  if (!mayBeTooWide || !only || only.kind !== 'text') return;
  const content = getIntrinsic(box);
  if (!content.isRigid || !mayExceed(content, used.room!)) return;
  widen(
    only,
    inherited.text.direction === 'rtl'
      ? ['marginRight', 'marginLeft']
      : ['marginLeft', 'marginRight'],
    2 * content.minContent,
    across,
  );
}
