/** A logical property beside its physical twin, against plain Tailwind in Chromium. */
import { test } from 'vitest';
import { compareThroughLayer } from '../../tools/conformance/layer/compare.js';
import { SCENARIOS } from '../../tools/conformance/scenario.js';
import { compareOnWeb } from '../../tools/conformance/web/compare.js';
import { expectNoDifference, useBrowser, useProject } from '../support/fixtures.js';

const getBrowser = useBrowser();

const TEXTS = [
  'pt-1 pbs-2',
  'mb-1 mbe-2',
  'top-1 inset-bs-2',
  'border-t-2 border-bs-4',
  'w-4 inline-8',
  'min-h-4 min-block-8',
].flatMap((text) => [text, text.split(' ').reverse().join(' ')]);

test('on the web, Tailwind decides between twins', async () => {
  const texts = [...TEXTS, 'scroll-pt-1 scroll-pbs-2', 'scroll-pbs-2 scroll-pt-1'];
  const scenarios = SCENARIOS.slice(0, 1);
  expectNoDifference(await compareOnWeb(getBrowser(), useProject(), texts, { scenarios }));
});

test('on native too', async () => {
  expectNoDifference(await compareThroughLayer(getBrowser(), useProject(), TEXTS));
});
