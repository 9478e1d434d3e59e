/** CSS Transitions 2: the style that an element enters from, and the display that it keeps while it leaves. */
import { STARTING } from '../../native/conditions.js';
import { cacheFor } from '../cache.js';
import type { Element } from '../document/node.js';
import { compute, type Computed } from './compute.js';
import type { Inherited } from './inherited.js';
import { listTransitioned, readTiming } from './motion.js';
import type { RuleSet } from './rule-set.js';

const getLeaving = cacheFor((style: Computed) =>
  cacheFor(({ outer, inner, isAtomic, values: { display } }: Computed): Computed => {
    const [duration, delay] = readTiming(style.values)!.split('|');
    return {
      ...style,
      outer,
      inner,
      isAtomic,
      values: { ...style.values, display },
      leavesIn: +duration! + +delay!,
    };
  }),
);

/** For a style that may be about to hide its element. */
export function holdDisplay(style: Computed, { node }: Element): Computed {
  const { values } = style;
  if (style.outer !== 'none' || !values.transitionBehavior) return style;
  const last = node.element.box?.style;
  const isHeld =
    node.stage === 'painted' &&
    last!.outer !== 'none' &&
    !node.state.hasLeft &&
    readTiming(values) !== undefined &&
    listTransitioned(values, ['display'], false).includes('display');
  return isHeld ? getLeaving(style)(last!) : style;
}

/** Nothing, where no rule has a say in it. */
export function computeStarting(
  sheet: RuleSet,
  element: Element,
  outer: Inherited,
): Computed | undefined {
  if (!sheet.conditions.includes(sheet.library.readCondition(STARTING))) return undefined;
  const { node } = element;
  const { state } = node;
  node.state = { ...state, isStarting: true };
  const style = compute(sheet, element, outer);
  node.state = state;
  return style;
}
