/** Random strings beside plain Tailwind, in every mode of a build and on both phones. */
import { describe, expect, test } from 'vitest';
import { compareThroughLayer } from '../../tools/conformance/layer/compare.js';
import { compareOnNative } from '../../tools/conformance/native/compare.js';
import { createRandomStrings } from '../../tools/conformance/random.js';
import { compareOnWeb } from '../../tools/conformance/web/compare.js';
import { expectNoDifference, useBrowser, useProject } from '../support/fixtures.js';

const getBrowser = useBrowser();

describe('on the web', () => {
  test.each([
    ['without layers, in debug mode', 2, { debug: true, postcss: { useCSSLayers: false } }],
    ['in layers, minified', 3, { minify: true }],
    ['without layers, minified', 4, { minify: true, postcss: { useCSSLayers: false } }],
  ])('competing utilities cascade as in Tailwind, %s', async (_, seed, options) => {
    expectNoDifference(
      await compareOnWeb(getBrowser(), useProject(), createRandomStrings(30, 'web', seed), options),
    );
  });

  test('a prefix and a theme marked important agree', async () => {
    const project = useProject({
      'app.css': '@import "tailwindcss" prefix(tw) important;\n@react-strict-dom;',
    });
    const texts = [
      'tw:pl-2 tw:md:p-4 tw:bg-red-500/50',
      'tw:group-hover:shadow-lg tw:ring-2 tw:animate-spin',
    ];
    expectNoDifference(await compareOnWeb(getBrowser(), project, texts, { prefix: 'tw:' }));
  });
});

describe('on native', () => {
  test.each([
    ['ios', 1],
    ['android', 2],
  ])(
    'competing utilities cascade as in Tailwind, without the element layer on %s',
    async (os, seed) => {
      const verdicts = await compareOnNative(
        getBrowser(),
        useProject(),
        createRandomStrings(120, 'native', seed),
        os,
      );
      expectNoDifference(verdicts);
      expect(verdicts.filter(({ reports }) => reports.length === 0).length).toBeGreaterThan(60);
    },
  );

  test.each([
    ['ios', 1],
    ['android', 2],
  ])(
    "competing utilities and states give Tailwind's picture through the layer, on %s",
    async (os, seed) => {
      const verdicts = await compareThroughLayer(
        getBrowser(),
        useProject(),
        createRandomStrings(20, 'layer', seed),
        os,
      );
      expectNoDifference(verdicts);
      expect(verdicts.filter(({ reports }) => reports.length === 0).length).toBeGreaterThan(10);
    },
  );
});
