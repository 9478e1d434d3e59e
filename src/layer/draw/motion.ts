import type { Animation } from '../style/motion.js';
import type { Size } from '../style/values.js';
import { useAnimation } from './animation.js';
import type { HostStyle } from './host-style.js';
import { useTransition, type Targets } from './transition.js';

/** The styles to lay over a host's own, while a transition or an animation has any. */
export function useMotion(
  animation: Animation | undefined,
  targets: Targets | undefined,
  size: Size | undefined,
  isRtl: boolean,
  hasText: boolean,
): HostStyle | undefined {
  const keyframes = useAnimation(animation, size, isRtl, hasText);
  const transition = useTransition(targets, isRtl, keyframes?.isNative);
  return keyframes ? { ...transition, ...keyframes.style } : transition;
}
