import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Command } from 'commander';
import { launchChromium } from '../harness/chromium.js';
import { createProject, importTheme } from '../harness/project.js';
import { compareOnNative } from './native/compare.js';
import { createRandomStrings } from './random.js';
import { printDifferences, printShare, type Verdict } from './report.js';
import { compareOnWeb } from './web/compare.js';

interface Flags {
  css?: string;
  native?: boolean;
  android?: boolean;
  random?: number;
  seed: number;
  debug?: boolean;
  layers: boolean;
  minify?: boolean;
}

const program = new Command('npm run conformance --')
  .description('Compare tw() with plain Tailwind in Chromium. Exits 1 if any string differs.')
  .argument('[strings]', 'a file with one class string a line')
  .option('--css <theme>', "a Tailwind CSS file (default: Tailwind's own theme)")
  .option('--native', "compare what React Strict DOM's native build hands to React Native")
  .option('--android', 'with --native: as Android, not iOS')
  .option('--random <count>', 'seeded strings of competing utilities, in place of a file', Number)
  .option('--seed <number>', 'for --random', Number, 1)
  .option('--debug', "React Strict DOM's debug mode")
  .option('--no-layers', 'order the atoms by specificity')
  .option('--minify', 'pass the CSS through Lightning CSS')
  .parse();
const flags = program.opts<Flags>();
const fromCaller = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);

function readStrings(): string[] {
  if (flags.random)
    return createRandomStrings(flags.random, flags.native ? 'native' : 'web', flags.seed);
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

const texts = readStrings();
const theme = flags.css && fromCaller(flags.css);
const prefix = theme && /\bprefix\((\w+)\)/.exec(readFileSync(theme, 'utf8'))?.[1];
const project = createProject({ 'app.css': importTheme(theme) });
const browser = await launchChromium();
try {
  print(
    flags.native
      ? await compareOnNative(browser, project, texts, flags.android ? 'android' : 'ios')
      : await compareOnWeb(browser, project, texts, {
          debug: flags.debug,
          minify: flags.minify,
          prefix: prefix ? `${prefix}:` : '',
          postcss: { useCSSLayers: flags.layers },
        }),
  );
} finally {
  await browser.close();
  project.remove();
}
