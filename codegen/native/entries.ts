/** Which classes the native table holds, and why it skips the others. */
import { MARKER_CLASS } from '../../src/shared/lookup.js';
import type { Description } from '../describe/describe.js';
import type { Theme } from '../theme/load.js';
import { getNativeTranslator, type Translation } from './class.js';
import { getPage, type PageClass } from './page/page.js';

/** A utility, a class of the stylesheet, or a name that is both. */
export interface NativeEntry {
  name: string;
  /** Absent from a class of the stylesheet, which takes no part in conflicts. */
  description?: Description;
  /** Each source of rules in both dialects. One list for both where they agree. */
  parts: { rsd: Translation[]; layer: Translation[] }[];
  needsLayer: string;
}

function toPart({ rsd, layer }: PageClass): NativeEntry['parts'][number] {
  const printAll = (list: Translation[]): string => JSON.stringify(list.map(({ rules }) => rules));
  return { layer, rsd: printAll(rsd) === printAll(layer) ? layer : rsd };
}

/** Gives a class as native has it, or why it is skipped: `''` if it has nothing to do there. */
export function toNativeEntry(
  name: string,
  description: Description | undefined,
  theme: Theme,
): NativeEntry | string {
  const own = getPage(theme).classes.get(name);
  const entry: NativeEntry = { name, parts: [], needsLayer: '' };
  if (description) {
    const utility = getNativeTranslator(theme)(description);
    if (typeof utility === 'string' && !own?.layer.length) return utility;
    if (typeof utility !== 'string') {
      const layer = [utility.layer];
      const { rsd, needsLayer } = utility;
      entry.parts.push({
        layer,
        rsd: rsd === utility.layer ? layer : typeof rsd === 'string' ? [] : [rsd],
      });
      Object.assign(entry, { description, needsLayer });
    }
  } else if (own?.failure && own.layer.length === 0 && !MARKER_CLASS.test(name)) {
    return own.failure;
  }
  if (own) entry.parts.push(toPart(own));
  entry.needsLayer ||= own?.needsLayer ?? '';
  return entry;
}

/** `classes` are in Tailwind's order. `literals` are the classes that some selector looks for. */
export function listEntries(
  classes: readonly Description[],
  literals: readonly string[],
  theme: Theme,
): { kept: NativeEntry[]; skipped: Record<string, string[]> } {
  const named = new Map<string, Description | undefined>(classes.map((one) => [one.name, one]));
  for (const name of [...literals, ...getPage(theme).classes.keys()]) {
    // An object puts such a key first, which would upset the order.
    if (!named.has(name) && !/^(\d+|__proto__)$/.test(name)) named.set(name, undefined);
  }
  const kept: NativeEntry[] = [];
  const skipped: Record<string, string[]> = {};
  for (const [name, description] of named) {
    const entry = toNativeEntry(name, description, theme);
    if (typeof entry === 'string') (skipped[entry] ??= []).push(name);
    else kept.push(entry);
  }
  return { kept, skipped };
}
