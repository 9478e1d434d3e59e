import { readFileSync } from 'node:fs';
import { readText } from '../read-text.js';

/** A byte-order mark, what UTF-16 looks like when read as UTF-8, or a line ending to convert. */
const IRREGULARITIES = ['\uFEFF', '\uFFFD', '\0', '\r'];

/** As `readText`, and several times as fast for plain UTF-8, which Node reads in one native call. */
export function readQuickly(file: string): string {
  const text = readFileSync(file, 'utf8');
  return IRREGULARITIES.some((char) => text.includes(char)) ? readText(file) : text;
}
