/** CSS Animations 1, on React Native's Animated. */
import { useEffect, useMemo, useState } from 'react';
import { Animated, Easing } from 'react-native';
import { TRANSFORM_PARTS } from '../../native/transform.js';
import { report } from '../../shared/report.js';
import { resolvePercent } from '../style/lengths.js';
import {
  getInitial,
  alignStops,
  animate,
  canAnimate,
  mix,
  suitsNativeDriver,
  type Animatable,
} from './interpolate.js';
import type { Animation, Stop } from '../style/motion.js';
import type { Size, Value } from '../style/values.js';
import { readEasing, readSteps } from './easing.js';
import { toHostKey, type HostStyle } from '../style/host-style.js';

/** The native driver knows no easing between two stops, so a curve becomes this many straight pieces. */
const PIECES = 32;

/** Of a cycle: the time that a jump takes. */
const INSTANT = 1e-6;

/** Where a finite animation has more cycles than this, it is played as a loop of whole ones. */
const MAX_CYCLES = 20;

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

interface Player {
  style: HostStyle;
  isNative: boolean;
  /** Starts it, and gives the function that stops it. */
  play: (onEnd: () => void) => () => void;
}

function createPlayer(
  animation: Animation,
  size: Size | undefined,
  isRtl: boolean,
  hasText: boolean,
): Player {
  const { tracks, duration, delay, count, direction } = animation;
  const loops = count > MAX_CYCLES;
  const period = direction.startsWith('alternate') ? 2 : 1;
  // A negative delay starts the animation part of the way in.
  const skipped = Math.max(0, -delay) / duration;
  const from = loops ? skipped % period : Math.min(skipped, count);
  const to = loops ? from + period : count;
  const progress = new Animated.Value(0);
  const style: HostStyle = {};
  let isNative = true;

  for (const [name, stops] of Object.entries(tracks)) {
    const key = TRANSFORM_PARTS.includes(name) ? 'transform' : name;
    const given = stops.map(({ value = getInitial(key) }) =>
      key === 'transform' && size ? toPoints(value!, size) : value,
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
    const samples = repeat(sampleCycle(key, stops, values), Math.ceil(to), direction);
    const inputRange = samples.map(([time]) => (time - from) / (to - from || 1));
    const animated = animate(
      key,
      samples.map(([, value]) => value),
      progress,
      inputRange,
    );
    if (key === 'transform') style.transform = [style.transform ?? [], animated].flat();
    else style[toHostKey(key, isRtl)] = animated;
    isNative &&= suitsNativeDriver(key, values);
  }

  function play(onEnd: () => void): () => void {
    progress.setValue(0);
    const timing = Animated.timing(progress, {
      toValue: 1,
      duration: (to - from) * duration,
      easing: Easing.linear,
      useNativeDriver: isNative,
      isInteraction: false,
    });
    const running = loops
      ? Animated.loop(timing, { iterations: count === Infinity ? -1 : Math.round(count / period) })
      : timing;
    running.start(({ finished }) => finished && onEnd());
    return () => running.stop();
  }
  return { style, isNative, play };
}

/** Gives the styles to lay over a host's own, while an animation has any. */
export function useAnimation(
  animation: Animation | undefined,
  measured: Size | undefined,
  isRtl: boolean,
  hasText: boolean,
): { style?: HostStyle; isNative: boolean } | undefined {
  const size = animation?.needsSize ? measured : undefined;
  // A change of other styles gives a new object, and must not start the animation again.
  const identity = animation && JSON.stringify([animation, `${animation.count}`, size, isRtl]);
  const player = useMemo(
    () => animation && createPlayer(animation, size, isRtl, hasText),
    [identity, hasText],
  );
  const [reached, setReached] = useState<{ player: Player; phase: 'running' | 'over' }>();
  const delay = animation?.delay ?? 0;

  useEffect(() => {
    if (!player) return undefined;
    let stop: (() => void) | undefined;
    function start(): void {
      if (delay > 0) setReached({ player: player!, phase: 'running' });
      stop = player!.play(() => setReached({ player: player!, phase: 'over' }));
    }
    const timer = delay > 0 ? setTimeout(start, delay) : void start();
    return () => {
      clearTimeout(timer);
      stop?.();
    };
  }, [player, delay]);

  if (!player) return undefined;
  const phase = reached?.player === player ? reached.phase : delay > 0 ? 'waiting' : 'running';
  const fills =
    animation!.fill === 'both' ||
    animation!.fill === (phase === 'waiting' ? 'backwards' : 'forwards');
  return {
    style: phase === 'running' || fills ? player.style : undefined,
    isNative: player.isNative,
  };
}
