import { describe, expect, test } from 'vitest';
import * as demo from './support/demo.js';
import { useBrowser } from './support/page.js';
import { useExample } from './support/workspace.js';

const open = useBrowser();
const { app, shared, root } = useExample('vite', {
  dependencies: {
    '@tailwindcss/postcss': '^4.3.5',
    '@tailwindcss/vite': '^4.3.5',
    '@testing-library/react': '^16.3.0',
    jsdom: '^26.1.0',
    'vite-plugin-babel': '^1.7.3',
    vitest: '~4.1.0',
  },
});

async function buildAndOpen() {
  await app.run('vite', 'build');
  return open((await app.serve('vite', 'preview')).url);
}

describe('vite build', () => {
  test("gives the right styles, from the app's table alone", async () => {
    await demo.expectDemo(await buildAndOpen());
    expect(app.readAll('dist', /\.js$/)).toContain('"rounded-card"');
    expect(app.readAll('dist', /\.js$/)).not.toContain(demo.PREDECLARED_CLASS);
  });

  test('drops a class that is no longer used', async () => {
    shared.edit('src/kit/Card.tsx', ' p-6 ', ' p-[37px] ');
    await app.run('vite', 'build');
    expect(app.readAll('dist', /\.css$/)).toContain('37px');
    shared.edit('src/kit/Card.tsx', ' p-[37px] ', ' p-6 ');
    await app.run('vite', 'build', '--no-emptyOutDir', '--assetsDir', 'second');
    expect(app.readAll('dist/second', /\.(js|css)$/)).not.toContain('37px');
  });

  test("styles a published library under the app's theme", async () => {
    demo.addLibrary(shared);
    await demo.expectLibrary(await buildAndOpen());
  });

  test('takes the file that "css" names, from another working directory', async () => {
    app.write('src/other.css', app.read('src/app.css'));
    app.edit('vite.config.js', 'strictwind()', "strictwind({ css: 'src/app.css' })");
    await root.run('vite', 'build', 'examples/vite');
    await demo.expectDemo(await open((await app.serve('vite', 'preview')).url));
  });

  test("works with the app's own Babel and PostCSS, and without the plugin uses the pre-declared table", async () => {
    app.overlay('vite-babel');
    const view = await buildAndOpen();
    await demo.expectDemo(view);
    app.edit('vite.config.js', 'strictwind(),', '');
    app.edit('vite.config.js', '.*react-strict-dom', 'strictwind|react-strict-dom');
    shared.edit('src/kit/Card.tsx', ' p-6 ', ' p-12 ');
    await app.run('vite', 'build');
    await (await open(view.page.url())).expectStyle('article', 'padding-top', '48px');
    expect(app.readAll('dist', /\.js$/)).toContain(demo.PREDECLARED_CLASS);
  });
});

describe('vite dev', () => {
  test('shows new classes and theme edits live, with no false warning', async () => {
    demo.addLibrary(shared);
    const server = await app.serve('vite');
    const view = await open(server.url);
    await demo.expectLibrary(view);
    expect(server.getOutput()).not.toContain('reloading');
    // A dependency that comes late makes Vite pre-bundle the library again.
    await Promise.all([
      view.page.waitForEvent('load'),
      shared.edit('src/Bar.tsx', /^/, "import '@testing-library/react';\n"),
    ]);
    await demo.expectLibrary(view);
    // The pre-bundled library must not hold a table of its own.
    expect(app.readAll('node_modules/.vite/deps', /^acme-ui\.js$/)).toMatch(/from "strictwind"/);
    await demo.expectLiveEdits(shared, view);
  });

  test('sees a new file, also after Vite has restarted', async () => {
    const server = await app.serve('vite');
    const view = await open(server.url);
    await view.expectStyle('article', 'padding-top', '24px');
    // The restart reloads the page, and Vite drops an update for a module that has not run yet.
    const reloaded = view.page.waitForEvent('load', { timeout: 60_000 });
    app.edit('vite.config.js', /$/, '// Edited.');
    await reloaded;
    expect(server.getOutput()).toContain('server restarted');
    await view.expectStyle('article', 'padding-top', '24px');
    shared.write('src/more/classes.ts', "export const WIDE = 'p-[41px]';");
    shared.edit('src/kit/Card.tsx', /^/, "import { WIDE } from '../more/classes';\n");
    shared.edit('src/kit/Card.tsx', '        style,', '        WIDE,');
    await view.expectStyle('article', 'padding-top', '41px');
  });

  test.for(['at the start', 'later'])(
    'shows a theme that breaks %s, and recovers',
    async (when) => {
      await app.run('rm', '-rf', '.strictwind');
      if (when === 'at the start') demo.breakTheme(shared);
      const server = await app.serve('vite');
      const view = await open(server.url);
      if (when === 'later') {
        await view.expectStyle('article', 'padding-top', '24px');
        demo.breakTheme(shared);
      }
      await expect.poll(server.getOutput).toMatch(demo.THEME_ERROR);
      const overlay = view.page.locator('vite-error-overlay');
      expect(await overlay.locator('.message-body').textContent()).toContain('no-such-class');
      await demo.expectRecovery(shared, view);
      expect(await overlay.count()).toBe(0);
    },
  );
});

describe('beside plain Tailwind', () => {
  const usePostcss = (plugins) =>
    app.write('postcss.config.js', `export default { plugins: { ${plugins} } };`);
  const SET_UPS = {
    'with no other plugin'() {},
    'before @tailwindcss/postcss': () =>
      usePostcss("'strictwind/postcss': {}, '@tailwindcss/postcss': {}"),
    'after @tailwindcss/postcss': () =>
      usePostcss("'@tailwindcss/postcss': {}, 'strictwind/postcss': {}"),
    'with @tailwindcss/postcss alone': () => usePostcss("'@tailwindcss/postcss': {}"),
    'with @tailwindcss/vite, and no directive'() {
      app.write('src/app.css', app.read('src/app.css').replace('@react-strict-dom;', ''));
      app.edit('vite.config.js', /^/, "import tailwind from '@tailwindcss/vite';\n");
      app.edit('vite.config.js', 'react()', 'react(), tailwind()');
    },
    'in a stylesheet of its own'() {
      SET_UPS['after @tailwindcss/postcss']();
      app.write('src/app.css', app.read('src/app.css').replace('@react-strict-dom;', ''));
      app.write('src/strict.css', '@react-strict-dom;');
      app.edit('src/main.tsx', "import './app.css';", "$&\nimport './strict.css';");
    },
  };

  test.for(Object.keys(SET_UPS))(
    'keeps className working, with one Preflight, %s',
    async (name) => {
      SET_UPS[name]();
      const plain = '<p id="plain" className="m-1 rounded-card shadow-lg md:m-[11px]" />';
      app.edit('src/main.tsx', '<App />', `<><App />${plain}</>`);
      const view = await buildAndOpen();
      await view.expectStyle('#plain', 'margin-top', '11px');
      await view.expectStyle('#plain', 'border-top-left-radius', '16px');
      await demo.expectDemo(view);
      expect(app.readAll('dist', /\.css$/).match(/-webkit-tap-highlight-color/g)).toHaveLength(1);
      expect(app.readAll('dist', /\.css$/).match(/--strictwind:/g)).toHaveLength(1);
    },
  );
});

test('Vitest uses the same plugin, and ends', async () => {
  demo.addLibrary(shared);
  app.overlay('vitest');
  expect(await app.run('vitest', 'run')).toMatch(/Tests +2 passed \(2\)/);
});
