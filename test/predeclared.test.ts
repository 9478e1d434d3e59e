/** The table in generated/, and with it every class that Tailwind lists. */
import { generate } from 'strictwind/codegen';
import { describe, expect, test } from 'vitest';
import { buildTable } from '../codegen/build.js';
import { listPredeclared } from '../codegen/predeclare.js';
import { loadTheme } from '../codegen/theme/load.js';
import { readTable } from '../codegen/web/read-table.js';
import { bundleNative, loadNativeApp } from '../harness/native-app.js';
import { APP_CSS } from '../harness/project.js';
import { bundleScript, createProcessor, openPage } from '../harness/web-app.js';
import { useBrowser, useProject } from './support/fixtures.js';
import { listStyleNames, loadParsers } from './support/react-native-parsers.js';

const getBrowser = useBrowser();
const theme = await loadTheme(undefined, '.');

describe('on the web', () => {
  test('works with no generation step, and says how to get more', async () => {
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

    const { files, classes, warnings } = buildTable({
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
});

describe('on native', () => {
  test('React Native can read all that any class hands it', async () => {
    const project = useProject({
      'app.jsx': `import { css, html } from 'react-strict-dom';
        export { tw } from 'strictwind';
        export const resolve = (style) => css.props.call({ viewportWidth: 400, viewportHeight: 800, fontScale: 1 }, style).style;`,
    });
    const { exports: app, messages } = await loadNativeApp(project, 'app.jsx');
    const [parsers, styleNames] = [await loadParsers(), listStyleNames()];
    const isReadable = (key, value) => {
      const parsed = (/color$/i.test(key) ? parsers.color : parsers[key])?.(value);
      if (/color$/i.test(key) || key in parsers) return parsed != null && parsed.length !== 0;
      return (
        styleNames.has(key) &&
        (typeof value !== 'number' || Number.isFinite(value)) &&
        !/\(|\d(px|r?em|v[wh])/.test(`${value}`)
      );
    };

    const unreadable = [];
    for (const name of theme.system.listClasses().filter((one) => !/^-?mask-/.test(one))) {
      // With company, so that colours of shadows and gradients have something to colour.
      const style = app.resolve(
        app.tw('flex text-black shadow-sm ring-1 bg-linear-to-r from-white', name),
      );
      for (const [key, value] of Object.entries(style)) {
        if (value != null && !key.startsWith('transition') && !isReadable(key, value))
          unreadable.push([name, key, value]);
      }
    }
    expect(unreadable).toEqual([]);
    expect(
      messages.filter(
        (message) => !/has no effect on native|"display:flex" is required/.test(message),
      ),
    ).toEqual([]);
  });

  test('importing it creates no style, and the bundle holds nothing of the web', async () => {
    const project = useProject({
      'spy.js': `import { css as real } from '../node_modules/react-strict-dom/dist/native/index.js';
        export const created = [];
        export const css = { ...real, create: (styles) => (created.push(styles), real.create(styles)) };`,
      'app.js': "export { tw } from 'strictwind'; export { created } from './spy.js';",
    });
    const { exports: app } = await loadNativeApp(project, 'app.js', {
      esbuild: { alias: { 'react-strict-dom': project.path('spy.js') } },
    });
    expect(app.created).toHaveLength(0);
    expect(app.tw('ios:w-[3px] w-4 android:w-8 p-px')).toMatchObject({ width: 3, padding: 1 });
    expect(app.created).toHaveLength(1);

    const bundle = await bundleNative(project, "export * from 'strictwind';", { production: true });
    expect(
      ['var(--spacing)', '@supports', 'unconditionalGroups', 'is not a Tailwind class'].filter(
        (text) => bundle.includes(text),
      ),
    ).toEqual([]);
  });
});

test("--predeclare follows a user's theme, and not the sources", async () => {
  const project = useProject({
    'app.css': `${APP_CSS}@theme { --*: initial; --color-brand: red; --breakpoint-tab: 600px; }`,
    'app.js': "tw('first:flex')",
  });
  await generate({ cwd: project.folder, out: 'generated', predeclare: true });

  const { entries } = readTable(project.path('generated'));
  const names = [
    'dark:hover:bg-brand',
    'tab:flex',
    'bg-[<any>]',
    'md:flex',
    'bg-red-500',
    'first:flex',
  ];
  expect(names.filter((name) => entries.has(name))).toEqual(names.slice(0, 3));
});
