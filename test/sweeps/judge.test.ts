/** The judge of pictures tells apart what a person would, and its model mounts views as React Native does. */
import { describe, expect, test } from 'vitest';
import { findDifference } from '../../tools/conformance/trees/match.js';
import { openScreen } from '../../tools/conformance/trees/native.js';
import { parseTrees } from '../../tools/conformance/trees/tree.js';
import { openTailwind } from '../../tools/conformance/trees/web.js';
import { loadNativeApp } from '../../tools/harness/native-app.js';
import { useBrowser, useProject } from '../support/fixtures.js';
import { tile } from '../support/layouts.js';
import { div, el, findMisses, toTrees } from '../support/trees.js';

const getBrowser = useBrowser();

const word = {
  kind: 'word "n"',
  x: 0,
  y: 0,
  width: 10,
  height: 18,
  traits: { size: 16, colour: '#000000ff' },
};

test.each([
  [[{ ...word, x: 2 }], undefined],
  [[{ ...word, x: 3 }], 'the word "n" at 0,0 (10x18) is at 3,0 (10x18)'],
  [
    [{ ...word, traits: { size: 16, colour: '#0000ffff' } }],
    expect.stringContaining('has colour #0000ffff'),
  ],
  [[], expect.stringContaining('is missing')],
  [[word, word], expect.stringContaining('is left over')],
])('%j', (actual, difference) => {
  expect(findDifference([word], actual)).toEqual(difference);
});

test('it tells apart two pages of Chromium that differ in one thing', async () => {
  const overlap = (first, second = 'bg-black') =>
    div('', div(`h-8 bg-sky-200 ${first}`), div(`-mt-4 h-8 ${second}`));
  const underText = (classes) => div('', div('h-0', 'ab'), div(`h-8 bg-black ${classes}`));
  const behind = (classes) => div(`bg-sky-200 ${classes}`, div('relative -z-10 h-8 bg-black'));
  const chat = (classes) => div(`flex h-8 overflow-y-auto ${classes}`, div('h-20 shrink-0'));
  const hebrew = (...children) => el('p', '', { dir: 'rtl' }, ...children);
  const pairs = [
    [overlap(''), overlap('relative'), /the box .* is under the box/],
    [overlap('', 'bg-sky-200'), overlap('relative', 'bg-sky-200'), /^the same$/],
    [underText(''), underText('relative'), /the word "ab" .* is under the box/],
    [underText(''), underText('relative -z-10'), /^the same$/],
    [behind('isolate'), behind(''), /the box .* is under the box/],
    [chat('flex-col-reverse'), chat('flex-col'), /content that scrolls down at 0,-48 .* is at 0,0/],
    [hebrew('אבג דה'), hebrew(el('span', '', 'אבג'), ' דה'), /^the same$/],
    [hebrew('אבג דהו'), hebrew('דהו אבג'), /the word "אבג"/],
  ];
  const trees = toTrees(pairs.flatMap((pair) => pair.slice(0, 2)));
  const canvas = await openTailwind(getBrowser(), useProject(), trees);
  const read = (tree) => canvas.draw(tree).then(() => canvas.read());
  for (const [first, second, difference] of pairs)
    expect(findDifference(await read(first), await read(second)) ?? 'the same').toMatch(difference);
  await canvas.page.close();
});

describe('the model', () => {
  async function draw(create) {
    const project = useProject({ 'kit.js': "export { createElement } from 'react';" });
    const app = await loadNativeApp(project, 'kit.js');
    const screen = await openScreen(getBrowser(), app);
    await screen.settle(await app.render(create(app.exports.createElement, app.host)));
    return screen.read().finally(() => screen.page.close());
  }

  // `ViewShadowNode.cpp`: an id forms a stacking context, and a background does not.
  test.each([
    [{}, ['#0000ffff', '#00ff00ff', '#ff0000ff']],
    [{ nativeID: 'row' }, ['#0000ffff', '#ff0000ff', '#00ff00ff']],
  ])('lifts a child out of a view with %j only if that is flattened', async (props, order) => {
    const picture = await draw((h, { View }) => {
      const view = (backgroundColor, style, own, child) =>
        h(View, { ...own, style: { height: 20, backgroundColor, ...style } }, child);
      return h(View, null, view('#00f', {}, props, view('#f00', { zIndex: 1 })), view('#0f0'));
    });
    expect(picture.map(({ traits }) => traits.background)).toEqual(order);
  });

  test('starts a scroll view at its contentOffset', async () => {
    const picture = await draw((h, { View, ScrollView }) =>
      h(
        ScrollView,
        { style: { maxHeight: 50 }, contentOffset: { y: 30 } },
        h(View, { style: { height: 200 } }),
      ),
    );
    expect(picture).toMatchObject([{ kind: 'content that scrolls down', y: -30, height: 200 }]);
  });
});

test('it sees what native cannot draw, with its message', async () => {
  const [miss] = await findMisses(getBrowser(), toTrees({ float: tile('float-right') }), 'ios');
  expect(miss).toMatchObject({
    difference: expect.stringContaining('at 390px, the box'),
    messages: [expect.stringContaining('"float-right" has no effect on native')],
  });
});

test('it names the line of a file that is not a tree', () => {
  expect(() => parseTrees('{"tree":["div",{}]}\n{"tree":["div"]}', 'kit.jsonl')).toThrow(
    /^kit\.jsonl:2: "tree" must be/,
  );
});
