/** Grids whose tracks come from their content, or have too little room for it. */
import { tile } from './layouts.js';
import { div, el } from './trees.js';

const WORDS = 'nnn nnn nnn nnn nnn nnn nnn';
const days = (classes) =>
  div(`grid ${classes}`, ...[1, 2, 3].map(() => tile('text-center', 'nnn')));
const heading = el('p', '', 'nnnnn n nnnn nnnnnnn');
const inScroller = (...children) => div('overflow-x-auto', ...children);

const page = (classes = 'overflow-y-auto') => tile(classes, ...Array(12).fill(heading));
const shell = (classes, main = page()) => div(`grid ${classes}`, tile(), main, tile());
const carousel = (classes, count = 3) =>
  div(
    `grid gap-2 overflow-x-auto bg-amber-200 ${classes}`,
    ...Array(count).fill(tile('', `${WORDS} ${WORDS}`)),
  );

export const GRIDS = {
  'auto columns grow alike from their longest words': div(
    'grid grid-flow-col',
    tile('', `${'n'.repeat(13)} ${WORDS}`),
    tile('', WORDS),
  ),
  'a margin is part of what an auto column starts from': div(
    'grid grid-flow-col space-x-4',
    tile('', WORDS),
    tile('', WORDS),
  ),
  'items with a depth are measured too': div(
    'grid grid-flow-col',
    tile('z-10', 'nnn'),
    tile('z-10', 'nnnnnnnnn nnnn'),
  ),
  'a grid is as wide as a wider box below it': div(
    '',
    div('inline-block', days('grid-cols-3'), tile('w-64')),
  ),
  'the same, inside another box': div('w-fit', div('p-1', days('grid-cols-3 gap-2')), heading),
  'the same, in an item of a row': div('flex', div('', days('grid-flow-col'), heading), tile()),
  'the same, in an absolute box': div(
    'relative h-24',
    div('absolute', days('grid-cols-[auto_1fr_auto] gap-2'), heading),
  ),
  'a grid that is wider than the box below it': div('w-fit', days('grid-cols-3 gap-2'), tile()),
  'fixed columns hold an item open': div(
    'flex',
    days('flex-1 grid-cols-[100px_100px_100px]'),
    tile('flex-1'),
  ),
  'columns that run out of their grid, in a scroller': inScroller(
    days('mx-4 auto-cols-[160px] grid-flow-col gap-2 bg-amber-200'),
  ),
  'limits and margins of the blocks beside those': inScroller(
    days('grid-cols-[200px_200px_200px]'),
    tile('max-w-40', WORDS),
    tile('mx-4'),
  ),
  'a flexible row that scrolls': shell('h-48 grid-rows-[auto_1fr_auto]'),
  'a flexible row that its content holds open': shell('h-48 grid-rows-[auto_1fr_auto]', page('')),
  'a scroller further inside that row': shell(
    'h-48 grid-rows-[auto_1fr_auto]',
    div('flex min-h-0 flex-col', tile(), page('flex-1 overflow-y-auto')),
  ),
  'an auto row that scrolls': shell('h-48'),
  'the same, beside another column': shell('h-48 grid-cols-[64px_1fr]'),
  'rows under a limit': shell('max-h-48 grid-rows-[auto_1fr_auto]'),
  'the same, with a minimum of 0': shell('max-h-48 grid-rows-[auto_minmax(0,1fr)_auto] gap-2 p-2'),
  'a side bar that spans a row that scrolls': div(
    'grid h-48 grid-cols-[64px_1fr] grid-rows-[48px_1fr]',
    tile('row-span-2'),
    tile(),
    page(),
  ),
  'a full height in a row that gives way': div(
    'grid h-48 grid-cols-[64px_1fr]',
    tile(),
    div('flex h-full min-h-0 flex-col', tile(), page('flex-1 overflow-y-auto')),
  ),
  'auto rows do not give way to a limit': div(
    'grid max-h-24 grid-cols-2 overflow-y-auto',
    ...Array(6).fill(tile('overflow-hidden', WORDS)),
  ),
  'even rows share a stretched height': div(
    'grid grid-cols-2',
    page(''),
    div('grid grid-rows-2 gap-1', tile(), tile()),
  ),
  'a grid that scrolls to columns in percent': carousel('auto-cols-[80%] grid-flow-col p-4'),
  'the same, with minimums': carousel('auto-cols-[minmax(240px,1fr)] grid-flow-col'),
  'the same, in two rows': carousel('auto-cols-[160px] grid-flow-col grid-rows-2 border px-4', 7),
  'the same, with stated columns': carousel('grid-cols-[200px_200px_200px]', 5),
  'a full height in a row that is not stretched': div(
    'grid h-40 content-start',
    tile('h-full'),
    tile(),
  ),
  'a full size in a centred cell': div('grid h-40 place-content-center', tile('size-full')),
  'a full height in the row that fills a minimum': div(
    'grid min-h-48 grid-rows-[auto_1fr]',
    tile(),
    div('flex', tile('h-full w-full')),
  ),
  'a full height in an item of a column that has a height': div(
    'flex h-48 flex-col',
    div('basis-1/2', tile('h-full')),
    div('flex items-center', tile(), div('h-full w-1 bg-black')),
  ),
};
