/** CSS Transitions 1, on React Native's Animated. */
import { useEffect, useState } from 'react';
import { Animated } from 'react-native';
import { report } from '../../shared/report.js';
import { isEqual } from '../cache.js';
import type { Computed } from '../style/compute.js';
import { listTransitioned, readTiming, TRANSITIONED } from '../style/motion.js';
import { isAuto, type Values } from '../style/values.js';
import { readEasing } from './easing.js';
import { toHostKey, type HostStyle } from '../style/host-style.js';
import {
  animate,
  canAnimate,
  getInitial,
  mix,
  suitsNativeDriver,
  type Animatable,
} from './interpolate.js';

export interface Targets {
  /** Of the element, for a message. */
  name: string;
  values: Values;
  /** For each property that is to move when it changes. */
  timings: Readonly<Record<string, string>>;
}

/** Layout changes lengths too, and those changes are not the author's. */
export function readTargets(
  name: string,
  style: Computed,
  placed: Values,
  hasText: boolean,
): Targets {
  const values: Values = {};
  for (const key in placed) {
    const isOwn = key === 'transform' || placed[key] === style.values[key];
    if (isOwn && TRANSITIONED.test(key)) values[key] = placed[key];
  }
  const timings: Record<string, string> = {};
  const timing = readTiming(style.values);
  const all = [...Object.keys(values), 'opacity', 'transform', 'backgroundColor'];
  for (const key of timing
    ? listTransitioned(style.values, all, style.inherited.text.direction === 'rtl')
    : [])
    timings[key] = timing!;
  const { color, colorTransition } = style.inherited.text;
  if (hasText) values.color = color;
  if (hasText && colorTransition) timings.color = colorTransition;
  return { name, values, timings };
}

/** The properties that move together. */
interface Move {
  stops: Record<string, [Animatable, Animatable]>;
  progress: Animated.Value;
  timing: string;
  /** How far it has come, so that the next can start from there. */
  share: number;
}

interface Run {
  /** The values that it has come to, or is on its way to. */
  values?: Values;
  moves?: Move[];
  isNative?: boolean;
}

function start(last: Run, { name, values, timings }: Targets, driver: boolean | undefined): Run {
  const moves = new Map<string, Move>();
  for (const [key, timing] of last.values ? Object.entries(timings) : []) {
    const running = last.moves?.find(({ stops, share }) => stops[key] && share < 1);
    const from = running
      ? mix(key, running.stops[key]!, running.share)
      : (last.values![key] ?? getInitial(key));
    const to = values[key] ?? getInitial(key);
    if (from === to || isAuto(from as string) || isAuto(to)) continue;
    const stops: Move['stops'][string] = [from!, to!];
    if (!canAnimate(key, stops)) {
      if (process.env.NODE_ENV !== 'production')
        report(
          `${name} changes its ${key} at once on native: Animated needs both ends in one unit. Give both as lengths, or both as percentages.`,
        );
      continue;
    }
    // One view cannot be moved by both drivers.
    if (driver && !suitsNativeDriver(key, stops) && !key.endsWith('Color')) continue;
    if (!moves.has(timing))
      moves.set(timing, { stops: {}, progress: new Animated.Value(0), timing, share: 0 });
    moves.get(timing)!.stops[key] = stops;
  }
  if (moves.size === 0) return { values };
  const all = [...moves.values()];
  const isNative =
    driver ??
    all.every(({ stops }) => Object.entries(stops).every((entry) => suitsNativeDriver(...entry)));
  return { values, moves: all, isNative };
}

function play(move: Move, useNativeDriver: boolean): () => void {
  const { progress } = move;
  const [duration, delay, easing] = move.timing.split('|') as [string, string, string];
  const listener = progress.addListener(({ value }) => (move.share = value));
  const animation = Animated.timing(progress, {
    toValue: 1,
    duration: +duration,
    delay: +delay,
    easing: readEasing(easing),
    useNativeDriver,
  });
  animation.start();
  return () => {
    animation.stop();
    progress.removeListener(listener);
  };
}

const IDLE: Run = {};

/** Gives the styles to lay over a host's own. `driver` says whether a running animation is on the native one. */
export function useTransition(
  targets: Targets | undefined,
  isRtl: boolean,
  driver?: boolean,
): HostStyle | undefined {
  const [last, setRun] = useState(targets ? { values: targets.values } : IDLE);
  let run = last;
  if (targets && !isEqual(last.values, targets.values))
    setRun((run = start(last, targets, driver)));
  else if (run.moves && driver !== undefined && driver !== run.isNative)
    setRun((run = { values: run.values }));
  const { moves, isNative = false } = run;

  useEffect(() => {
    const stoppers = moves?.map((move) => play(move, isNative));
    return stoppers && (() => stoppers.forEach((stop) => stop()));
  }, [moves, isNative]);

  const entries = moves?.flatMap(({ stops, progress }) =>
    Object.entries(stops).map(([key, pair]) => [
      toHostKey(key, isRtl),
      animate(key, pair, progress),
    ]),
  );
  return entries && Object.fromEntries(entries);
}
