/** Builds the benchmark's app with Metro, and runs trials on it. */
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { createRandomTrees } from '../../conformance/trees/random.js';
import { listClassStrings, prepare, type Tree } from '../../conformance/trees/tree.js';
import { withRealLetters, wrapInComponents } from '../../conformance/trees/variations.js';
import { bundleWithMetro } from '../../harness/fabric/metro.js';
import { createProject, importTheme, type Project } from '../../harness/project.js';
import type { Corpus } from '../corpus.js';
import { median } from '../row.js';
import type { Outcome, Sample, Trial } from './trial.js';
import { installUniwind } from './uniwind.js';

const SCREENS =
  'card-demo item-demo item-group tabs-demo accordion-demo empty-demo field-input pagination-demo'.split(
    ' ',
  );

/** Hermes has no JIT, and runs code that was compiled beforehand. */
const AS_HERMES = ['--jitless', '--no-lazy'];

const toPath = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

function listScreens({ composed }: Corpus): Tree['tree'][] {
  const trees = composed
    ? composed.trees.filter(({ name }) => SCREENS.includes(name)).map(({ tree }) => prepare(tree))
    : createRandomTrees(24).map(({ tree }) => wrapInComponents(tree, 1));
  return trees.map((tree) => withRealLetters(tree));
}

export async function buildApp(corpus: Corpus): Promise<Project> {
  const screens = listScreens(corpus);
  const themes = corpus.composed?.themes ?? [];
  const source = readFileSync(toPath('app/scenes.jsx'), 'utf8');
  const inSource = [...source.matchAll(/'([^'\n]*)'/g)].map(([, text]) => text!);
  const texts = [...screens.flatMap(listClassStrings), ...inSource];
  const project = createProject({
    'app.css': importTheme(...themes),
    'screens.json': JSON.stringify(screens),
    'texts.json': JSON.stringify(texts),
    'classes.js': texts.join('\n'),
    'styles.json': '{}',
  });
  cpSync(toPath('app'), project.folder, { recursive: true });
  installUniwind(project, themes[0]);
  await build({
    entryPoints: [toPath('trial.ts')],
    outdir: project.path('..'),
    outExtension: { '.js': '.mjs' },
    bundle: true,
    format: 'esm',
    platform: 'node',
    splitting: true,
    external: ['yoga-layout'],
  });
  const bundle = (): Promise<string> =>
    bundleWithMetro(project, { production: true, elements: false });
  await bundle();
  const { result } = rehearse(project, {
    side: 'ours',
    scene: 'plainStyles',
    script: 'mount',
    rounds: 1,
  });
  project.write({ 'styles.json': JSON.stringify(result) });
  await bundle();
  return project;
}

function perform(project: Project, given: object, flags: string[]): Outcome {
  project.write({ '../trial.json': JSON.stringify(given) });
  execFileSync(
    process.execPath,
    ['--expose-gc', '--no-warnings', ...flags, 'trial.mjs', 'trial.json', 'outcome.json'],
    {
      cwd: project.path('..'),
      env: { ...process.env, NODE_OPTIONS: '' },
      stdio: 'pipe',
      encoding: 'utf8',
    },
  );
  return JSON.parse(readFileSync(project.path('..', 'outcome.json'), 'utf8'));
}

/** With a JIT, and with Yoga. */
export const rehearse = (project: Project, trial: Trial): Outcome =>
  perform(project, { trial }, []);

/** Of a trial's first round, and of its later ones. Each is the sample with the median time. */
export type Figures = Record<'first' | 'later', Sample>;

function findMedian(samples: readonly Sample[]): Sample {
  const time = median(samples.map(({ milliseconds }) => milliseconds));
  return samples.find(({ milliseconds }) => milliseconds === time)!;
}

/** The trials take turns, so that a busy machine slows them alike. */
export function timeInTurns(
  project: Project,
  trials: readonly Trial[],
  processes: number,
): Figures[] {
  const rehearsed = trials.map((trial) => ({ trial, frames: rehearse(project, trial).frames }));
  const runs = Array.from({ length: processes }, () =>
    rehearsed.map((given) => perform(project, given, AS_HERMES).samples),
  );
  return trials.map((_, index) => ({
    first: findMedian(runs.map((run) => run[index]![0]!)),
    later: findMedian(runs.flatMap((run) => run[index]!.slice(1))),
  }));
}
