/** What the Metro plugin does to imports and to JSX, beyond what the judge of behaviour can compare with a browser. */
import { expect, test } from 'vitest';
import { readText, useFabric } from '../support/fabric.js';

const open = useFabric([], 'h-10 h-40 flex-1 gap-4 p-4 line-clamp-2', {
  files: {
    'node_modules/compiled/index.js': `exports.Box = (props) => require('react/jsx-runtime').jsx('section', props);`,
    'node_modules/old/index.js': `exports.Box = (props) => require('react').createElement('section', props);`,
  },
  kit: `
    import * as recharts from 'recharts';
    import { useTheme } from 'next-themes';
    globalThis.packages = { recharts, useTheme, compiled: require('compiled'), old: require('old') };`,
});

test.each(['compiled', 'old'])('the %s package draws its tags', async (name) => {
  const { show, h, frame, global } = await open();
  await show(h(global.packages[name].Box, { className: 'h-10', 'data-testid': 'box' }));
  expect(frame('box')[3]).toBe(40);
});

test('the classes of flexbox do nothing in a block, as in a browser', async () => {
  const { show, h, frame } = await open();
  const item = (id) => h('div', { className: 'h-10 flex-1', 'data-testid': id, 'kit-id': id });
  await show(h('div', { className: 'h-40 gap-4' }, item('first'), item('second')));
  expect(frame('second')).toEqual([0, 40, 390, 40]);
});

test('a message names the tag as it was written', async () => {
  const { show, h, messages } = await open({ isQuiet: false });
  await show(h('div', { className: 'line-clamp-2' }, 'Title', h('div', { className: 'h-10' })));
  expect(messages).toEqual([expect.stringContaining('has no effect on <div> on native')]);
});

test('there is no document', async () => {
  const { show, h, global } = await open();
  await show(h('div'));
  expect(global.document).toBeUndefined();
});

test.each(['mesh', 'line'])("another renderer's %s reaches that renderer", async (tag) => {
  const { show, h, messages } = await open({ isQuiet: false });
  await show(h(tag));
  // React Native's own knows neither, and names the tag that it was handed.
  expect(messages.join()).toContain(`View config getter callback for component \`${tag}\``);
});

test('a package that needs a browser draws nothing and says so, and the rest is drawn', async () => {
  const { show, h, global, messages, listViews } = await open({ isQuiet: false });
  const { BarChart, Bar } = global.packages.recharts;
  await show(h('div', null, h(BarChart, null, h(Bar)), h('p', null, 'Sales')));
  expect(readText(listViews()[0])).toBe('Sales');
  expect(messages).toEqual([expect.stringMatching(/"recharts" needs a browser. victory-native/)]);
  expect(global.packages.useTheme).toThrow(/"next-themes" needs a browser. setColorScheme/);
});
