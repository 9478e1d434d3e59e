/** A table that a user has stored opens in every later release. The fixtures are never regenerated. */
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadNativeApp } from '../harness/native-app.js';
import { APP_CSS } from '../harness/project.js';
import { buildCss, bundleScript, openPage } from '../harness/web-app.js';
import { useBrowser, useProject } from './support/fixtures.js';

const getBrowser = useBrowser();

const APP = `import { html } from 'react-strict-dom';
import { tw, vars } from './generated';
export const element = <html.div id="it" style={tw('group px-2 p-4 md:p-8 bg-brand/50 ring-2 ios:m-1 w-[70px]', vars({ '--color-brand': '#f00' }))} />;`;

function useStoredTable(format) {
  const project = useProject({
    'app.css': `${APP_CSS}@theme { --color-brand: #00f; }`,
    'app.jsx': APP,
  });
  cpSync(join(import.meta.dirname, 'fixtures', `format-${format}`), project.path('generated'), {
    recursive: true,
  });
  return project;
}

test('format 1 opens on the web', async () => {
  const project = useStoredTable(1);
  project.write({
    'main.js': `import { flushSync } from 'react-dom';
      import { createRoot } from 'react-dom/client';
      import { element } from './app.jsx';
      flushSync(() => createRoot(document.getElementById('root')).render(element));`,
  });
  const { page } = await openPage(getBrowser(), {
    css: await buildCss(project),
    script: await bundleScript(project, 'main.js'),
  });
  const style = await page.$eval('.group', (node) =>
    ['padding', 'width', 'backgroundColor', 'boxShadow'].map(
      (name) => getComputedStyle(node)[name],
    ),
  );
  expect(style).toEqual([
    '32px',
    '70px',
    expect.stringMatching(/^oklab\(0\.62.* \/ 0\.5\)$/),
    expect.stringContaining('0px 0px 0px 2px'),
  ]);
});

test('format 1 opens on native', async () => {
  const app = await loadNativeApp(useStoredTable(1), 'app.jsx');
  const { style } = (await app.render(app.exports.element)).toJSON().props;
  expect(style).toMatchObject({
    padding: 16,
    margin: 4,
    width: 70,
    backgroundColor: '#ff000080',
    boxShadow: '0 0 0 2px #000000',
  });
  expect(style.paddingHorizontal).toBeUndefined();
});

test('an unknown format is refused, with the remedy', async () => {
  const project = useStoredTable(1);
  for (const name of ['generated/index.js', 'generated/index.native.js']) {
    project.write({
      [name]: readFileSync(project.path(name), 'utf8').replace('format: 1', 'format: 99'),
    });
  }
  const remedy = /format 99.*Upgrade strictwind, or run "strictwind generate" again/;
  await expect(buildCss(project)).rejects.toThrow(remedy);
  await expect(loadNativeApp(project, 'app.jsx')).rejects.toThrow(remedy);
});
