/** What strictwind/postcss writes around the atoms, and what it keeps between builds. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import tailwind from '@tailwindcss/postcss';
import postcss from 'postcss';
import { format } from 'prettier';
import { generate } from 'strictwind/codegen';
import strictwind from 'strictwind/postcss';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { runBundle } from '../../tools/harness/native-app.js';
import { APP_CSS } from '../../tools/harness/project.js';
import {
  buildCss,
  bundleScript,
  createProcessor,
  getBabelConfig,
  minifyCss,
  openPage,
} from '../../tools/harness/web-app.js';
import { useBrowser, useProject } from '../support/fixtures.js';

const getBrowser = useBrowser();

const regenerate = (project) => generate({ cwd: project.folder, css: 'app.css', out: 'generated' });

async function useApp(css, classes) {
  const project = useProject({
    'app.css': css,
    'entry.js': `export { tw } from './generated'; // ${classes}`,
  });
  await regenerate(project);
  return project;
}

async function getClassName(project, classes) {
  const { tw } = runBundle(await bundleScript(project, 'entry.js', { esbuild: { format: 'cjs' } }));
  const { $$css: _, ...atoms } = tw(classes);
  return Object.values(atoms).join(' ');
}

async function readStyles(css, className, ...properties) {
  const { page } = await openPage(getBrowser(), { css, body: `<p class="${className}"></p>` });
  const values = await page.$eval(
    'p',
    (node, names) => names.map((name) => getComputedStyle(node).getPropertyValue(name)),
    properties,
  );
  await page.close();
  return values;
}

test.each([true, false])(
  'says how dark mode is switched, with useCSSLayers: %s',
  async (useCSSLayers) => {
    const project = await useApp(
      `${APP_CSS}@custom-variant dark (&:where([data-mode="dark"] *));`,
      'p-4',
    );
    const css = await buildCss(project, { minify: true, postcss: { useCSSLayers } });
    const [text] = await readStyles(css, '', '--strictwind-dark');
    expect(JSON.parse(decodeURIComponent(JSON.parse(text)))).toMatchObject({
      dark: [{ attribute: 'data-mode', value: 'dark' }],
      followsSystem: false,
    });
  },
);

test('a table that does not say how dark mode is switched leaves it to the theme', async () => {
  const project = useProject({ 'app.css': `${APP_CSS}@custom-variant dark (&:where(.night *));` });
  const table = join(import.meta.dirname, '..', 'fixtures', 'format-1');
  const [text] = await readStyles(
    await buildCss(project, { postcss: { table } }),
    '',
    '--strictwind-dark',
  );
  expect(JSON.parse(decodeURIComponent(JSON.parse(text))).dark).toEqual([
    { attribute: 'class', value: 'night' },
  ]);
});

describe("the app's layers keep their order", () => {
  const RULES = '@layer low { p { margin-top: 1px } } @layer high { p { padding-top: 1px } }';
  const ORDER = '@layer theme, base, low, components, utilities, high;';
  const IMPORT = '@import "tailwindcss";';
  const classes = 'mt-4 md:p-4';

  test.each([
    ['named in one statement', `${ORDER}${IMPORT}@react-strict-dom;${RULES}`],
    ['with the directive first', `@react-strict-dom;${ORDER}${IMPORT}${RULES}`],
    ['named by their blocks', `@layer theme, base, low;${IMPORT}${RULES}@react-strict-dom;`],
  ])('%s', async (_, source) => {
    const project = await useApp(source, classes);
    const className = await getClassName(project, classes);
    const ours = strictwind({
      cwd: project.folder,
      table: 'generated',
      babelConfig: getBabelConfig(),
    });
    const theirs = tailwind({ base: project.folder, optimize: false });
    for (const plugins of [[ours], [ours, theirs], [theirs, ours]]) {
      const { css } = await postcss(plugins).process(source, { from: project.path('app.css') });
      expect(
        await readStyles(minifyCss(css), className, 'margin-top', 'padding-top', 'padding-left'),
      ).toEqual(['16px', '1px', '16px']);
    }
  });
});

test('a theme with no place for utilities still gives the variables and keyframes that are used', async () => {
  const classes = 'p-4 animate-spin [animation-name:ping]';
  const project = await useApp(
    '@import "tailwindcss/theme.css" layer(theme);@react-strict-dom;',
    classes,
  );
  const css = await buildCss(project);
  expect(await readStyles(css, await getClassName(project, classes), 'padding-top')).toEqual([
    '16px',
  ]);
  expect(css.match(/(?<=@keyframes )\w+/g).sort()).toEqual(['ping', 'spin']);
});

test('a later build follows new classes, an imported file and a plugin', async () => {
  const printPlugin = (top) =>
    `module.exports = ({ addBase }) => addBase({ p: { top: '${top}' } });`;
  const project = useProject({
    'app.css': `${APP_CSS}@import "./more.css";@plugin "./plugin.cjs";@source inline("z-7");`,
    'more.css': 'p { left: 1px }',
    'plugin.cjs': printPlugin('1px'),
  });
  await regenerate(project);
  const run = createProcessor(project);
  async function buildWith(files) {
    project.write(files);
    await regenerate(project);
    return (await run()).css;
  }
  expect(await buildWith({})).not.toMatch(/--color-lime-950:|@keyframes|@property|\.z-7/);
  expect(await buildWith({ 'a.txt': 'bg-lime-950' })).toContain('--color-lime-950:');
  expect(await buildWith({ 'b.txt': '[animation-name:ping]' })).toContain('@keyframes ping');
  expect(await buildWith({ 'c.txt': 'shadow-lg' })).toContain('@property --tw-shadow ');
  expect(await buildWith({ 'd.html': '<p class="m-1">' })).toContain('.z-7');
  expect(await buildWith({ 'more.css': 'p { left: 2px }' })).toContain('left: 2px');
  expect(await buildWith({ 'plugin.cjs': printPlugin('2px') })).toContain('top: 2px');
  const watched = (await run()).messages.map(({ file }) => file);
  expect(watched).toEqual(
    expect.arrayContaining([project.path('more.css'), project.path('plugin.cjs')]),
  );
});

test("a dev server's builds share their work, although PostCSS makes the plugin anew for each", async () => {
  const project = useProject({
    'app.css': `${APP_CSS}@plugin "./plugin.cjs";`,
    'plugin.cjs':
      "module.exports = () => require('node:fs').appendFileSync(`${__dirname}/../runs`, '.');",
    '../runs': '',
  });
  await regenerate(project);
  const app = { bundler: 'vite', cwd: project.folder, out: project.path('generated'), ignore: [] };
  vi.stubEnv('STRICTWIND_APPS', JSON.stringify([app]));
  vi.stubEnv('NODE_ENV', 'development');
  onTestFinished(() => void vi.unstubAllEnvs());
  async function countRuns() {
    await postcss([strictwind]).process(readFileSync(project.path('app.css')), {
      from: project.path('app.css'),
    });
    return readFileSync(project.path('..', 'runs')).length;
  }
  const runs = await countRuns();
  expect(runs).toBeGreaterThan(0);
  expect(await countRuns()).toBe(runs);
});

test('a table that has been through a formatter gives the same stylesheet', async () => {
  const project = await useApp(APP_CSS, 'p-4 md:hover:shadow-lg space-y-2\n`w-[${1}px]`');
  const before = await buildCss(project);
  const table = readFileSync(project.path('generated', 'index.js'), 'utf8');
  project.write({
    'generated/index.js': await format(table, { parser: 'babel', singleQuote: true }),
  });
  expect(before).toContain(':hover{box-shadow:');
  expect(await buildCss(project)).toBe(before);
});

test("a className gets Tailwind's rule from any file, and the classes of tw() get none", async () => {
  const project = useProject({
    'tones.js': "export const tones = { ok: 'pt-7' };\nexport const own = tw('pb-9');",
    'page.jsx': "import { tones } from './tones';\nexport const page = <p className={tones.ok} />;",
  });
  await regenerate(project);
  expect(
    await readStyles(await buildCss(project), 'pt-7 pb-9', 'padding-top', 'padding-bottom'),
  ).toEqual(['28px', '0px']);
});

test("a prop such as containerClassName gets Tailwind's rule too", async () => {
  const project = useProject({ 'page.jsx': 'export const a = <Otp containerClassName="pt-7" />;' });
  await regenerate(project);
  expect(await buildCss(project)).toContain('.pt-7');
});

describe("a parent's class and a child's cascade as in Tailwind, whichever of them is a className", () => {
  const pairs = [
    ['space-y-4', 'mb-1'],
    ['space-y-4', ''],
    ['*:mb-4', 'mb-1'],
    ['*:mb-4', 'md:mb-1'],
    ['[&_p]:mb-4', 'md:mb-1'],
    ['lg:*:mb-4', 'md:mb-1'],
    ['*:before:mb-4', 'md:before:mb-1'],
    ['marker:text-red-500', 'marker:text-blue-500'],
  ];
  const server = `import { renderToStaticMarkup } from 'react-dom/server';
    import { css } from 'react-strict-dom';
    import { html } from 'strictwind/react';
    import { tw } from './generated';
    const named = (Tag, classes, ...children) => <Tag className={classes}>{children}</Tag>;
    const atoms = (tag, classes, ...children) => html[tag]({ style: tw(classes), children });
    const draw = (parent, child) => ${JSON.stringify(pairs)}.map(([outer, inner]) => parent('div', outer, child('p', inner), <br />));
    const styles = css.create({ own: { marginBottom: 1 } });
    export const plain = renderToStaticMarkup([1, 2, 3].map(() => draw(named, named)));
    export const mixed = renderToStaticMarkup([draw(named, atoms), draw(atoms, named), draw(atoms, atoms)]);
    export const own = renderToStaticMarkup(atoms('div', '*:mb-4', <html.p style={styles.own} />));`;

  async function readChildren(css, body) {
    const { page } = await openPage(getBrowser(), { css, body });
    onTestFinished(() => page.close());
    return page.$$eval('p', (nodes) =>
      nodes.map((node) => [
        getComputedStyle(node).marginBottom,
        getComputedStyle(node, '::before').marginBottom,
        getComputedStyle(node, '::marker').color,
      ]),
    );
  }

  test.each([
    ['alone', true],
    ['alone', false],
    ["after Tailwind's plugin", true],
  ])('%s, with useCSSLayers: %s', async (place, useCSSLayers) => {
    const project = useProject({ 'server.jsx': server });
    await regenerate(project);
    const esbuild = { format: 'cjs', platform: 'node' };
    const { plain, mixed, own } = runBundle(await bundleScript(project, 'server.jsx', { esbuild }));
    const options = { cwd: project.folder, table: 'generated', babelConfig: getBabelConfig() };
    const theirs = () => tailwind({ base: project.folder, optimize: true });
    const plugins = place === 'alone' ? [] : [theirs()];
    const build = async (...list) =>
      (await postcss(list).process(APP_CSS, { from: project.path('app.css') })).css;
    const css = await build(...plugins, strictwind({ ...options, useCSSLayers }));
    const expected = await readChildren(await build(theirs()), plain);
    expect(await readChildren(css, mixed)).toEqual(expected);
    expect((await readChildren(css, own))[0][0]).toBe('16px');
  });
});
