/** Real screens: unlike elements, each in a component, mounted for the first time in a new process. */
import { generate } from 'strictwind/codegen';
import { createRandomTrees } from '../conformance/trees/random.js';
import { prepare, type Tree } from '../conformance/trees/tree.js';
import { wrapInComponents } from '../conformance/trees/variations.js';
import { bundleNative } from '../harness/native-app.js';
import { createProject, importTheme } from '../harness/project.js';
import { runInChild } from './child.js';
import type { Corpus } from './corpus.js';
import { time, timeFirstMount, weigh } from './native-measure.js';
import { asMilliseconds, compare, median, type Row } from './row.js';

const NAMES =
  'card-demo item-demo item-group tabs-demo accordion-demo empty-demo field-input pagination-demo'.split(
    ' ',
  );

/** Hermes has no JIT, and runs code that was compiled beforehand. */
const FLAGS = ['--jitless', '--no-lazy'];

const PROCESSES = 9;

/** React Strict DOM has no `svg`, so on both sides an icon is an image. */
const SCENE = `import { createElement } from 'react';
import { html } from 'react-strict-dom';
import { html as ours } from 'strictwind/react';
import { tw } from './generated';
import trees from './trees.json';
export { create } from 'react-test-renderer';
export { setDevice } from 'react-native';

const Component = ({ children }) => children;
function paste(elements, node) {
  if (typeof node === 'string') return node;
  const [tag, { class: text, viewBox, ...props }, ...children] = node;
  if (text) props.style = tw(text);
  const type = tag === '#' ? Component : elements[tag === 'svg' ? 'img' : tag];
  return createElement(type, props, ...children.map((child) => paste(elements, child)));
}
const pasteAll = (elements) => createElement(elements.div, { style: tw('block') }, ...trees.map((tree) => paste(elements, tree)));
export const subjects = [() => pasteAll(ours), () => pasteAll(html)];`;

function listScreens({ composed }: Corpus): Tree['tree'][] {
  if (!composed) return createRandomTrees(24).map(({ tree }) => wrapInComponents(tree, 1));
  return composed.trees.filter(({ name }) => NAMES.includes(name)).map(({ tree }) => prepare(tree));
}

export async function benchScreens(corpus: Corpus): Promise<Row[]> {
  const project = createProject({
    'app.css': importTheme(...(corpus.composed?.themes ?? [])),
    'trees.json': JSON.stringify(listScreens(corpus)),
    'scene.js': SCENE,
  });
  await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
  project.write({ '../scene.cjs': await bundleNative(project, SCENE, { production: true }) });

  const firsts = Array.from({ length: PROCESSES }, () =>
    [0, 1].map((index) => runInChild(project, timeFirstMount, index, FLAGS)),
  );
  const [first, later] = [
    [0, 1].map((index) => median(firsts.map((pair) => pair[index]!))),
    runInChild(project, time, { action: 'mount', rounds: 40 }, FLAGS),
  ];
  const [ours, theirs] = runInChild(project, weigh, null, FLAGS);
  if (process.env.KEEP) console.log(project.folder);
  else project.remove();
  const peer = "RSD's `html` with `tw()`";
  return [
    compare('The first mount', first[0]!, [peer, first[1]!], asMilliseconds),
    compare('Later mounts', later[0]!, [peer, later[1]!], asMilliseconds),
    compare('Host views', ours!.hosts, [peer, theirs!.hosts], String),
  ];
}
