/** What a build keeps of StyleX's answers for the next one. */
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { generate } from 'strictwind/codegen';
import { expect, test } from 'vitest';
import { buildCss, getBabelConfig } from '../../tools/harness/web-app.js';
import { useProject } from '../support/fixtures.js';

const CACHE = 'node_modules/.cache/strictwind';

const BUILD = `const postcss = require('postcss')([require('strictwind/postcss')(JSON.parse(process.argv[1]))]);
  postcss.process(require('node:fs').readFileSync('app.css'), { from: 'app.css' }).then(({ css }) =>
    console.log(JSON.stringify({ css, hasBabel: Object.keys(require.cache).some((file) => file.includes('@babel')) })));`;

async function useApp() {
  const project = useProject({ 'a.js': "tw('p-4 md:-mt-1')" });
  await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
  return project;
}

test('a second build gives the same stylesheet without loading Babel', async () => {
  const project = await useApp();
  const options = JSON.stringify({ table: 'generated', babelConfig: getBabelConfig() });
  const build = () =>
    JSON.parse(execFileSync(process.execPath, ['-e', BUILD, options], { cwd: project.folder }));
  const first = build();
  expect(first).toEqual({ css: expect.stringContaining('var(--spacing) * 4'), hasBabel: true });
  expect(build()).toEqual({ css: first.css, hasBabel: false });
});

test('other options get their own answers, and a damaged one is worked out again', async () => {
  const project = await useApp();
  const css = await buildCss(project);
  expect(await buildCss(project, { debug: true })).toMatch(/\.padding-x\w+/);
  for (const name of readdirSync(project.path(CACHE)))
    writeFileSync(project.path(CACHE, name), '{"rul');
  expect(await buildCss(project)).toBe(css);
});

test('nothing is kept where a config file has a say', async () => {
  const project = await useApp();
  project.write({ 'babel.config.json': '{ "presets": ["react-strict-dom/babel-preset"] }' });
  await buildCss(project, { postcss: { babelConfig: undefined } });
  expect(existsSync(project.path(CACHE))).toBe(false);
});
