/**
 * CSS Sizing 3, section 5.2.1: a height in percent counts as `auto` while its parent's height is worked out. A stretched
 * parent is measured for such a child, which must not make it higher or lower in turn, or the two would chase each other.
 */
import type { Box } from '../boxes/box.js';
import {
  getInsets,
  hasAutoMargin,
  hasPercent,
  isCalculation,
  type Values,
} from '../style/values.js';
import { takesRoom, type FormattingContext, type Fragment, type Layout } from './constraints.js';
import { lookUpSizes } from './measure-pass.js';
import { widen } from './overflow.js';
import { readLength } from './percentages.js';
import { PLENTY } from './sizing.js';
import { getShare } from './yoga.js';

type ChildFragment = Extract<Fragment, { kind: 'box' }>;

/** `h-full` becomes growing or stretching, and a limit that is no calculation is dropped. They need no measure. */
function isCyclic(fragment: Fragment): fragment is ChildFragment {
  if (!takesRoom(fragment) || fragment.kind !== 'box') return false;
  // A cell has a height of its own to take a share of.
  if (fragment.constraints.cell) return false;
  const { height, minHeight, maxHeight, flexBasis } = fragment.box.style.values;
  const isOverruled = fragment.constraints.mode === 'column' && hasPercent(flexBasis);
  return (
    (hasPercent(height) && height !== '100%' && !isOverruled) ||
    [minHeight, maxHeight].some(isCalculation)
  );
}

function getUsedHeight({ style: { values } }: Box, auto: number, whole: number): number {
  const read = (key: string): number | undefined => readLength(values[key], whole);
  const limited = Math.min(read('height') ?? auto, read('maxHeight') ?? Infinity);
  return Math.max(limited, read('minHeight') ?? 0, getInsets(values).height);
}

const AUTO = { height: 'auto', minHeight: 0, maxHeight: PLENTY };

/** A box's heights in percent, as they count while its parent's height is worked out. */
const listAutoValues = ({ style: { values } }: Box): Values =>
  Object.fromEntries(Object.entries(AUTO).filter(([key]) => hasPercent(values[key])));

/** So much that other items grow only once this one is at its limit. */
const FIRST_TO_GROW = 1000;

/** Gives a child its height, in a way that asks only for `auto` of its parent. */
function impose(fragment: ChildFragment, height: number, auto: number, layout: Layout): void {
  const { flexDirection, alignItems, justifyContent } = layout.container;
  const { values } = fragment.box.style;
  const { mode } = fragment.constraints;
  if (mode === 'column' && height > auto) {
    const extra = { ...listAutoValues(fragment.box), maxHeight: height, flexGrow: FIRST_TO_GROW };
    fragment.constraints = { ...fragment.constraints, extra };
  } else if (mode !== 'row') {
    const shown = layout.fragments.filter(takesRoom);
    const isAtEnd = justifyContent === 'flex-end' && flexDirection === 'column';
    widen(shown.at(isAtEnd ? 0 : -1)!, height - auto, Number(isAtEnd));
  } else if (!hasAutoMargin(values, 'height')) {
    widen(fragment, height - auto, getShare(values.alignSelf ?? alignItems));
  }
}

/** One measure pass finds how high such children are as `auto`. */
export function keepAutoContributions(context: FormattingContext, layout: Layout): void {
  const { box, shared } = context;
  if (shared.height !== 'stretched' || layout.measurePass || box.style.inner === 'table') return;
  const cyclic = layout.fragments.filter(isCyclic);
  if (cyclic.length === 0) return;
  const { measurePass, found } = lookUpSizes(context, 'height', `${shared.size?.width}`);
  layout.measurePass = measurePass;
  for (const fragment of cyclic) {
    const auto = found?.get(fragment.box);
    if (auto && shared.size) {
      const height = getUsedHeight(fragment.box, auto.height, shared.size.height);
      impose(fragment, height, auto.height, layout);
    } else {
      const extra = listAutoValues(fragment.box);
      fragment.constraints = { ...fragment.constraints, extra, isMeasured: true };
    }
  }
}
