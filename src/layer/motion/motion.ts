import type { Size } from '../document/node.js';
import type { HostStyle } from '../style/host-style.js';
import type { Animation } from '../style/motion.js';
import type { Transition } from './transition.js';

/** All that decides how one host moves. */
export interface Motion extends Transition {
  /** The host's own. */
  style: HostStyle;
  animation: Animation | undefined;
  /** The border box, if it has been measured. */
  size?: Size;
  /** Set while a transition keeps it displayed. */
  leavesIn?: number;
}
