/** CSS Animations 1, section 3: keyframes as styles that follow one clock. */
import type { Animated } from 'react-native';
import { TRANSFORM_PARTS } from '../../native/transform.js';
import { report } from '../../shared/report.js';
import { resolvePercent } from '../style/lengths.js';
import {
  getInitial,
  alignStops,
  animate,
  canAnimate,
  mix,
  NATIVE_COLOR,
  suitsNativeDriver,
  type Animatable,
} from './interpolate.js';
import type { Animation, Stop } from '../style/motion.js';
import type { Size, Value } from '../style/values.js';
import { readEasing, readSteps } from './easing.js';
import { toHostKey, type HostStyle } from '../style/host-style.js';
import type { Motion } from './motion.js';

/** The native driver knows no easing between two stops, so a curve becomes this many straight pieces. */
const PIECES = 32;

/** Of a cycle: the time that a jump takes. */
const INSTANT = 1e-6;

/** Where a finite animation has more cycles than this, it is played as a loop of whole ones. */
export const MAX_CYCLES = 20;

type Sample = [time: number, value: Animatable];

function toPoints(value: Value, size: Size): string {
  return `${value}`.replace(
    /translate([XY])\((-?[\d.]+%)\)/g,
    (_, axis: string, share: string) =>
      `translate${axis}(${resolvePercent(share, axis === 'X' ? size.width : size.height)}px)`,
  );
}

/** One cycle of one property, from 0 to 1. */
function sampleCycle(key: string, stops: readonly Stop[], values: readonly Animatable[]): Sample[] {
  const samples: Sample[] = [];
  stops.slice(0, -1).forEach(({ offset, easing }, index) => {
    const length = stops[index + 1]!.offset - offset;
    const steps = readSteps(easing)?.count;
    const count = steps ?? (easing === 'linear' ? 1 : PIECES);
    const ease = readEasing(easing);
    for (let piece = 0; piece < count; piece++) {
      const value = mix(
        key,
        [values[index]!, values[index + 1]!],
        piece === 0 && !steps ? 0 : ease(piece / count),
      );
      samples.push([offset + (length * piece) / count, value]);
      if (steps) samples.push([offset + (length * (piece + 1)) / count - INSTANT, value]);
    }
  });
  return [...samples, [1, values.at(-1)!]];
}

/** Several cycles one after another, each in its direction. */
function repeat(cycle: readonly Sample[], cycles: number, direction: string): Sample[] {
  return Array.from({ length: cycles }, (_, index) => {
    const isReversed =
      direction.endsWith('reverse') !== (direction.startsWith('alternate') && index % 2 === 1);
    const samples = isReversed
      ? cycle.map(([time, value]): Sample => [1 - time, value]).reverse()
      : cycle;
    return samples.map(([time, value]): Sample => [
      index + Math.max(time, index > 0 ? INSTANT : 0),
      value,
    ]);
  }).flat();
}

/** The stretch of an animation, in cycles, over which a clock runs once. */
export function getRange({
  duration,
  delay,
  count,
  direction,
}: Animation): [from: number, to: number] {
  const period = direction.startsWith('alternate') ? 2 : 1;
  // A negative delay starts the animation part of the way in.
  const skipped = Math.max(0, -delay) / duration;
  return count > MAX_CYCLES
    ? [skipped % period, (skipped % period) + period]
    : [Math.min(skipped, count), count];
}

export interface Frames {
  /** Gives the styles for a clock. */
  follow: (progress: Animated.Value) => HostStyle;
  isNative: boolean;
}

export function readFrames(
  { animation, size, isRtl, hasView, targets }: Motion,
  isHeld: boolean,
): Frames {
  const { hasText } = targets;
  const { tracks, direction, needsSize } = animation!;
  const [from, to] = getRange(animation!);
  const playable: [key: string, values: Animatable[], inputRange: number[]][] = [];
  let isNative = hasView;

  for (const [name, stops] of Object.entries(tracks)) {
    const key = TRANSFORM_PARTS.includes(name) ? 'transform' : name;
    const given = stops.map(({ value = getInitial(key) }) =>
      key === 'transform' && size && needsSize ? toPoints(value!, size) : value,
    );
    if (
      given.includes(undefined) ||
      !canAnimate(key, given as Value[]) ||
      (key === 'color' && !hasText)
    ) {
      if (process.env.NODE_ENV !== 'production') {
        report(
          key === 'color'
            ? 'keyframes change the colour of text on native only on a text element itself. Put the animation on that element.'
            : `keyframes cannot move ${key} on native between ${given.map((value) => `"${value ?? 'auto'}"`).join(' and ')}: Animated needs values in one unit.`,
        );
      }
      continue;
    }
    const values = alignStops(key, given as Value[]);
    const suits = suitsNativeDriver(key, values);
    // One view cannot be moved by both drivers.
    if (isHeld && !suits && !NATIVE_COLOR.test(key)) continue;
    const samples = repeat(sampleCycle(key, stops, values), Math.ceil(to), direction);
    const inputRange = samples.map(([time]) => (time - from) / (to - from || 1));
    playable.push([key, samples.map(([, value]) => value), inputRange]);
    isNative &&= suits;
  }

  function follow(progress: Animated.Value): HostStyle {
    const style: HostStyle = {};
    for (const [key, values, inputRange] of playable) {
      const animated = animate(key, values, progress, inputRange);
      if (key === 'transform') style.transform = [style.transform ?? [], animated].flat();
      else style[toHostKey(key, isRtl)] = animated;
    }
    return style;
  }
  return { follow, isNative: isNative || isHeld };
}
