/** `html.*` of strictwind/react on the web, against React DOM's elements and React Strict DOM's. */
import { generate } from 'strictwind/codegen';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { runBundle } from '../../tools/harness/native-app.js';
import { createProject, typeCheck } from '../../tools/harness/project.js';
import { buildCss, bundleScript, openPage } from '../../tools/harness/web-app.js';
import { useBrowser, useProject } from '../support/fixtures.js';

const getBrowser = useBrowser();

const SERVER = `import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { css, html as strict } from 'react-strict-dom';
import { html } from 'strictwind/react';
export { html, strict };
export const styles = css.create({ red: { color: 'red' }, wide: (width) => ({ width }) });
export const render = (type, props) => renderToStaticMarkup(createElement(type, props));`;

const CLIENT = `import { createRoot } from 'react-dom/client';
import { html } from 'strictwind/react';
import { tw } from './generated';
window.log = [];
const note = (event) => log.push(event.type);
createRoot(document.getElementById('root')).render(
  <html.div onClickCapture={note} onDoubleClick={note} onDrop={note} style={tw('p-4')}>
    <html.button id="open" popoverTarget="menu" className="given">Open</html.button>
    <html.div id="menu" popover="auto" style={[tw('p-4 m-1'), { padding: 3 }]}>Menu</html.div>
    <html.form id="form" action={(data) => log.push(data.get('code'))} />
    <html.input form="form" name="code" pattern="[0-9]+" />
    <html.button id="send" type="submit" form="form">Send</html.button>
    <html.dialog ref={(node) => void (window.dialog = node)} onClose={note} />
  </html.div>,
);`;

let server, content;

beforeAll(async () => {
  const project = createProject({ 'server.js': SERVER, 'client.jsx': CLIENT });
  await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
  const options = { debug: true };
  const esbuild = { format: 'cjs', platform: 'node' };
  server = runBundle(await bundleScript(project, 'server.js', { ...options, esbuild }));
  content = {
    css: await buildCss(project, options),
    script: await bundleScript(project, 'client.jsx', options),
  };
  project.remove();
});

test("each of React Strict DOM's tags gives the markup that it gives there", () => {
  const { html, strict, styles, render } = server;
  const cases = [
    {},
    { role: 'none', for: 'a', type: 'submit', dir: 'rtl', 'data-a': 1 },
    { type: undefined, dir: null, style: [styles.red, false, [styles.wide(3)]] },
  ];
  const draw = (elements) =>
    Object.keys(strict).flatMap((tag) => cases.map((props) => render(elements[tag], props)));
  // It keeps its defaults in two files, and the debug attribute names the one that is used.
  expect(draw(html)).toEqual(draw(strict).map((one) => one.replaceAll('/index.js', '/runtime.js')));
  expect(render(html.p, cases[2])).toContain('data-style-src');
});

test.each([
  ['div', { title: 'a', popover: 'auto', contentEditable: true, 'aria-description': 'b' }],
  ['input', { accept: '.png', pattern: 'a', form: 'b', list: 'c' }, { dir: '' }],
  ['label', { htmlFor: 'a' }],
  ['ol', { start: 3, reversed: true }],
  ['p', { dangerouslySetInnerHTML: { __html: '<b>a</b>' }, style: { columns: 2, top: 2 } }],
  ['dialog', { open: true }],
])("html.%s gives the attributes that React DOM's does", (tag, props, more?) => {
  const { html, render } = server;
  const markup = render(html[tag], { ...props, ...more });
  expect(markup.replace(/ (class|data-style-src)="[^"]*"/g, '')).toBe(render(tag, props));
});

test('no element calls a hook, so each works in a server component', () => {
  // Outside a render, any hook throws.
  for (const [tag, Component] of Object.entries(server.html)) expect(Component({}).type).toBe(tag);
});

test('events, popovers, forms and dialogs work in a browser', async () => {
  const { page, messages } = await openPage(getBrowser(), content);
  onTestFinished(() => page.close());
  await page.click('#open');
  expect(
    await page.$eval('#menu', (menu) => {
      const { padding, margin } = getComputedStyle(menu);
      return [menu.matches(':popover-open'), padding, margin];
    }),
  ).toEqual([true, '3px', '4px']);
  // A library's class does not bring React Strict DOM's border back.
  expect(await page.$eval('.given', (node) => getComputedStyle(node).borderTopWidth)).toBe('0px');
  await page.keyboard.press('Escape');
  for (const code of ['wrong', '12']) {
    await page.fill('input', code);
    await page.click('#send');
  }
  await page.dispatchEvent('input', 'dblclick');
  await page.dispatchEvent('input', 'drop');
  await page.evaluate('dialog.showModal(), dialog.close()');
  await expect
    .poll(() => page.evaluate('log'), { timeout: 10_000 })
    .toEqual(['click', 'click', 'click', '12', 'dblclick', 'drop', 'close']);
  expect(messages).toEqual([]);
});

test.each([[[]], [['react-native']]])(
  "the types take React DOM's props and React Strict DOM's, under the conditions %j",
  (conditions) => {
    const project = useProject({
      'app.tsx': `import { useRef, type ComponentProps, type MouseEvent } from 'react';
      import type { html as strict } from 'react-strict-dom';
      import { tw } from 'strictwind';
      import { html } from 'strictwind/react';
      export const Dom = (props: ComponentProps<'input'>) => <html.input {...props} style={[tw('p-1'), props.style]} />;
      export const Svg = (props: ComponentProps<'svg'>) => <html.svg {...props} />;
      export const Button = (props: ComponentProps<'button'>) => <html.button {...props} />;
      export const Key = (props: ComponentProps<'div'>) => <html.kbd {...props} />;
      export const StrictInput = (props: Omit<ComponentProps<typeof strict.input>, 'onClick'>) => <html.input {...props} />;
      export function App() {
        const dialog = useRef<HTMLDialogElement>(null);
        return [
          <html.dialog ref={dialog} onCancel={(event) => event.currentTarget.close()} />,
          <html.button popoverTarget="a" title="b" onClick={(event) => event.currentTarget.form?.reset()} />,
          <html.a onClick={(event: MouseEvent<HTMLAnchorElement>) => event.clientX} />,
          <html.div popover="manual" onDrop={(event) => event.dataTransfer.files} onKeyDown={(event) => event.shiftKey} />,
          <html.form action={(data) => void data.get('a')} />,
          <html.input accept=".png" onChange={(event) => event.target.files} />,
          <html.label for="a" />,
          <html.label htmlFor="a" />,
          // @ts-expect-error
          <html.div href="/" />,
          // @ts-expect-error
          <html.div className="p-4" />,
          // @ts-expect-error
          <html.div style="p-4" />,
          // @ts-expect-error
          <html.input ref={dialog} />,
        ];
      }`,
    });
    expect(typeCheck(project, conditions)).toBe('');
  },
);
