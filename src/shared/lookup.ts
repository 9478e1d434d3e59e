import type { Entry, Table } from './table.js';

const PLATFORM_VARIANT = /(^|:)((?:(?:web|native|ios|android):)+)/;

/** `group` and `peer` set nothing: other elements' selectors look for them. */
export const MARKER_CLASS = /^([a-z]+:)?(group|peer)(\/[\w-]+)?$/;

export interface Lookup<Body> {
  entries: Map<string, Entry<Body>>;
  /** For a name that is no key of `entries`. */
  derive: (name: string) => Entry<Body> | undefined;
}

export function createLookup<Body>(
  table: Table<Body>,
  /** The platform variants that hold here. */
  platforms: readonly string[],
  onMiss: (name: string, bare: string) => Entry<Body> | undefined,
): Lookup<Body> {
  const entries = new Map<string, Entry<Body>>();
  for (const part of table.classes()) {
    for (const name in part) {
      const rank = entries.size;
      entries.set(name, { name, body: part[name]!, rank, group: table.groups[rank]! });
    }
  }

  function find(name: string): Entry<Body> | undefined {
    const runtime = entries.has(name) ? undefined : table.parseValue?.(name);
    if (!runtime?.value) return entries.get(name);
    const entry = entries.get(runtime.keys[0]!) ?? entries.get(runtime.keys[1]!);
    return entry && { ...entry, name, key: entry.name, value: runtime.value };
  }

  function derive(name: string): Entry<Body> | undefined {
    const variants = PLATFORM_VARIANT.exec(name)?.[2]!.slice(0, -1).split(':');
    if (variants?.some((variant) => !platforms.includes(variant))) return undefined;
    const found = find(name);
    if (found || !variants) return found ?? onMiss(name, name);

    // No table can hold every class once more for each platform, so `ios:x` borrows `x`.
    const bare = name.replace(PLATFORM_VARIANT, '$1');
    const entry = find(bare);
    if (!entry) return onMiss(name, bare);
    const level = platforms.indexOf(variants[0]!) + 1;
    return { key: bare, ...entry, name, rank: entry.rank + level * entries.size, isBorrowed: true };
  }

  return { entries, derive };
}
