import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createRandomStrings } from '../conformance/random.js';
import { parseTrees, type Tree } from '../conformance/trees/tree.js';

export type Corpus = Record<'web' | 'native', { texts: string[]; theme?: string }> & {
  composed?: { trees: Tree[]; themes: string[] };
};

/** A folder with the corpus's files, or else generated strings. */
export function loadCorpus(folder: string | undefined): Corpus {
  if (!folder)
    return {
      web: { texts: createRandomStrings(400, 'web') },
      native: { texts: createRandomStrings(300, 'native') },
    };
  const read = (name: string): string[] =>
    readFileSync(join(folder, name), 'utf8').split(/\r?\n/).filter(Boolean);
  return {
    composed: {
      trees: parseTrees(read('composed.jsonl').join('\n'), 'composed.jsonl'),
      themes: ['tokens.css', 'base.css'].map((name) => join(folder, name)),
    },
    web: { texts: read('pages.txt') },
    native: { texts: read('native.txt'), theme: join(folder, 'tokens.css') },
  };
}
