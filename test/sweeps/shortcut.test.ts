/** A Babel that runs nothing but StyleX gets the table by a short cut, which must not show in the stylesheet. */
import { generate } from 'strictwind/codegen';
import { expect, test } from 'vitest';
import { buildCss } from '../../tools/harness/web-app.js';
import { useProject } from '../support/fixtures.js';

const CLASSES = String.raw`p-4 -mt-1/2 md:hover:p-8 space-y-2 shadow-md! before:content-['é"\_'] animate-spin`;

const rsd = (options) => ({ presets: [['react-strict-dom/babel-preset', options]] });
const stylex = (options) => ({ plugins: [['@stylexjs/babel-plugin', options]] });

test.each([
  ['production', 'react-strict-dom', rsd({ debug: false, dev: false })],
  ['debug', 'react-strict-dom', rsd({ debug: true, dev: true })],
  ['a pass for each preset', 'react-strict-dom', { ...rsd({}), passPerPreset: true }],
  ['a prefix', 'stylex', stylex({ classNamePrefix: 'my' })],
  ['injected rules', 'stylex', stylex({ dev: true, runtimeInjection: true })],
])('with %s, it is the stylesheet that a parsed table gives', async (_name, target, babel) => {
  const project = useProject({ 'a.txt': CLASSES });
  await generate({ cwd: project.folder, css: 'app.css', out: 'generated', target });
  let source = '';
  const bystander = { pre: ({ code }) => void (source += code), visitor: {} };
  const plugins = [bystander, ...(babel.plugins ?? [])];

  const parsed = await buildCss(project, { babel: { ...babel, plugins } });
  expect(source).toContain('"md:hover:p-8"');
  expect(parsed).toContain('var(--spacing) * 8');
  expect(await buildCss(project, { babel })).toBe(parsed);
});
