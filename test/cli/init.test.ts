/** `strictwind init`, on apps whose package manager is a script that notes its arguments. */
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { delimiter } from 'node:path';
import { describe, expect, test } from 'vitest';
import { makePlan } from '../../cli/init/plan.js';
import { openProject } from '../../cli/init/project.js';
import { isChange } from '../../cli/edit/step.js';
import { writeAll } from '../../cli/edit/write.js';
import { CLI, useProject } from '../support/fixtures.js';

const INSTALLED = { strictwind: '*', 'react-strict-dom': '*', tailwindcss: '*' };
const VITE = { vite: '*' };
const EXPO = { expo: '*', 'react-native-web': '*' };

function useApp(dependencies, files = {}, manifest = {}) {
  const project = useProject({
    'package.json': JSON.stringify({ dependencies, ...manifest }, null, 2),
    'index.js': "import './app.css';\n",
    ...files,
  });
  const read = (file) => fs.readFileSync(project.path(file), 'utf8');
  const snapshot = () =>
    fs
      .readdirSync(project.folder, { recursive: true })
      .filter((file) => fs.statSync(project.path(file)).isFile())
      .map((file) => [file, read(file)]);
  return { ...project, read, snapshot };
}

/** Makes the changes, sees that a second run has none, and gives what is left to the user. */
function init(app) {
  const steps = makePlan(openProject(app.folder));
  writeAll(app.folder, steps.filter(isChange));
  expect(makePlan(openProject(app.folder)).filter(isChange)).toEqual([]);
  return steps.filter((step) => !isChange(step));
}

/** In `marked`, «this» is what init should add. */
function expectEdit(dependencies, file, marked) {
  const app = useApp(dependencies, { [file]: marked.replace(/«.*?»/gs, '') });
  expect(init(app)).toEqual([]);
  expect(app.read(file)).toBe(marked.replace(/[«»]/g, ''));
}

describe('an edit adds, and keeps every other character', () => {
  const IMPORT = "import strictwind from 'strictwind/vite';";
  test.for([
    `import a from 'a'; // Why.«\n${IMPORT}»\nexport default { plugins: [«strictwind(), »/* b */ a()] };`,
    `\uFEFFimport a from 'a';«\r\n${IMPORT}»\r\nexport default {\r\n\tplugins: [«\r\n\t\tstrictwind(),»\r\n\t\t// b\r\n\t\ta(),\r\n\t],\r\n};\r\n`,
    `import a from "a"«\nimport strictwind from "strictwind/vite"»\nexport default defineConfig(async () => ({ «plugins: [strictwind()], »base: "/" }))`,
    `«${IMPORT}\n\n»// Ours.\nconst plugins = [«strictwind()»];\nconst config = { plugins } satisfies X;\nexport default config;`,
    `«${IMPORT}\n\n»export default ({ a }) => { if (a) return { plugins: [«strictwind()»] }; return { ...b, plugins: [«strictwind(), »c].filter(Boolean) }; };`,
    `const a = require('a');«\nconst strictwind = require('strictwind/vite');»\nmodule.exports = {« plugins: [strictwind()] »};`,
    `import strictwind from './own';«\nimport strictwind2 from 'strictwind/vite';»\n// 'strictwind/vite'\nexport default { plugins: [«strictwind2(), »strictwind] };`,
  ])('Vite: %j', (marked) => expectEdit(VITE, 'vite.config.ts', marked));

  test.for([
    `// @ts-check\n«const { withStrictwind } = require('strictwind/next');\n\n»/** @type {X} */\nconst config = {};\nmodule.exports = «withStrictwind(»withOther(config)«)»;`,
    `import a from 'a';«\nimport { withStrictwind } from 'strictwind/next';»\nexport default «withStrictwind(»async function config() { return a; }«);»\n`,
  ])('Next.js: %j', (marked) => expectEdit({ next: '*', vite: '*' }, 'next.config.js', marked));

  test.for([
    [
      'babel.config.js',
      `module.exports = function (api) {\n  api.cache(true);\n  return {\n    presets: [\n      'babel-preset-expo'«,» // Why.«\n      'strictwind/babel'»\n    ],\n  };\n};`,
    ],
    [
      'babel.config.js',
      `module.exports = { presets: ['a', ['react-strict-dom/babel-preset', {}]] };`,
    ],
    [
      'babel.config.json',
      `{\n  // Why.\n  "presets": [\n    "a"«,\n    "strictwind/babel"»\n  ]\n}`,
    ],
    [
      'postcss.config.js',
      `module.exports = { plugins: { «'strictwind/postcss': { useCSSLayers: false }, »a: {} } };`,
    ],
    [
      'postcss.config.mjs',
      `export default { plugins: ['@tailwindcss/postcss'«, ['strictwind/postcss', { useCSSLayers: false }]»] };`,
    ],
    [
      'src/app/_layout.tsx',
      `'use client';\nimport type { A } from 'a';«\nimport '../tailwind.css';»\nexport default () => <A<B> />;`,
    ],
  ])('Expo: %j', ([file, marked]) => {
    const app = useApp(EXPO, { [file]: marked.replace(/«.*?»/gs, '') });
    fs.rmSync(app.path('app.css'));
    expect(init(app)).toEqual([]);
    expect(app.read(file)).toBe(marked.replace(/[«»]/g, ''));
  });
});

test.for([
  "export { default } from './other';",
  'export default createConfig({ plugins: [] });',
  'export default { plugins: listPlugins() };',
  'export default { plugins: [], ...other };',
  'const config = { plugins: [] };\nconfig.plugins = other;\nexport default config;',
  'export default { plugins: [',
  Buffer.from('\uFEFFexport default {};', 'utf16le'),
])('leaves a config that it cannot be sure of, and gives the lines: %s', (text) => {
  const app = useApp(VITE, { 'vite.config.js': text });
  expect(init(app)).toMatchObject([
    { file: 'vite.config.js', lines: expect.stringContaining('plugins: [strictwind()]') },
  ]);
  expect(fs.readFileSync(app.path('vite.config.js'))).toEqual(Buffer.from(text));
});

test("takes the place of React Strict DOM's PostCSS plugin, with its options", () => {
  const config = (name) => `export default { plugins: { '${name}': { include: ['a'] } } };`;
  const app = useApp(VITE, { 'postcss.config.js': config('react-strict-dom/postcss-plugin') });
  init(app);
  expect(app.read('postcss.config.js')).toBe(config('strictwind/postcss'));
});

test('imports a Tailwind file that nothing imports, and asks which of several', () => {
  const app = useApp(VITE, {
    'index.js': '',
    'index.html': '<script src="./web/start.jsx" type="module"></script>',
    'web/start.jsx': "import a from 'a';\n// import '../app.css';\n",
  });
  expect(init(app)).toEqual([]);
  expect(app.read('web/start.jsx')).toContain("'a';\nimport '../app.css';\n");
  app.write({ 'other.css': app.read('app.css') });
  expect(init(app)).toMatchObject([{ lines: "{ css: 'app.css' }\n" }]);
  app.write({
    'vite.config.mjs': app.read('vite.config.mjs').replace('()', "({ css: 'app.css' })"),
  });
  expect(init(app)).toEqual([]);
});

test('an app for native alone gets Metro and Jest, and nothing for the web', () => {
  const jest = { preset: 'react-native', bail: 1 };
  const app = useApp({ 'react-native': '*' }, { 'index.js': '' }, { jest });
  expect(init(app)).toEqual([]);
  expect(fs.readdirSync(app.folder).join()).toBe(
    'app.css,index.js,jest.config.js,metro.config.js,package.json',
  );
  expect(JSON.parse(app.read('package.json'))).toEqual({ dependencies: { 'react-native': '*' } });
  expect(app.read('jest.config.js')).toContain(`withStrictwind(${JSON.stringify(jest, null, 2)})`);
});

test('a write that fails puts the others back', () => {
  const app = useApp(EXPO, { 'metro.config.js': 'module.exports = {};' });
  fs.mkdirSync(app.path('postcss.config.mjs'));
  const before = app.snapshot();
  expect(() => init(app)).toThrow('cannot write postcss.config.mjs');
  expect(app.snapshot()).toEqual(before);
});

describe.skipIf(process.platform === 'win32')('the command', () => {
  function run(app, args, { input = '', status = 0 } = {}) {
    const script = `#!/bin/sh\necho "called: $(basename "$0") $*"\nexit ${status}\n`;
    for (const name of ['npm', 'pnpm']) {
      app.write({ [`../bin/${name}`]: script });
      fs.chmodSync(app.path('../bin', name), 0o755);
    }
    const env = { PATH: app.path('../bin') + delimiter + process.env.PATH };
    const options = { cwd: app.folder, env, input, encoding: 'utf8' };
    return spawnSync(process.execPath, [CLI, 'init', ...args], options);
  }

  test('warns of the rules that would beat every class', () => {
    const css =
      'body { margin: 0 } h1, #hero, .card { margin: 32px } @layer base { h2 { color: red } }';
    const { stdout } = run(useApp(VITE, { 'src/index.css': css }), ['--dry-run']);
    expect(stdout).toContain('the rules for h1 in src/index.css are in no layer');
  });

  test.for([
    ['--dry-run', ['--dry-run', '--yes'], {}, 0],
    ['a no', [], { input: 'n\n' }, 0],
    ['no answer', [], {}, 2],
    ['a failed install', ['--yes'], { status: 1 }, 2],
  ])('shows the changes, and makes none after %s', ([, args, options, status]) => {
    const app = useApp(VITE);
    const before = app.snapshot();
    const result = run(app, args, options);
    expect(result).toMatchObject({ status, stdout: expect.stringContaining('+import strictwind') });
    expect(result.stdout.includes('called:')).toBe('status' in options);
    expect(app.snapshot()).toEqual(before);
  });

  test("installs what is missing with the app's package manager, after a yes", () => {
    const app = useApp({ ...VITE, tailwindcss: '^4' }, { 'pnpm-lock.yaml': '' });
    const { status, stdout } = run(app, [], { input: 'y\n' });
    expect(stdout).toMatch(/called: pnpm add strictwind@\S+ react-strict-dom@\S+ react-dom@\S+\n/);
    expect(status).toBe(0);
    expect(app.read('vite.config.mjs')).toContain('strictwind()');
  });

  test.for([
    [{ expo: '~57.0.0', 'react-native': '0.86.3' }, true],
    [VITE, false],
  ])('points an app with %j to Page: %s', ([dependencies, points]) => {
    const { stdout } = run(useApp({ ...dependencies, ...INSTALLED }), ['--yes']);
    expect(stdout).toContain('Done.');
    expect(stdout.includes('<Page>')).toBe(points);
  });

  test('exits with 1 while something is left to do, and with 2 outside an app', () => {
    const app = useApp({ ...VITE, ...INSTALLED }, { 'vite.config.js': 'export default make();' });
    expect(run(app, ['--yes'])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('Edit vite.config.js yourself'),
    });
    expect(run(useApp({}), [])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('names none of vite, next, expo and react-native'),
    });
  });
});
