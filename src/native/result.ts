import type { Item } from '../shared/conflicts.js';
import { watchReaders } from '../shared/foreign.js';
import { sayNeedsLayer } from '../shared/messages.js';
import { holdReports, report } from '../shared/report.js';
import type { Entry } from '../shared/table.js';
import { reportSplitVariables } from './theme.js';
import { reportUndrawnStyles } from './undrawn.js';
import type { NativeBody, NativeTable } from './table.js';

/** What a result of `tw()` was made from. The element layer draws from this. */
export interface Origin {
  table: NativeTable;
  items: readonly Item<NativeBody>[];
  platform: string;
}

/** Registered, so that the layer also serves a library that brings its own copy of the runtime. */
const ORIGIN = Symbol.for('strictwind.origin');

export function getOrigin(style: object): Origin | undefined {
  return (style as { [ORIGIN]?: Origin })[ORIGIN];
}

/** Makes a style for React Strict DOM's own elements that also leads the layer to its classes. */
export function createResult(origin: Origin, merge: (items: Origin['items']) => object): object {
  const style =
    process.env.NODE_ENV !== 'production' ? mergeAndWatch(origin, merge) : merge(origin.items);
  return Object.defineProperty(style, ORIGIN, { value: origin });
}

/**
 * What React Strict DOM cannot draw, the layer often can, and `tw()` does not know which will get its
 * result. React Strict DOM reads `$$theme` from every style that it draws, so the messages wait for that.
 */
function mergeAndWatch(
  { table, items, platform }: Origin,
  merge: (items: Origin['items']) => object,
): object {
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
