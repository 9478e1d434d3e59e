/** The classes of plugins such as daisyUI, whose many declarations share one atom on the web. */
import { generate } from 'strictwind/codegen';
import { expect, test } from 'vitest';
import { SCENARIOS } from '../../tools/conformance/scenario.js';
import { compareOnWeb } from '../../tools/conformance/web/compare.js';
import { runBundle } from '../../tools/harness/native-app.js';
import { APP_CSS } from '../../tools/harness/project.js';
import { buildCss, bundleScript, openPage } from '../../tools/harness/web-app.js';
import { expectNoDifference, useBrowser, useProject } from '../support/fixtures.js';

const getBrowser = useBrowser();

const CSS = `${APP_CSS}@plugin "@tailwindcss/typography";
  @plugin "daisyui" { logs: false; include: button, collapse, join, tooltip; }`;

test('daisyUI and typography cascade as in Tailwind', async () => {
  const texts = [
    'btn btn-primary md:btn-sm px-1',
    'btn btn-outline hover:btn-error bg-black',
    'join *:p-1',
    'collapse',
    'collapse invisible',
    'join-item btn rounded-none',
    'tooltip tooltip-open before:p-4',
    'prose prose-a:no-underline max-w-none',
  ];
  const options = { minify: true, scenarios: [SCENARIOS[0], SCENARIOS.at(-1)] };
  expectNoDifference(
    await compareOnWeb(getBrowser(), useProject({ 'app.css': CSS }), texts, options),
  );
});

test('a component costs an element few names, and later styles in an array still win', async () => {
  const project = useProject({
    'app.css': CSS,
    'app.jsx': `import { renderToString } from 'react-dom/server';
      import { css, html } from 'react-strict-dom';
      import { tw } from './generated';
      const styles = css.create({ own: { height: 7 } });
      export const markup = renderToString(<>
        <html.div style={tw('btn')} />
        <html.div style={[tw('btn'), styles.own]} />
        <html.div style={[tw('btn'), tw('btn-xs'), tw('btn-lg')]} />
        <html.div style={[tw('btn'), tw('btn-lg'), tw('btn-xs')]} />
      </>);`,
  });
  await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
  const esbuild = { format: 'cjs', platform: 'node' };
  const { markup } = runBundle(await bundleScript(project, 'app.jsx', { esbuild }));
  const { page } = await openPage(getBrowser(), { css: await buildCss(project), body: markup });
  const found = await page.$$eval('#root > *', (nodes) =>
    nodes.map((node) => ({ names: node.classList.length, height: node.offsetHeight })),
  );
  // daisyUI's buttons are 40, 48 and 24 pixels high.
  expect(found.map(({ height }) => height)).toEqual([40, 7, 48, 24]);
  expect(found[0].names).toBeLessThan(10);
});

test("a class whose rules stand at two places in Tailwind's order wins at both", async () => {
  const texts = [
    'animate-in fade-in zoom-in-95 duration-300',
    'duration-700 ease-linear delay-150 animate-out transition',
    'md:duration-300 md:animate-in duration-500',
  ];
  const project = useProject({ 'app.css': `${APP_CSS}@plugin "tailwindcss-animate";` });
  expectNoDifference(
    await compareOnWeb(getBrowser(), project, texts, { scenarios: [SCENARIOS.at(-1)] }),
  );
});
