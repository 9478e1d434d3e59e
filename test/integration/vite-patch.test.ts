/** In Vite's dev server, a new class reaches the page without running the whole app again. */
import { expect, onTestFinished, test } from 'vitest';
import { startVite, VITE_APP } from '../../tools/harness/vite.js';
import { useBrowser, useProject } from '../support/fixtures.js';

const getBrowser = useBrowser();

const printPage = (classes) => `import { Box } from './box.jsx';
  export const Page = () => <Box classes={${classes}} />;`;

test('a new class is patched in, and any other change runs the users of the table again', async () => {
  const project = useProject({
    ...VITE_APP,
    'main.jsx': `import { createRoot } from 'react-dom/client';
      import './app.css';
      import { Page } from './page.jsx';
      createRoot(document.getElementById('root')).render(<Page />);`,
    'page.jsx': printPage("'w-1'"),
    'box.jsx': `import { html } from 'react-strict-dom';
      import { tw } from 'strictwind';
      window.runs = (window.runs ?? 0) + 1;
      const kept = tw('mt-1 h-3');
      export const Box = ({ classes }) => <html.p style={tw('md:h-5', [kept], classes)} />;`,
  });
  const server = startVite(project);
  onTestFinished(server.stop);
  const page = await getBrowser().newPage();
  const messages = [];
  page.on('console', (one) => one.text().includes('strictwind:') && messages.push(one.text()));
  await page.goto(await server.address);

  const read = () =>
    page.locator('p').evaluate((node) => {
      const { width, height, marginTop } = getComputedStyle(node);
      return `${width} ${height} ${marginTop}, runs: ${window.runs}`;
    });
  const expectPage = (text) => expect.poll(read, { timeout: 30_000 }).toBe(text);
  await expectPage('4px 20px 4px, runs: 1');

  // `kept` is from before the patch, and must still merge as classes: `m-7` removes its `mt-1`.
  project.write({ 'page.jsx': printPage("'w-9 m-7'") });
  await expectPage('36px 20px 28px, runs: 1');
  await page.reload();
  await expectPage('36px 20px 28px, runs: 1');

  // A class with a run-time value is a function, which no patch can carry.
  project.write({ 'page.jsx': printPage('`w-[${50 + 5}px]`') });
  await expectPage('55px 20px 4px, runs: 2');
  project.write({ 'page.jsx': printPage('`w-[${50 + 5}px] mt-8`') });
  await expectPage('55px 20px 32px, runs: 2');
  expect(messages).toEqual([]);
});
