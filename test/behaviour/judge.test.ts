/** Each scenario gives the events and the pictures on a phone that it gives in Chromium. */
import { afterAll, describe, expect, test } from 'vitest';
import { buildForWeb, listFiles } from '../../tools/behaviour/app.js';
import { openBrowser } from '../../tools/behaviour/browser.js';
import { openPhone } from '../../tools/behaviour/phone.js';
import { compare, play } from '../../tools/behaviour/scenario.js';
import { launchChromium } from '../../tools/harness/chromium.js';
import { bundleWithMetro } from '../../tools/harness/fabric/metro.js';
import { createProject } from '../../tools/harness/project.js';

const project = createProject(listFiles(import.meta.dirname));
const browser = await launchChromium();
afterAll(() => browser.close().then(project.remove));

const chromium = await openBrowser(browser, await buildForWeb(project));
const bundles = {
  ios: await bundleWithMetro(project),
  android: await bundleWithMetro(project, { os: 'android' }),
};

async function judge(name, sides) {
  const steps = chromium.steps[name];
  const expected = await play(chromium, name, steps);
  const differences = [];
  for (const [os, bundle] of Object.entries(sides)) {
    const actual = await play(openPhone(bundle, chromium.pitch, { os }), name, steps);
    differences.push(...compare(steps, expected, actual).map((one) => `${os}, ${one}`));
  }
  return differences;
}

test.each(Object.keys(chromium.steps))('%s', async (name) => {
  expect(await judge(name, bundles)).toEqual([]);
});

describe('the judge notices', () => {
  test.each([
    [
      'a click is captured and bubbles through components',
      '}Capture`',
      '}Caught`',
      'the log goes on',
    ],
    [
      'a long page scrolls to its end',
      'scrollEnabled: enabled.y &&',
      'scrollEnabled: false &&',
      'has rect',
    ],
  ])('a fault in: %s', async (name, right, wrong, difference) => {
    expect(bundles.ios).toContain(right);
    const differences = await judge(name, { ios: bundles.ios.replaceAll(right, wrong) });
    expect(differences).toContainEqual(expect.stringContaining(difference));
  });
});
