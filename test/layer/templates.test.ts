/** Boxes of one shape share a template, and that changes nothing. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generate } from 'strictwind/codegen';
import { beforeAll, describe, expect, test } from 'vitest';
import { createRandomTrees } from '../../tools/conformance/trees/random.js';
import { parseTrees, printPaster } from '../../tools/conformance/trees/tree.js';
import { loadNativeApp } from '../../tools/harness/native-app.js';
import { createProject, importTheme } from '../../tools/harness/project.js';

/** A folder with trees.jsonl and tokens.css, to try as well. */
const { CORPUS } = process.env;

function map(node, mapProps, mapText = (text) => text) {
  if (typeof node === 'string') return mapText(node);
  const [tag, props, ...children] = node;
  return [tag, mapProps(props), ...children.map((child) => map(child, mapProps, mapText))];
}

/** Other words of the same lengths. */
const reword = (tree) =>
  map(
    tree,
    (props) => props,
    (text) => text.replace(/[a-y]/g, (char) => String.fromCharCode(char.charCodeAt(0) + 1)),
  );

function declare(name, trees, theme?) {
  describe(name, () => {
    let apps;
    beforeAll(async () => {
      const project = createProject({
        'app.css': importTheme(theme),
        'trees.js': printPaster(trees),
      });
      await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
      apps = await Promise.all([1, 2].map(() => loadNativeApp(project, 'trees.js')));
      project.remove();
    });

    async function draw(app, tree) {
      const renderer = await app.render(app.exports.toElement(tree));
      const text = JSON.stringify(renderer.toJSON(), (key, value) => {
        if (key === 'style') return app.host.readStyle(value);
        if (typeof value === 'function') return key === 'ref' ? undefined : 'a function';
        return value;
      });
      await app.act(() => renderer.unmount());
      return JSON.parse(text);
    }

    test('a box with the shape of an earlier one gives the hosts that it would give alone', async () => {
      const [warm, cold] = apps;
      for (const { tree } of trees) await draw(warm, tree);
      // In the other order, so that each shape is first met in another tree.
      for (const { name, tree } of trees.toReversed())
        expect(await draw(warm, reword(tree)), name).toEqual(await draw(cold, reword(tree)));
    });

    test('an element without attributes, which takes a shorter way, gives the hosts of any other', async () => {
      const [app] = apps;
      for (const { name, tree } of trees) {
        const marked = map(tree, (props) => ({ 'data-testid': undefined, ...props }));
        expect(await draw(app, tree), name).toEqual(await draw(app, marked));
      }
    });
  });
}

declare('random trees', createRandomTrees(100));
if (CORPUS) {
  const trees = parseTrees(readFileSync(join(CORPUS, 'trees.jsonl'), 'utf8'), 'trees.jsonl');
  declare('the corpus', trees, join(CORPUS, 'tokens.css'));
}
