import type { Entry, Table } from './table.js';

/** A style that is no class: from `css.create()` or `vars()`. */
export interface Foreign {
  style: Readonly<Record<string, unknown>>;
  group?: undefined;
}

export type Item<Body> = Entry<Body> | Foreign;

/** Makes the function that drops each class of which a later one sets everything. */
export function createConflictFilter<Body>(
  table: Table<Body>,
): (items: readonly Item<Body>[]) => Item<Body>[] {
  // A group is taken if it carries the current call's number, so nothing is cleared between calls.
  const takenIn = new Float64Array(table.groups.length);
  let call = 0;

  function take(group: number): void {
    takenIn[group] = call;
    const covered = table.covers[group];
    if (covered)
      for (let index = 0; index < covered.length; index++) takenIn[covered[index]!] = call;
  }

  return (items) => {
    call++;
    // A borrowed `web:x` beats a plain `x` wherever it stands, and leaves other platform classes be.
    for (let index = 0; index < items.length; index++) {
      const item = items[index] as Entry<Body>;
      if (item.isBorrowed) take(item.group);
    }
    const kept: Item<Body>[] = [];
    for (let index = items.length; index-- > 0;) {
      const item = items[index]!;
      if (item.group === undefined || item.group < 0) kept.push(item);
      else if (item.isBorrowed ? !isShadowed(item, kept) : takenIn[item.group] !== call) {
        take(item.group);
        kept.push(item);
      }
    }
    return kept.reverse();
  };

  function isShadowed(entry: Entry<Body>, later: readonly Item<Body>[]): boolean {
    const level = (other: Entry<Body>): number => Math.floor(other.rank / table.groups.length);
    return (later as Entry<Body>[]).some(
      (other) =>
        level(other) === level(entry) &&
        (other.group === entry.group || table.covers[other.group]?.includes(entry.group)),
    );
  }
}
