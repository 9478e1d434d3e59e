import type { Browser, Page } from 'playwright-core';
import { generate } from 'strictwind/codegen';
import type { Project } from '../../harness/project.js';
import { buildPlainTailwind } from '../../harness/tailwind.js';
import {
  buildCss,
  bundleScript,
  minifyCss,
  openPage,
  type WebOptions,
} from '../../harness/web-app.js';
import { listDeclaredProperties, runInPage } from '../in-page.js';
import type { Verdict } from '../report.js';
import { createDirector, describeScenario, SCENARIOS, type Scenario } from '../scenario.js';
import { CHILD_CLASSES, createFixture, printApp, type Fixture } from './fixture.js';
import { setAttributes, takeSnapshot } from './snapshot.js';

export interface CompareOptions extends WebOptions {
  /** As in `tw:`, if the theme has one. */
  prefix?: string;
  target?: 'stylex';
  /** CSS that another plugin adds to our page. */
  getExtraCss?: () => Promise<string>;
  scenarios?: readonly Scenario[];
}

async function openOurs(
  browser: Browser,
  project: Project,
  fixtures: Fixture[],
  options: CompareOptions,
): Promise<Page> {
  const { prefix = '', target } = options;
  const imports = `import { tw } from './generated/index.js';\n`;
  project.write({
    'ours.jsx': target
      ? printApp(
          fixtures,
          prefix,
          'div',
          `${imports}import * as stylex from '@stylexjs/stylex';`,
          (classes) => `{...stylex.props(tw(${classes}))}`,
        )
      : printApp(
          fixtures,
          prefix,
          'html.div',
          `${imports}import { html } from 'react-strict-dom';`,
          (classes) => `style={tw(${classes})}`,
        ),
  });
  await generate({ cwd: project.folder, css: 'app.css', out: 'generated', target });
  const css = (await buildCss(project, options)) + ((await options.getExtraCss?.()) ?? '');
  return (
    await openPage(browser, { css, script: await bundleScript(project, 'ours.jsx', options) })
  ).page;
}

async function openTailwinds(
  browser: Browser,
  project: Project,
  fixtures: Fixture[],
  { prefix = '', minify }: CompareOptions,
): Promise<Page> {
  // Outside the app, where its scanner does not look.
  project.write({
    '../plain.jsx': printApp(fixtures, prefix, 'div', '', (classes) => `className={${classes}}`),
  });
  const classes = [
    ...fixtures.flatMap(({ text, group }) => [text, group]),
    ...CHILD_CLASSES.split(' ').map((name) => prefix + name),
  ];
  const css = await buildPlainTailwind(project, classes);
  return (
    await openPage(browser, {
      css: minify ? minifyCss(css) : css,
      script: await bundleScript(project, '../plain.jsx'),
    })
  ).page;
}

/** Renders each string through the whole product and as plain Tailwind, and compares computed styles. */
export async function compareOnWeb(
  browser: Browser,
  project: Project,
  texts: readonly string[],
  options: CompareOptions = {},
): Promise<Verdict[]> {
  const fixtures = texts.map((text) => createFixture(text, options.prefix ?? ''));
  const pages = [
    await openTailwinds(browser, project, fixtures, options),
    await openOurs(browser, project, fixtures, options),
  ];
  const onBoth = <Result>(work: (page: Page) => Promise<Result>): Promise<Result[]> =>
    Promise.all(pages.map(work));
  const properties = [
    ...new Set((await onBoth((page) => runInPage(page, listDeclaredProperties, undefined))).flat()),
  ];
  const directors = await onBoth((page) =>
    createDirector(page, '[data-part=group], [data-part=peer], [data-part=element]'),
  );
  const verdicts = texts.map((text): Verdict => ({ text, reports: [], differences: [] }));

  for (const [turn, scenario] of (options.scenarios ?? SCENARIOS).entries()) {
    await onBoth((page) => runInPage(page, setAttributes, { fixtures, turn }));
    await Promise.all(directors.map((direct) => direct(scenario)));
    const [expected, actual] = await onBoth((page) =>
      runInPage(page, takeSnapshot, { texts, properties }),
    );
    const detailed = texts
      .map((_, index) => index)
      .filter((index) => expected![index] !== actual![index]);
    const details = (await onBoth((page) =>
      runInPage(page, takeSnapshot, { texts, properties, detailed }),
    )) as Record<string, string>[][];
    detailed.forEach((index, at) => {
      const [theirs, ours] = [details[0]![at]!, details[1]![at]!];
      for (const where of Object.keys(theirs).filter((key) => theirs[key] !== ours[key])) {
        verdicts[index]!.differences.push({
          scenario: describeScenario(scenario),
          where,
          expected: theirs[where]!,
          actual: `${ours[where]}`,
        });
      }
    });
  }
  await onBoth((page) => page.close());
  return verdicts;
}
