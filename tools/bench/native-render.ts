import { generate } from 'strictwind/codegen';
import { createRandomTrees } from '../conformance/trees/random.js';
import { bundleNative } from '../harness/native-app.js';
import { createProject, importTheme } from '../harness/project.js';
import { runInChild } from './child.js';
import type { Corpus } from './corpus.js';
import { countPressed, time, weigh, type Action } from './native-measure.js';
import * as scenes from './native-scenes.js';
import { installUniwind } from './native-uniwind.js';
import { asMegabytes, asMilliseconds, bound, compare, type Row } from './row.js';

/** Hermes has no JIT either. */
const FLAGS = ['--jitless'];

/** Room for all that a round allocates. Otherwise only the longer of two lists would pay for a collection. */
const WITH_ROOM = [...FLAGS, '--min-semi-space-size=256', '--max-semi-space-size=256'];

const ROUNDS = 16;

const EXPORTS = `export { create } from 'react-test-renderer';
export * as host from 'react-native';`;

export async function benchNativeRender({
  native,
  trees = createRandomTrees(200),
}: Corpus): Promise<Row[]> {
  const texts = [...new Set(native.texts)].slice(0, 300);
  const project = createProject({
    'app.css': importTheme(native.theme),
    'classes.js': Object.values(scenes).join('\n'),
    'trees.json': JSON.stringify(trees.map(({ tree }) => tree)),
    'texts.json': JSON.stringify(texts),
  });
  await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
  installUniwind(project);

  async function load(scene: string): Promise<void> {
    const source = [scenes.IMPORTS, scene, EXPORTS].join('\n');
    const esbuild = { mainFields: ['react-native', 'module', 'main'] };
    project.write({
      '../scene.cjs': await bundleNative(project, source, { production: true, esbuild }),
    });
  }

  async function run(
    what: string,
    peer: string,
    scene: string,
    limit?: number,
    action: Action = 'mount',
  ): Promise<Row> {
    await load(scene);
    const [ours, theirs] = runInChild(
      project,
      time,
      { action, rounds: ROUNDS },
      scene === scenes.LONGER ? WITH_ROOM : FLAGS,
    );
    return compare(what, ours!, [peer, theirs!], asMilliseconds, limit);
  }

  /** Of the scene that was run last. */
  function compareWeights(what: string, peer: string, key: 'hosts' | 'bytes', limit?: number): Row {
    const [ours, theirs] = runInChild(project, weigh, null, FLAGS);
    return compare(
      what,
      ours![key],
      [peer, theirs![key]],
      key === 'bytes' ? asMegabytes : String,
      limit,
    );
  }

  const byHand = 'RSD with `css.create`';
  const rows = [
    await run('Mounting 500 rows of four elements', byHand, scenes.ROWS, 0.3),
    await run('The same', 'Uniwind', scenes.UNIWIND),
    await run('The same', 'View and Text with plain styles', scenes.BARE_HOSTS),
    await run('The same, without the layer', byHand, scenes.WITHOUT_LAYER, 1.05),
    await run(`Mounting ${trees.length} components`, "RSD's `html` with `tw()`", scenes.TREES, 0.6),
    compareWeights('Their hosts', "RSD's `html` with `tw()`", 'hosts', 1.3),
    await run('Elements with events', byHand, scenes.WITH_EVENTS, 1.15),
    await run(
      'Elements with `href`, `tabIndex` and `aria-expanded`',
      byHand,
      scenes.WITH_RARER_PROPS,
      1.15,
    ),
    await run('Elements with a ref', byHand, scenes.WITH_REFS, 1.15),
    await run('Fields', byHand, scenes.FIELDS, 1.15),
    await run('Elements styled by `css.create` alone', byHand, scenes.CREATE_ALONE, 1.15),
    await run('Re-rendering with nothing changed', byHand, scenes.ROWS, 0.5, 'update'),
    await run('A change of scheme', byHand, scenes.ROWS, 1, 'scheme'),
    await run(
      `The first call and first draw of ${texts.length} strings`,
      "twrnc's first call",
      scenes.FIRST_DRAW,
      1,
      'first mount',
    ),
    await run('200 deep', '20', scenes.DEEPER),
    await run('5,000 rows', '500', scenes.LONGER),
    compareWeights('Their memory', '500', 'bytes'),
  ];
  await load(scenes.PRESSABLE);
  rows.push(
    bound(
      'Rows that render when one of 500 is pressed',
      runInChild(project, countPressed, null),
      String,
      1,
    ),
  );
  project.remove();
  return rows;
}
