/** A table that a user has stored opens in every later release. The fixtures are never regenerated. */
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadNativeApp } from '../../tools/harness/native-app.js';
import { APP_CSS } from '../../tools/harness/project.js';
import { buildCss, bundleScript, openPage } from '../../tools/harness/web-app.js';
import { useBrowser, useProject } from '../support/fixtures.js';

const getBrowser = useBrowser();

const printApp = (elements) => `import { html } from '${elements}';
import { tw, vars } from './generated';
export const element = <html.div id="it" style={tw('group px-2 p-4 md:p-8 bg-brand/50 ring-2 ios:m-1 w-[70px]', vars({ '--color-brand': '#f00' }))} />;`;

const FORMATS = [1, 2, 3, 4];

function useStoredTable(format, elements = 'react-strict-dom') {
  const project = useProject({
    'app.css': `${APP_CSS}@theme { --color-brand: #00f; }`,
    'app.jsx': printApp(elements),
  });
  cpSync(
    join(import.meta.dirname, '..', 'fixtures', `format-${format}`),
    project.path('generated'),
    {
      recursive: true,
    },
  );
  return project;
}

test.each(FORMATS)('format %i opens on the web', async (format) => {
  const project = useStoredTable(format);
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

test.each(FORMATS)('format %i opens on native', async (format) => {
  const app = await loadNativeApp(useStoredTable(format), 'app.jsx');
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

test.each(FORMATS)('format %i opens under the element layer', async (format) => {
  const project = useStoredTable(format, 'strictwind/react');
  project.write({
    'all.jsx': `import { html } from 'strictwind/react';
      import { element } from './app.jsx';
      import { tw } from './generated';
      export const page = <html.a style={tw('p-4')}>{element}<html.h1 style={tw('px-2')}>Heading {1}</html.h1></html.a>;`,
  });
  const app = await loadNativeApp(project, 'all.jsx');
  const { root } = await app.render(app.exports.page);
  const heading = root.findByType('Text');
  expect(root.findByProps({ nativeID: 'it' }).props.style).toMatchObject({
    padding: 16,
    margin: 4,
    width: 70,
    backgroundColor: '#ff000080',
    boxShadow: '0 0 0 2px #000000',
  });
  expect(heading.children).toEqual(['Heading 1']);
  expect(heading.props.style).toMatchObject({ fontSize: 16, lineHeight: 24, color: '#000000' });
  expect(app.messages).toEqual([]);
});

test.each([2, 3, 4])('format %i keeps its base rules, selectors and keyframes', async (format) => {
  const project = useStoredTable(format);
  project.write({
    'all.jsx': `import { html } from 'strictwind/react';
      import { tw } from './generated';
      export const page = <html.div data-open style={tw('group grid')}><html.h2 style={tw('animate-spin group-data-open:opacity-50')}>n</html.h2></html.div>;`,
  });
  const app = await loadNativeApp(project, 'all.jsx');
  const heading = (await app.render(app.exports.page)).root.findByType('Text');
  expect(heading.props.style).toMatchObject({ fontSize: 40, opacity: 0.5 });
  expect(app.host.animations).toMatchObject([{ duration: 1000, iterations: -1 }]);
  expect(app.messages).toEqual([]);
});

test.each([3, 4])('format %i keeps its selectors for descendants', async (format) => {
  const project = useStoredTable(format);
  project.write({
    'all.jsx': `import { html } from 'strictwind/react';
      import { tw } from './generated';
      export const page = <html.div id="it" style={tw('has-[h2]:m-2 [&_h2]:p-1')}><html.h2>n</html.h2></html.div>;`,
  });
  const app = await loadNativeApp(project, 'all.jsx');
  const { root } = await app.render(app.exports.page);
  expect(root.findByProps({ nativeID: 'it' }).props.style).toMatchObject({ margin: 8 });
  expect(root.findByType('Text').props.style).toMatchObject({ padding: 4 });
});

test('with format 3, a field that takes the focus still gets its styles for that', async () => {
  const project = useStoredTable(3);
  const table = 'generated/index.native.js';
  project.write({
    // The fixture has no class for the focus, which that format wrote as it wrote this one.
    [table]: readFileSync(project.path(table), 'utf8').replace(
      '[200, ":active"]',
      '[200, ":focus"]',
    ),
    'all.jsx': `import { html } from 'strictwind/react';
      import { tw } from './generated';
      export const page = <html.input style={tw('p-4 active:p-1')} />;`,
  });
  const app = await loadNativeApp(project, 'all.jsx');
  const { root } = await app.render(app.exports.page);
  const getField = () => root.findByType('TextInput').props;
  expect(getField().style.padding).toBe(16);
  await app.act(() => getField().onFocus({ nativeEvent: {} }));
  expect(getField().style.padding).toBe(4);
});

// Those tables hold nothing for `wrap-break-word`, so any text may be meant to break.
test.each([1, 2])('with format %i, a long word among others still breaks', async (format) => {
  const project = useStoredTable(format);
  project.write({
    'all.jsx': `import { html } from 'strictwind/react';
      import { tw } from './generated';
      export const page = <html.p style={tw('w-[70px]')}>nn nnnnnnnnnnnn</html.p>;`,
  });
  const app = await loadNativeApp(project, 'all.jsx');
  const { root } = await app.render(app.exports.page);
  expect(root.findByType('Text').props.style.width).toBe(70);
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
