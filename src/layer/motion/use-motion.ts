import { useReducer, type ReactNode } from 'react';
import { Animated } from 'react-native';
import { type HostStyle } from '../style/host-style.js';
import type { Motion } from './motion.js';
import type { Value } from '../style/values.js';
import { useAnimation } from './animation.js';
import { getInitial } from './interpolate.js';
import { useTransition } from './transition.js';

interface Hold {
  /** The styles that the native driver has set on the host. */
  keys?: Set<string>;
  still?: Animated.Value;
}

/** A new state renders the component again, and keeps what is held. */
const renew = ({ hold }: { hold: Hold }): { hold: Hold } => ({ hold });

/** A style that does not move, as a value of the native driver's. */
function holdStill(hold: Hold, key: string, own: unknown): unknown {
  const still = (hold.still ??= new Animated.Value(0, { useNativeDriver: true }));
  const fix = (value: Value): unknown =>
    still.interpolate({ inputRange: [0, 1], outputRange: [value, value] as string[] });
  if (key !== 'transform') return fix((own as Value | undefined) ?? getInitial(key) ?? '#00000000');
  return [...((own as object[] | undefined) ?? []), { translateX: fix(0) }];
}

/**
 * The styles to lay over a host's own, and what to render after the host. Once the native driver has set a style,
 * React Native ignores what React gives for it, so from then on every value of that style goes through the driver.
 */
export function useMotion(motion: Motion): { overlay: HostStyle; players: ReactNode } | undefined {
  const [{ hold }, render] = useReducer(renew, { hold: {} });
  const isHeld = hold.keys !== undefined;
  const keyframes = useAnimation(motion, isHeld, render);
  const transition = useTransition(motion, isHeld || keyframes?.isNative);
  if (!keyframes && !transition && !isHeld) return undefined;

  const overlay = { ...transition?.style, ...keyframes?.style };
  if (keyframes?.isNative || transition?.isNative)
    for (const key in overlay) (hold.keys ??= new Set()).add(key);
  if (motion.targets.isHidden) delete overlay.opacity;
  for (const key of hold.keys ?? [])
    if (!isAnimated(overlay[key]))
      overlay[key] = holdStill(hold, key, overlay[key] ?? motion.style[key]);
  return { overlay, players: [keyframes?.player, transition?.player] };
}

function isAnimated(value: unknown): boolean {
  return Array.isArray(value)
    ? value.some((call: object) => Object.values(call).some(isAnimated))
    : typeof value === 'object';
}
