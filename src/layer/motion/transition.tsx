/** CSS Transitions 1, on React Native's Animated. */
import { useState } from 'react';
import { Animated } from 'react-native';
import { report } from '../../shared/report.js';
import { isEqual, memoize } from '../cache.js';
import { wasPainted, type ElementNode } from '../document/node.js';
import type { Computed } from '../style/compute.js';
import { listTransitioned, readTiming, TRANSITIONED } from '../style/motion.js';
import { createValues, isAuto, type Values } from '../style/values.js';
import { readEasing } from './easing.js';
import { toHostKey } from '../style/host-style.js';
import {
  animate,
  canAnimate,
  getInitial,
  mix,
  NATIVE_COLOR,
  suitsNativeDriver,
  type Animatable,
} from './interpolate.js';
import { Player, type Playing } from './player.js';

export interface Targets {
  values: Values;
  /** For each property that is to move when it changes. */
  timings: Readonly<Record<string, string>>;
  hasText?: boolean;
  /** It has `visibility: hidden`, which an opacity of 0 stands for. */
  isHidden?: boolean;
}

export interface Transition {
  /** Of the element, for a message. */
  name: string;
  node: ElementNode;
  /** Called only once there is another such function, since most elements never change. */
  getTargets: () => Targets;
  /** For those that it had before it had a transition. */
  getInitial?: () => Targets;
  isRtl: boolean;
  /** The native driver can reach it. A nested `Text` has no view. */
  hasView: boolean;
}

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
  return { values, timings, hasText, isHidden: placed.visibility === 'hidden' };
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
  /** For the values that it has come to, or is on its way to. */
  getTargets?: () => Targets;
  moves?: Move[];
  isNative?: boolean;
}

/** A view that the native driver has moved cannot go back to the other, which alone moves lengths. */
function mayNeedScript({ timings }: Targets): boolean {
  return Object.keys(timings).some(
    (key) => TRANSITIONED.test(key) && !/^(opacity|transform)$|olor$/.test(key),
  );
}

function start(
  last: Run,
  { name, node, getTargets, hasView }: Transition,
  driver: boolean | undefined,
): Run {
  // Section 3: what it was drawn with before its first frame was a guess, and nobody has seen that.
  if (!wasPainted(node)) return { getTargets };
  const targets = getTargets();
  const { values, timings } = targets;
  const before = last.getTargets?.().values;
  const moves = new Map<string, Move>();
  for (const [key, timing] of before ? Object.entries(timings) : []) {
    const running = last.moves?.find(({ stops, share }) => stops[key] && share < 1);
    const from = running
      ? mix(key, running.stops[key]!, running.share)
      : (before![key] ?? getInitial(key));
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
    if (driver && !suitsNativeDriver(key, stops) && !NATIVE_COLOR.test(key)) continue;
    if (!moves.has(timing))
      moves.set(timing, { stops: {}, progress: new Animated.Value(0), timing, share: 0 });
    moves.get(timing)!.stops[key] = stops;
  }
  if (moves.size === 0) return { getTargets };
  const all = [...moves.values()];
  const isNative =
    driver ??
    (hasView &&
      !mayNeedScript(targets) &&
      all.every(({ stops }) =>
        Object.entries(stops).every((entry) => suitsNativeDriver(...entry)),
      ));
  return { getTargets, moves: all, isNative };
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

function playAll(moves: readonly Move[], isNative: boolean, isRtl: boolean): Playing {
  function playMoves(): () => void {
    const stoppers = moves.map((move) => play(move, isNative));
    return () => stoppers.forEach((stop) => stop());
  }
  const entries = moves.flatMap(({ stops, progress }) =>
    Object.entries(stops).map(([key, pair]) => [
      toHostKey(key, isRtl),
      animate(key, pair, progress),
    ]),
  );
  const player = <Player key="transition" play={playMoves} deps={[moves]} />;
  return { style: Object.fromEntries(entries), isNative, player };
}

const hasChanged = (last: Run, { getTargets }: Transition): boolean =>
  last.getTargets !== getTargets && !isEqual(last.getTargets?.().values, getTargets().values);

/** `driver` says whether the host is on the native one, if that is settled. */
export function useTransition(
  transition: Transition | undefined,
  driver?: boolean,
): Playing | undefined {
  const [last, setRun] = useState<Run>({
    getTargets: transition?.getInitial ?? transition?.getTargets,
  });
  let run = last;
  if (transition && hasChanged(last, transition)) setRun((run = start(last, transition, driver)));
  else if (run.moves && driver !== undefined && driver !== run.isNative)
    setRun((run = { getTargets: run.getTargets }));
  return run.moves && playAll(run.moves, run.isNative!, transition!.isRtl);
}
