/** Real screens: unlike elements, each in a component, mounted for the first time in a new process. */
import { generate } from 'strictwind/codegen';
import { createRandomTrees } from '../conformance/trees/random.js';
import {
  COMPONENT,
  listClassStrings,
  prepare,
  type Tree,
  type TreeNode,
} from '../conformance/trees/tree.js';
import { withRealLetters, wrapInComponents } from '../conformance/trees/variations.js';
import { bundleNative } from '../harness/native-app.js';
import { createProject, importTheme } from '../harness/project.js';
import { runInChild } from './child.js';
import type { Corpus } from './corpus.js';
import { readHosts, time, timeInteractions, timeMounts, weigh } from './native-measure.js';
import { installUniwind } from './native-uniwind.js';
import { recordSizes } from './recorded-sizes.js';
import { sum } from '../../src/layer/style/values.js';
import { asMilliseconds, bound, compare, median, type Row } from './row.js';

const NAMES =
  'card-demo item-demo item-group tabs-demo accordion-demo empty-demo field-input pagination-demo'.split(
    ' ',
  );

/** Hermes has no JIT, and runs code that was compiled beforehand. */
const FLAGS = ['--jitless', '--no-lazy'];

const PROCESSES = 21;

/** In each of them. */
const MOUNTS = 6;

/** React Strict DOM has no `svg`, so on every side an icon is an image. Uniwind has only views and texts. */
const SCENE = `import { createElement, useState } from 'react';
import { html } from 'react-strict-dom';
import { html as ours } from 'strictwind/react';
import { Text } from 'uniwind/components/Text';
import { View } from 'uniwind/components/View';
import './uniwind-styles.js';
import { tw } from './generated';
import hosts from './hosts.json';
import trees from './trees.json';
export { create } from 'react-test-renderer';
export * as host from 'react-native';

const Component = ({ children }) => children;
function paste(elements, node) {
  if (typeof node === 'string') return node;
  const [tag, { class: text, viewBox, ...props }, ...children] = node;
  if (text) props.style = tw(text);
  const type = tag === '#' ? Component : elements[tag === 'svg' ? 'img' : tag];
  return createElement(type, props, ...children.map((child) => paste(elements, child)));
}
const pasteAll = (elements, all = trees) => createElement(elements.div, { style: tw('block') }, ...all.map((tree) => paste(elements, tree)));

function pasteUniwind(node) {
  if (typeof node === 'string') return <Text>{node}</Text>;
  const [tag, { class: className }, ...children] = node;
  if (tag === '#') return createElement(Component, null, ...children.map(pasteUniwind));
  const isText = children.length > 0 && children.every((child) => typeof child === 'string');
  return createElement(isText ? Text : View, { className }, ...(isText ? children : children.map(pasteUniwind)));
}
const replay = (host) => typeof host === 'string' ? host : createElement(host.type, host.props, ...(host.children ?? []).map(replay));

function Search() {
  const [text, setText] = useState('');
  return <ours.div style={tw('flex gap-2')}>
    <ours.input data-testid="field" value={text} onChange={({ target }) => setText(target.value)} style={tw('flex-1 border p-2')} />
    <ours.button data-testid="button" style={tw('p-2 active:opacity-50')}>Search</ours.button>
  </ours.div>;
}

export const subjects = [
  () => pasteAll(ours),
  () => pasteAll(html),
  () => createElement(View, null, ...trees.map(pasteUniwind)),
  () => replay(hosts),
  () => pasteAll(ours, Array(10).fill(trees).flat()),
  () => <ours.main style={tw('block')}><Search />{pasteAll(ours)}</ours.main>,
];`;

const [OURS, STRICT, UNIWIND, BARE, TENFOLD, INTERACTIVE] = [0, 1, 2, 3, 4, 5] as const;

function countNodes(node: TreeNode): number {
  if (typeof node === 'string') return 1;
  const [tag, , ...children] = node;
  return sum(children.map(countNodes)) + (tag === COMPONENT ? 0 : 1);
}

function listScreens({ composed }: Corpus): Tree['tree'][] {
  if (!composed) return createRandomTrees(24).map(({ tree }) => wrapInComponents(tree, 1));
  return composed.trees.filter(({ name }) => NAMES.includes(name)).map(({ tree }) => prepare(tree));
}

export async function benchScreens(corpus: Corpus): Promise<Row[]> {
  const screens = listScreens(corpus).map((tree) => withRealLetters(tree));
  const themes = corpus.composed?.themes ?? [];
  const project = createProject({
    'app.css': importTheme(...themes),
    'trees.json': JSON.stringify(screens),
    'classes.js': screens.flatMap(listClassStrings).join('\n'),
    'scene.js': SCENE,
  });
  await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
  installUniwind(project, themes[0]);
  async function load(hosts: unknown): Promise<string> {
    project.write({ 'hosts.json': JSON.stringify(hosts) });
    const esbuild = { mainFields: ['react-native', 'module', 'main'] };
    const bundle = await bundleNative(project, SCENE, { production: true, esbuild });
    project.write({ '../scene.cjs': bundle });
    return bundle;
  }
  // The bare hosts are the layer's own, written out.
  await load('');
  const recorded = recordSizes(await load(runInChild(project, readHosts, OURS)), OURS);

  const runs = Array.from({ length: PROCESSES }, () => {
    const mount = (subject: number, answers?: typeof recorded): number[] =>
      runInChild(project, timeMounts, { subject, count: MOUNTS, recorded: answers }, FLAGS);
    return {
      ours: mount(OURS),
      strict: mount(STRICT),
      measuring: mount(OURS, recorded),
      uniwind: mount(UNIWIND),
      bare: mount(BARE),
    };
  });
  type Side = keyof (typeof runs)[number];
  const first = (side: Side): number => median(runs.map((run) => run[side][0]!));
  const last = (side: Side): number => median(runs.map((run) => run[side].at(-1)!));
  const compareFirst = (peer: string, side: Side, limit?: number): Row =>
    compare('The first mount', first('ours'), [peer, first(side)], asMilliseconds, limit);
  function compareLater(what: string, peer: string, pair: [number, number], limit?: number): Row {
    const [ours, theirs] = runInChild(project, time, { action: 'mount', rounds: 40, pair }, FLAGS);
    return compare(what, ours!, [peer, theirs!], asMilliseconds, limit);
  }
  const strict = "RSD's `html` with `tw()`";
  const compareMeasuring = (what: string, pick: typeof first): Row =>
    compare(
      `${what}, with refs that measure`,
      pick('measuring'),
      [strict, pick('strict')],
      asMilliseconds,
    );
  const { hosts } = runInChild(project, weigh, null, FLAGS)[OURS]!;
  const rows = [
    compareFirst(strict, 'strict', 1.25),
    compareFirst('Uniwind', 'uniwind'),
    compareFirst('bare hosts', 'bare'),
    compareMeasuring('The first mount', first),
    compareLater('Later mounts', strict, [OURS, STRICT], 0.5),
    compareLater('Later mounts', 'Uniwind', [OURS, UNIWIND]),
    compareLater('Later mounts', 'bare hosts', [OURS, BARE]),
    compareMeasuring('Later mounts', last),
    compareLater('Ten times the screens', 'once', [TENFOLD, OURS]),
    compare(
      'Host views',
      hosts,
      ['elements and strings', sum(screens.map(countNodes))],
      String,
      1.15,
    ),
    ...runInChild(project, timeInteractions, INTERACTIVE, FLAGS).flatMap(
      ({ name, milliseconds, changed }) => [
        bound(name, milliseconds, asMilliseconds),
        bound('Hosts that it gives new props', changed, String),
      ],
    ),
  ];
  project.remove();
  return rows;
}
