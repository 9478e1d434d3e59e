interface Transformed {
  output?: { data?: { css?: { skipCache?: boolean } } }[];
}

interface Store {
  name?: string;
  get: (key: unknown) => Transformed | null | Promise<Transformed | null>;
  set: (key: unknown, value: Transformed) => unknown;
  clear: () => unknown;
}

export type CacheStores = readonly Store[] | ((metroCache: unknown) => readonly Store[]);

const isStylesheet = (value: Transformed | null): boolean =>
  Boolean(value?.output?.[0]?.data?.css?.skipCache);

/**
 * Metro keys a file by its own text, and a stylesheet depends on every source. Expo marks it as
 * not to be cached, but only Expo's own store heeds the mark.
 */
export function keepStylesheetsOut(stores: CacheStores): CacheStores {
  if (typeof stores === 'function')
    return (metroCache) => keepStylesheetsOut(stores(metroCache)) as Store[];
  return stores.map((store) => ({
    name: store.name ?? store.constructor.name,
    async get(key) {
      // A shared cache may hold one from before.
      const value = await store.get(key);
      return isStylesheet(value) ? null : value;
    },
    set: (key, value) => (isStylesheet(value) ? undefined : store.set(key, value)),
    clear: () => store.clear(),
  }));
}
