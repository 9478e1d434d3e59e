/** CSS Transitions 1, on React Native's Animated. */
import { useState } from 'react';
import { Animated } from 'react-native';
import { report } from '../../shared/report.js';
import { isEqual } from '../cache.js';
import type { ElementNode } from '../document/node.js';
import { TRANSITIONED } from '../style/motion.js';
import { isAuto } from '../style/values.js';
import type { Targets } from './targets.js';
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

export interface Transition {
  /** Of the element, for a message. */
  name: string;
  node: ElementNode;
  targets: Targets;
  /** Those that it had before anything moved. */
  initial?: Targets;
  /** Those of its starting style. */
  starting?: Targets;
  isRtl: boolean;
  /** The native driver can reach it. A nested `Text` has no view. */
  hasView: boolean;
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
  targets?: Targets;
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
  { name, node, targets, starting, hasView }: Transition,
  driver: boolean | undefined,
): Run {
  // Section 3: what it was drawn with before its first frame was a guess, and nobody has seen that.
  const isEntering = last.targets?.isAbsent;
  if (targets.isAbsent || (node.stage !== 'painted' && !isEntering && !last.moves))
    return { targets };
  const { values, timings } = targets;
  const before = (isEntering ? starting : last.targets)?.values;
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
  if (moves.size === 0) return { targets };
  const all = [...moves.values()];
  const isNative =
    driver ??
    (hasView &&
      !mayNeedScript(targets) &&
      all.every(({ stops }) =>
        Object.entries(stops).every((entry) => suitsNativeDriver(...entry)),
      ));
  return { targets, moves: all, isNative };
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

const hasChanged = (last: Run, { targets }: Transition): boolean =>
  last.targets?.isAbsent !== targets.isAbsent || !isEqual(last.targets?.values, targets.values);

/** `driver` says whether the host is on the native one, if that is settled. */
export function useTransition(
  transition: Transition | undefined,
  driver?: boolean,
): Playing | undefined {
  const [last, setRun] = useState<Run>({
    targets: transition?.initial ?? transition?.targets,
  });
  let run = last;
  if (transition && hasChanged(last, transition)) setRun((run = start(last, transition, driver)));
  else if (run.moves && driver !== undefined && driver !== run.isNative)
    setRun((run = { targets: run.targets }));
  return transition && run.moves && playAll(run.moves, run.isNative!, transition.isRtl);
}
