import type { Style, Tw } from './api.js';
import { createConflictFilter, type Foreign, type Item } from './conflicts.js';
import { flatten } from './flatten.js';
import type { Lookup } from './lookup.js';
import { report } from './report.js';
import type { Table } from './table.js';
import { findMisread } from './tailwind-3.js';

/** A generation of the cache is full at this weight: about 4,000 strings of usual length. */
const GENERATION_WEIGHT = 1_000_000;

/** What a cached result weighs, beside one for each character of its classes. */
const RESULT_WEIGHT = 160;

/** What a run-time value adds. Most never come again, as those of a moving width do not. */
const VALUE_WEIGHT = 1_000;

/** `bg-[rgb(0, 0, 255)]`: a colour function from a template, with the spaces it came with. */
const SPACED_VALUE = /-\[[\w-]+\([^[\]]*\)\]/g;

export interface Platform<Body> {
  /** Runs on first use. */
  open: () => Lookup<Body>;
  /** Any other plain object holds classes and their conditions. */
  isStyle: (input: object) => boolean;
  merge: (items: readonly Item<Body>[]) => object;
  /** No class removes another, as in a `class` attribute. */
  keepsAll?: boolean;
}

/** The calls with several inputs, as a tree with one level for each input. */
interface Call {
  next?: Map<unknown, Call>;
  style?: Style;
}

export function createTw<Body>(table: Table<Body>, platform: Platform<Body>): Tw {
  const dropConflicts = createConflictFilter(table);
  const origins = new WeakMap<object, readonly Item<Body>[]>();
  let lookup: Lookup<Body> | undefined;
  let recent = new Map<unknown, Style>();
  let older = recent;
  let calls: Call = {};
  let weight = 0;

  function makeRoom(amount: number): void {
    if ((weight += amount) < GENERATION_WEIGHT) return;
    older = recent;
    recent = new Map();
    calls = {};
    weight = amount;
  }

  function merge(leaves: readonly (string | object)[]): Style {
    const { entries, derive } = (lookup ??= platform.open());
    const items: Item<Body>[] = [];
    for (const leaf of leaves) {
      if (typeof leaf === 'string') {
        const text = leaf.includes(')]') ? leaf.replace(SPACED_VALUE, joinWords) : leaf;
        const names = text.split(/\s+/);
        for (let index = 0; index < names.length; index++) {
          const name = names[index]!;
          const entry = name && (entries.get(name) ?? derive(name));
          if (!entry) continue;
          items.push(entry);
          if (entry.value) weight += VALUE_WEIGHT;
          if (process.env.NODE_ENV !== 'production') {
            const misread = findMisread(name);
            if (misread) report(misread.message);
          }
        }
      } else {
        for (const item of origins.get(leaf) ?? [{ style: leaf } as Foreign]) items.push(item);
      }
    }
    const kept = platform.keepsAll ? items : dropConflicts(items);
    const style = platform.merge(kept) as Style;
    origins.set(style, kept);
    return style;
  }

  function resolveString(text: string): Style {
    let style = recent.get(text);
    if (style) return style;
    style = older.get(text) ?? merge([text]);
    makeRoom(RESULT_WEIGHT + text.length);
    recent.set(text, style);
    return style;
  }

  const isResult = (input: object): boolean => origins.has(input);

  function resolve(args: readonly unknown[]): Style {
    const leaves = flatten(args, isResult, platform.isStyle);
    const first = leaves[0] ?? '';
    const isString = leaves.length < 2 && typeof first === 'string';
    if (isString && args.length === 1) return resolveString(first);
    let call = calls;
    for (const leaf of leaves) {
      let next = (call.next ??= new Map()).get(leaf);
      if (!next) call.next.set(leaf, (next = {}));
      call = next;
    }
    if (!call.style) {
      call.style = isString ? resolveString(first) : merge(leaves);
      for (const leaf of leaves) {
        // An earlier result weighs what its classes would, at 16 characters each.
        const length =
          typeof leaf === 'string' ? leaf.length : (origins.get(leaf)?.length ?? 8) * 16;
        makeRoom(RESULT_WEIGHT + length);
      }
    }
    return call.style;
  }

  function resolveCall(...args: unknown[]): Style {
    let call: Call | undefined = calls;
    for (let index = 0; index < args.length; index++) {
      if (args[index]) call = call?.next?.get(args[index]);
    }
    try {
      return call?.style ?? resolve(args);
    } catch (error) {
      // Only an input can throw here: a getter, or a revoked proxy.
      if (process.env.NODE_ENV !== 'production') report(`tw() could not read its input: ${error}`);
      return resolve(args.filter((input) => typeof input === 'string'));
    }
  }

  // Small enough to be inlined, and the rest array is then never made.
  return (input: unknown, ...rest: unknown[]): Style =>
    (rest.length === 0 && recent.get(input)) || resolveCall(input, ...rest);
}

function joinWords(text: string): string {
  return text.replace(/\s/g, '_');
}
