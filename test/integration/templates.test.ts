/** A newcomer's way: a stock template, `init`, and the README's Hello. */
import { describe, expect, test } from 'vitest';
import {
  addHello,
  BOX,
  expectHello,
  expectNewClass,
  HELLO,
  waitForHydration,
} from './support/hello.js';
import { useBrowser } from './support/page.js';
import { JEST_TIMEOUT, installWithNpm, useApp, useTemplate } from './support/workspace.js';

const open = useBrowser();

/** The dev server has to outlive a file that does not compile, and a new name for the Tailwind file. */
async function expectRecovery(app, folder, view, { css, layout, server }) {
  app.write(`${folder}/broken.js`, "import { css } from 'react-strict-dom'; css.create({");
  app.edit(`${folder}/Hello.tsx`, /md:p-[^\s']+/, 'md:p-[39px]');
  await expect.poll(server.getOutput).toMatch(/Babel could not compile .*broken\.js/);
  app.remove(`${folder}/broken.js`);
  await view.expectStyle(BOX, 'padding-top', '39px');

  app.write(`${folder}/renamed.css`, app.read(`${folder}/${css}`));
  app.remove(`${folder}/${css}`);
  app.edit(layout, css, 'renamed.css');
  await expectNewClass(app, folder, view, 41);
}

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

/** The template has expo-router, Reanimated and gesture handler itself. */
const LIBRARIES =
  '@rn-primitives/slot@1 @shopify/flash-list@2 lucide-react-native@1 react-native-svg@15.15.4 react-hook-form@7 tw-animate-css@1 jest@29 jest-expo@~57.0.6 @react-native/jest-preset@0.86.3 @testing-library/react-native@14 test-renderer@1'.split(
    ' ',
  );

describe("Expo's default template", () => {
  const app = useTemplate('expo-template-default@57.0.28');
  const setUp = () => addHello(app, 'src', 'src/app/index.tsx', '../Hello');

  test('is styled in development, and type-checks', async () => {
    setUp();
    const server = await app.serve('expo', 'start', '--localhost');
    const view = await open(server.url);
    await expectHello(view);
    await expectNewClass(app, 'src', view, 37);
    await expectRecovery(app, 'src', view, {
      css: 'tailwind.css',
      layout: 'src/app/_layout.tsx',
      server,
    });
    // The dev server writes the file that gives the template its types for CSS imports.
    await app.run('tsc', '--noEmit');
  });

  test('is styled in exports for the web and iOS', async () => {
    setUp();
    await app.run('expo', 'export', '-p', 'web', '-p', 'ios', '--no-bytecode', '--no-minify');
    await expectHello(await open((await app.serve('expo', 'serve')).url));
    const bundle = app.readAll('dist/_expo/static/js/ios', /\.js$/);
    // Tailwind's blue-600, in sRGB.
    expect(bundle).toMatch(/"bg-blue-600":[^"]*"[^]{0,200}#155dfc/);
    expect(bundle).not.toContain('bg-fuchsia-300');
  });

  test('works with the libraries of docs/recipes.md', async () => {
    await installWithNpm(app.path(), ...LIBRARIES);
    app.overlay('expo-libraries');
    app.edit('src/tailwind.css', /$/, "@import 'tw-animate-css';\n");
    expect(await app.run('jest', JEST_TIMEOUT)).toMatch(/Tests: +10 passed, 10 total/);
  });
});
