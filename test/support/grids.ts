/** Grids whose columns come from their content, or whose width does. */
import { tile } from './layouts.js';
import { div, el } from './trees.js';

const WORDS = 'nnn nnn nnn nnn nnn nnn nnn';
const days = (classes) =>
  div(`grid ${classes}`, ...[1, 2, 3].map(() => tile('text-center', 'nnn')));
const heading = el('p', '', 'nnnnn n nnnn nnnnnnn');
const inScroller = (...children) => div('overflow-x-auto', ...children);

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
};
