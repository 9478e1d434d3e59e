/** A newcomer's way: a stock template, `init`, and the README's Hello. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../../tools/harness/project.js';
import { useBrowser } from './support/page.js';
import { useTemplate } from './support/workspace.js';

const open = useBrowser();

const [, HELLO] = /```tsx\n(.*?)```/s.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));
const BOX = 'div:has(> span:text-is("Hello"))';

function addHello(app, folder, page, from = './Hello') {
  app.write(`${folder}/Hello.tsx`, HELLO);
  app.write(page, `import { Hello } from '${from}';\n\nexport default Hello;\n`);
}

/** Tailwind's values for `rounded-lg md:p-8` and `text-lg text-white`, in rem. */
async function expectHello({ page, messages, expectStyle }) {
  await expectStyle('text="Hello"', 'color', 'rgb(255, 255, 255)');
  const rem = await page.evaluate(() =>
    parseFloat(getComputedStyle(document.documentElement).fontSize),
  );
  await expectStyle(BOX, 'display', 'flex');
  await expectStyle(BOX, 'padding-top', `${2 * rem}px`);
  await expectStyle(BOX, 'border-top-left-radius', `${0.5 * rem}px`);
  await expectStyle('text="Hello"', 'font-size', `${1.125 * rem}px`);
  expect(messages.filter((text) => /strictwind|Strict DOM|stylex|hydrat/i.test(text))).toEqual([]);
}

async function expectNewClass(app, folder, view, pixels) {
  app.edit(`${folder}/Hello.tsx`, /md:p-[^\s']+/, `md:p-[${pixels}px]`);
  await view.expectStyle(BOX, 'padding-top', `${pixels}px`);
}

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
});
