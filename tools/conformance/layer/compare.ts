/** Class strings through the element layer, judged by their pictures. */
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import type { ReactElement } from 'react';
import { generate } from 'strictwind/codegen';
import { loadNativeApp, type NativeApp } from '../../harness/native-app.js';
import { findHost, toEvent } from '../../harness/native-events.js';
import { ROOT, type Project } from '../../harness/project.js';
import { buildPlainTailwind } from '../../harness/tailwind.js';
import { runInPage } from '../in-page.js';
import type { Verdict } from '../report.js';
import { createDirector, describeScenario, SCENARIOS, type Scenario } from '../scenario.js';
import { openCanvas, type Canvas } from '../trees/canvas.js';
import type { Mark } from '../trees/mark.js';
import { findDifference } from '../trees/match.js';
import { openScreen, type Screen } from '../trees/native.js';
import { dropDelays, listClassStrings, printPaster, type TreeElement } from '../trees/tree.js';
import { showPlainly } from '../trees/web.js';
import { adaptToPhone, markImplicitFlex } from './reference.js';
import { createScene, listTags, STATEFUL } from './scene.js';

type App = NativeApp<{
  toElement: (tree: TreeElement) => ReactElement;
  forceState: (event: object, state: string) => void;
}>;

const LAYER = join(ROOT, 'dist', 'src', 'layer', 'index.js');

/** Scenes on one page. */
const BATCH = 100;

const FONT_SCALES = [1, 1.5];

/** Advice about a scene, which leaves its picture as it is. */
const NOTICE =
  /on native only|at once on native|is not fixed to the window|insets of the safe area are 0/;

interface Case {
  id: string;
  tag: string;
  verdict: Verdict;
}

function groupByOwner(marks: readonly Mark[]): Map<string | undefined, Mark[]> {
  const groups = new Map<string | undefined, Mark[]>();
  for (const mark of marks) groups.set(mark.owner, [...(groups.get(mark.owner) ?? []), mark]);
  return groups;
}

async function drawOurs(
  app: App,
  screen: Screen,
  page: TreeElement,
  cases: readonly Case[],
  { states }: Scenario,
): Promise<Mark[]> {
  const renderer = await app.render(app.exports.toElement(page));
  const hosts = findHost(renderer);
  await app.act(() => {
    const all = cases.flatMap(({ id }) => STATEFUL.flatMap((part) => hosts(`${id} ${part}`) ?? []));
    // Only one element can really be pressed or have the focus, so these are forced here as they are in the browser.
    for (const host of all.filter(({ props }) => !props.disabled))
      for (const state of states) app.exports.forceState(toEvent(host, {}), state);
  });
  await screen.settle(renderer);
  await app.act(() => renderer.unmount());
  return screen.read({ isStrict: true });
}

async function drawTheirs(
  canvas: Canvas,
  page: TreeElement,
  scenario: Scenario,
  fontScale: number,
  displayClasses: string[],
): Promise<Mark[]> {
  await runInPage(canvas.page, showPlainly, page);
  const direct = await createDirector(
    canvas.page,
    STATEFUL.map((part) => `[data-testid$=" ${part}"]:not(:disabled)`).join(),
  );
  await direct({ ...scenario, direction: 'ltr' });
  await canvas.page.evaluate(
    `document.documentElement.removeAttribute("dir"); document.documentElement.style.cssText = "font-size: ${16 * fontScale}px; --font-scale: ${fontScale}"`,
  );
  await runInPage(canvas.page, markImplicitFlex, displayClasses);
  return canvas.read({ isStrict: true });
}

/** A class that was reported is left out of Tailwind's side, so the rest of its string must still be right. */
export async function compareThroughLayer(
  browser: Browser,
  project: Project,
  texts: readonly string[],
  os: 'ios' | 'android' = 'ios',
  scenarios: readonly Scenario[] = SCENARIOS,
): Promise<Verdict[]> {
  const verdicts = texts.map((text): Verdict => ({ text, reports: [], differences: [] }));
  const cases = verdicts.flatMap((verdict, index) =>
    listTags(verdict.text).map((tag): Case => ({ id: `${index}-${tag}`, tag, verdict })),
  );
  const samples = [0, 1].flatMap((turn) =>
    texts.map((text) => ({ name: '', tree: createScene('', text, 'div', scenarios[0]!, turn) })),
  );
  project.write({
    'paste.js': `${printPaster(samples)}export { forceState } from ${JSON.stringify(LAYER)};`,
  });
  await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
  const app: App = await loadNativeApp(project, 'paste.js', { os });
  const screen = await openScreen(browser, app);
  const strings = samples.flatMap(({ tree }) => listClassStrings(tree));
  const canvas = await openCanvas(
    browser,
    adaptToPhone(await buildPlainTailwind(project, strings), os),
  );
  const displayClasses = [...new Set(strings.flatMap((text) => text.split(/\s+/)))].filter((name) =>
    /(^|:)(block|hidden|contents|flow-root|list-item|(inline-)?(flex|grid|table)|inline(-block)?|line-clamp-\w+)!?$/.test(
      name,
    ),
  );
  const reports = new Map<string, string>();

  for (const [turn, given] of scenarios.entries()) {
    // A stock phone has no pointer, so nothing hovers.
    const scenario = { ...given, states: given.states.filter((state) => state !== 'hover') };
    const fontScale = FONT_SCALES[Math.floor((turn + 1) / 2) % FONT_SCALES.length]!;
    const label = `${describeScenario(scenario)}, font scale ${fontScale}`;
    await screen.resize(scenario);
    await app.act(() => app.host.setDevice({ ...scenario, fontScale }));

    for (let start = 0; start < cases.length; start += BATCH) {
      const batch = cases.slice(start, start + BATCH);
      const toPage = (keep: (name: string) => boolean): TreeElement => [
        'div',
        { class: 'block' },
        ...batch.map(({ id, tag, verdict }) => {
          const scene = createScene(id, dropDelays(verdict.text), tag, scenario, turn);
          const element = (scene[2] as TreeElement)[3] as TreeElement;
          element[1] = {
            ...element[1],
            class: `${element[1].class}`.split(/\s+/).filter(keep).join(' ') || ' ',
          };
          return scene;
        }),
      ];
      const known = reports.size;
      let ours = await drawOurs(
        app,
        screen,
        toPage((name) => !isUndrawn(reports.get(name))),
        batch,
        scenario,
      );
      for (const message of app.messages.splice(0)) {
        const name = /^strictwind: "(\S+)" /.exec(message)?.[1];
        if (name) reports.set(name, message);
        else if (!NOTICE.test(message))
          batch[0]!.verdict.differences.push({
            scenario: label,
            where: 'log',
            expected: 'none',
            actual: message,
          });
      }
      if ([...reports.values()].slice(known).some(isUndrawn))
        ours = await drawOurs(
          app,
          screen,
          toPage((name) => !isUndrawn(reports.get(name))),
          batch,
          scenario,
        );
      const kept = displayClasses.filter((name) => !reports.has(name));
      const theirs = await drawTheirs(
        canvas,
        toPage((name) => !reports.has(name)),
        scenario,
        fontScale,
        kept,
      );

      const [expected, actual] = [groupByOwner(theirs), groupByOwner(ours)];
      for (const { id, tag, verdict } of batch) {
        const difference = findDifference(expected.get(id) ?? [], actual.get(id) ?? []);
        if (difference)
          verdict.differences.push({ scenario: label, where: `on <${tag}>`, actual: difference });
      }
    }
  }
  await Promise.all([screen.page.close(), canvas.page.close()]);
  for (const verdict of verdicts)
    verdict.reports = verdict.text.split(/\s+/).flatMap((name) => reports.get(name) ?? []);
  return verdicts;
}

/** What one platform does not draw on some element is still drawn on others, so it is left out of both sides. */
function isUndrawn(message: string | undefined): boolean {
  return /has no effect on (iOS|Android|<)/.test(message ?? '');
}
