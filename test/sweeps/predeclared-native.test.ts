/** The table in generated/, and with it every class that Tailwind lists. The web's side has its own file. */
import { generate } from 'strictwind/codegen';
import { describe, expect, test } from 'vitest';
import { loadTheme } from '../../codegen/theme/load.js';
import { readTable } from '../../codegen/web/read-table.js';
import { bundleNative, loadNativeApp } from '../../tools/harness/native-app.js';
import { APP_CSS } from '../../tools/harness/project.js';
import { buildCss } from '../../tools/harness/web-app.js';
import { useProject } from '../support/fixtures.js';
import { listStyleNames, loadParsers } from '../support/react-native-parsers.js';

const theme = await loadTheme(undefined, '.');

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

test("beside a pre-declared table, the app's own CSS may use a platform variant", async () => {
  const project = useProject({
    'app.css': `${APP_CSS}@theme { --*: initial; } .own { @variant web { top: 7px; } }`,
  });
  await generate({ cwd: project.folder, out: 'generated', predeclare: true });
  expect(await buildCss(project)).toContain('top: 7px');
});
