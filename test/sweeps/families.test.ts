import { test } from 'vitest';
import { loadTheme } from '../../codegen/theme/load.js';
import { compareOnNative } from '../../tools/conformance/native/compare.js';
import { SCENARIOS } from '../../tools/conformance/scenario.js';
import { compareOnWeb } from '../../tools/conformance/web/compare.js';
import { expectNoDifference, useBrowser, useProject } from '../support/fixtures.js';

const getBrowser = useBrowser();

/** The first and last class of each family, and one from its middle. */
async function sampleFamilies() {
  const { system } = await loadTheme(undefined, '.');
  const roots = system
    .listUtilityRoots()
    .map(([root]) => root)
    .sort((a, b) => b.length - a.length);
  const statics = new Set(system.listStaticUtilities());
  const families = new Map();
  for (const name of system.listClasses()) {
    const root = roots.find((one) => name.startsWith(`${one}-`));
    const family =
      statics.has(name) || !root
        ? `static ${name.split('-').slice(0, -1).join('-') || name}`
        : root;
    families.set(family, [...(families.get(family) ?? []), name]);
  }
  const picks = [...families.values()].flatMap((names) => [
    names[0],
    names[names.length >> 1],
    names.at(-1),
  ]);
  return [...new Set(picks)];
}

test('a sample of each utility family agrees on the web', async () => {
  const names = await sampleFamilies();
  expectNoDifference(
    await compareOnWeb(getBrowser(), useProject(), names, { scenarios: [SCENARIOS[2]] }),
  );
});

test('a sample of each utility family is right or reported on native', async () => {
  expectNoDifference(
    await compareOnNative(getBrowser(), useProject(), await sampleFamilies(), 'ios', [
      SCENARIOS[2],
    ]),
  );
});
