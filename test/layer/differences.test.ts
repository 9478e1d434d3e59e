/** Where a picture is not Chromium's, development says so. */
import { expect, test } from 'vitest';
import { useBrowser } from '../support/fixtures.js';
import { tile } from '../support/layouts.js';
import { div, el, findMisses, toTrees } from '../support/trees.js';

const getBrowser = useBrowser();

const LONG = 'nnnnn nnn nnnnnnn nn nnnnnn nnnn nnnnnnnn nnn nnnnn nn nnnnnn nnn';
const photo = el('img', 'size-8', { width: 60, height: 40 });
const page = (classes) => div(classes, ...Array(12).fill(tile()));

/** Each with a part of its message. */
const CASES = [
  ['cuts off text', div('grid h-6 w-40', LONG)],
  ['cuts off text', el('p', 'max-h-6 w-40', LONG)],
  ['cuts off text', div('h-6 w-40', el('p', '', LONG), tile())],
  ['it is not inline', el('a', 'bg-amber-200 p-2', tile())],
  [
    'it is not inline',
    el('p', '', 'n ', el('b', 'relative bg-amber-200 px-2', 'n', tile('absolute top-0'))),
  ],
  ['on top of its "min-h-*"', div('flex h-64 flex-col', tile('min-h-20 flex-1'), tile('flex-1'))],
  [
    'shrinks its items first',
    div('flex h-24 flex-col overflow-y-auto', tile('h-20'), tile('h-20')),
  ],
  [
    'shrinks the scroller inside it',
    div('flex max-h-40 flex-col overflow-y-auto', div('contents', page('overflow-y-auto')), tile()),
  ],
  ['shrinks its items first', div('grid h-24 overflow-y-auto', page('overflow-hidden'), tile())],
  [
    'a scroller deep inside',
    div('grid h-48 grid-cols-2', tile(), div('', page('h-full overflow-y-auto'))),
  ],
  [
    'Put the overflow class on the row',
    div('overflow-x-auto', div('flex', tile('w-3/4 shrink-0'), tile('w-3/4 shrink-0'))),
  ],
  ['on its baseline', div('flex items-baseline bg-amber-200', photo, tile('p-3'))],
  ['on its baseline', div('flex items-baseline bg-sky-200', 'nn', el('input', 'border py-2'))],
  ['does not stretch its items', div('flex h-40 flex-wrap content-center', tile(), tile('py-4'))],
  [
    'above its legend',
    el('fieldset', 'border-8 p-2', el('legend', 'bg-white text-xs/1', 'n'), 'nn'),
  ],
  ['a negative margin', div('', photo, tile('-mt-4'))],
  [
    'does not break across lines',
    el('p', 'w-40', 'nnnn nnnn ', el('span', 'bg-sky-200 px-1', 'nnnn nnnn')),
  ],
  ['only at spaces', el('p', 'w-40', el('kbd', 'border', 'nnnn'), ' กดปุ่มเพื่อบันทึกการตั้งค่าทั้งหมด')],
];

test('each smaller difference is one, and has its message', async () => {
  const misses = await findMisses(getBrowser(), toTrees(CASES.map(([, tree]) => tree)), 'ios');
  expect(misses).toMatchObject(
    CASES.map(([part], index) => ({
      name: `${index}`,
      difference: expect.any(String),
      messages: [expect.stringContaining(part)],
    })),
  );
});
