/** Selectors over the whole tree, with every element in a component, against Chromium. */
import { expect, test } from 'vitest';
import { wrapInComponents } from '../../tools/conformance/trees/variations.js';
import { useBrowser } from '../support/fixtures.js';
import { div, el, findMisses, toTrees } from '../support/trees.js';

const getBrowser = useBrowser();

const tile = (classes = '', ...rest) => div(`bg-sky-200 ${classes}`, ...rest, 'n');
const icon = (classes = '') => el('svg', classes, { width: 24, height: 24 });
const marked = (classes = '') => tile(classes, { 'data-on': 'true' });

const CSS = `.card > p + p { margin-top: 12px }
  .card:has(img, svg) p:first-of-type { color: red }
  @layer base { section h2 { font-size: 2rem } }`;

const CASES = {
  has: div(
    '',
    tile('has-[svg]:p-4', div('', icon())),
    tile('has-[>svg]:p-4', div('', icon())),
    tile('not-has-[svg]:p-2'),
  ),
  'has a later sibling': div('', tile('has-[+p]:p-4'), el('p', '', 'n'), tile('has-[~p]:p-4')),
  'group-has and peer-has': div(
    'group',
    div('peer', marked()),
    tile('group-has-data-on:p-4'),
    tile('peer-has-data-on:m-4'),
    tile('peer-has-[svg]:p-8'),
  ),
  descendants: div(
    "[&_svg]:mt-2 [&_svg:not([class*='size-'])]:size-4",
    div('', icon(), icon('size-8')),
  ),
  children: div('[&>*:not(:first-child)]:ml-4 *:data-on:p-2', tile(), marked(), div('', marked())),
  all: div('**:border **:data-on:border-4', div('', marked())),
  siblings: div('', tile('[&+div]:p-4 [&~p]:text-xl'), tile(), tile(), el('p', '', 'n')),
  specificity: div(
    '*:p-1 [&>p]:p-4',
    tile('p-2'),
    el('p', 'bg-sky-200 p-2', 'n'),
    el('p', 'bg-sky-200 p-2!', 'n'),
  ),
  positions: div(
    '',
    ...[1, 2, 3, 4].map(() => tile('only:p-8 nth-2:p-1 nth-last-2:p-2 last-of-type:p-3')),
  ),
  "the app's own rules": el(
    'section',
    'card',
    el('h2', '', 'n'),
    el('p', '', 'n'),
    el('p', '', 'n'),
    icon(),
  ),
};

test.each([0, 1])('with a share of %i in components', async (share) => {
  const trees = toTrees(CASES).map(({ name, tree }) => ({
    name,
    tree: wrapInComponents(tree, share),
  }));
  expect(await findMisses(getBrowser(), trees, 'ios', CSS)).toEqual([]);
});
