import { getOrigin, type Origin } from '../../native/result.js';
import { cacheFor } from '../cache.js';

function addLeaves(style: unknown, leaves: object[]): object[] {
  if (typeof style !== 'object' || !style) return leaves;
  if (!Array.isArray(style) || getOrigin(style)) leaves.push(style);
  else for (const item of style) addLeaves(item, leaves);
  return leaves;
}

/** The objects in a style prop. A result of `tw()` may be an array, and stays whole. */
export function listLeaves(style: unknown): object[] {
  return typeof style === 'object' && style && !Array.isArray(style)
    ? [style]
    : addLeaves(style, []);
}

/** Of the last result of `tw()`. */
export function findOrigin(leaves: readonly object[]): Origin | undefined {
  for (let index = leaves.length; index-- > 0;) {
    const origin = getOrigin(leaves[index]!);
    if (origin) return origin;
  }
  return undefined;
}

const listOwnClasses = cacheFor(
  (leaf: object): readonly string[] =>
    getOrigin(leaf)?.items.flatMap((item) => (item.group === undefined ? [] : item.name)) ?? [],
);

/** What an element's `class` attribute would hold. */
export function listClasses(leaves: readonly object[]): readonly string[] {
  return leaves.length === 1 ? listOwnClasses(leaves[0]!) : leaves.flatMap(listOwnClasses);
}
