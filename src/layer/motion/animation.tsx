/** CSS Animations 1, on React Native's Animated. */
import { useMemo } from 'react';
import { Animated, Easing } from 'react-native';
import { dispatch } from '../events/dispatch.js';
import type { HostStyle } from '../style/host-style.js';
import type { Animation } from '../style/motion.js';
import { getRange, MAX_CYCLES, readFrames } from './keyframes.js';
import type { Motion } from './motion.js';
import { Player, type Playing } from './player.js';

interface Clock {
  progress: Animated.Value;
  phase: 'waiting' | 'running' | 'over';
  hasStarted?: boolean;
  /** It was stopped on its way. */
  isPaused?: boolean;
  /** Its styles, and what they were worked out from. */
  frames?: { source: string; style: HostStyle; isNative: boolean };
}

/** Runs a clock from where it stands, and gives the function that stops it. */
function run(
  clock: Clock,
  animation: Animation,
  useNativeDriver: boolean,
  onEnd: () => void,
): () => void {
  const { progress } = clock;
  const { duration, count } = animation;
  const [from, to] = getRange(animation);
  let running: Animated.CompositeAnimation | undefined;
  let isStopped = false;
  function play(share: number): void {
    const timing = Animated.timing(progress, {
      toValue: 1,
      duration: (to - from) * duration * (1 - share),
      easing: Easing.linear,
      useNativeDriver,
      isInteraction: false,
    });
    const loops = count > MAX_CYCLES;
    const iterations = count === Infinity ? -1 : Math.round(count / (to - from));
    if (share === 0) progress.setValue(0);
    running = loops && share === 0 ? Animated.loop(timing, { iterations }) : timing;
    running.start(({ finished }) => finished && (loops && share > 0 ? play(0) : onEnd()));
  }
  if (clock.isPaused) progress.stopAnimation((share) => isStopped || play(share));
  else play(0);
  return () => {
    isStopped = true;
    running?.stop();
  };
}

/** Takes a clock through its phases, with their events. Gives the function that stops it. */
function play(clock: Clock, { node, animation }: Motion, render: () => void): () => void {
  const { name, delay } = animation!;
  let stop: (() => void) | undefined;
  function enter(phase: Clock['phase'], event: string): void {
    const isNew = phase !== clock.phase;
    clock.phase = phase;
    if (isNew) render();
    dispatch(node, `Animation${event}`, { animationName: name });
  }
  function start(): void {
    if (!clock.hasStarted) enter('running', 'Start');
    clock.hasStarted = true;
    stop = run(clock, animation!, clock.frames!.isNative, () => enter('over', 'End'));
  }
  const timer = clock.phase === 'waiting' ? setTimeout(start, delay) : void start();
  return () => {
    clearTimeout(timer);
    clock.isPaused ||= stop !== undefined && node.element.box!.style.animation?.isPaused;
    stop?.();
  };
}

function follow(clock: Clock, motion: Motion, isHeld: boolean, render: () => void): Playing {
  const { tracks, direction, needsSize, fill, isPaused } = motion.animation!;
  // A change of other styles gives new objects, and must not start the animation again.
  const source = JSON.stringify([tracks, direction, needsSize && motion.size, motion.isRtl]);
  if (clock.frames?.source !== source) {
    const frames = readFrames(motion, isHeld);
    clock.frames = { source, style: frames.follow(clock.progress), isNative: frames.isNative };
  }
  const { style, isNative } = clock.frames;
  const fills = fill === 'both' || fill === (clock.phase === 'waiting' ? 'backwards' : 'forwards');
  const player = !isPaused && (
    <Player
      key="animation"
      play={() => (clock.phase === 'over' ? undefined : play(clock, motion, render))}
      deps={[clock, isNative]}
    />
  );
  return { style: clock.phase === 'running' || fills ? style : undefined, isNative, player };
}

/** `isHeld`: the host is on the native driver. `render` renders its component again. */
export function useAnimation(
  motion: Motion,
  isHeld: boolean,
  render: () => void,
): Playing | undefined {
  const { animation } = motion;
  const clock = useMemo(
    (): Clock | undefined =>
      animation && {
        progress: new Animated.Value(0),
        phase: animation.delay > 0 ? 'waiting' : 'running',
      },
    [animation?.name, animation?.duration, animation?.delay, animation?.count],
  );
  return clock && follow(clock, motion, isHeld, render);
}
