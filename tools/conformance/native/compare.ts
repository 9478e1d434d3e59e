import type { Browser } from 'playwright-core';
import type { ReactElement } from 'react';
import type { ReactTestRendererJSON } from 'react-test-renderer';
import { generate } from 'strictwind/codegen';
import { loadNativeApp, type NativeApp } from '../../harness/native-app.js';
import type { Project } from '../../harness/project.js';
import { buildPlainTailwind } from '../../harness/tailwind.js';
import { openPage } from '../../harness/web-app.js';
import { listDeclaredProperties, runInPage } from '../in-page.js';
import type { Verdict } from '../report.js';
import { createDirector, describeScenario, SCENARIOS, type Scenario } from '../scenario.js';
import { toCss, type Handed } from './to-css.js';
import { compareTwins, type Twin } from './twins.js';

type App = NativeApp<{ render: (text: string) => ReactElement }>;

/** React Strict DOM's advice about flexbox, which is as true of the same classes on the web. */
const NOTICE = /"display:flex" is required|"position:static" prevents/;

/** Transitions are not handed to React Native, and a logical property repeats a physical one. */
const NOT_COMPARED =
  /^transition|inline|block|-(start|end)-|^-webkit-(user-select|text-decoration)/;

/** They have nothing to do on a phone, so their classes are silent. */
const IDLE =
  /font-smoothing$|^(appearance|break-(after|before|inside)|cursor|forced-color-adjust|hyphens|overflow-wrap|resize|scroll-behavior|text-wrap-style|touch-action|will-change)$/;

const ALWAYS_COMPARED = [
  'row-gap',
  'column-gap',
  '-webkit-line-clamp',
  'opacity',
  'width',
  'height',
  'flex-direction',
];

/** A press is a touch. Pointer events, which React Strict DOM waits for, are switched off on a phone. */
const HANDLERS = { hover: 'onMouseEnter', focus: 'onFocus', active: 'onTouchStart' };

async function renderInScenario(app: App, text: string, { states }: Scenario): Promise<Twin> {
  const renderer = await app.render(app.exports.render(text));
  const getView = (): ReactTestRendererJSON =>
    (renderer.toJSON() as ReactTestRendererJSON).children![0] as ReactTestRendererJSON;
  await app.act(() => states.forEach((state) => getView().props[HANDLERS[state]]?.()));
  const { props, children } = getView();
  const style = app.host.readStyle({
    ...(children![0] as ReactTestRendererJSON).props.style,
    ...props.style,
  });
  await app.act(() => renderer.unmount());
  return { css: toCss({ ...props, style } as Handed), placeholder: props.placeholderTextColor };
}

function printSection(text: string): string {
  const classes = text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  const hasPlaceholder = text.includes('placeholder');
  const inner = `<div></div><div></div>${hasPlaceholder ? '<textarea placeholder="x"></textarea>' : ''}`;
  const input = hasPlaceholder ? `<input placeholder="x" class="${classes}">` : '';
  return `<section style="contain:strict;height:99px"><div class="${classes}">${inner}</div><div>${inner}</div>${input}</section>`;
}

/**
 * Compares what React Native is handed with Chromium's computed styles for plain Tailwind. A class
 * that was reported is left out of Tailwind's side, so the rest of its string must still be right.
 */
export async function compareOnNative(
  browser: Browser,
  project: Project,
  texts: readonly string[],
  os: 'ios' | 'android' = 'ios',
  inScenarios: readonly Scenario[] = SCENARIOS,
): Promise<Verdict[]> {
  project.write({
    'app.jsx': `import { html } from 'react-strict-dom';
      import { tw } from './generated';
      export const texts = ${JSON.stringify(texts, null, 1)};
      export const render = (text) => <html.div style={tw('flex')}><html.div style={tw(text)}>Text</html.div></html.div>;`,
  });
  await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
  const app: App = await loadNativeApp(project, 'app.jsx', { os });
  const scenarios = inScenarios.map((scenario): Scenario => ({ ...scenario, direction: 'ltr' }));
  const verdicts = texts.map((text): Verdict => ({ text, reports: [], differences: [] }));

  const rendered: Twin[][] = [];
  for (const scenario of scenarios) {
    app.host.setDevice(scenario);
    const twins: Twin[] = [];
    for (const verdict of verdicts) {
      const before = app.messages.length;
      twins.push(await renderInScenario(app, verdict.text, scenario));
      for (const message of app.messages.slice(before)) {
        if (
          /^strictwind: "|cannot animate|unrecognized custom property/.test(message) ||
          NOTICE.test(message)
        )
          continue;
        verdict.differences.push({
          scenario: describeScenario(scenario),
          where: 'log',
          expected: 'none',
          actual: message,
        });
      }
    }
    rendered.push(twins);
  }

  // A message comes once for a class, and counts for every string that has the class. Of two, the first does.
  const reports = new Map(
    [...app.messages]
      .reverse()
      .map((message) => [/^strictwind: "(\S+)" /.exec(message)?.[1], message]),
  );
  const references = verdicts.map((verdict) => {
    const names = verdict.text.split(/\s+/);
    verdict.reports = names.flatMap((name) => reports.get(name) ?? []);
    // Where `currentcolor` was reported for one string, it may have worked in another.
    const unknownColor = (name: string): boolean =>
      reports.get(name)!.includes('currentcolor is known');
    // What a platform does not draw is handed to it all the same.
    const isUndrawn = (name: string): boolean =>
      /no effect on (iOS|Android)/.test(reports.get(name)!);
    return [
      names.filter((name) => !reports.has(name) || isUndrawn(name)),
      names.filter((name) => !reports.has(name) || isUndrawn(name) || unknownColor(name)),
    ].map((kept) => kept.join(' '));
  });
  const cases = references.flatMap((pair, index) =>
    [...new Set(pair)].map((text) => ({ text, index })),
  );

  // The browser is to take this platform's variants for true, and `web:` for false.
  const css = (await buildPlainTailwind(project, texts)).replace(
    new RegExp(`\\(platform: (native|${os})\\)`, 'g'),
    '(color: red)',
  );
  const { page } = await openPage(browser, {
    css,
    body: cases.map(({ text }) => printSection(text)).join(''),
  });
  const declared = await runInPage(page, listDeclaredProperties, undefined);
  const handed = rendered.flat().flatMap((twin) => Object.keys(twin.css));
  const properties = [...new Set([...declared, ...handed, ...ALWAYS_COMPARED])].filter(
    (property) => !NOT_COMPARED.test(property) && !IDLE.test(property),
  );
  const direct = await createDirector(page, 'section > [class]');

  for (const [turn, scenario] of scenarios.entries()) {
    await direct(scenario);
    const mismatches = await runInPage(page, compareTwins, {
      twins: cases.map(({ index }) => rendered[turn]![index]!),
      properties,
    });
    const best = new Map<number, (typeof mismatches)[number]>();
    cases.forEach(
      ({ index }, at) => best.get(index)?.length === 0 || best.set(index, mismatches[at]!),
    );
    for (const [index, list] of best) {
      for (const [where, expected, actual] of list)
        verdicts[index]!.differences.push({
          scenario: describeScenario(scenario),
          where,
          expected,
          actual,
        });
    }
  }
  await page.close();
  return verdicts;
}
