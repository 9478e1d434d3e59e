import { explainMiss } from './explain-miss.js';
import { report } from './report.js';
import type { Notes } from './table.js';

/** Time for a dev server to send the table that follows an edit. */
const GRACE_MS = 5_000;

let newest: Notes | undefined;

/** Says that a table has been loaded, in place of any earlier one. */
export function noteTable(notes: Notes | undefined): void {
  if (notes?.live) newest = notes;
}

/**
 * Metro and webpack deliver an edited file before the table with its new class. So a miss in a live
 * table counts only if no newer table follows; a newer one reports what it still lacks.
 */
export function reportMiss(...miss: Parameters<typeof explainMiss>): void {
  const [name, , notes] = miss;
  const show = (): void => report(name, () => explainMiss(...miss));
  if (notes.live) setTimeout(() => newest === notes && show(), GRACE_MS);
  else show();
}
