/** What an element has to keep track of, because its own selectors or those of other elements ask. */
import { cacheFor, memoize } from '../cache.js';
import type { StateName } from '../document/node.js';
import type { Condition, Relation } from '../selectors/condition.js';
import type { Library } from './rules.js';

export interface Watched {
  states: readonly StateName[];
  /** Set if some selector looks at its descendants: the states that it reads of them. */
  statesInside: readonly StateName[] | undefined;
  /** A later sibling's selector may look at it. */
  isAskedByLater: boolean;
}

const union = (a: readonly StateName[], b: readonly StateName[]): readonly StateName[] =>
  b.length === 0 ? a : [...new Set([...a, ...b])];

export function watchConditions(watched: Watched, conditions: readonly Condition[]): void {
  for (let index = 0; index < conditions.length; index++) {
    const { states, statesInside } = conditions[index]!;
    if (states.length > 0) watched.states = union(watched.states, states);
    if (statesInside) watched.statesInside = union(watched.statesInside ?? [], statesInside);
  }
}

/** Of the relations, those count that could lead to an element with this tag and these classes. */
export function watchRelations(
  watched: Watched,
  relations: readonly Relation[],
  tag: string,
  classes: readonly string[],
): void {
  const mayHold = ({ needs, matchesTag }: Condition): boolean =>
    (needs === undefined || classes.includes(needs)) && matchesTag?.(tag) !== false;
  for (let index = 0; index < relations.length; index++) {
    const { to, conditions } = relations[index]!;
    if (!conditions.every(mayHold)) continue;
    watchConditions(watched, conditions);
    watched.isAskedByLater ||= to === 'previous' || to === 'earlier';
  }
}

const getByTag = cacheFor(({ relations }: Library) =>
  memoize((tag): Watched => {
    const watched = { states: [], statesInside: undefined, isAskedByLater: false };
    watchRelations(watched, relations.get(undefined) ?? [], tag, []);
    return watched;
  }),
);

/** What any selector of the table may ask of an element with this tag and these classes. */
export function findWatched(library: Library, tag: string, classes: readonly string[]): Watched {
  const { states, statesInside, isAskedByLater } = getByTag(library)(tag);
  const watched = { states, statesInside, isAskedByLater };
  const { relations } = library;
  for (let index = 0; index < classes.length; index++) {
    const asking = relations.get(classes[index]);
    if (asking) watchRelations(watched, asking, tag, classes);
  }
  return watched;
}
