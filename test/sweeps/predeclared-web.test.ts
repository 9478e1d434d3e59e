/** Every class that Tailwind lists, through the codegen and StyleX. */
import { expect, test } from 'vitest';
import { buildTable } from '../../codegen/build.js';
import { listPredeclared } from '../../codegen/predeclare.js';
import { loadTheme } from '../../codegen/theme/load.js';
import { APP_CSS } from '../../tools/harness/project.js';
import { bundleScript, createProcessor, openPage } from '../../tools/harness/web-app.js';
import { useBrowser, useProject } from '../support/fixtures.js';

const getBrowser = useBrowser();
const theme = await loadTheme(undefined, '.');

test('the pre-declared table works with no generation step, and says how to get more', async () => {
  const project = useProject({
    'app.css': `${APP_CSS}@theme { --color-blue-700: #00f; --breakpoint-lg: 900px; }`,
    'app.jsx': `import { flushSync } from 'react-dom';
        import { createRoot } from 'react-dom/client';
        import { html } from 'react-strict-dom';
        import { tw } from 'strictwind';
        flushSync(() => createRoot(document.getElementById('root')).render(
          <html.div id="it" style={tw(\`web:grid flex p-4 md:p-8 hover:bg-blue-700 h-[\${77}px] ios:m-1 first:underline\`)} />,
        ));`,
  });
  const result = await createProcessor(project, { postcss: { table: undefined } })();
  // In particular, no two of its atoms share a name.
  expect(result.warnings().map(({ text }) => text)).toEqual([
    expect.stringMatching(/^your theme changes "lg:", but the pre-declared table/),
  ]);

  const script = await bundleScript(project, 'app.jsx', {
    esbuild: { define: { 'process.env.NODE_ENV': '"development"' } },
  });
  const { page, messages } = await openPage(getBrowser(), { css: result.css, script });
  await page.hover('#it');
  const style = await page.$eval('#it', (node) =>
    ['display', 'padding', 'height', 'margin', 'backgroundColor'].map(
      (name) => getComputedStyle(node)[name],
    ),
  );
  expect(style).toEqual(['grid', '32px', '77px', '0px', 'rgb(0, 0, 255)']);
  expect(messages).toEqual([
    expect.stringMatching(
      /"first:underline" is not in the pre-declared table.*strictwind generate/,
    ),
  ]);
});

test("with the masks, which go through StyleX here, it holds all of Tailwind's list", async () => {
  const held = new Set(listPredeclared(theme.system).names);
  const candidates = theme.system.listClasses().filter((name) => !held.has(name));
  expect(candidates.filter((name) => !/^-?mask-/.test(name))).toEqual([]);

  const { files, classes, warnings } = await buildTable({
    theme,
    candidates,
    templates: [],
    target: 'react-strict-dom',
    predeclared: false,
  });
  expect([classes, warnings]).toEqual([candidates.length, []]);
  expect(
    (await createProcessor(useProject({ 'generated/index.js': files['index.js'] }))()).warnings(),
  ).toEqual([]);
});
