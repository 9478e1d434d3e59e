import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createRandomStrings } from '../conformance/random.js';

export type Corpus = Record<'web' | 'native', { texts: string[]; theme?: string }>;

/** A folder with pages.txt, native.txt and tokens.css, or else generated strings. */
export function loadCorpus(folder: string | undefined): Corpus {
  if (!folder)
    return {
      web: { texts: createRandomStrings(400, 'web') },
      native: { texts: createRandomStrings(300, 'native') },
    };
  const read = (name: string): string[] =>
    readFileSync(join(folder, name), 'utf8').split(/\r?\n/).filter(Boolean);
  return {
    web: { texts: read('pages.txt') },
    native: { texts: read('native.txt'), theme: join(folder, 'tokens.css') },
  };
}
