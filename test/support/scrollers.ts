/** Screens that may scroll sideways, in which text has to wrap although a button's label does not. */
import { tile } from './layouts.js';
import { div, el } from './trees.js';

const text = el('p', '', 'nnnnn nnn nnnnnnn nn nnnnnn nnnn nnnnnnnn nnn nnnnn nn nnnnnn nnn');
const button = el('button', 'inline-flex bg-sky-200 px-4 whitespace-nowrap', 'nnnn nnnn');

const CONTENTS = {
  'a label': div('bg-amber-200', text, button),
  'a line that is too long': div('bg-amber-200', text, tile('whitespace-pre', text)),
  'a row of labels': div('flex flex-wrap gap-2', ...Array(5).fill(button)),
  'a minimum': div('min-w-120 bg-amber-200', text, button),
};

const CONTAINERS = {
  'a block': 'h-48 overflow-auto p-2',
  'a column': 'flex flex-col gap-2 overflow-x-auto',
  'a grid': 'grid gap-2 overflow-x-auto',
};

export const SCROLLERS = Object.fromEntries(
  Object.entries(CONTAINERS).flatMap(([container, classes]) =>
    Object.entries(CONTENTS).map(([name, content]) => [
      `${name}, in ${container} that scrolls`,
      div(classes, content, text),
    ]),
  ),
);
