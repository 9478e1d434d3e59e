import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import postcss from 'postcss';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createRandomStrings } from '../../tools/conformance/random.js';
import { printDifferences } from '../../tools/conformance/report.js';
import { compareOnWeb } from '../../tools/conformance/web/compare.js';
import { launchChromium } from '../../tools/harness/chromium.js';
import { useBrowser } from './support/page.js';
import { useApp } from './support/workspace.js';

const open = useBrowser();
const app = useApp('stylex');

async function expectPanel({ page, messages, expectStyle }) {
  await expectStyle('main', 'padding-top', '16px');
  await expectStyle('h1', 'color', 'rgb(0, 0, 255)');
  await expectStyle('p', 'margin-top', '4px');
  await expectStyle('p', 'width', '70px');
  await expectStyle('hr', 'margin', '30px 4px 4px');
  await page.setViewportSize({ width: 1200, height: 600 });
  await expectStyle('main', 'padding-top', '40px');
  expect(messages).toEqual([]);
}

test('React Strict DOM is not installed', () => {
  expect(existsSync(app.path('node_modules', 'strictwind'))).toBe(true);
  expect(existsSync(app.path('node_modules', 'react-strict-dom'))).toBe(false);
});

// The unplugin loads the table's imports while Vite still waits for the table's own request.
test('a cold dev server answers when the table is among its first requests', async () => {
  const script = `import { createServer } from 'vite';
    const server = await createServer({ optimizeDeps: { force: true }, server: { port: 0 } });
    await server.listen();
    console.log((await server.environments.client.transformRequest('/.strictwind/index.js')).code);
    await server.close();`;
  app.write('cold.js', script);
  expect(await app.run('node', 'cold.js')).toContain('"lg:p-10"');
});

describe.for([
  ['@stylexjs/unplugin', true],
  ['@stylexjs/unplugin', false],
  ['@stylexjs/postcss-plugin', true],
  ['@stylexjs/postcss-plugin', false],
])('beside %s, with useCSSLayers %s', ([plugin, useCSSLayers]) => {
  const isPostcss = plugin === '@stylexjs/postcss-plugin';
  function setUp() {
    if (isPostcss) {
      app.overlay('stylex-postcss');
      app.edit('src/app.css', /$/, '@stylex;');
    }
    const config = isPostcss ? 'postcss.config.js' : 'vite.config.js';
    if (!useCSSLayers) app.edit(config, /useCSSLayers: (true|\{ before \})/, 'useCSSLayers: false');
  }

  test('builds', async () => {
    setUp();
    await app.run('vite', 'build');
    await expectPanel(await open((await app.serve('vite', 'preview')).url));
  });

  test('shows a new class live', async () => {
    setUp();
    const view = await open((await app.serve('vite')).url);
    await expectPanel(view);
    app.edit('src/Panel.jsx', 'lg:p-10', 'lg:p-[37px]');
    await view.expectStyle('main', 'padding-top', '37px');
  });

  /** What StyleX's own plugin makes of the table: the copy that could upset Tailwind's order. */
  async function buildTheirCss(project, require, babel) {
    if (isPostcss) {
      const options = { cwd: project.folder, include: ['generated/index.js'], useCSSLayers };
      const theirs = require(plugin)({ ...options, babelConfig: babel });
      return (await postcss([theirs]).process('@stylex;', { from: undefined })).css;
    }
    project.write({
      'index.html': '<script type="module" src="ours.jsx"></script>',
      'vite.config.js': `import stylex from '${plugin}';
        export default { plugins: [stylex.vite({ useCSSLayers: ${useCSSLayers} })] };`,
    });
    await app.run('vite', 'build', project.folder);
    return app.readAll(`${project.name}/dist`, /\.css$/);
  }

  test('agrees with Tailwind on competing classes', async () => {
    const name = `compared-${isPostcss}-${useCSSLayers}`;
    const project = {
      name,
      folder: app.path(name),
      path: (...names) => app.path(name, ...names),
      write: (files) =>
        Object.entries(files).forEach(([file, text]) => app.write(`${name}/${file}`, text)),
    };
    project.write({ 'app.css': app.read('src/app.css') });
    const require = createRequire(app.path('index.js'));
    const babel = { configFile: false, plugins: [require.resolve('@stylexjs/babel-plugin')] };
    const browser = await launchChromium();
    onTestFinished(() => browser.close());

    let theirs;
    const texts = createRandomStrings(60, 'web');
    const verdicts = await compareOnWeb(browser, project, texts, {
      target: 'stylex',
      babel,
      getExtraCss: async () => (theirs = await buildTheirCss(project, require, babel)),
    });
    expect(theirs).toMatch(/@supports \(strictwind:/);
    expect(theirs.includes('@layer')).toBe(useCSSLayers);
    expect(
      verdicts.filter(({ differences }) => differences.length > 0).map(printDifferences),
    ).toEqual([]);
  });
});

test("StyleX's Rust compiler gives the table Babel's class names, and builds a styled app", async () => {
  app.overlay('stylex-rust');
  // Nothing here writes the CSS of the app's own styles.
  app.edit('src/Panel.jsx', /styles\.\w+/g, 'null');
  // Each of these has a value that the two compilers would respell differently.
  const respelled = '-mt-0.5 w-1/2 col-span-2 columns-2 ring-2 blur-none bg-black/50 divide-x';
  const classes = [respelled, ...createRandomStrings(100, 'web')].join(' ');
  app.edit('src/Panel.jsx', /$/, `// ${classes}\n`);
  app.edit('src/Panel.jsx', "tw('m-1')", "tw('m-1 -mt-0.5')");
  await app.run('vite', 'build');
  const { expectStyle } = await open((await app.serve('vite', 'preview')).url);
  await expectStyle('main', 'padding-top', '16px');
  await expectStyle('h1', 'color', 'rgb(0, 0, 0)');
  await expectStyle('p', 'width', '70px');
  await expectStyle('hr', 'margin', '-2px 4px 4px');

  const require = createRequire(app.path('index.js'));
  const table = app.read('.strictwind/index.js');
  const rust = require('@stylexswc/rs-compiler');
  const plugins = [require.resolve('@stylexjs/babel-plugin')];
  const listNames = ({ metadata }) => [...new Set(metadata.stylex.map(([name]) => name))].sort();
  const expected = listNames(
    require('@babel/core').transformSync(table, {
      configFile: false,
      filename: 'index.js',
      plugins,
    }),
  );
  expect(expected.length).toBeGreaterThan(200);
  expect(
    listNames(rust.transform('index.js', table, rust.normalizeRsOptions({ dev: false }))),
  ).toEqual(expected);
});
