/** styled(), useStyle() and the colour scheme, in Chromium. */
import { generate } from 'strictwind/codegen';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { runBundle } from '../../tools/harness/native-app.js';
import { typeCheck, APP_CSS, createProject } from '../../tools/harness/project.js';
import { buildCss, bundleScript, openPage } from '../../tools/harness/web-app.js';
import { useBrowser, useProject } from '../support/fixtures.js';

const getBrowser = useBrowser();

const APP = `import { useRef } from 'react';
import { html, styled, useColorScheme, useStyle } from 'strictwind/react';
import { tw, vars } from './generated';

const Link = styled(({ iconStyle, iconClassName, ...props }) => <a {...props}><i className={iconClassName} style={iconStyle} /></a>);
const Chart = styled(({ color, size }) => <output id="chart">{color} {size}</output>, { props: { color: 'color', size: 'width' } });
const show = (id, value) => <output id={id}>{JSON.stringify(value)}</output>;

export function App() {
  const ref = useRef(null);
  return (
    <html.div ref={ref} style={vars({ '--color-brand': '#ff0000' })}>
      <Link id="link" className="own" style={[tw('block p-4 bg-brand'), vars({ '--color-brand': '#00ff00' }), { opacity: 0.5 }]} iconStyle={tw('m-1')} />
      <Chart style={tw('size-5')} />
      {show('page', useStyle(tw('text-brand bg-white dark:bg-black/50 px-4 md:px-8 text-base')))}
      {show('within', useStyle(tw('text-brand'), ref))}
      {show('scheme', useColorScheme())}
    </html.div>
  );
}
export const Wrong = () => <div style={tw('p-7')} />;`;

const CLIENT = `import { createRoot, hydrateRoot } from 'react-dom/client';
import { setColorScheme } from 'strictwind/react';
import { App, Wrong } from './app.jsx';
hydrateRoot(document.getElementById('root'), <App />);
window.setColorScheme = setColorScheme;
window.showWrong = () => createRoot(document.body.appendChild(document.createElement('div'))).render(<Wrong />);`;

const SERVER = `import { renderToString } from 'react-dom/server';
import { App } from './app.jsx';
export const body = renderToString(<App />);`;

function useApp(variant) {
  let content;
  beforeAll(async () => {
    const css = `${APP_CSS}@theme { --color-brand: oklch(0.452 0.3132 264.052) } ${variant}`;
    const project = createProject({
      'app.css': css,
      'app.jsx': APP,
      'client.jsx': CLIENT,
      'server.jsx': SERVER,
    });
    await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
    const options = { debug: true };
    const server = await bundleScript(project, 'server.jsx', {
      ...options,
      esbuild: { format: 'cjs', platform: 'node' },
    });
    content = {
      css: await buildCss(project, options),
      script: await bundleScript(project, 'client.jsx', options),
      body: runBundle(server).body,
    };
    project.remove();
  });
  return async () => {
    const { page, messages } = await openPage(getBrowser(), content);
    onTestFinished(() => page.close());
    const poll = (id) =>
      expect.poll(async () => JSON.parse(await page.textContent(`#${id}`)), { timeout: 10_000 });
    await poll('within').not.toEqual({});
    return { page, messages, poll, body: content.body };
  };
}

describe('with a class for dark', () => {
  const open = useApp('@custom-variant dark (&:where(.dark, .dark *));');

  test('styled() gives class names and inline styles, already on the server', async () => {
    const { page, messages, body } = await open();
    expect(body).toMatch(
      /<a id="link" class="own [^"]+" style="--color-brand:#00ff00;opacity:0.5"/,
    );
    const read = (selector, name) =>
      page.$eval(selector, (node, name) => getComputedStyle(node)[name], name);
    expect([
      await read('#link', 'padding'),
      await read('#link', 'backgroundColor'),
      await read('i', 'margin'),
    ]).toEqual(['16px', 'rgb(0, 255, 0)', '4px']);
    expect(await page.textContent('#chart')).toBe('currentColor 20');
    expect(messages).toEqual([]);
  });

  test('useStyle() follows the window, the scheme and the variables of an element', async () => {
    const { page, messages, poll } = await open();
    const fixed = { color: '#0000ff', fontSize: 16, lineHeight: 24 };
    await poll('page').toEqual({ ...fixed, backgroundColor: '#ffffff', paddingHorizontal: 32 });
    await poll('within').toEqual({ color: '#ff0000' });
    await page.setViewportSize({ width: 400, height: 400 });
    await page.evaluate('setColorScheme("dark")');
    await poll('page').toEqual({ ...fixed, backgroundColor: '#00000080', paddingHorizontal: 16 });
    expect(messages).toEqual([]);
  });

  test('"system" follows the system from then on, and a choice ends that', async () => {
    const { page, poll } = await open();
    await page.evaluate('setColorScheme("system")');
    await page.emulateMedia({ colorScheme: 'dark' });
    await poll('scheme').toBe('dark');
    expect(await page.getAttribute('html', 'class')).toBe('dark');
    await page.evaluate('setColorScheme("light")');
    await page.emulateMedia({ colorScheme: 'light' });
    await page.emulateMedia({ colorScheme: 'dark' });
    await poll('scheme').toBe('light');
  });

  test('a result on a DOM element is reported', async () => {
    const { page, messages } = await open();
    await page.evaluate('showWrong()');
    await expect
      .poll(() => messages.join(), { timeout: 10_000 })
      .toMatch(/tw\("p-7"\).*styled\(\)/);
  });
});

describe('with an attribute for dark', () => {
  const open = useApp('@custom-variant dark (&:where([data-mode=night], [data-mode=night] *));');

  test('setColorScheme() sets and removes it', async () => {
    const { page, poll } = await open();
    await page.evaluate('setColorScheme("dark")');
    await poll('page').toMatchObject({ backgroundColor: '#00000080' });
    expect(await page.getAttribute('html', 'data-mode')).toBe('night');
    await page.evaluate('setColorScheme("light")');
    await poll('page').toMatchObject({ backgroundColor: '#ffffff' });
  });
});

describe('with a media query for dark', () => {
  const open = useApp('');

  test("the scheme is the system's, and a message gives the line to add", async () => {
    const { page, messages, poll } = await open();
    await page.evaluate('setColorScheme("dark")');
    await poll('scheme').toBe('light');
    expect(messages).toEqual([
      expect.stringContaining('@custom-variant dark (&:where(.dark, .dark *));'),
    ]);
    await page.emulateMedia({ colorScheme: 'dark' });
    await poll('scheme').toBe('dark');
  });
});

test.each([[[]], [['react-native']]])(
  'styled() keeps types, refs and statics, under the conditions %j',
  (conditions) => {
    const project = useProject({
      'app.tsx': `import { useRef, type ComponentRef, type CSSProperties } from 'react';
      import { FlatList, ScrollView, View } from 'react-native';
      import { tw } from 'strictwind';
      import { setColorScheme, styled, useStyle } from 'strictwind/react';
      const [List, Scroll, Box, Anchor] = [styled(FlatList), styled(ScrollView), styled(View), styled('a')] as const;
      const Plain = Object.assign((_: { size?: number; style?: CSSProperties }) => null, { Item: 1 });
      const Icon = styled(Plain, { props: { size: 'width' } });
      const Unstyled = styled((_: { className?: string }) => null);
      const Picker = <Item,>(_: { item: Item; show: (item: Item) => string; style?: CSSProperties }) => null;
      const Generic = styled(Picker);
      export function App() {
        const ref = useRef<ComponentRef<typeof ScrollView>>(null);
        const color: string | undefined = useStyle(tw('p-1')).color;
        return [
          <Scroll ref={ref} style={tw('p-1')} contentContainerStyle={[tw('p-1'), { opacity: 1 }]} />,
          <List data={[{ name: color }]} renderItem={({ item }) => <Box testID={item.name} />} style={tw('p-1')} />,
          <Icon size={Icon.Item} style={tw('p-1')} />,
          <Unstyled style={[tw('p-1'), false]} />,
          <Generic item={1} show={(item) => item.toFixed()} style={tw('p-1')} />,
          <Anchor href="/" style={tw('p-1')} />,
          // @ts-expect-error
          <Icon size="1" />,
        ];
      }
      // @ts-expect-error
      styled(Plain, { props: { colour: 'color' } });
      // @ts-expect-error
      setColorScheme('auto');`,
    });
    expect(typeCheck(project, conditions)).toBe('');
  },
);
