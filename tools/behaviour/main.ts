/** Plays scenarios in Chromium and on the phone, and says where they differ. */
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { program } from 'commander';
import { launchChromium } from '../harness/chromium.js';
import { bundleWithMetro } from '../harness/fabric/metro.js';
import { createProject, ROOT } from '../harness/project.js';
import { buildForWeb, listFiles } from './app.js';
import { openBrowser } from './browser.js';
import { openPhone } from './phone.js';
import { printScreen } from './photo.js';
import { compare, play, WINDOW } from './scenario.js';

/** The later ones mostly follow from these. */
const MAX_SHOWN = 5;

program
  .argument('[pattern]', 'of the names of the scenarios to play', '')
  .option('--from <folder>', 'that holds the scenarios', join(ROOT, 'test', 'behaviour'))
  .option('--android', 'in place of iOS')
  .option('--pictures <folder>', 'where to save both sides after each step')
  .parse();
const { from, android, pictures } = program.opts();
const os = android ? 'android' : 'ios';

const project = createProject(listFiles(from));
const browser = await launchChromium();
try {
  const [bundle, web] = await Promise.all([bundleWithMetro(project, { os }), buildForWeb(project)]);
  const chromium = await openBrowser(browser, web);
  const phone = openPhone(bundle, chromium.pitch, { os });
  const darkroom = await browser.newPage({ viewport: WINDOW });
  if (pictures) mkdirSync(pictures, { recursive: true });
  const chosen = Object.entries(chromium.steps).filter(([name]) =>
    new RegExp(program.args[0] ?? '').test(name),
  );
  let agreeing = 0;
  for (const [name, steps] of chosen) {
    const toPath = (index: number, side: string): string =>
      join(pictures, `${name.replace(/\W+/g, '-')}-${index}-${side}.png`);
    const expected = await play(
      chromium,
      name,
      steps,
      (index) => pictures && chromium.page.screenshot({ path: toPath(index, 'web') }),
    );
    const differences = await play(phone, name, steps, async (index) => {
      if (!pictures) return;
      await darkroom.setContent(printScreen(phone.getPhone()));
      await darkroom.screenshot({ path: toPath(index, os) });
    }).then(
      (actual) => compare(steps, expected, actual),
      (error: Error) => [error.message, ...phone.getPhone().messages],
    );
    if (differences.length === 0) agreeing++;
    else console.log([name, ...differences.slice(0, MAX_SHOWN)].join('\n  '));
  }
  console.log(`${agreeing} of ${chosen.length} scenarios agree with Chromium.`);
  process.exitCode = agreeing === chosen.length ? 0 : 1;
} finally {
  await browser.close();
  project.remove();
}
