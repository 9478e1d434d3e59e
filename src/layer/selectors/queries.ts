/** Media Queries 4, and the container queries of CSS Containment 3. */
import { DARK } from '../../native/conditions.js';
import { findClosest, getAncestor } from '../document/traversal.js';
import type { Condition, Matcher } from './condition.js';

export function readMediaQuery(query: string): Matcher {
  if (query === DARK) return (_, { environment }) => environment.isDark;
  if (query.includes('motion')) return (_, { environment }) => environment.prefersReducedMotion;
  if (query.includes('landscape'))
    return (_, { environment }) => environment.width > environment.height;
  const [, name, size] = /min-(width|height): ([\d.]+)/.exec(query)!;
  const [axis, limit] = [name as 'width' | 'height', Number(size)];
  return (_, { environment }) => environment[axis] >= limit;
}

/** The nearest container answers, or the nearest of that name. */
export function readContainerQuery(query: string): Condition {
  const [, name, axis, limit] = /^@container (?:(\S+) )?\(min-(\w+): ([\d.]+)/.exec(query)!;
  return {
    matches(element, { environment }) {
      const container = findClosest(getAncestor(element), ({ containerNames }) =>
        name ? containerNames?.includes(name) : containerNames,
      );
      if (!container) return false;
      // Its limits are in rem, which here follows the font scale. Until it is measured it counts as narrow.
      return (
        (container.node.state.size?.[axis as 'width' | 'height'] ?? 0) >=
        +limit! * environment.fontScale
      );
    },
    readsCircumstances: true,
    states: [],
    relations: [{ to: 'ancestor', conditions: [] }],
  };
}
