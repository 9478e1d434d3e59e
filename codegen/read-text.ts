import { readFileSync, statSync } from 'node:fs';
import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';

/** Reads UTF-8, or what a byte-order mark names, with any line ending. */
export function readText(file: string): string {
  return legacyHookDecode(readFileSync(file)).replace(/\r\n?/g, '\n');
}

/** Changes whenever the file does. Empty if there is no such file. */
export function getStamp(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats?.isFile() ? `${stats.mtimeMs}:${stats.ctimeMs}:${stats.size}` : '';
}
