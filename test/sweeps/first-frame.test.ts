/** Seeded: where refs measure, `onLayout` has nothing left to change, after a mount or after an update. */
import { generate } from 'strictwind/codegen';
import { beforeAll, expect, test } from 'vitest';
import { createRandom } from '../../tools/conformance/random.js';
import { createRandomTrees } from '../../tools/conformance/trees/random.js';
import { prepare, printPaster } from '../../tools/conformance/trees/tree.js';
import { wrapInComponents } from '../../tools/conformance/trees/variations.js';
import { loadNativeApp } from '../../tools/harness/native-app.js';
import { createProject } from '../../tools/harness/project.js';
import { openMeasuringScreen } from '../support/measuring.js';
import { CHANGES, mutate } from '../support/mutate.js';

const SEED = Number(process.env.SEED ?? 1);
const trees = createRandomTrees(Number(process.env.TREES ?? 300), SEED);

let app;
beforeAll(async () => {
  const project = createProject({ 'paste.js': printPaster(trees), 'more.txt': CHANGES.join(' ') });
  await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
  app = await loadNativeApp(project, 'paste.js');
  project.remove();
});

/** To within a point. */
const near = (frames) => frames.map((frame) => frame.map((one) => expect.closeTo(one, -0.31)));

test('no random tree moves after its first frame', async () => {
  for (const [index, { name, tree }] of trees.entries()) {
    const random = createRandom(SEED * 1000 + index);
    const first = wrapInComponents(tree, 0.5, SEED + index);
    const screen = await openMeasuringScreen(app);
    for (const [step, one] of [first, mutate(first, random), mutate(first, random)].entries()) {
      await screen.show(app.exports.toElement(prepare(one)));
      const painted = screen.read();
      await screen.sendLayouts();
      expect.soft(screen.read(), `${name}, step ${step}`).toEqual(near(painted));
    }
    await screen.close();
  }
});
