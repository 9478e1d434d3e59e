import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { Command, Option } from 'commander';
import { benchBuilds } from './builds.js';
import { benchBundles } from './phone/bundles.js';
import { benchCalls } from './calls.js';
import { loadCorpus, type Corpus } from './corpus.js';
import { benchGrowth } from './growth.js';
import { benchLists } from './phone/lists.js';
import { benchScreens } from './phone/screens.js';
import { benchRender } from './render.js';
import { printRows, type Row } from './row.js';
import { benchSaves } from './saves.js';
import { benchCss, benchPredeclared, benchSizes } from './sizes.js';

const PARTS: Record<string, [title: string, run: (corpus: Corpus) => Row[] | Promise<Row[]>]> = {
  calls: ['Calls', (corpus) => benchCalls(corpus, [])],
  jitless: ['Calls, with `node --jitless`', (corpus) => benchCalls(corpus, ['--jitless'])],
  render: ['Rendering on the web', benchRender],
  screens: ['Screens on a phone', benchScreens],
  lists: ['Lists on a phone', benchLists],
  sizes: ['Sizes, minified and gzipped', benchSizes],
  bundles: ['What Metro adds to a production bundle', benchBundles],
  css: ['CSS, minified and gzipped', benchCss],
  builds: ['Builds, on 2,000 source files', ({ web }) => benchBuilds(web.texts)],
  saves: ['From a save to the paint, in Vite', ({ web }) => benchSaves(web.texts)],
  growth: ['Growth', ({ web }) => benchGrowth(web.texts)],
  predeclared: ['The pre-declared table', benchPredeclared],
};

const program = new Command('npm run bench --')
  .description('Measure strictwind and its peers side by side.')
  .argument(
    '[corpus]',
    'a folder with pages.txt, native.txt, composed.jsonl and their themes (default: generated strings)',
  )
  .addOption(new Option('--only <parts...>', 'run only these').choices(Object.keys(PARTS)))
  .parse();
const [folder] = program.args;
const corpus = loadCorpus(folder && resolve(process.env.INIT_CWD ?? '.', folder));

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const name of program.opts<{ only?: string[] }>().only ?? Object.keys(PARTS)) {
  const [title, run] = PARTS[name]!;
  console.log(`\n## ${title}\n\n${printRows(await run(corpus))}`);
}
