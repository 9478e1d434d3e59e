/** A file's bytes as text and back, with nothing lost either way. */
import { Unsafe } from '../edit/step.js';

/** A byte-order mark names the encoding. Without one it is UTF-8. */
const getEncoding = (bytes: Buffer): string =>
  ({ fffe: 'utf-16le', feff: 'utf-16be' })[bytes.toString('hex', 0, 2)] ?? 'utf-8';

/** The text keeps its byte-order mark and its line endings. */
export function decode(bytes: Buffer): string {
  const encoding = getEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw new Unsafe(
      `it is not valid ${encoding.toUpperCase()}. Save it as UTF-8, and convert it again`,
    );
  }
}

/** In the encoding of `original`. */
export function encodeLike(original: Buffer, text: string): Buffer {
  const encoding = getEncoding(original);
  const bytes = Buffer.from(text, encoding === 'utf-8' ? 'utf-8' : 'utf-16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}
