import type { Item } from '../shared/conflicts.js';
import { watchReaders } from '../shared/foreign.js';
import { sayNeedsLayer } from '../shared/messages.js';
import { holdReports, report } from '../shared/report.js';
import type { Entry } from '../shared/table.js';
import { reportSplitVariables } from './theme.js';
import { reportUndrawnStyles } from './undrawn.js';
import type { NativeBody, NativeTable } from './table.js';
import { isAssignment } from './keys.js';
import { addMarks } from './marks.js';

/** What a result of `tw()` was made from. The element layer draws from this. */
export interface Origin {
  table: NativeTable;
  items: readonly Item<NativeBody>[];
  platform: string;
  tableNumber: number;
  /** It was read from a `className`, and not by `tw()`. */
  isClassName?: boolean;
}

/** Registered, so that the layer also serves a library that brings its own copy of the runtime. */
const ORIGIN = Symbol.for('strictwind.origin');

/** Spares the lazy results a trap for each question. */
const origins = new WeakMap<object, Origin>();

export function getOrigin(style: object): Origin | undefined {
  return origins.get(style) ?? (style as { [ORIGIN]?: Origin })[ORIGIN];
}

type Merge = (items: Origin['items']) => object;

let latest: Origin | undefined;

/** Its table serves an element that has no result of its own, and none above it. */
export const getLatestOrigin = (): Origin | undefined => latest;

let isDeferred = false;

/** The element layer reads a result's classes alone. Where it is loaded, the rest waits for somebody to look. */
export function deferResults(): void {
  isDeferred = true;
}

/** Then the result is a list, with the theme as a style of its own. */
function setsVariables(item: Item<NativeBody>): boolean {
  if (item.group === undefined) return Boolean(item.style.$$theme);
  for (let index = 0; index < item.body.length; index++)
    for (const key in item.body[index]![1]) if (isAssignment(key)) return true;
  return false;
}

function mark(style: object, { tableNumber, items }: Origin): void {
  addMarks(
    style,
    tableNumber,
    items.map((item) => (item.group === undefined ? '' : item.name)).join(' '),
  );
}

const TRAPS = [
  'get',
  'has',
  'ownKeys',
  'getOwnPropertyDescriptor',
  'getPrototypeOf',
  'preventExtensions',
] as const;

/** An object that is completed when anything but its origin is first read. */
function createLazily(origin: Origin, merge: Merge): object {
  const handler: Record<string, unknown> = {};
  for (const trap of TRAPS)
    handler[trap] = (style: object, key: unknown): unknown => {
      if (key !== ORIGIN) {
        for (const one of TRAPS) delete handler[one];
        mark(Object.assign(style, merge(origin.items)), origin);
      }
      return Reflect[trap](style, key as string);
    };
  const result = new Proxy(Object.defineProperty({}, ORIGIN, { value: origin }), handler);
  origins.set(result, origin);
  return result;
}

/** For the element layer alone. */
export const createBareResult = (origin: Origin): object =>
  Object.defineProperty({}, ORIGIN, { value: origin });

/** Makes a style for React Strict DOM's own elements that also leads the layer to its classes. */
export function createResult(origin: Origin, merge: Merge): object {
  latest = origin;
  const isProduction = process.env.NODE_ENV === 'production';
  if (isProduction && isDeferred && !origin.items.some(setsVariables))
    return createLazily(origin, merge);
  const style =
    process.env.NODE_ENV !== 'production' ? mergeAndWatch(origin, merge) : merge(origin.items);
  mark(Array.isArray(style) ? style[0] : style, origin);
  return Object.defineProperty(style, ORIGIN, { value: origin });
}

/**
 * What React Strict DOM cannot draw, the layer often can, and `tw()` does not know which will get its
 * result. React Strict DOM reads `$$theme` from every style that it draws, so the messages wait for that.
 */
function mergeAndWatch({ table, items, platform }: Origin, merge: Merge): object {
  const [style, messages] = holdReports(() => merge(items));
  let isReported = false;
  let isRsdReading = false;
  function get(): undefined {
    isRsdReading = true;
    if (isReported) return;
    isReported = true;
    for (const item of items) {
      if (item.group === undefined) {
        if (item.style.$$theme) reportSplitVariables(item.style, table);
        continue;
      }
      const reason = findReason(table, item);
      if (reason) report(item.name, () => sayNeedsLayer(item.name, reason));
    }
    reportUndrawnStyles(table, items, platform);
    for (const message of messages) report(...message);
  }
  function isExpected(): boolean {
    const wasReading = isRsdReading;
    isRsdReading = false;
    return wasReading;
  }
  const own = Array.isArray(style) ? style[0] : style;
  Object.defineProperty(own, '$$theme', { get });
  // React Strict DOM drops it, and any copy has it, also one that has lost its marks.
  own.willChange ??= undefined;
  watchReaders(own, 'boxSizing', items, isExpected);
  return style;
}

const reasons = new WeakMap<NativeTable, Map<string, string>>();

function findReason(
  table: NativeTable,
  { name, key = name }: Entry<NativeBody>,
): string | undefined {
  if (!reasons.has(table)) {
    const lists = Object.entries(table.notes?.layerOnly ?? {});
    reasons.set(
      table,
      new Map(lists.flatMap(([reason, all]) => all.map((name) => [name, reason]))),
    );
  }
  return reasons.get(table)!.get(key);
}
