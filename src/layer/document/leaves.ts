import { getOrigin, type Origin } from '../../native/result.js';
import { cacheFor, isEqual } from '../cache.js';
import { isMark, listMarked } from '../../native/marks.js';
import { report } from '../../shared/report.js';
import { isStyleProperty } from '../../shared/style-key.js';

/** Gives back the results of `tw()` in a library's copy, and what the library has added to them. */
const takeApart = cacheFor((style: object): object[] => {
  // Spreading a list gives its items under their indexes.
  const items = Object.entries(style).flatMap(([key, value]) =>
    isIndex(key) ? listLeaves(value) : [],
  );
  const results = [...new Set([...listMarked(style), ...items.filter(getOrigin)])];
  if (results.length === 0) {
    if (
      process.env.NODE_ENV !== 'production' &&
      Object.entries(style).some(([key, value]) => key === 'willChange' && value === undefined) &&
      'boxSizing' in style
    )
      report(
        'a result of tw() was spread and then flattened in a list, which loses its classes on native. Hand it on as it is, or in an array.',
      );
    return [style];
  }
  const parts = results.flat() as Record<string, unknown>[];
  const added = Object.entries(style).filter(
    ([key, value]) =>
      !isMark(key) &&
      !isIndex(key) &&
      !parts.some((part) => key in part && isEqual(part[key], value)),
  );
  const others = items.filter((item) => !parts.includes(item as never) && !results.includes(item));
  // A theme has been merged in too, if one of the results had `vars()`.
  const theme = '$$theme' in style ? added.filter(([key]) => !isStyleProperty(key)) : [];
  const rest = [
    added.filter((entry) => !theme.includes(entry)),
    theme.length > 0 ? [...theme, ['$$theme', 'theme']] : [],
  ];
  return [
    ...results,
    ...others,
    ...rest.filter(({ length }) => length > 0).map(Object.fromEntries),
  ];
});

const isIndex = (key: string): boolean => /^\d/.test(key);

/** The objects in a style prop. A result of `tw()` may be an array, and stays whole. */
export function listLeaves(style: unknown): readonly object[] {
  if (typeof style !== 'object' || !style) return NO_LEAVES;
  if (getOrigin(style)) return [style];
  return Array.isArray(style) ? style.flatMap(listLeaves) : takeApart(style);
}

const NO_LEAVES: readonly object[] = [];

/** Of the last result of `tw()`. */
export function findOrigin(leaves: readonly object[]): Origin | undefined {
  for (let index = leaves.length; index-- > 0;) {
    const origin = getOrigin(leaves[index]!);
    if (origin) return origin;
  }
  return undefined;
}

const listOwnClasses = cacheFor((leaf: object): readonly string[] => {
  const items = getOrigin(leaf)?.items ?? [];
  const names: string[] = [];
  for (let index = 0; index < items.length; index++) {
    const item = items[index]!;
    if (item.group !== undefined) names.push(item.name);
  }
  return names;
});

/** What an element's `class` attribute would hold. */
export function listClasses(leaves: readonly object[]): readonly string[] {
  return leaves.length === 1 ? listOwnClasses(leaves[0]!) : leaves.flatMap(listOwnClasses);
}
