/** Writes docs/screenshot.png: the example in Chromium, and in the conformance runner's model of a phone. */
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import type { BuildOptions } from 'esbuild';
import type { Page } from 'playwright-core';
import type { ReactElement } from 'react';
import { generate } from 'strictwind/codegen';
import { openScreen } from '../../conformance/trees/native.js';
import type { Size } from '../../conformance/trees/tree.js';
import { launchChromium } from '../../harness/chromium.js';
import { loadNativeApp } from '../../harness/native-app.js';
import { APP_CSS, createProject, ROOT } from '../../harness/project.js';
import { buildCss, bundleScript, openPage } from '../../harness/web-app.js';

const DESKTOP = { width: 1000, height: 1200 };
const PHONE = { width: 390, height: 1200 };

/** The same face on both sides, in place of the runner's monospace. */
const FONT = '*, ::placeholder { font-family: "Liberation Sans", Arial, sans-serif !important }';

const SHEET = `body { margin: 0 }
  #root { display: flex; gap: 28px; width: max-content; padding: 16px 28px 28px; background: #cbd5e1 }
  figure { margin: 0; font: 600 18px/44px Arial, sans-serif; color: #0f172a }
  img { display: block; border-radius: 16px }`;

const project = createProject({
  'app.css': `@import "./shared/theme.css";\n${APP_CSS}`,
  'web.jsx': `import { createRoot } from 'react-dom/client';
    import { App } from './shared/src/App';
    createRoot(document.getElementById('root')).render(<App />);`,
  'native.jsx': `import { SafeAreaInsetsContext } from 'react-native-safe-area-context';
    import { App } from './shared/src/App';
    const insets = { top: 0, right: 0, bottom: 0, left: 0 };
    export const app = <SafeAreaInsetsContext value={insets}><App /></SafeAreaInsetsContext>;`,
});
const browser = await launchChromium();

/** Redirects the app's imports, as a bundler plugin would. */
const redirect = (paths: Record<string, string>): BuildOptions => ({
  plugins: [
    {
      name: 'redirect',
      setup: ({ onResolve }) =>
        onResolve({ filter: /^[a-z-]+$/ }, ({ path, importer }) => {
          const isLayer = path === 'react-strict-dom' && !importer.startsWith(project.folder);
          return paths[path] && !isLayer ? { path: paths[path] } : undefined;
        }),
    },
  ],
});

async function shoot(page: Page, messages: readonly string[]): Promise<string> {
  if (messages.length > 0) throw new Error(`the example logs:\n${messages.join('\n')}`);
  await page.evaluate('Promise.all([...document.images].map((image) => image.decode()))');
  return (await page.screenshot({ animations: 'disabled' })).toString('base64');
}

async function shootWeb(size: Size, colorScheme: 'light' | 'dark'): Promise<string> {
  const options = {
    debug: true,
    esbuild: redirect({ strictwind: project.path('generated/index.js') }),
  };
  const { page, messages } = await openPage(browser, {
    css: (await buildCss(project, options)) + FONT,
    script: await bundleScript(project, 'web.jsx', options),
  });
  await page.setViewportSize(size);
  await page.emulateMedia({ colorScheme });
  await page.waitForSelector('h1');
  return shoot(page, messages);
}

async function shootNative(): Promise<string> {
  const app = await loadNativeApp<{ app: ReactElement }>(project, 'native.jsx', {
    esbuild: {
      resolveExtensions: ['.native.tsx', '.native.js', '.tsx', '.ts', '.jsx', '.js'],
      ...redirect({
        strictwind: project.path('generated/index.native.js'),
        'react-strict-dom': join(ROOT, 'dist/src/react/react-strict-dom.js'),
        'react-native-svg': join(import.meta.dirname, 'svg.ts'),
        'react-native-safe-area-context': join(ROOT, 'test/fixtures/safe-area-context.js'),
      }),
    },
  });
  const screen = await openScreen(browser, app);
  await screen.page.addStyleTag({ content: FONT });
  await screen.resize(PHONE);
  app.host.setDevice({ scheme: 'dark' });
  await screen.settle(await app.render(app.exports.app));
  return shoot(screen.page, app.messages);
}

try {
  for (const name of ['src', 'theme.css'])
    cpSync(join(ROOT, 'examples/shared', name), project.path('shared', name), { recursive: true });
  await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
  const figures = [
    ['Web, in Chromium', await shootWeb(DESKTOP, 'light')],
    ['Web, narrow and dark', await shootWeb(PHONE, 'dark')],
    ['Native: a model of iOS, not a device', await shootNative()],
  ].map(
    ([caption, png]) =>
      `<figure><figcaption>${caption}</figcaption><img src="data:image/png;base64,${png}"></figure>`,
  );
  const { page } = await openPage(browser, { css: SHEET, body: figures.join('') });
  await page.locator('#root').screenshot({ path: join(ROOT, 'docs/screenshot.png') });
} finally {
  await browser.close();
  project.remove();
}
