/** Seeded: neither components nor the way by which a tree has come about change its picture. */
import { generate } from 'strictwind/codegen';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createRandom } from '../../tools/conformance/random.js';
import { findDifference } from '../../tools/conformance/trees/match.js';
import { openScreen } from '../../tools/conformance/trees/native.js';
import { createRandomTrees } from '../../tools/conformance/trees/random.js';
import { countComponents, prepare, printPaster } from '../../tools/conformance/trees/tree.js';
import { wrapInComponents } from '../../tools/conformance/trees/variations.js';
import { loadNativeApp } from '../../tools/harness/native-app.js';
import { createProject } from '../../tools/harness/project.js';
import { useBrowser } from '../support/fixtures.js';
import { CHANGES, mutate } from '../support/mutate.js';
import { div, toTrees } from '../support/trees.js';

const getBrowser = useBrowser();
const SEED = Number(process.env.SEED ?? 1);
const trees = createRandomTrees(Number(process.env.TREES ?? 15), SEED);

const cell = (text) => div('bg-sky-200', text);
const fittedGrid = (...items) => div('grid w-fit grid-cols-[auto_auto] gap-2', ...items);

/** Trees before and after an update, whose tracks have to be measured. */
const UPDATES = {
  'a look-alike takes the place of an item': [
    fittedGrid(['#', {}, cell('nnn')], ['#', {}], cell('nn nnnn')),
    fittedGrid(['#', {}], ['#', {}, cell('nnn')], cell('nn nnnn')),
  ],
  'a grid in a grid grows': [
    fittedGrid(fittedGrid(cell('n'), cell('n')), cell('n')),
    fittedGrid(fittedGrid(cell('nnnn nn nnn'), cell('nnn nn')), cell('n')),
  ],
};

let app;
let screen;
beforeAll(async () => {
  const project = createProject({
    'paste.js': printPaster([...trees, ...toTrees(Object.values(UPDATES).flat())]),
    'more.txt': CHANGES.join(' '),
  });
  await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
  app = await loadNativeApp(project, 'paste.js');
  project.remove();
  screen = await openScreen(getBrowser(), app);
  await screen.resize({ width: 390, height: 800 });
});
afterAll(() => screen.page.close());

/** Mounts the first tree, updates it to each of the others, and gives the last picture. */
async function draw(first, ...later) {
  const renderer = await app.render(app.exports.toElement(prepare(first)));
  await screen.settle(renderer);
  for (const tree of later) {
    await app.act(() => renderer.update(app.exports.toElement(prepare(tree))));
    await screen.settle(renderer);
  }
  const picture = await screen.read();
  await app.act(() => renderer.unmount());
  return picture;
}

test.each(trees)('$name looks the same with its elements in components', async ({ tree }) => {
  const written = await draw(tree);
  for (const share of [0.5, 1])
    expect(
      findDifference(written, await draw(wrapInComponents(tree, share, SEED))),
    ).toBeUndefined();
});

test.each(trees.map((one, index) => ({ ...one, index })))(
  '$name, updated at random, is that tree mounted afresh',
  async ({ tree, index }) => {
    const random = createRandom(SEED * 1000 + index);
    const first = wrapInComponents(tree, 0.5, SEED + index);
    const steps = [first, mutate(first, random), mutate(first, random)];
    app.exports.mounts.count = 0;
    const updated = await draw(...steps);
    expect(app.exports.mounts.count).toBe(countComponents(first));
    expect(findDifference(await draw(steps.at(-1)), updated)).toBeUndefined();
  },
);

test.each(Object.entries(UPDATES))('%s, as if mounted afresh', async (_, [before, after]) => {
  const updated = await draw(div('p-2', before), div('p-2', after));
  expect(findDifference(await draw(div('p-2', after)), updated)).toBeUndefined();
});
