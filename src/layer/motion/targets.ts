/** CSS Transitions 1, section 3: the values that a host is to come to, and which of them move on the way. */
import { memoize } from '../cache.js';
import type { Computed } from '../style/compute.js';
import { listTransitioned, readTiming, TRANSITIONED } from '../style/motion.js';
import { createValues, type Values } from '../style/values.js';

export interface Targets {
  values: Values;
  /** For each property that is to move when it changes. */
  timings: Readonly<Record<string, string>>;
  hasText?: boolean;
  /** It has `visibility: hidden`, which an opacity of 0 stands for. */
  isHidden?: boolean;
  /** It has `display: none`, or no host, so nothing moves from or to these. */
  isAbsent?: boolean;
}

export const NOT_RENDERED: Targets = { values: {}, timings: {}, isAbsent: true };

const isTransitioned = memoize((key) => TRANSITIONED.test(key));

/** Layout changes lengths too, and those changes are not the author's. */
export function readTargets(style: Computed, placed: Values, hasText: boolean): Targets {
  const values = createValues();
  for (const key in placed) {
    const isOwn = key === 'transform' || placed[key] === style.values[key];
    if (isOwn && placed[key] !== undefined && isTransitioned(key)) values[key] = placed[key];
  }
  const timings: Record<string, string> = {};
  const timing = readTiming(style.values);
  const { color, colorTransition, direction } = style.inherited.text;
  if (timing) {
    const all = [...Object.keys(values), 'opacity', 'transform', 'backgroundColor'];
    for (const key of listTransitioned(style.values, all, direction === 'rtl'))
      timings[key] = timing;
  }
  if (hasText) values.color = color;
  if (hasText && colorTransition) timings.color = colorTransition;
  return {
    values,
    timings,
    hasText,
    isHidden: placed.visibility === 'hidden',
    isAbsent: style.outer === 'none',
  };
}

export function readTextTargets({ inherited }: Computed): Targets {
  const { color, colorTransition } = inherited.text;
  return { values: { color }, timings: colorTransition ? { color: colorTransition } : {} };
}

export const wouldMove = (from: Targets | undefined, to: Targets | undefined): boolean =>
  from !== undefined &&
  to !== undefined &&
  Object.keys(to.timings).some((key) => from.values[key] !== to.values[key]);
