/** A box in a view that the layer does not lay out. */
import { remember } from '../cache.js';
import type { Slot } from './slot.js';

export const FOREIGN: Slot = { mode: 'foreign', height: 'definite', mayBeFitted: true };

/** For a view that does not stretch its children across. */
export const FOREIGN_ALIGNING: Slot = { ...FOREIGN, align: 'flex-start' };

const guessed = new Map<string, Slot>();

/** For a view of which the flex direction and alignment are known. */
export function guessSlot(direction: unknown, align: unknown): Slot {
  if (typeof direction !== 'string') return FOREIGN;
  const mode = direction.startsWith('row') ? 'row' : 'column';
  const known = typeof align === 'string' ? align : undefined;
  return remember(guessed, mode + known, () => ({
    ...FOREIGN,
    mode,
    align: known,
    isBounded: true,
  }));
}
