/** A newcomer's way: a stock template, `init`, and the README's Hello. */
import { describe, expect, test } from 'vitest';
import {
  addHello,
  expectHello,
  expectNewClass,
  expectRecovery,
  HELLO,
  waitForHydration,
} from './support/hello.js';
import { useBrowser } from './support/page.js';
import { useApp, useTemplate } from './support/workspace.js';

const open = useBrowser();

describe('create-vite', () => {
  const app = useTemplate('create-vite@9.4.1', '--template', 'react-ts', '--no-interactive');

  test('is styled in development, and from a build that type-checks', async () => {
    addHello(app, 'src', 'src/App.tsx');
    const server = await app.serve('vite');
    const view = await open(server.url);
    await expectHello(view);
    await expectNewClass(app, 'src', view, 37);
    expect(server.getOutput()).not.toContain('reloading');
    await server.stop();

    app.write('src/Hello.tsx', HELLO);
    await app.run('npm', 'run', 'build');
    await expectHello(await open((await app.serve('vite', 'preview')).url));
  });
});

describe('TanStack Start, which links its stylesheet by address', () => {
  const app = useTemplate(
    '@tanstack/cli@0.71.0 create',
    '--yes',
    '--no-install',
    '--no-git',
    '--no-intent',
    '--no-toolchain',
    '--no-examples',
  );

  test('is styled in the first HTML of a build, and in development', async () => {
    app.write('src/Hello.tsx', HELLO);
    app.edit(
      'src/routes/index.tsx',
      /^([^]*)<h1/,
      "import { Hello } from '../Hello';\n$1<Hello /><h1",
    );
    await app.run('vite', 'build');
    const built = await open((await app.serve('vite', 'preview')).url, {
      javaScriptEnabled: false,
    });
    await expectHello(built);
    await built.expectStyle('h1', 'font-size', '36px');

    const view = await open((await app.serve('vite', 'dev')).url);
    await waitForHydration(view);
    await expectHello(view);
    await expectNewClass(app, 'src', view, 37);
  });
});

describe('React Router 7', () => {
  const app = useApp('react-router');

  test('is styled at the first load in development, and in the first HTML of a build', async () => {
    await app.run('strictwind', 'init', '--yes');
    app.write('app/Hello.tsx', HELLO);
    const server = await app.serve('react-router', 'dev');
    const view = await open(server.url);
    await expectHello(view);
    await view.page.getByText('Hydrated').waitFor();
    expect(view.messages).toEqual([]);
    expect(server.getOutput()).not.toMatch(/reloading/);
    await expectNewClass(app, 'app', view, 37);
    await server.stop();

    app.write('app/Hello.tsx', HELLO);
    await app.run('react-router', 'build');
    await expectHello(
      await open((await app.serve('vite', 'preview')).url, { javaScriptEnabled: false }),
    );
  });
});

describe('create-next-app', () => {
  const app = useTemplate('create-next-app@16.4.3', '--yes', '--skip-install', '--disable-git');

  function setUp() {
    addHello(app, 'app', 'app/page.tsx');
    // The build would fetch the template's fonts from Google.
    app.edit('app/layout.tsx', /.*next\/font\/google.*/, '');
    app.edit('app/layout.tsx', /= Geist\w*\(/g, '= (');
  }

  test('is styled from a build that type-checks, beside its own Tailwind classes', async () => {
    setUp();
    expect(app.read('next.config.ts')).toContain('@tailwindcss/turbopack');
    expect(await app.run('next', 'build')).toContain('Finished TypeScript');
    const view = await open((await app.serve('next', 'start', '-H', 'localhost')).url);
    await expectHello(view);
    await view.expectStyle('body', 'flex-direction', 'column');
    expect(app.readAll('.next/static', /\.css$/).match(/tap-highlight-color/g)).toHaveLength(1);
  });

  test.for(['--turbopack', '--webpack'])(
    'is styled in development with %s, also after .env.local changes and files come and go',
    async (bundler) => {
      setUp();
      app.write('.env.local', 'EDITED=0');
      const server = await app.serve('next', 'dev', '-H', 'localhost', bundler);
      const view = await open(server.url);
      await expectHello(view);

      app.write('.env.local', 'EDITED=1');
      await expect.poll(server.getOutput).toContain('Reload env');
      await expectNewClass(app, 'app', view, 37);
      await expectRecovery(app, 'app', view, {
        css: 'globals.css',
        layout: 'app/layout.tsx',
        server,
      });
    },
  );

  test('fails to build without its stylesheet', async () => {
    setUp();
    app.edit('app/layout.tsx', 'import "./globals.css";', '');
    await expect(app.run('next', 'build')).rejects.toThrow(/never imports .*globals\.css/);
  });
});
