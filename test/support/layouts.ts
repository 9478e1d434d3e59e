/** Small trees, each of which shows one rule of CSS. */
import { div, el } from './trees.js';

const img = (classes, width = 600, height = 300) => ['img', { class: classes, width, height }];
export const tile = (classes = '', text = 'n') => div(`bg-sky-200 ${classes}`, text);
const atom = (classes, text = 'n') => el('span', `inline-block bg-sky-200 ${classes}`, text);
const LONG = 'nnnnn nnn nnnnnnn nn nnnnnn nnnn nnnnnnnn nnn nnnnn nn nnnnnn';

export const DEFAULTS = {
  'a button has no border': el('button', 'rounded bg-sky-200 px-4', 'nnn'),
  'a button with one border': el('button', 'border-b-2', 'nnn'),
  'a rule, a heading and a link': div(
    'p-1',
    el('hr', 'border-gray-200'),
    el('h3', 'font-medium', 'nn'),
    el('a', 'block', 'nnn'),
  ),
  'a base rule for a tag': el('h1', 'mt-2', 'nnn'),
  'a field inherits': div(
    'bg-black text-lg text-white',
    el('input', 'w-full'),
    el('textarea', 'block w-full border'),
  ),
  currentcolor: div('text-red-700', div('size-8 border-2 bg-current/50')),
};

export const LAYOUTS = {
  'tracks that are wider than their grid': div(
    'grid w-40 grid-cols-[100px_100px_100px] gap-2',
    ...[1, 2, 3, 4, 5].map(() => tile()),
  ),
  'an auto track holds its longest word': div(
    'grid w-8 grid-cols-[auto_auto] gap-2',
    tile('', 'nnnnnn'),
    tile('', 'nn nnn'),
  ),
  'a full width stays at its limit': div(
    'flex gap-2',
    tile('w-full max-w-12'),
    tile('w-full', LONG),
  ),
  'two limits, of which one binds': div(
    'flex',
    tile('w-full max-w-12'),
    tile('w-full max-w-sm'),
    tile('w-full max-w-sm'),
  ),
  ...Object.fromEntries(
    ['content-center', 'content-end', 'content-between', 'content-evenly'].flatMap((align) => [
      [`${align}, one row`, div(`grid h-40 grid-cols-2 ${align}`, tile(), tile('py-2'))],
      [
        `${align}, two rows`,
        div(`grid min-h-40 grid-cols-2 ${align}`, tile(), tile('py-2'), tile()),
      ],
      [`${align}, one line`, div(`flex h-40 flex-wrap ${align}`, tile(), tile())],
      [`${align}, two lines`, div(`flex h-40 flex-wrap ${align}`, tile('w-full'), tile())],
    ]),
  ),
  'auto margins': div('mx-auto max-w-xs bg-sky-200', div('h-4')),
  'a card in a link': el('a', 'group', div('flex gap-2 bg-amber-100 p-2', tile(), tile('grow'))),
  'lines that do not wrap widen what scrolls': div(
    'flex',
    div('overflow-x-auto whitespace-pre', tile(), tile('', 'nn')),
  ),
  'a line stands in the middle of a button': el(
    'button',
    'h-20 bg-amber-100',
    el('b', 'px-1', 'n'),
    'nn',
  ),
  'margins collapse': div(
    'bg-amber-100',
    tile('my-4'),
    div('my-2'),
    div('mt-8', tile('mt-2')),
    tile('-mt-1'),
  ),
  'space yields to a margin': div('space-y-4', tile(), tile('mb-8'), tile(), tile()),
  'lines of inline blocks': div(
    'text-center',
    'nn nnn ',
    el('span', 'inline-block bg-sky-200 px-2 py-1', 'n'),
    ' nnnn',
  ),
  'a padded inline box': el(
    'p',
    'leading-8',
    'nn ',
    el('code', 'rounded bg-sky-200 px-1 text-sm', 'nnn'),
  ),
  'white space collapses': el(
    'p',
    'w-64',
    '  nn \n ',
    el('b', '', ' nnn '),
    ' n',
    el('br', ''),
    ' nn',
  ),
  'fit, nowrap and truncate': div(
    'w-40',
    tile('w-fit'),
    tile('whitespace-nowrap', LONG),
    div('truncate', el('span', 'font-bold', LONG)),
  ),
  contents: div('flex gap-2', tile(), div('contents', tile('grow'), tile())),
  'text wraps beside a short item': div(
    'flex justify-between gap-2',
    el('p', 'text-sm', LONG),
    el('span', 'bg-sky-200', 'nnnn'),
  ),
  order: div('flex', tile('order-last w-8'), tile('w-12'), tile('order-first w-16')),
  'centred lines of a wrapping row': div(
    'flex flex-wrap items-center',
    tile('mb-4 w-64'),
    tile('h-12 w-24'),
    tile('mt-2 w-64'),
  ),
  'auto margins in a wrapping row': div(
    'flex flex-wrap',
    tile('mx-auto w-2/3'),
    tile('mx-auto w-2/3'),
    tile('ml-auto w-1/2'),
  ),
  'margins in a wrapping column': div(
    'flex flex-col flex-wrap items-center',
    tile('ml-8'),
    tile('mr-auto w-20'),
  ),
  'a full-height image gives a stretched item its height': div(
    'flex',
    div('w-1/2', img('size-full')),
    tile('h-12 grow'),
  ),
  'but not a box with a ratio': div('aspect-video w-32', img('size-full', 100, 300)),
  'a full-width child of a box that its text fills': div(
    'flex w-80 flex-col items-center',
    div('flex flex-col items-center', el('p', '', LONG), tile('w-full')),
    div('max-w-72', el('p', '', LONG), tile('w-1/2')),
  ),
  'a field widens a column that fits it': div(
    'flex w-fit flex-col bg-sky-200',
    el('input', 'px-2'),
  ),
  'cards with a limit shrink alike': div(
    'flex w-80 gap-2',
    ...[1, 2, 3].map(() => tile('w-full max-w-40 p-2')),
  ),
  'an image keeps its share of a row': div(
    'flex w-80 gap-8',
    img('h-32 w-1/2'),
    tile('w-1/2', 'nn nn'),
  ),
  'items that hold a full-width image share a row': div(
    'flex w-80',
    div('', img('w-full')),
    div('', img('w-full', 300)),
  ),
  'quarters fill a wrapping row that grows': div(
    'flex',
    div('flex grow flex-wrap', ...[1, 2, 3, 4].map(() => tile('w-1/4'))),
  ),
  'a line break with a display class': el('p', 'text-sm', 'nn ', el('br', 'hidden sm:block'), ' n'),
  'equal tracks and spans': div(
    'grid grid-cols-2 gap-2 md:grid-cols-3',
    tile('col-span-2'),
    tile(),
    tile('p-4'),
    tile('col-start-2'),
  ),
  'bracketed tracks': div(
    'grid grid-cols-[auto_1fr_60px] gap-x-4',
    ...['n', 'nn', 'n', 'nnnnn', 'n', 'n'].map((text) => tile('', text)),
  ),
  'auto-fill': div(
    'grid grid-cols-[repeat(auto-fill,minmax(120px,1fr))] gap-1',
    tile(),
    tile(),
    tile(),
    tile(),
  ),
  'row spans': div(
    'grid grid-cols-3 gap-2',
    tile('row-span-2'),
    tile('h-12'),
    tile(),
    tile(),
    tile('self-end'),
  ),
  'a flow by column': div('grid grid-flow-col grid-rows-2 gap-2', tile(), tile('', 'nnn'), tile()),
  'alignment in cells': div(
    'grid h-40 grid-cols-2 place-items-center',
    tile(),
    tile('justify-self-end'),
  ),
  'calc with a percentage': div('h-24 p-2', tile('h-[calc(100%-1rem)] w-[calc(50%+8px)]')),
  images: div(
    'w-72',
    img('bg-sky-200'),
    img('w-1/2'),
    img('h-8 w-auto'),
    img('aspect-square w-16 object-cover'),
  ),
  scrolling: div(
    'p-1',
    div('h-12 overflow-y-auto', tile('h-32')),
    div('flex gap-2 overflow-x-auto', tile('w-3/4 shrink-0'), tile('w-3/4 shrink-0')),
  ),
  fixed: div('p-4', tile('fixed inset-x-0 bottom-0')),
  'a menu below its button': div(
    'relative',
    el('button', 'bg-amber-100', 'nn'),
    tile('absolute right-0 mt-2 w-24'),
  ),
  markers: div(
    'p-1',
    el('ul', 'list-disc pl-6', el('li', 'p-1', 'nn')),
    el('ol', 'list-decimal pl-10', el('li', 'mt-1', 'n'), el('li', 'mt-1', 'nn')),
  ),
  'markers inside': el(
    'ol',
    'list-inside list-decimal marker:text-red-700',
    el('li', 'mt-1', 'nn'),
  ),
  'places and dividers': div(
    'divide-y divide-red-500 *:p-1',
    ...[1, 2, 3].map(() => div('first:font-bold last:text-sm odd:bg-sky-200', 'n')),
  ),
  'before and after': el(
    'p',
    "relative before:mr-1 before:content-['*'] after:absolute after:inset-x-0 after:bottom-0 after:h-1 after:bg-red-500",
    'nn',
  ),
  'container queries': div(
    '@container/main',
    div('@container w-40', tile('@sm:p-4 @md/main:text-xl @max-xs:border')),
  ),
};

/** Boxes whose width comes from their content. */
export const INTRINSIC_SIZES = {
  'a space after an empty inline box': div(
    'flex',
    div('w-max shrink-0 bg-sky-200', el('i', 'mr-2'), ' nn nn'),
    tile('grow', LONG),
  ),
  'a line of atoms that does not wrap, in a cell': el(
    'table',
    'w-40',
    el(
      'tbody',
      '',
      el(
        'tr',
        '',
        el('td', 'bg-amber-100 whitespace-nowrap', atom('w-24'), ' ', atom('w-24'), ' nn'),
        el('td', 'bg-sky-200', 'nn nn'),
      ),
    ),
  ),
  'a fluid image with padding': div('w-72', img('w-1/2 bg-sky-200 p-4'), tile()),
  'a percentage in a parent that fits its content': div(
    'flex flex-col items-center',
    div('bg-amber-100', tile('w-1/2', 'nn nn nn'), tile('', 'nnnn')),
  ),
  'a fluid image in a flex item': div('flex', div('', img('w-full', 120, 60)), tile()),
  'full widths share a line while their parent is sized': div(
    'flex flex-col items-center',
    div('', atom('w-full', 'nnnn'), ' ', atom('w-full', 'nnnnnn')),
  ),
  'an inline block trims its own spaces': div('', 'nn', atom('', ' nn '), 'nn'),
  'auto margins in a wrapping row': div(
    'flex flex-wrap',
    tile('h-20'),
    tile('my-auto'),
    tile('mt-auto'),
    tile('mb-auto'),
  ),
  'a row stretches a checkbox': div('flex', el('input', '', { type: 'checkbox' }), tile('h-12')),
};
