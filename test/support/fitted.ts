/** Boxes that fit their content, where that has to wrap, or takes a share of them. */
import { tile } from './layouts.js';
import { div, el } from './trees.js';

const TEXT = 'nnnnn nnn nnnnnnn nn nnnnnn nnnn nnnnnnnn nnn nnnnn nn nnnnnn nnn';
const row = div('flex gap-2 bg-amber-200', tile('size-8 shrink-0'), tile('min-w-0 flex-1', TEXT));
const absolute = (parent, classes, content = row) =>
  div('h-64', div(`relative ${parent}`, div(`absolute ${classes}`, content)));

const cells = el('tr', '', el('td', '', 'nnnn nn'), el('td', 'text-right', 'nn'));
const pairs = div('grid grid-cols-[auto_1fr] gap-x-2', tile('', 'nnn'), tile('text-right', 'nn'));
const halves = div('flex gap-2', tile('flex-1', 'nnnnnn'), tile('flex-1', 'nn'));

export const FITTED = {
  'an inline block around a long row': el('a', 'inline-block p-2', row),
  'an auto column around a long row': div('grid grid-cols-[auto_1fr]', div('', row), tile()),
  'an absolute box around a long row': absolute('', 'top-0 right-4'),
  'the same, with a limit': absolute('', 'right-4 max-w-xs'),
  'the same, with a limit beyond its room': absolute('', 'right-16 max-w-sm'),
  'the same, from the middle': absolute('', 'left-1/2'),
  'a picture from the middle': absolute('', 'left-1/2', el('img', '', { width: 300, height: 200 })),
  'a picture in a narrow containing block': absolute(
    'w-16',
    'left-0 max-w-xs p-2',
    div('', el('img', 'w-full', { width: 600, height: 400 }), TEXT),
  ),
  'a full-width table in a fitted box': div(
    'w-fit bg-amber-200',
    el('table', 'w-full', el('tbody', '', cells)),
  ),
  'a ratio in a fitted box': div('w-fit', div('aspect-video bg-amber-200'), tile('', 'nnnn nnnn')),
  'a grid in an item that grows': div('flex', div('grow', pairs)),
  'a grid in an item with a minimum': div('flex', div('min-w-48', pairs)),
  'equal shares in an item that grows': div('flex', div('grow', halves)),
  'equal shares below a wider line': div('w-fit', tile('', 'nnnnnnnn nnnnnnnn nnnn'), halves),
  'a full-width label in the one item that flexes': div(
    'flex gap-2',
    tile('size-6 shrink-0'),
    div('flex-1', el('button', 'w-full bg-amber-200', 'nn')),
  ),
  'an inline row that is too long for its line': div(
    'inline-flex gap-2 bg-amber-200',
    el('input', 'w-20 border'),
    tile('truncate', TEXT),
    tile('ml-auto'),
  ),
  'a wrapping row in a box that states its width': div(
    'flex justify-end',
    div(
      'min-w-48',
      div(
        'grid grid-cols-[80px_1fr] gap-2',
        tile(),
        div(
          'flex flex-wrap gap-1',
          ...[3, 6, 2, 5, 4].map((length) => tile('px-2 text-xs', 'n'.repeat(length))),
        ),
      ),
    ),
  ),
  'a line of a hundred letters': div('flex', tile('w-max shrink-0', 'n'.repeat(100))),
};
