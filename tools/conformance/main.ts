import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Command, Option } from 'commander';
import { launchChromium } from '../harness/chromium.js';
import { createProject, importTheme } from '../harness/project.js';
import { compareThroughLayer } from './layer/compare.js';
import { compareOnNative } from './native/compare.js';
import { createRandomStrings } from './random.js';
import { printDifferences, printShare, type Verdict } from './report.js';
import { compareTrees, type TreeVerdict } from './trees/compare.js';
import type { FontName } from './trees/fonts.js';
import { createRandomTrees } from './trees/random.js';
import { parseTrees, type Tree } from './trees/tree.js';
import { hasBrowserWidget, withRealLetters, wrapInComponents } from './trees/variations.js';
import { compareOnWeb } from './web/compare.js';

interface Flags {
  css?: string[];
  components?: number;
  font: FontName;
  widgets: boolean;
  native?: boolean;
  android?: boolean;
  elements: boolean;
  random?: number;
  trees?: string;
  randomTrees?: number;
  convert?: boolean;
  only?: string;
  pictures?: string;
  seed: number;
  debug?: boolean;
  layers: boolean;
  minify?: boolean;
}

const program = new Command('npm run conformance --')
  .description('Compare tw() with plain Tailwind in Chromium. Exits 1 if anything differs.')
  .argument('[strings]', 'a file with one class string a line')
  .option(
    '--css <theme>',
    "a Tailwind CSS file; may be repeated (default: Tailwind's own theme)",
    (file, files: string[] = []) => [...files, file],
  )
  .option('--native', 'compare what React Native is handed, not the web')
  .option('--android', 'with --native: as Android, not iOS')
  .option('--no-elements', "with --native and strings: on React Strict DOM's own elements")
  .option('--random <count>', 'seeded strings of competing utilities, in place of a file', Number)
  .option('--trees <file>', 'compare the pictures of whole components, one JSON tree a line')
  .option('--random-trees <count>', 'seeded trees of blocks, inlines, flex and grid', Number)
  .option(
    '--components <share>',
    'with trees: put this share of the elements, from 0 to 1, in components',
    Number,
  )
  .addOption(
    new Option('--font <name>', 'with trees: mono is of fixed pitch')
      .choices(['mono', 'roboto'])
      .default('mono'),
  )
  .option(
    '--no-widgets',
    "with trees: leave out those with a table, details or a browser's control",
  )
  .addOption(
    new Option(
      '--convert',
      'with trees: write each as HTML, convert it and type-check it',
    ).conflicts('native'),
  )
  .option('--only <pattern>', 'with trees: those whose name matches')
  .option('--pictures <folder>', 'with trees: write both pictures of each, side by side')
  .option('--seed <number>', 'for all that is random', Number, 1)
  .option('--debug', "React Strict DOM's debug mode")
  .option('--no-layers', 'order the atoms by specificity')
  .option('--minify', 'pass the CSS through Lightning CSS')
  .parse();
const flags = program.opts<Flags>();
const fromCaller = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);

function readStrings(): string[] {
  if (flags.random)
    return createRandomStrings(
      flags.random,
      flags.native ? (flags.elements ? 'layer' : 'native') : 'web',
      flags.seed,
    );
  const [file] = program.args;
  if (!file) program.error('Give a file of class strings, or --random.');
  const lines = readFileSync(fromCaller(file!), 'utf8')
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  return lines.length > 0 ? lines : program.error(`${file} holds no class string.`);
}

function print(verdicts: Verdict[]): void {
  const wrong = verdicts.filter(({ differences }) => differences.length > 0);
  const reported = verdicts.filter(
    ({ differences, reports }) => differences.length === 0 && reports.length > 0,
  );
  const right = verdicts.length - wrong.length - reported.length;
  for (const verdict of wrong) console.log(printDifferences(verdict));
  console.log(printShare(flags.native ? 'right' : 'agree with Tailwind', right, verdicts.length));
  if (flags.native) {
    console.log(printShare('reported as unsupported', reported.length, verdicts.length));
    console.log(printShare('silently wrong', wrong.length, verdicts.length));
  }
  process.exitCode = wrong.length > 0 ? 1 : 0;
}

function readTrees(): Tree[] | undefined {
  if (!flags.trees && !flags.randomTrees) return undefined;
  try {
    const all = flags.trees
      ? parseTrees(readFileSync(fromCaller(flags.trees), 'utf8'), flags.trees)
      : createRandomTrees(flags.randomTrees!, flags.seed);
    const chosen = all.filter(
      ({ name, tree }) =>
        new RegExp(flags.only ?? '').test(name) && (flags.widgets || !hasBrowserWidget(tree)),
    );
    if (chosen.length === 0) throw new Error('There is no tree to compare.');
    return chosen.map((one) => {
      const seed = flags.seed * 1000 + all.indexOf(one);
      const tree = wrapInComponents(one.tree, flags.components ?? 0, seed);
      return { ...one, tree: withRealLetters(tree, seed) };
    });
  } catch (error) {
    return program.error((error as Error).message);
  }
}

function printTrees(verdicts: TreeVerdict[]): void {
  const misses = verdicts.filter(({ difference }) => difference);
  for (const { name, difference, messages } of misses) {
    console.log([`  ${name}: ${difference}`, ...messages].join('\n    '));
  }
  const count = (label: string, { length }: TreeVerdict[]): void =>
    console.log(printShare(label, length, verdicts.length));
  count(
    'the same picture',
    verdicts.filter(({ difference }) => !difference),
  );
  count(
    'different, with a message',
    misses.filter(({ messages }) => messages.length > 0),
  );
  count(
    'different, with none',
    misses.filter(({ messages }) => messages.length === 0),
  );
  count(
    'crashed',
    misses.filter(({ hasCrashed }) => hasCrashed),
  );
  process.exitCode = misses.length > 0 ? 1 : 0;
}

const trees = readTrees();
const texts = trees ? [] : readStrings();
const os = flags.android ? 'android' : 'ios';
const web = { debug: flags.debug, minify: flags.minify, postcss: { useCSSLayers: flags.layers } };
const themes = (flags.css ?? []).map(fromCaller);
const prefix = themes[0] && /\bprefix\((\w+)\)/.exec(readFileSync(themes[0], 'utf8'))?.[1];
const project = createProject({ 'app.css': importTheme(...themes) });
const browser = await launchChromium();
try {
  if (trees) {
    const pictures = flags.pictures && fromCaller(flags.pictures);
    const platform = flags.native ? os : 'web';
    printTrees(
      await compareTrees(browser, project, trees, {
        ...web,
        platform,
        pictures,
        font: flags.font,
        converts: flags.convert,
      }),
    );
  } else if (flags.native) {
    print(
      await (flags.elements ? compareThroughLayer : compareOnNative)(browser, project, texts, os),
    );
  } else {
    print(await compareOnWeb(browser, project, texts, { ...web, prefix: prefix && `${prefix}:` }));
  }
} finally {
  await browser.close();
  project.remove();
}
