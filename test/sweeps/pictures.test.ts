/** Whole components against plain Tailwind in Chromium, on the web and in the model of React Native. */
import { describe, expect, test } from 'vitest';
import { createRandomTrees } from '../../tools/conformance/trees/random.js';
import { wrapInComponents } from '../../tools/conformance/trees/variations.js';
import { useBrowser } from '../support/fixtures.js';
import { FITTED } from '../support/fitted.js';
import { GRIDS } from '../support/grids.js';
import { DEFAULTS, INTRINSIC_SIZES, LAYOUTS, tile } from '../support/layouts.js';
import { TOO_HIGH, TOO_WIDE } from '../support/overflows.js';
import { BASELINES, FIELDS, OTHERS, RATIOS, ROWS } from '../support/patterns.js';
import { SCRIPTS } from '../support/scripts.js';
import { SCROLLERS } from '../support/scrollers.js';
import { div, el, findMisses, toTrees } from '../support/trees.js';

const getBrowser = useBrowser();

const listMisses = (...rest) => findMisses(getBrowser(), ...rest);

const BASE = '@layer base { h1 { font-size: 3rem } body { color: #123 } }';

test("a box without text stands on its font's own baseline", async () => {
  const icons = Array.from({ length: 6 }, () =>
    div('', el('span', 'inline-block size-8 bg-black')),
  );
  const trees = toTrees({ icons: div('bg-sky-200', ...icons) });
  for (const font of ['mono', 'roboto'])
    expect(await findMisses(getBrowser(), trees, 'ios', '', { font })).toEqual([]);
});

test('each rule of CSS gives the same picture on native', async () => {
  expect(await listMisses(toTrees({ ...DEFAULTS, ...LAYOUTS }), 'ios', BASE)).toEqual([]);
});

test.each(['mono', 'roboto'])('a width from content is the same on native, in %s', async (font) => {
  expect(await listMisses(toTrees(INTRINSIC_SIZES), 'ios', '', { font })).toEqual([]);
});

test.each([0, 1])(
  'everyday patterns are the same on native, with a share of %i in components',
  async (share) => {
    const all = {
      ...ROWS,
      ...FITTED,
      ...GRIDS,
      ...SCROLLERS,
      ...FIELDS,
      ...BASELINES,
      ...RATIOS,
      ...TOO_HIGH,
      ...TOO_WIDE,
      ...OTHERS,
      ...SCRIPTS,
    };
    const trees = toTrees(all).map(({ name, tree }) => ({
      name,
      tree: wrapInComponents(tree, share),
    }));
    // A box with a height cannot be scrolled to what a component draws, and says so.
    const isKnown = ({ name, difference }) =>
      share > 0 &&
      name.endsWith('in a block that scrolls') &&
      /scrolls sideways .* is missing/.test(difference);
    const misses = (await listMisses(trees, 'ios')).filter((miss) => !isKnown(miss));
    expect(misses).toEqual([]);
  },
);

test("an absolute box wraps beside its inset in a parent that is not Tailwind's", async () => {
  const tree = div('', tile('absolute left-1/2', 'nnnn nn nnnn nnnnnnn nnnnnnn'));
  expect(await listMisses([{ name: 'link', tree }], 'ios')).toEqual([]);
});

describe('on the web', () => {
  test.each([{}, { debug: true, postcss: { useCSSLayers: false } }])(
    "base rules and plugins beat React Strict DOM's defaults, with %j",
    async (options) => {
      const trees = toTrees({
        ...DEFAULTS,
        // Each is the same atom as a default, which must not bring that default back.
        'classes that equal a default': div('box-border h-px max-w-full bg-[black] text-[1.5rem]'),
        forms: el('input', 'w-full'),
        prose: div('prose bg-amber-100', el('h2', '', 'nn'), el('p', '', 'nnn')),
        join: div('join', el('button', 'btn join-item', 'n'), el('button', 'btn join-item', 'nn')),
      });
      const plugins =
        '@plugin "@tailwindcss/forms"; @plugin "@tailwindcss/typography"; @plugin "daisyui" { logs: false; include: join, button; }';
      expect(await listMisses(trees, 'web', BASE + plugins, options)).toEqual([]);
    },
  );
});

test('random trees never crash on native, and all but the known ones are the same', async () => {
  const trees = createRandomTrees(30, 7);
  const misses = await listMisses(trees, 'android');
  expect(misses.filter(({ hasCrashed }) => hasCrashed)).toEqual([]);
  expect(misses.map(({ name }) => name)).toEqual(
    [2, 15, 20, 29].map((number) => `random/7/${number}`),
  );
});
