/** A box in a view that the layer does not lay out. */
import { remember } from '../cache.js';
import type { Constraints } from './constraints.js';

export const FOREIGN: Constraints = { mode: 'foreign', height: 'definite' };

/** For a view that does not stretch its children across. */
export const FOREIGN_ALIGNING: Constraints = { ...FOREIGN, align: 'flex-start', mayBeFitted: true };

const guessed = new Map<string, Constraints>();

/** For a view of which the flex direction and alignment are known. */
export function guessConstraints(direction: unknown, align: unknown): Constraints {
  if (typeof direction !== 'string') return FOREIGN;
  const mode = direction.startsWith('row') ? 'row' : 'column';
  const known = typeof align === 'string' ? align : undefined;
  return remember(guessed, mode + known, () => ({
    ...FOREIGN,
    mode,
    align: known,
    isBounded: true,
    mayBeFitted: mode === 'row',
  }));
}
