/** Content that does not fit its box. React Native would cut or break it, where a browser lets it run out. */
import { tile } from './layouts.js';
import { div, el } from './trees.js';

const SHORT = 'nnnn nnn nnnnn';
const LONG = 'nnnnn nnn nnnnnnn nn nnnnnn nnnn nnnnnnnn nnn nnnnn nn nnnnnn nnn nnnn nnnnn nn';
const ADDRESS = 'n'.repeat(60);
const icon = (classes) => el('svg', classes, { viewBox: '0 0 24 24' });
const button = (classes, ...rest) => el('button', `bg-sky-200 px-4 ${classes}`, ...rest);
const spaced = (...children) => div('flex flex-col items-start gap-20', ...children);

export const TOO_HIGH = {
  'text wraps in a box of one line': spaced(tile('h-6 w-32', SHORT), el('p', 'h-8 w-64', LONG)),
  'a label wraps in a button': spaced(
    button('h-9 w-32', SHORT),
    button('h-16 w-32', SHORT),
    button('inline-flex h-9 w-32 items-center justify-center', SHORT),
  ),
  'a title wraps in a bar': div(
    'mt-8 flex h-8 w-64 items-center gap-2 bg-amber-100',
    icon('size-4 shrink-0'),
    el('h1', '', LONG),
  ),
  'text wraps in a column, from its end': div(
    'mt-20 flex h-8 w-64 flex-col justify-end bg-amber-100',
    el('p', '', LONG),
  ),
  'a scroller in a low column still shrinks': div(
    'flex h-12 w-64 flex-col',
    tile('overflow-hidden', LONG),
  ),
  'an item of a low column still fills it': div(
    'flex h-20 w-64 flex-col',
    tile('flex-1', `${SHORT} ${SHORT}`),
  ),
  'an icon is higher than its button': button('h-4', icon('size-8')),
  'space before an empty last block': div(
    '',
    div('space-y-3', el('p', '', 'nnn'), div(''), div('relative', tile('absolute size-2', ''))),
    tile(),
  ),
  'a height in percent of a stretched box': div(
    'grid grid-cols-2 gap-2',
    ...['h-[calc(100%-1rem)]', 'h-[calc(100%-5rem)]', 'h-1/2'].map((height) =>
      div('bg-amber-100', div('h-12'), tile(height, `${SHORT} ${SHORT}`)),
    ),
  ),
  'bars in a stretched row': div(
    'flex',
    div('flex flex-1 items-end gap-2 bg-amber-100', tile('h-1/4'), tile('h-3/4'), tile('h-3/2')),
    tile('h-32'),
  ),
  'bars in stretched columns': div(
    'flex gap-2',
    div('flex flex-col justify-end bg-amber-100', tile('h-1/2', ''), 'n'),
    div('flex flex-col bg-amber-100', tile('h-1/3', ''), div('grow bg-black'), 'n'),
    div('flex flex-col justify-between bg-amber-100', tile('h-1/4'), 'n'),
    div('flex items-start bg-amber-100', tile('mt-auto h-1/2')),
    tile('h-32'),
  ),
  'a panel takes the rest of a page': div(
    'flex min-h-64 flex-col',
    div('flex-1 bg-amber-100', div('h-12'), tile('h-[calc(100%-2rem)]')),
    div(
      'flex',
      div('flex flex-col', div('h-12 shrink-0'), tile('h-[calc(100%-2rem)]')),
      tile('h-32'),
    ),
  ),
  'a limit beats a stated height': div(
    'flex flex-col',
    div('bg-amber-100', el('textarea', 'min-h-28 w-full border')),
    div('flex flex-col border', tile('h-4 min-h-12'), tile('h-40 max-h-8')),
  ),
  'padding leaves stretched items too little room': spaced(
    div('flex h-9 border p-1', button('flex items-center py-3', 'nnnn'), tile('py-4')),
    div('flex size-8', tile('flex size-full items-center justify-center', 'nnn nnn')),
  ),
  'padding leaves no room at all': spaced(
    button(
      'inline-flex h-9 items-center gap-2 py-6',
      div('', tile('size-4', '')),
      el('h2', 'text-lg', 'nnn'),
    ),
    div('flex h-4 items-center text-xs', el('span', 'text-2xl', 'nnn'), 'nn'),
  ),
  'a minimum in percent of a stretched box': div(
    'flex gap-2',
    div('bg-amber-100', tile('min-h-[calc(100%-1rem)]'), SHORT),
    div('flex bg-amber-100', tile('h-[calc(100%-4rem)] p-2', '')),
    div('grid bg-amber-100', tile('h-[calc(100%-1rem)]', '')),
  ),
  'a minimum in percent of a cell': div(
    'grid grid-cols-2',
    tile('min-h-[calc(100%-1rem)]'),
    tile('h-20'),
    tile(),
  ),
  'a minimum in percent of a stated height': div('h-64', div('h-40 p-4', tile('min-h-full'))),
  'a full height follows a parent that shrinks': div(
    'flex h-24 flex-col',
    tile('shrink-0'),
    div('flex h-24 w-32 overflow-hidden', tile('overflow-hidden', div('', div('h-40', 'n')))),
  ),
  'empty lines beside a button': div('', el('br'), button('', 'nn'), el('br'), el('br'), 'nn'),
};

export const TOO_WIDE = {
  'a box that is too wide for its line is not centred': div(
    'w-8 text-center',
    div('', el('button', '', 'nnnnnn')),
    div('', tile('inline-block w-24')),
  ),
  'an address runs out alone': spaced(
    el('p', 'w-32', `nn nn ${ADDRESS} nn nnn nnn nn`),
    el('p', 'w-32 text-center', 'nn nn ', el('a', '', { href: '#' }, ADDRESS), ` ${SHORT}`),
    el('p', 'w-32 whitespace-pre-wrap', `nn\n\n${ADDRESS} nn\n  nnn nnn nn`),
  ),
  'a truncated line deep inside holds a box open': spaced(
    div('flex w-40 flex-col items-center', tile('', el('p', 'truncate', SHORT.repeat(2)))),
    div('grid w-40', tile('', el('p', 'truncate', LONG))),
  ),
  'a word is a little longer than its box': spaced(
    tile('w-12', 'nn nnnnnnn nnnn'),
    el('p', 'w-12', 'nnnnnn nnnnnn'),
  ),
  'a word holds a run of text open': spaced(
    div('flex w-16 bg-sky-200', 'nn nnnnnnnnnnnn nnn nnn'),
    div('flex w-32 gap-2 bg-sky-200', icon('size-12 shrink-0'), 'nnnnnnnnnn nn nnn'),
  ),
  'a label runs out beside its icon': spaced(
    ...['nnnnnnnn', SHORT].map((text) =>
      button('inline-flex w-16 gap-2 whitespace-nowrap', icon('size-4 shrink-0'), text),
    ),
    div('flex w-12 flex-col bg-sky-200', 'nnnnnn nnnnnnn'),
  ),
  'a label runs out of a button that may shrink': div(
    'flex w-40 gap-2',
    tile('w-24 shrink-0'),
    button('min-w-0', 'nnnnnnn'),
  ),
  'a label runs out of an item that takes the rest': div(
    'flex w-40 gap-2',
    tile('flex-1 whitespace-nowrap', `${SHORT} ${SHORT}`),
    tile(),
  ),
  'an address breaks where a class lets it': div(
    'w-64',
    ...['wrap-break-word', 'wrap-anywhere', 'break-all', 'wrap-break-word overflow-hidden'].map(
      (classes) => el('p', classes, ADDRESS),
    ),
    el('p', '', el('a', 'wrap-break-word', ADDRESS)),
    div('wrap-break-word', el('p', 'break-normal', ADDRESS)),
  ),
  'only some classes let it give way in a row': div(
    'w-64',
    ...['wrap-break-word', 'min-w-0 wrap-break-word', 'wrap-anywhere', 'break-all'].map((classes) =>
      div('flex gap-2', tile('shrink-0'), tile(classes, ADDRESS)),
    ),
    div('flex gap-2 wrap-anywhere', tile('shrink-0'), ADDRESS),
  ),
  'and in a grid, or a box that fits it': div(
    'w-64 break-all',
    div('grid grid-cols-[auto_1fr] gap-2', tile(), tile('', ADDRESS)),
    tile('w-fit', ADDRESS),
  ),
};
