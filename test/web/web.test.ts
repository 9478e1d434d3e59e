/** What only the web has: server rendering, the stylesheet, and production builds. */

import { generate } from 'strictwind/codegen';
import { describe, expect, test } from 'vitest';
import { runBundle } from '../../tools/harness/native-app.js';
import { typeCheck, APP_CSS } from '../../tools/harness/project.js';
import {
  buildCss,
  bundleScript,
  createProcessor,
  minifyCss,
  openPage,
} from '../../tools/harness/web-app.js';
import { useBrowser, useProject } from '../support/fixtures.js';

const getBrowser = useBrowser();

async function useApp(files) {
  const project = useProject(files);
  const { warnings } = await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
  return Object.assign(project, { warnings });
}

const SERVER = `import { renderToString } from 'react-dom/server';
import { App } from './app.jsx';
export const render = (props) => renderToString(<App {...props} />);`;

async function renderOnServer(project, props = {}, options = {}) {
  project.write({ 'server.jsx': SERVER });
  const esbuild = { format: 'cjs', platform: 'node' };
  return runBundle(await bundleScript(project, 'server.jsx', { ...options, esbuild })).render(
    props,
  );
}

const readStyle = (page, selector, property) =>
  page.$eval(selector, (node, name) => getComputedStyle(node)[name], property);

test("the elements of strictwind/react keep React Strict DOM's defaults on what is not Tailwind's", async () => {
  const project = await useApp({
    'app.jsx': `import { html } from 'strictwind/react';
      import { tw } from './generated';
      export const App = () => <html.div><html.button id="plain" /><html.button id="styled" style={tw('p-1')} /><html.div style={tw('p-4')}><html.h2 /><html.button id="inside" /></html.div></html.div>;`,
  });
  const { page } = await openPage(getBrowser(), {
    css: await buildCss(project),
    body: await renderOnServer(project),
  });
  expect(await readStyle(page, '#plain', 'borderTopWidth')).toBe('1px');
  expect(await readStyle(page, '#styled', 'borderTopWidth')).toBe('0px');
  // Inside a styled element, Preflight holds.
  expect(await readStyle(page, '#inside', 'borderTopWidth')).toBe('0px');
  expect(await readStyle(page, 'h2', 'fontSize')).toBe('16px');
});

test("a plugin's rule that cannot be expressed costs that rule alone", async () => {
  const project = await useApp({
    'app.css': `${APP_CSS}@utility card { padding: 3px; &:focus { color: var(ink); } }`,
    'app.jsx': `import { html } from 'react-strict-dom';
      import { tw } from './generated';
      export const App = () => <html.div id="it" style={tw('card')} />;`,
  });
  const { page } = await openPage(getBrowser(), {
    css: await buildCss(project),
    body: await renderOnServer(project),
  });
  expect(await readStyle(page, '#it', 'paddingTop')).toBe('3px');
  expect(project.warnings).toEqual([expect.stringContaining('"card" lacks one of its rules')]);
});

describe('server rendering', () => {
  const app = `import { useEffect, useState } from 'react';
    import { html } from 'react-strict-dom';
    import { tw, vars } from './generated';
    export function App({ colour = '#f00' }) {
      const [isLive, setIsLive] = useState(false);
      useEffect(() => setIsLive(true), []);
      return <html.p id="it" style={tw(\`group p-4 md:p-8 bg-[\${colour}]\`, isLive && 'mt-1', vars({ '--tint': colour }))}>Text</html.p>;
    }`;

  test('the first HTML is styled, and hydrates with no mismatch', async () => {
    const project = await useApp({
      'app.jsx': app,
      'client.jsx': `import { hydrateRoot } from 'react-dom/client';
        import { App } from './app.jsx';
        hydrateRoot(document.getElementById('root'), <App />, { onRecoverableError: console.error });`,
    });
    const options = { debug: true };
    const { page, messages } = await openPage(getBrowser(), {
      css: await buildCss(project, options),
      body: await renderOnServer(project, {}, options),
    });
    expect(await readStyle(page, '#it', 'paddingTop')).toBe('32px');
    expect(await readStyle(page, '#it', 'backgroundColor')).toBe('rgb(255, 0, 0)');

    await page.addScriptTag({ content: await bundleScript(project, 'client.jsx', options) });
    await expect.poll(() => readStyle(page, '#it', 'marginTop'), { timeout: 20_000 }).toBe('4px');
    expect(messages).toEqual([]);
    expect((await page.getAttribute('#it', 'class')).match(/(?<= tw:)\S+/g)).toEqual([
      'group',
      'p-4',
      'md:p-8',
      'bg-[#f00]',
      'mt-1',
    ]);
  });

  test('the names that development shows in the inspector are not in production', async () => {
    const project = await useApp({ 'app.jsx': app });
    const markup = await renderOnServer(project);
    expect(markup).toContain(' strictwind ');
    expect(markup).not.toContain('tw:');
  });

  test('a value stays a value in the HTML', async () => {
    const project = await useApp({ 'app.jsx': app });
    project.write({ 'server.jsx': SERVER });
    const { render } = runBundle(
      await bundleScript(project, 'server.jsx', { esbuild: { format: 'cjs', platform: 'node' } }),
    );
    const values = [
      'red;top:1px',
      'red;}p{top:1px',
      '"><b>',
      "url(a'b);top:1px;x:url(')",
      'url(a/*);top:1px;*/)',
      'a\\;top:1px',
      '(;top:1px',
      "';top:1px",
      'URL(a");top:1px;x:")',
      'my-url(a;b)',
      'url(data:a;top:1px)',
      '"a;top:1px"',
    ];
    const { page } = await openPage(getBrowser(), {
      css: '',
      body: values.map((colour) => render({ colour })).join(''),
    });
    const declared = await page.$$eval('#root *', (nodes) =>
      nodes.map((node) =>
        [node.tagName, ...[...node.style].filter((name) => !name.startsWith('--'))].join(),
      ),
    );
    expect(declared).toEqual(values.map(() => 'P'));
  });
});

describe('the stylesheet', () => {
  test('text from a class stays text, and a malformed class disables no other', async () => {
    const contents = ['`', '${x}', '*/', '</style>', '{}', '}', ';', '\\"'];
    const good = contents.map((text) => `before:content-['${text}']`);
    const bad = [
      'w-[/*]',
      '[&:is(]:p-1',
      '[&:::x]:p-1',
      'bg-[url(a"b)]',
      '[@media(]:p-1',
      'min-[1px}]:p-1',
      '[color:red\\]',
      'data-[a=b c]:p-1',
    ];
    const project = await useApp({
      'app.css': `${APP_CSS}@plugin "./plugin.cjs";`,
      'plugin.cjs': `module.exports = ({ addUtilities }) => addUtilities({ '.broken': { width: 'calc(1px' }, '.quoted': { '--note': '"</style>*/\\u2028"' } });`,
      'app.jsx': `import { html } from 'react-strict-dom';
        import { tw } from './generated';
        const texts = ${JSON.stringify([...good, ...bad, 'broken quoted'], null, 1)};
        export const App = () => texts.map((text) => <html.p key={text} style={tw(text, 'max-2xl:mt-1 z-10')} />);`,
    });
    expect(project.warnings).toContainEqual(
      expect.stringMatching(/^strictwind: "broken" has no effect on the web: its CSS is malformed/),
    );

    const css = await buildCss(project);
    expect(() => minifyCss(css)).not.toThrow();
    const { page } = await openPage(getBrowser(), { css, body: await renderOnServer(project) });
    const styles = await page.$$eval('p', (nodes) =>
      nodes.map((node) => [
        getComputedStyle(node).marginTop,
        getComputedStyle(node).zIndex,
        getComputedStyle(node, '::before').content,
      ]),
    );
    expect(styles.map(([margin, index]) => `${margin} ${index}`)).toEqual(
      Array(good.length + bad.length + 1).fill('4px 10'),
    );
    expect(styles.slice(0, good.length).map(([, , content]) => content)).toEqual(
      contents.map((text) => `"${text}"`),
    );
  });

  test.each([true, false])(
    "holds the app's own atoms, keyframes included, with useCSSLayers: %s",
    async (useCSSLayers) => {
      const project = await useApp({
        'app.jsx': `import { css, html } from 'react-strict-dom';
        import { tw } from './generated';
        const fade = css.keyframes({ to: { opacity: 0 } });
        const styles = css.create({ own: { animationName: fade, color: 'var(--color-lime-950)', paddingTop: 1, borderWidth: 1 } });
        export const App = () => <html.button id="it" style={[tw('p-4 translate-x-1 md:translate-x-2 border-solid'), styles.own]} />;`,
      });
      const css = await buildCss(project, { postcss: { useCSSLayers, include: ['*.jsx'] } });
      const { page } = await openPage(getBrowser(), { css, body: await renderOnServer(project) });
      const read = (property) => readStyle(page, '#it', property);
      expect(
        await Promise.all(
          ['paddingTop', 'paddingLeft', 'translate', 'borderTopWidth', 'color'].map(read),
        ),
      ).toEqual(['1px', '16px', '8px', '1px', 'oklch(0.274 0.072 132.109)']);
      expect(css).toContain(`@keyframes ${await read('animationName')}`);
    },
  );

  test('an error is an error on every run', async () => {
    const project = await useApp({ 'app.jsx': 'export {};' });
    const run = createProcessor(project);
    await run();
    project.write({
      'app.jsx':
        "import { css } from 'react-strict-dom'; export const styles = css.create(unknown);",
    });
    await expect(run()).rejects.toThrow(/Babel could not compile .*app\.jsx/);
  });
});

test('production neither throws nor logs', async () => {
  const project = await useApp({ 'entry.js': "export * from './generated';" });
  const messages = [];
  const { tw, vars } = runBundle(
    await bundleScript(project, 'entry.js', { esbuild: { format: 'cjs' } }),
    messages,
  );
  expect(tw('nonsense w-[', 42, () => {})).toEqual(tw(''));
  expect(vars({ wrong: 1 })).toEqual({});
  expect(messages).toEqual([]);
});

test('results type-check as a style prop on both platforms, and a wrong input does not', () => {
  const project = useProject({
    'app.tsx': `import { css, html } from 'react-strict-dom';
      import { tw, vars, type Input } from 'strictwind';
      import type { ComponentProps } from 'react';
      const styles = css.create({ a: { color: 'red' }, b: (width: number) => ({ width }) });
      type Props = { isOn: boolean; count: number; extra?: Input; style?: ComponentProps<typeof html.div>['style'] };
      export const App = ({ isOn, count, extra, style }: Props) => (
        <html.div style={tw('p-4', isOn && 'm-2', count && 'm-1', [null, styles.a, styles.b(1)], extra, style)}>
          <html.span style={[tw\`w-[\${count}px]\`, styles.a, vars({ '--color-brand': 'red' })]} />
        </html.div>
      );
      // @ts-expect-error A number is no class.
      tw(4);
      // @ts-expect-error A variable's name starts with two hyphens.
      vars({ color: 'red' });`,
  });
  expect(typeCheck(project)).toBe('');
  expect(typeCheck(project, ['react-native'])).toBe('');
});
