/** Keeps a result for as long as the object it was computed from. */
export function cacheFor<Key extends object, Result>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) results.set(key, (result = compute(key)));
    return result;
  };
}

const MAX_ENTRIES = 256;

/** Looks a key up in a map that starts afresh when it is full. */
export function remember<Result>(
  results: Map<string, Result>,
  key: string,
  compute: () => Result,
  limit = MAX_ENTRIES,
): Result {
  let result = results.get(key);
  if (result === undefined) {
    if (results.size >= limit) results.clear();
    results.set(key, (result = compute()));
  }
  return result;
}

/** For a function of a few names, such as those of properties. */
export function memoize<Result>(compute: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => results.get(key) ?? remember(results, key, () => compute(key));
}

/** Compares plain data by content, and anything else by identity. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  for (const key in a) if (!isEqual(a[key as never], b[key as never])) return false;
  for (const key in b) if (!(key in a) && b[key as never] !== undefined) return false;
  return true;
}
