import { describe, expect, test } from 'vitest';
import * as demo from './support/demo.js';
import { useBrowser } from './support/page.js';
import { JEST_TIMEOUT, useExample } from './support/workspace.js';

const open = useBrowser();
const { app, shared } = useExample('expo', {
  dependencies: {
    '@react-native/jest-preset': '0.86.3',
    '@testing-library/react-native': '^14.0.0',
    jest: '^29.7.0',
    'jest-expo': '~57.0.6',
    'test-renderer': '^1.0.0',
  },
});

/** Only a web table has this field. */
const WEB_TABLE = 'unconditionalGroups';

/** The module that stands in for `react-strict-dom`. `styled()` brings the rest of the layer along anyway. */
const hasLayer = (sources) => sources.some((path) => path.endsWith('react/react-strict-dom.js'));

const startMetro = () => app.serve('expo', 'start', '--localhost');

describe('expo export', () => {
  test("gives each platform the app's table for it, and no other", async () => {
    demo.addLibrary(shared);
    shared.edit('src/kit/Card.tsx', ' p-6 ', ' p-6 mb-[17px] ');
    await app.run('expo', 'export', '--no-bytecode', '--source-maps');

    for (const platform of ['ios', 'android', 'web']) {
      const folder = `dist/_expo/static/js/${platform}`;
      const { sources } = JSON.parse(app.readAll(folder, /\.map$/));
      const tables = sources.filter((path) => /\.strictwind|strictwind\/generated/.test(path));
      const name = platform === 'web' ? 'index.js' : 'index.native.js';
      expect(tables).toEqual([expect.stringContaining(`.strictwind/${name}`)]);
      expect(hasLayer(sources)).toBe(platform !== 'web');
      const bundle = app.readAll(folder, /\.js$/);
      expect(bundle).toContain('"px-[13px]":');
      expect(bundle).toContain('"mb-[17px]":');
      expect(bundle).not.toContain(demo.PREDECLARED_CLASS);
      expect(bundle.includes(WEB_TABLE)).toBe(platform === 'web');
    }

    const view = await open((await app.serve('expo', 'serve')).url);
    await demo.expectLibrary(view);
    await demo.expectDemo(view);
  });

  test('drops a class that is no longer used, and compiles to Hermes bytecode', async () => {
    app.write('dist/last-build.js', "tw('mb-[17px]')");
    await app.run('expo', 'export', '--platform', 'ios', '--output-dir', 'dist/next');
    const bytecode = app.readAll('dist/next', /\.hbc$/);
    expect(bytecode).toContain('rounded-card');
    expect(bytecode).not.toContain('mb-[17px]');
  });

  test('leaves the element layer out on request', async () => {
    app.edit('metro.config.js', '(__dirname)', '(__dirname), { elements: false }');
    await app.run(
      'expo',
      'export',
      '--platform',
      'android',
      '--no-bytecode',
      '--source-maps',
      '--output-dir',
      'dist/plain',
    );
    const { sources } = JSON.parse(app.readAll('dist/plain/_expo/static/js/android', /\.map$/));
    expect(sources).toContainEqual(expect.stringContaining('.strictwind/index.native.js'));
    expect(hasLayer(sources)).toBe(false);
  });

  test("gives the new CSS, with a cache store of the app's own", async () => {
    const store = '({ FileStore }) => [new FileStore({ root: `${__dirname}/node_modules/.own` })]';
    app.edit('metro.config.js', 'getDefaultConfig(__dirname)', `{ ...$&, cacheStores: ${store} }`);
    await app.run('expo', 'export', '--platform', 'web');
    shared.edit('src/kit/Card.tsx', ' p-6 ', ' p-[37px] ');
    await app.run('expo', 'export', '--platform', 'web');
    expect(app.readAll('dist', /\.css$/)).toContain('37px');
  });

  test.for([
    [
      'no import',
      () => app.edit('index.js', "import './src/app.css';", ''),
      /never imports .*app\.css/,
    ],
    ['a broken theme', () => demo.breakTheme(shared), demo.THEME_ERROR, 'ios'],
    [
      "React Strict DOM's PostCSS plugin in place of ours",
      () => app.edit('postcss.config.mjs', 'strictwind/postcss', 'react-strict-dom/postcss-plugin'),
      'Add "strictwind/postcss" to your PostCSS config',
    ],
    [
      'no preset in Babel',
      () => app.edit('babel.config.js', ", 'strictwind/babel'", ''),
      'not compiled by Babel',
    ],
  ])('stops at %s, and names the fix', async ([, makeMistake, message, platform = 'web']) => {
    makeMistake();
    await expect(app.run('expo', 'export', '--platform', platform)).rejects.toThrow(message);
  });
});

describe('expo start', () => {
  test('serves an added class and a theme edit to a device', async () => {
    const { url } = await startMetro();
    const fetchBundle = async () =>
      (await fetch(`${url}/examples/expo/index.bundle?platform=ios&dev=true`)).text();
    expect(await fetchBundle()).toContain('"p-6":');

    shared.edit('src/kit/Card.tsx', ' p-6 ', ' p-[37px] ');
    await expect.poll(async () => (await fetchBundle()).includes('"p-[37px]":')).toBe(true);
    shared.edit('theme.css', '--radius-card: 1rem', '--radius-card: 987654px');
    await expect.poll(async () => (await fetchBundle()).includes('987654')).toBe(true);
  });

  test('shows new classes and theme edits live in a browser, and recovers from a broken theme', async () => {
    // React Strict DOM's own preset, in place of ours.
    app.overlay('expo-babel');
    app.remove('postcss.config.mjs');
    const server = await startMetro();
    const view = await open(server.url);
    await demo.expectLiveEdits(shared, view);
    demo.breakTheme(shared);
    await expect.poll(server.getOutput).toMatch(demo.THEME_ERROR);
    await demo.expectRecovery(shared, view);
  });
});

test('Jest renders with the native table and the element layer', async () => {
  app.overlay('jest');
  expect(await app.run('jest', JEST_TIMEOUT)).toMatch(/Tests: +4 passed, 4 total/);
});
