import type { HostStyle } from '../style/host-style.js';
import type { Animation } from '../style/motion.js';
import type { Size } from '../style/values.js';
import { useAnimation } from './animation.js';
import { useTransition, type Targets } from './transition.js';

export interface Motion {
  animation: Animation | undefined;
  targets: Targets | undefined;
  /** The border box, if it has been measured. */
  size?: Size;
  isRtl: boolean;
  hasText: boolean;
}

/** The styles to lay over a host's own, while a transition or an animation has any. */
export function useMotion({
  animation,
  targets,
  size,
  isRtl,
  hasText,
}: Motion): HostStyle | undefined {
  const keyframes = useAnimation(animation, size, isRtl, hasText);
  const transition = useTransition(targets, isRtl, keyframes?.isNative);
  return keyframes ? { ...transition, ...keyframes.style } : transition;
}
