import { sayMissing, sayUnknown } from './messages.js';
import { quote } from './report.js';
import { parseRuntimeClass } from './runtime-value.js';
import { createSpeller, type Speller } from './speller.js';
import type { Notes } from './table.js';
import { findMisread, findRemoved } from './tailwind-3.js';

/** A suggestion searches every name that Tailwind knows, so a flood of errors goes without. */
const MAX_SUGGESTIONS = 500;

interface Index {
  speller: Speller;
  reasons: Map<string, string>;
  suggestions: number;
}

const indexes = new WeakMap<Notes, Index>();

function getIndex(notes: Notes): Index {
  let index = indexes.get(notes);
  if (!index) {
    index = { speller: createSpeller(notes.vocabulary), reasons: new Map(), suggestions: 0 };
    for (const [reason, names] of Object.entries(notes.skipped)) {
      for (const name of names) index.reasons.set(name, reason);
    }
    indexes.set(notes, index);
  }
  return index;
}

/** Whether the table has left a class out on purpose. */
export const isSkipped = (name: string, notes: Notes): boolean => getIndex(notes).reasons.has(name);

/**
 * Says why a class is not in the table, or nothing if it has nothing to do on this platform.
 * `bare` is the class without its platform variants.
 */
export function explainMiss(
  name: string,
  bare: string,
  notes: Notes,
  saySkipped: (name: string, reason: string, prefix: string) => string,
): string | undefined {
  const index = getIndex(notes);
  const runtime = parseRuntimeClass(bare);
  const keys = [name, bare, ...(runtime?.keys ?? [])];
  const reason = keys.map((key) => index.reasons.get(key)).find((found) => found !== undefined);
  if (reason === '') return undefined;
  const misread = findMisread(name);
  if (misread) return misread.message;
  if (reason) return saySkipped(name, reason, notes.vocabulary.prefix);
  if (runtime && !runtime.value) {
    return `${quote(name)} is skipped: what stands in its brackets is not one CSS value.`;
  }
  if (index.speller.knows(name) && !notes.rejected?.includes(name))
    return sayMissing(name, notes.predeclared);
  const removed = findRemoved(name);
  if (removed) return removed.message;
  const canSuggest = index.suggestions++ < MAX_SUGGESTIONS;
  const message = sayUnknown(name, canSuggest ? index.speller.suggest(name) : undefined);
  return notes.predeclared && !message.endsWith('?')
    ? `${message} If your own theme defines it, run "strictwind generate" or add a bundler plugin to get an app table.`
    : message;
}
