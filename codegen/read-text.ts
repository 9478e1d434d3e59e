import { readFileSync, statSync } from 'node:fs';

/** Reads UTF-8 or UTF-16, with or without a byte-order mark, and with any line ending. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  return new TextDecoder(detectEncoding(bytes)).decode(bytes).replace(/\r\n?/g, '\n');
}

function detectEncoding([first, second]: Uint8Array): string {
  // Without a mark, the first character of a source file is ASCII, so half of it is zero.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

/** Changes whenever the file does. Empty if there is no such file. */
export function getStamp(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats?.isFile() ? `${stats.mtimeMs}:${stats.ctimeMs}:${stats.size}` : '';
}
