import { describe, expect, test } from 'vitest';
import * as demo from './support/demo.js';
import { useBrowser } from './support/page.js';
import { useExample } from './support/workspace.js';

const open = useBrowser();
const { app, shared, root } = useExample('next', {
  dependencies: { '@babel/core': '^7.29.0', 'babel-loader': '^10.1.1' },
});

/** The Pages Router leaves dependencies to Node, unless it is told to bundle them. */
const PAGES_ROUTE = `import { Badge } from 'acme-ui';
export default function Old() {
  return <Badge>From a library</Badge>;
}`;

const printLink = (directive, label, classes) => `${directive}
import NextLink from 'next/link';
import { tw } from 'strictwind';
import { styled } from 'strictwind/react';
const Link = styled(NextLink);
export function ${label}({ width }) {
  return <Link href="/" style={tw(\`${classes} w-[\${width}px]\`)}>${label}</Link>;
}`;

const LINKS = {
  'app/links/server.jsx': printLink('', 'Server', 'block p-3 hover:p-5'),
  'app/links/client.jsx': printLink("'use client';", 'Client', 'block p-7'),
  'app/links/page.jsx': `import { Client } from './client';
import { Server } from './server';
export default function Links() {
  return <><Server width={210} /><Client width={220} /></>;
}`,
};

describe.for(['--turbopack', '--webpack'])('next %s', (bundler) => {
  const startDev = () => app.serve('next', 'dev', '-H', 'localhost', bundler);

  test("styles server and client components and Next's Link in the first HTML, and hydrates", async () => {
    demo.addLibrary(shared);
    app.write('pages/old.jsx', PAGES_ROUTE);
    for (const [name, text] of Object.entries(LINKS)) app.write(name, text);
    // From another folder, as in a monorepo's scripts.
    await root.run('next', 'build', 'examples/next', bundler);
    expect(app.readAll('.next/static', /\.js$/)).toContain('"rounded-card"');
    expect(app.readAll('.next/static', /\.js$/)).not.toContain(demo.PREDECLARED_CLASS);

    // The server needs no sources.
    app.remove('app/app.css');
    const { url } = await app.serve('next', 'start', '-H', 'localhost');
    const first = await open(url, { javaScriptEnabled: false });
    await first.expectStyle('aside', 'padding-top', '8px');
    await first.expectStyle('article', 'padding-top', '24px');
    await demo.expectLibrary(first);
    await demo.expectDemo(await open(url));

    const readClasses = ({ page }) => page.getByText('From a library').getAttribute('class');
    const old = await open(`${url}/old`, { javaScriptEnabled: false });
    expect(await readClasses(old)).toBe(await readClasses(first));

    const links = await open(`${url}/links`);
    await links.expectStyle('text="Server"', 'padding-top', '12px');
    await links.expectStyle('text="Server"', 'width', '210px');
    await links.expectStyle('text="Client"', 'padding-top', '28px');
    await links.expectStyle('text="Client"', 'width', '220px');
    await links.page.getByText('Server').hover();
    await links.expectStyle('text="Server"', 'padding-top', '20px');
    await links.page.getByText('Client').click();
    await links.expectStyle('aside', 'padding-top', '8px');
    expect(links.messages).toEqual([]);
  });

  test("shows edits live with the app's own Babel and PostCSS, with no hydration warning", async () => {
    app.overlay('next-babel');
    // The table is left to us.
    app.edit('next.config.ts', "'*.{js,jsx,ts,tsx}'", "'**/react-strict-dom/**': [babel], '*.tsx'");
    app.edit('next.config.ts', /test: \S+,/, 'test: /\\.tsx$|react-strict-dom/,');
    const view = await open((await startDev()).url);
    await demo.expectLiveEdits(shared, view);
    app.edit('app/page.tsx', ' p-2 ', ' p-[19px] ');
    await view.expectStyle('aside', 'padding-top', '19px');
    // That came with a refresh of the server components, which must not reset the client's either.
    await demo.expectTeal(view);
  });

  test('shows a broken theme, and recovers', async () => {
    demo.breakTheme(shared);
    const server = await startDev();
    const view = await open(server.url);
    await expect.poll(server.getOutput).toMatch(demo.THEME_ERROR);
    await view.page.getByText('no-such-class').first().waitFor();
    await demo.expectRecovery(shared, view);
  });
});

describe('a mistake in the set-up stops the build, and names the fix', () => {
  const expectFailure = (message) => expect(app.run('next', 'build')).rejects.toThrow(message);

  test("React Strict DOM's PostCSS plugin in place of ours", async () => {
    app.overlay('next-babel');
    app.edit('postcss.config.mjs', 'strictwind/postcss', 'react-strict-dom/postcss-plugin');
    await expectFailure('Add "strictwind/postcss" to your PostCSS config, in place of');
  });

  test('other Babel options for the stylesheet', async () => {
    app.overlay('next-babel');
    app.edit('babel-options.mjs', 'debug: dev', 'debug: true');
    app.edit('postcss.config.mjs', '{ babelConfig }', '{}');
    await expectFailure('has class names that the stylesheet lacks');
  });

  test('a broken theme', async () => {
    demo.breakTheme(shared);
    await expectFailure(demo.THEME_ERROR);
  });

  test('a style that does not compile, until its file is mended', async () => {
    const styles = "import { css } from 'react-strict-dom';\nexport const styles = css.create(";
    app.write('app/styles.js', styles);
    await expectFailure(/Babel could not compile .*styles.js/);
    app.write('app/styles.js', `${styles}{ box: { width: 123 } });`);
    await app.run('next', 'build');
    expect(app.readAll('.next/static', /\.css$/)).toContain('width:123px');
  });

  test('another wrapper outside ours', async () => {
    app.edit('next.config.ts', 'withStrictwind(config)', '{ ...$& }');
    await expectFailure('Put it outermost');
  });
});
