/** Tables, controls and the other added tags, against plain Tailwind in Chromium. */
import { expect, test } from 'vitest';
import { wrapInComponents } from '../../tools/conformance/trees/variations.js';
import { useBrowser } from '../support/fixtures.js';
import { div, el, findMisses, toTrees } from '../support/trees.js';

const getBrowser = useBrowser();

const td = (text, classes = '', attributes = {}) => el('td', `p-2 ${classes}`, attributes, text);
const tr = (...cells) => el('tr', '', ...cells);
const LONG = 'nnnnn nnn nnnnnnn nn nnnnnn nnnn nnnnnnnn';
const body = (classes = '', cell = '') =>
  el(
    'tbody',
    classes,
    tr(td('n', cell), td(LONG, cell), td('nnn', cell)),
    tr(td('nnnn nn', cell), td('nn', cell), td('n', cell)),
    tr(td('n', cell)),
  );
const head = (classes = '') =>
  el(
    'thead',
    classes,
    tr(el('th', 'p-2', 'nn'), el('th', 'w-24 p-2', 'nnn'), el('th', 'p-2 text-right', 'n')),
  );
const table = (classes, ...children) => el('table', classes, ...children);
const input = (type, classes = '') => el('input', classes, { type });
const select = (classes) =>
  el(
    'select',
    classes,
    el('option', '', 'nn'),
    el('optgroup', '', { label: 'n' }, el('option', '', 'nnnnn')),
  );
const svg = (classes, attributes = {}) =>
  el('svg', classes, { viewBox: '0 0 24 12', ...attributes });

const CASES = {
  'automatic widths': table('bg-sky-100', body('', 'bg-amber-100')),
  'a full width, with a length and a percentage': table(
    'w-full',
    head('bg-sky-100'),
    el('tbody', '', tr(td('n', 'w-1/3 bg-amber-100'), td('nn nn'), td('nnn'))),
  ),
  'fixed widths': table('w-full table-fixed', head(), body('', 'bg-amber-100')),
  columns: table(
    'w-full',
    el('colgroup', '', el('col', 'w-32'), el('col', '', { span: 2 })),
    body('', 'bg-amber-100'),
  ),
  'collapsed borders': table('w-full border-2 border-black', body('', 'border border-red-500')),
  'separate borders': table(
    'border-separate border-spacing-x-2 border-spacing-y-1 border p-1',
    body('', 'border'),
  ),
  'dividers and stripes': table('min-w-full divide-y-2', head(), body('divide-y *:odd:bg-sky-100')),
  spans: table(
    '',
    el(
      'tbody',
      '',
      tr(td(LONG, 'w-24 border', { rowspan: 2 }), td('nnnnnnnn', 'border', { colspan: 2 })),
      tr(td('n', 'border'), td('nn', 'border align-bottom')),
      tr(td('n', 'border align-top'), td('nn nn nn', 'border', { colspan: 2 })),
    ),
  ),
  'captions, and a footer that is written first': div(
    '',
    table(
      'w-full caption-bottom',
      el('caption', 'mt-2', 'nn'),
      el('tfoot', '', tr(td('nnnnn'))),
      body(),
    ),
    table('', el('caption', 'p-1', 'n'), body()),
  ),
  'a scroller': div(
    'overflow-x-auto',
    table('min-w-full whitespace-nowrap', head(), body('divide-y')),
  ),
  'display classes': div(
    'table w-full',
    div('table-row', div('table-cell bg-sky-100', 'n'), div('table-cell', 'nnn')),
  ),
  'a header that sticks': div(
    'h-24 overflow-y-auto',
    table('w-full', head('sticky top-0 bg-white'), body()),
  ),
  'controls in a line': el(
    'p',
    '',
    'n ',
    input('checkbox'),
    input('radio', 'size-6 border-2 p-1'),
    ' ',
    input('range'),
    ' ',
    select(''),
  ),
  'controls in a column': div(
    'flex flex-col items-start',
    select('border p-2'),
    select('w-full appearance-none'),
    el('progress', ''),
    input('hidden'),
    input('file', 'w-full'),
    el('video', ''),
  ),
  details: div(
    '',
    el('details', '', el('summary', 'list-none', 'n'), 'nn', el('p', '', 'nnn')),
    el('details', '', { open: true }, el('summary', 'flex', 'n'), el('p', '', 'nnn')),
  ),
  legends: div(
    '',
    el(
      'fieldset',
      'flex flex-col gap-4 pt-2',
      el('legend', 'mb-1 bg-sky-100', 'nn'),
      el('p', '', 'n'),
      el('p', '', 'n'),
    ),
  ),
  text: el(
    'dl',
    '',
    el('dt', '', el('small', '', 'nn'), ' ', el('cite', '', 'n')),
    el('dd', '', el('time', '', 'nn')),
    el('figure', '', el('figcaption', '', 'n'), el('address', '', 'n')),
  ),
  drawings: div(
    'w-64',
    svg('size-5'),
    svg('h-6'),
    svg('', { width: 48 }),
    svg(''),
    svg('size-10 bg-sky-100 p-2'),
    div('flex w-16', svg('w-12'), svg('w-12 shrink-0')),
  ),
};

test.each([
  ['ios', 0],
  ['android', 1],
  ['web', 0],
])('on %s, with a share of %i in components', async (platform, share) => {
  const trees = toTrees(CASES).map(({ name, tree }) => ({
    name,
    tree: wrapInComponents(tree, share),
  }));
  const misses = await findMisses(getBrowser(), trees, platform);
  expect(
    misses.filter(
      ({ difference, messages }) =>
        difference || !messages.every((one) => one.includes('keeps its room')),
    ),
  ).toEqual([]);
});

test('a part of a table that lacks the others is reported', async () => {
  const trees = toTrees({
    cell: div('block', div('table-cell', 'nn')),
    row: div('table', div('table-row', 'nn', div('block', 'n'))),
  });
  const misses = await findMisses(getBrowser(), trees, 'ios');
  expect(misses.map(({ messages }) => messages)).toEqual([
    [expect.stringMatching(/"table-cell" has no effect .* Give the parent "table"/)],
    [expect.stringMatching(/"table-row" has no effect .* Put a "table-cell" around/)],
  ]);
});
