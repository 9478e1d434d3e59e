/**
 * CSS Sizing 3, section 5.2.1: a height in percent counts as `auto` while its parent's height is worked out. A stretched
 * parent is measured for such a child, which must not make it higher or lower in turn, or the two would chase each other.
 */
import type { Box } from '../boxes/box.js';
import { resolvePercent } from '../style/lengths.js';
import { hasPercent, points, readLimit } from '../style/values.js';
import { takesRoom, type FormattingContext, type Fragment, type Layout } from './constraints.js';
import { lookUpSizes } from './measure-pass.js';
import { widen } from './overflow.js';
import { getShare } from './yoga.js';

type BoxFragment = Extract<Fragment, { kind: 'box' }>;

/** `h-full` becomes growing or stretching, and needs no measure. */
function isCyclic(fragment: Fragment): fragment is BoxFragment {
  if (typeof fragment === 'string' || fragment.kind !== 'box' || !takesRoom(fragment)) return false;
  const { height } = fragment.box.style.values;
  return hasPercent(height) && height !== '100%';
}

function getUsedHeight({ style: { values } }: Box, whole: number): number {
  const height = resolvePercent(values.height as string, whole);
  return Math.max(points(values.minHeight), Math.min(height, readLimit(values.maxHeight)));
}

/** So much that other items grow only once this one is at its limit. */
const FIRST_TO_GROW = 1000;

/** Gives a child its height, in a way that asks only for `auto` of its parent. */
function impose(fragment: BoxFragment, height: number, auto: number, layout: Layout): void {
  const { flexDirection, alignItems, justifyContent } = layout.container;
  const { alignSelf, marginTop, marginBottom } = fragment.box.style.values;
  const { mode } = fragment.constraints;
  if (mode === 'column' && height > auto) {
    const extra = { height: 'auto', maxHeight: height, flexGrow: FIRST_TO_GROW };
    fragment.constraints = { ...fragment.constraints, extra };
  } else if (mode !== 'row') {
    const shown = layout.fragments.filter(takesRoom) as BoxFragment[];
    const isAtEnd = justifyContent === 'flex-end' && flexDirection === 'column';
    widen(shown.at(isAtEnd ? 0 : -1)!, 'Top', height - auto, Number(isAtEnd));
  } else if (marginTop !== 'auto' && marginBottom !== 'auto') {
    widen(fragment, 'Top', height - auto, getShare(alignSelf ?? alignItems));
  }
}

/** One measure pass finds how high such children are as `auto`. */
export function keepAutoContributions(context: FormattingContext, layout: Layout): void {
  const { box, shared } = context;
  if (shared.height !== 'stretched' || !/flow|flex/.test(box.style.inner)) return;
  const cyclic = layout.fragments.filter(isCyclic);
  if (cyclic.length === 0) return;
  const { measurePass, found } = lookUpSizes(context, 'height', `${shared.size?.width}`);
  layout.measurePass = measurePass;
  for (const fragment of cyclic) {
    const auto = found?.get(fragment.box);
    if (auto && shared.size)
      impose(fragment, getUsedHeight(fragment.box, shared.size.height), auto.height, layout);
    else fragment.constraints = { ...fragment.constraints, size: undefined, isMeasured: true };
  }
}
