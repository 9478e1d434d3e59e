/** Pieces of everyday screens, in which Yoga by itself would give another picture than a browser. */
import { tile } from './layouts.js';
import { div, el } from './trees.js';

const SHORT = 'nnnn nnn nnnnn';
const LONG = 'nnnnn nnn nnnnnnn nn nnnnnn nnnn nnnnnnnn nnn nnnnn nn nnnnnn nnn nnnn nnnnn nn';
const photo = (classes) => el('img', classes, { width: 600, height: 400 });
const icon = (classes = '') => el('svg', `size-4 ${classes}`, { viewBox: '0 0 24 24' });
const button = (classes, text) => el('button', `bg-sky-200 px-4 ${classes}`, text);
const note = (text) => el('p', '', icon('inline'), ' ', el('span', 'font-bold text-red-700', text));

export const ROWS = {
  'labels that grow from a base size of 0': div(
    'flex gap-4',
    tile('grow basis-0 whitespace-nowrap', 'nnnn'),
    tile(),
    tile('grow basis-0 whitespace-nowrap', 'nnnn nn nnn'),
  ),
  'full-width buttons in a row that fits its content': div(
    'w-fit',
    tile('w-64'),
    div('flex gap-2', button('w-full', 'nnnnn'), button('w-full', 'nnnnn nnn')),
  ),
  'a minimum below its share': div('flex gap-2', tile('flex-1'), tile('min-w-24 flex-1')),
  'a label that is longer than its share': div(
    'flex gap-2',
    tile('flex-1'),
    tile('flex-1'),
    tile('flex-1 whitespace-nowrap', `${SHORT} nnnn nn`),
  ),
  'a minimum in percent': div(
    'flex gap-2',
    tile('min-w-1/2 flex-1'),
    tile('flex-1'),
    tile('flex-1'),
  ),
  'a long word in a full-width item': div(
    'flex gap-2',
    tile('w-full flex-1', 'n'.repeat(24)),
    tile('w-full flex-1'),
  ),
  'minimums that make a row wrap': div(
    'flex flex-wrap gap-4',
    ...[LONG, 'n', SHORT].map((text) => tile('min-w-50 flex-1', text)),
  ),
  'unlike minimums in a wrapping row': div(
    'flex flex-wrap gap-2',
    tile('min-w-40 flex-1'),
    tile('min-w-20 flex-1 p-4'),
    tile('min-w-60 flex-2'),
    button('', 'nnnn'),
  ),
  'labels that make a row wrap': div(
    'flex flex-wrap gap-2',
    ...[SHORT, SHORT, `${SHORT} nnnnn`].map((text) => button('flex-1 whitespace-nowrap', text)),
  ),
  'segments in a row that fits them': div(
    'inline-flex bg-amber-100 p-1',
    button('flex-1', 'nnnnn'),
    button('flex-1', SHORT),
  ),
  'a third that a word fills': div(
    'flex gap-4',
    tile('w-1/3', 'nnnnnnnnnnnnnnnn'),
    tile('w-2/3', LONG),
  ),
  'a photo that takes a third': div('flex gap-4', photo('w-1/3 object-cover'), div('', LONG)),
  'a line with a badge keeps its width beside an item that grows': div(
    'flex',
    el('p', '', el('span', 'inline-block', 'n'), ` ${SHORT}`),
    tile('flex-1'),
    tile('min-w-8', ''),
  ),
  'bubbles with a limit in percent': div(
    'max-w-80',
    div('flex justify-end px-8', tile('max-w-[80%]', LONG)),
    div('flex px-8', div('flex-1'), tile('max-w-[80%]', LONG)),
    div('flex justify-end', div('', tile('max-w-[80%]', SHORT))),
  ),
  'a minimum in percent of a padded row': div('flex px-12', tile('min-w-1/2'), tile()),
  'a scroller that fits its slides': div(
    'flex',
    tile('w-1/2'),
    SHORT,
    div('flex overflow-x-auto', tile('w-full', LONG)),
  ),
  'a padded item in a scroller': div(
    'overflow-auto',
    div('flex', tile('w-fit p-2', SHORT), LONG),
    tile('w-40'),
  ),
  'a truncating item around a paragraph': div(
    'flex',
    div('truncate bg-sky-200', el('p', '', LONG)),
    tile(),
  ),
  'negative margins widen a long item': div('flex px-4', tile('-mx-4', `${LONG} ${LONG}`)),
  'an item that fits its content shrinks from the row': div('flex', tile('w-fit', LONG), LONG),
  'a scroller as wide as its items': div(
    'flex flex-col items-center',
    div('flex overflow-x-auto', tile('flex-1', ''), tile('', SHORT)),
  ),
  'an icon shrinks beside text': div('flex gap-2', icon(), LONG),
  'two truncated texts': div(
    'flex gap-2',
    el('span', 'truncate', LONG),
    el('span', 'truncate', SHORT),
  ),
  'truncated lines in a grid give way': div(
    'flex items-center gap-2',
    div('grid flex-1', el('span', 'truncate', LONG), el('span', 'truncate', SHORT)),
    icon('shrink-0'),
  ),
};

const field = (classes) => el('input', `border ${classes}`);

export const FIELDS = {
  'a full-width field gives its parent a width': div(
    '',
    div('w-fit bg-amber-100 p-1', el('label', '', 'nn'), field('w-full')),
    div('flex', div('p-1', field('w-full')), tile()),
    div('inline-flex gap-2 bg-amber-100 p-1', icon(), field('w-full')),
    div('flex justify-end', div('flex flex-col gap-1', 'nn', field(''))),
  ),
  'a field takes a share of its own width': div('w-fit bg-amber-100 p-1', field('w-1/2')),
  'a field holds its item open': div(
    'flex w-64 gap-2',
    div('flex-1 bg-amber-100 p-1', field('')),
    tile('flex-1'),
  ),
  'a field shrinks beside text': div('flex gap-2', div('', field('w-full')), div('', LONG)),
  'a field that would grow in a row keeps its height in a column': div(
    'flex flex-col gap-2',
    field('flex-1 py-2'),
    field('h-10 flex-1'),
    el('textarea', 'flex-1 border'),
    photo('w-20 flex-1'),
  ),
  'auto margins centre a field': div(
    'flex flex-col',
    field('mx-auto'),
    div('grid', field('ml-auto')),
  ),
  'a text area gives way': div('flex', field('w-full'), el('textarea', 'border')),
  'a low row squeezes a field and a photo': div(
    'flex h-8',
    field('py-4'),
    photo('w-24 object-cover'),
  ),
  'fields in cells': div(
    'grid grid-cols-[2fr_1fr]',
    field('mx-auto'),
    el('textarea', 'h-full border'),
    field('justify-self-end'),
    div('grid min-h-24', el('textarea', 'size-full border')),
  ),
  'fields in a wrapping row': div(
    'flex flex-wrap gap-2',
    ...[1, 2, 3].map(() => div('flex-1', field('w-full min-w-32'))),
  ),
};

export const BASELINES = {
  'a row of items without text, on their baseline': div(
    'flex items-baseline gap-2 bg-amber-200',
    ...[1, 2].map(() => div('flex size-9 items-center bg-sky-200', div('size-4 bg-black'))),
  ),
  'a label beside a button that starts with an icon': div(
    'flex items-baseline justify-between bg-amber-200',
    el('h2', 'text-xl', 'nnnn'),
    el('button', 'inline-flex h-9 items-center gap-1 bg-sky-200', div('size-4 bg-black'), 'nnn'),
  ),
  'an avatar in a button': div(
    '',
    'nn ',
    el(
      'button',
      'inline-flex items-center',
      el('span', 'flex size-10', el('span', 'flex size-full items-center bg-sky-200', 'n')),
    ),
  ),
  'a span that would truncate': div('bg-amber-100', el('a', '', el('span', 'truncate', SHORT))),
  'items of a stated width on one baseline': div(
    'flex items-baseline bg-amber-100',
    div('flex-1', LONG),
    el('p', 'w-1/3 text-2xl', 'nn'),
  ),
  'a label beside a field': div(
    'flex items-baseline gap-2 leading-[normal]',
    'nn',
    field('py-2'),
    el('b', 'text-2xl', 'n'),
  ),
  'a stretched label': div(
    '',
    'nn ',
    div('inline-flex h-12', div('flex items-center bg-sky-200', 'nn')),
  ),
  'a row in an inline block': div(
    '',
    'nn ',
    div('inline-block bg-sky-200', div('flex h-12 items-center', 'nn')),
  ),
};

export const RATIOS = {
  'a ratio with a limit on its width': tile('mx-auto aspect-square w-full max-w-40'),
  'a ratio with a limit on its height': div(
    '',
    tile('aspect-video max-h-24 w-full'),
    tile('mx-auto aspect-square max-h-24'),
  ),
  'a ratio gives way to its text': tile('aspect-4/1', `${LONG} ${LONG}`),
  'a row stretches a ratio': div('flex', tile('aspect-square flex-1'), tile('aspect-2/3 flex-1')),
  'a square shrinks in a row': div('flex w-40', tile('aspect-square w-24'), tile('w-32 shrink-0')),
  'a photo of unstated size in a row': div(
    'flex items-start gap-2',
    el('img', 'h-12 w-auto'),
    el('img', 'w-20'),
    div('', LONG),
  ),
  'a photo of unstated size in a box that fits it': div(
    'flex items-start gap-2',
    div('bg-amber-100 p-1', el('img', 'w-full')),
    el('a', 'inline-block bg-sky-200 p-1', el('img', 'h-8')),
  ),
  'a ratio with a margin': div(
    'p-2',
    tile('mb-4 aspect-video'),
    tile('mx-4 mt-8 aspect-video'),
    div('flex flex-col', tile('mb-4 aspect-video'), tile()),
  ),
  'a ratio on a box that fits its text': div(
    'flex flex-col items-center',
    tile('aspect-square p-2', 'nnn'),
    div('w-fit', tile('flex aspect-square items-center', SHORT)),
    div('flex items-center', tile('aspect-square', 'nnn'), tile('aspect-video', SHORT)),
    div('flex', tile('aspect-square', 'nnn'), tile('aspect-video p-4')),
  ),
  'a photo with no height to fill': div(
    '',
    div('flex', div('grid', el('img', 'size-full'))),
    div('flex', div('', el('img', 'h-full w-auto'))),
    div('grid w-fit', el('img', 'w-full')),
  ),
  'a stated ratio includes a border': photo('aspect-video w-40 border-8'),
  'a photo with a least height': photo('min-h-32 w-1/3 object-cover'),
  'a photo squeezes text': div('flex w-64', photo(''), SHORT),
  'a ratio with a limit in percent': div(
    'w-40',
    tile('aspect-square max-w-3/4'),
    photo('w-full max-w-3/4'),
  ),
  'a row or a column gives a ratio its other size': div(
    '',
    div('flex h-24', tile('aspect-square flex-1')),
    div('flex w-40 flex-col', tile('aspect-video h-12')),
    div('flex h-24 w-64 flex-col', tile('aspect-video flex-1')),
  ),
  'a cell does not stretch a ratio': div(
    'grid grid-cols-2',
    tile('aspect-square'),
    tile('aspect-video'),
  ),
  'a wide photo with a limit on its height': photo('max-h-24 w-full object-cover'),
  'a logo with a limit on its height': photo('max-h-8 w-auto'),
  'square days in a calendar that fits them': div(
    'w-fit bg-amber-100 p-1',
    el(
      'table',
      'w-full',
      el(
        'tbody',
        '',
        el(
          'tr',
          'flex w-full',
          ...[1, 2, 3].map(() =>
            el('td', 'aspect-square w-full', tile('aspect-square w-full min-w-8')),
          ),
        ),
      ),
    ),
  ),
};

const menu = div('absolute mt-1 w-32 bg-lime-200', field('w-20'));

export const OTHERS = {
  'a menu with a field stays below its trigger': div(
    'space-y-12',
    div('relative', button('', 'nn'), menu, el('p', '', 'nnn')),
    div('relative border p-2', button('', 'nn'), menu, button('', 'nnn')),
    div('p-2', el('p', 'mb-2', LONG), menu, tile()),
    div('relative', tile(), button('', 'nn'), ' nn', tile('absolute w-32', 'nn'), tile()),
  ),
  'a menu keeps its words whole under a parent that fits an icon': div(
    'relative inline-block',
    icon(),
    tile('absolute top-full left-0', 'nnnnnnnn nnnnn'),
  ),
  'a transform lifts a box over the next': div('', tile('translate-y-3'), div('h-8 bg-amber-200')),
  'a menu lies over the next row': div(
    '',
    div('relative bg-amber-100', 'n', tile('absolute top-full z-10')),
    div('relative bg-lime-200', 'nn'),
  ),
  'a decoration lies behind the text, and over the background of its stacking context': div(
    'relative isolate bg-amber-100',
    div('relative', 'nn', div('absolute inset-0 -z-10 bg-sky-200')),
  ),
  'a length in characters': tile('max-w-[20ch]', LONG),
  'the only item that grows and shrinks still wraps': div(
    'flex flex-wrap',
    tile('w-40 shrink-0'),
    tile('grow', `${SHORT} ${SHORT}`),
  ),
  'each line has the height of what stands in it': el(
    'p',
    'w-48',
    SHORT,
    ' ',
    button('py-3', 'n'),
    ' ',
    SHORT,
    ' ',
    SHORT,
  ),
  'a centred line with a field, between blocks': div(
    'text-center',
    el('h2', '', 'nn'),
    el('input', 'w-20 border'),
    ' ',
    button('', 'nn'),
    tile('w-10'),
    tile('mx-auto w-10'),
  ),
  'a superscript': el('p', '', el('span', 'text-4xl', 'nnn'), ' nn', el('sup', '', 'n')),
  'long inline elements beside an icon, each with its own words': div(
    'max-w-80',
    note(LONG),
    note(LONG.replaceAll('n', 'u')),
  ),
  'a menu as wide as its longest item': div(
    'flex justify-end',
    div('relative', 'nn', tile('absolute top-full right-0 min-w-max', SHORT)),
  ),
  'absolute text wraps beside its inset, and at its limit': div(
    'relative h-64',
    tile('absolute top-2 right-2 max-w-1/2', LONG),
    tile('absolute bottom-0 left-10', LONG),
  ),
  'a tooltip under a narrow parent': div(
    'ml-32 flex gap-24',
    ...[SHORT, LONG].map((text) =>
      div(
        'relative w-8',
        'n',
        tile('absolute top-full left-1/2 w-max max-w-28 -translate-x-1/2', text),
      ),
    ),
  ),
  'absolute text with no room keeps its words whole': div(
    'flex gap-24',
    ...['top-full left-0', 'top-0 left-full'].map((classes) =>
      div('relative w-8', 'n', tile(`absolute ${classes}`, SHORT)),
    ),
  ),
  'text wraps at its minimum in a scroller': div(
    'overflow-x-auto',
    tile('min-w-150', `${LONG} ${LONG}`),
  ),
  'rows fill a minimum height': div(
    'grid min-h-64 grid-cols-[min-content_1fr] grid-rows-[auto_1fr]',
    tile('col-span-2'),
    tile('', SHORT),
    tile(''),
  ),
  'a grid centres in the height that a page leaves it': div(
    'flex min-h-64 flex-col',
    tile(),
    div('grid flex-1 place-items-center', tile()),
  ),
  'stretched cards keep their buttons at the bottom': div(
    'grid grid-cols-2 gap-2',
    ...[LONG, 'n'].map((text) =>
      div('grid grid-rows-[auto_1fr_auto]', tile(), el('p', '', text), button('', 'nn')),
    ),
  ),
  'a closed row': div('', div('grid grid-rows-[0fr]', tile('overflow-hidden', LONG)), tile()),
  'a stack by grid-area': div('grid *:[grid-area:1/1]', tile('h-20'), div('self-end', SHORT)),
  'a full width that its content limits': div(
    '',
    tile('w-full max-w-fit', SHORT),
    tile('w-full max-w-max', LONG),
  ),
  'a box between insets keeps its own size': div(
    'relative h-40',
    tile('absolute inset-0 h-fit'),
    tile('absolute inset-8 max-h-fit'),
    tile('absolute inset-0 m-auto size-fit'),
    tile('absolute inset-0 mt-auto ml-auto size-8'),
  ),
  'the widest width holds a parent open, and shrinks in a row': div(
    '',
    div('flex w-32 gap-2', div('bg-amber-100 p-1', tile('w-max', SHORT)), tile()),
    div('flex gap-2', tile('w-max', LONG), tile()),
    div('flex', div('', div('flex w-max', photo('')))),
  ),
  'an icon with no height to fill': div(
    '',
    el('svg', 'h-full', { width: 24, height: 24, viewBox: '0 0 24 24' }),
    div('flex flex-wrap', icon('h-full')),
    div('w-10', icon('size-full')),
    div('h-10 w-20', icon('size-full')),
  ),
  'an absolute box stays under the last line': div('relative min-h-32', 'nn', tile('absolute')),
  'rows of one column, with auto sizes': div(
    'grid h-40',
    tile('h-auto'),
    tile('mt-auto'),
    tile('my-auto'),
  ),
  'a full height is that of a row': div('grid h-40 gap-2', tile('h-full'), tile()),
  'keywords for widths': div(
    '',
    ...['w-min', 'max-w-min', 'w-10 min-w-fit'].map((classes) => tile(classes, SHORT)),
    div('w-max', photo('')),
  ),
};
