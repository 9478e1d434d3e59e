/** Small apps on this checkout's own Vite, in this process: each needs no install and no start-up. */
import fs from 'node:fs';
import tailwind from '@tailwindcss/postcss';
import strictwindPostcss from 'strictwind/postcss';
import strictwind from 'strictwind/vite';
import { build, createServer, createServerModuleRunner, preview } from 'vite';
import babel from 'vite-plugin-babel';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { ROOT } from '../../tools/harness/project.js';
import { useProject } from '../support/fixtures.js';
import { useBrowser } from './support/page.js';

const open = useBrowser();
afterEach(() => vi.unstubAllEnvs());

const FILES = {
  'package.json': '{ "type": "module" }',
  'app.css': "@import 'tailwindcss';",
  'index.html': '<div id="root"></div><script type="module" src="/main.tsx"></script>',
  'main.tsx': `import { createRoot } from 'react-dom/client';
    import { html } from 'react-strict-dom';
    import { tw } from 'strictwind';
    import { styles } from './styles';
    import './app.css';
    createRoot(document.getElementById('root')!).render(<html.main style={tw('p-4', styles.box)} />);`,
  'styles.ts': `import { css as sx } from 'react-strict-dom';
    export const styles = sx.create({ box: { width: 77 } });
    export const same = <Value,>(value: Value) => value;`,
};

const withPreset = (debug) => ({
  parserOpts: { plugins: ['typescript', 'jsx'] },
  presets: [['react-strict-dom/babel-preset', { debug, dev: debug }]],
});
const DEBUG_CONFIG = `export default ${JSON.stringify(withPreset(true))};`;

function useApp(files = {}, { plugins = [], options, ...config } = {}) {
  const project = useProject({ ...FILES, ...files });
  const configure = (mode) => {
    vi.stubEnv('NODE_ENV', mode);
    return {
      root: project.folder,
      configFile: false,
      logLevel: 'silent',
      plugins: [strictwind(options), ...plugins],
      server: { port: 0, fs: { strict: false } },
      preview: { port: 0 },
      ...config,
    };
  };
  async function listen(server) {
    onTestFinished(() => server.close());
    return server;
  }
  return {
    ...project,
    build: () => build(configure('production')),
    createServer: async () => listen(await createServer(configure('development'))),
    async openBuild() {
      await this.build();
      return open((await listen(await preview(configure('production')))).resolvedUrls.local[0]);
    },
    async openDev() {
      return open((await (await this.createServer()).listen()).resolvedUrls.local[0]);
    },
  };
}

async function expectStyled({ expectStyle }) {
  await expectStyle('main', 'padding-top', '16px');
  await expectStyle('main', 'width', '77px');
}

describe('the page is styled', () => {
  test.for([
    ['with a Babel config that no plugin applies', { 'babel.config.js': DEBUG_CONFIG }],
    ['with a Babel config for another tool', { 'babel.config.js': 'module.exports = {};' }],
    [
      "where the app's Babel rule reaches only its own files",
      { 'babel.config.js': DEBUG_CONFIG },
      { plugins: [babel({ include: /\.tsx?$/ })] },
    ],
    [
      'with Babel options that only the PostCSS plugin has',
      {},
      { css: { postcss: { plugins: [strictwindPostcss({ babelConfig: withPreset(true) })] } } },
    ],
    [
      'where another stylesheet imports the Tailwind file',
      { 'app.css': "@import './theme.css';", 'theme.css': FILES['app.css'] },
      { css: { postcss: { plugins: [tailwind({ base: import.meta.dirname })] } } },
    ],
    ["with this repository's PostCSS config", {}, { css: { postcss: ROOT } }],
    ['with Lightning CSS in place of PostCSS', {}, { css: { transformer: 'lightningcss' } }],
  ])('%s', async ([, files, config]) => expectStyled(await useApp(files, config).openBuild()));

  test("and the app's own PostCSS plugins still run", async () => {
    const plugin = `{ postcssPlugin: 'own', OnceExit: (root) => void root.append('main{height:99px}') }`;
    const app = useApp({ 'postcss.config.js': `export default { plugins: [${plugin}] };` });
    const view = await app.openBuild();
    await expectStyled(view);
    await view.expectStyle('main', 'height', '99px');
  });
});

test('no chunk has a name that a static server would hide', async () => {
  const page = (name) => `import { tw } from 'strictwind'; export default tw('${name}');`;
  const app = useApp({
    'main.tsx':
      "import './app.css'; import('./a').then(console.log); import('./b').then(console.log);",
    'a.js': page('p-1'),
    'b.js': page('p-2'),
  });
  const { output } = await app.build();
  const shared = output.find(({ moduleIds }) =>
    moduleIds?.some((id) => id.includes('.strictwind')),
  );
  expect(shared.fileName).toMatch(/^assets\/strictwind-[\w-]+\.js$/);
});

test('a server environment of any name renders with the table', async () => {
  const app = useApp(
    {
      'server.jsx': `import { renderToString } from 'react-dom/server';
        import { html } from 'react-strict-dom';
        import { tw } from 'strictwind';
        export const render = (name) => renderToString(<html.p style={tw(name)} />);
        export const styled = render('p-[37px]');`,
    },
    { environments: { server: { consumer: 'server' } } },
  );
  const { environments } = await app.createServer();
  const { render, styled } = await createServerModuleRunner(environments.server, {
    hmr: false,
  }).import('/server.jsx');
  const name = /\.(\w+)\s*\{\s*padding:\s*37px/.exec(
    (await environments.client.transformRequest('/app.css?direct')).code,
  )[1];
  expect(styled).toContain(name);
  expect(render('')).not.toContain(name);
});

test('the dev server outlives a deleted broken file and a renamed Tailwind file', async () => {
  const app = useApp({ 'broken.js': "import { css } from 'react-strict-dom'; css.create({" });
  const view = await app.openDev();
  await view.page.getByText('broken.js').first().waitFor();
  fs.rmSync(app.path('broken.js'));
  await expectStyled(view);

  fs.renameSync(app.path('app.css'), app.path('renamed.css'));
  app.write({
    'main.tsx': FILES['main.tsx'].replace('app.css', 'renamed.css').replace('p-4', 'p-[37px]'),
  });
  await view.expectStyle('main', 'padding-top', '37px');
  app.write({ 'renamed.css': `${FILES['app.css']} @utility wide { padding: 41px }` });
  app.write({
    'main.tsx': FILES['main.tsx'].replace('app.css', 'renamed.css').replace('p-4', 'wide'),
  });
  await view.expectStyle('main', 'padding-top', '41px');
});

test.for([
  ["style-src 'self'", '0px'],
  ["style-src 'self'; style-src-attr 'unsafe-inline'", '123px'],
])(
  'under %s, a run-time value in HTML from the server gives %s, as the docs say',
  async ([policy, margin]) => {
    const docs = fs.readFileSync(new URL('../../docs/setup.md', import.meta.url), 'utf8');
    for (const directive of policy.split('; ')) expect(docs).toContain(`\`${directive}\``);
    const view = await useApp({
      'index.html': `<meta http-equiv="Content-Security-Policy" content="${policy}"><nav></nav>${FILES['index.html']}`,
      'main.tsx': `${FILES['main.tsx'].replace("'p-4'", "'p-4', `mt-[${100 + 23}px]`")}
      import { renderToString } from 'react-dom/server';
      document.querySelector('nav')!.innerHTML = renderToString(<html.p style={tw(\`mt-[\${100 + 23}px]\`)} />);`,
    }).openBuild();
    await expectStyled(view);
    await view.expectStyle('main', 'margin-top', '123px');
    await view.expectStyle('p', 'margin-top', margin);
  },
);

describe('a mistake stops the build, and names the fix', () => {
  const RSD_PLUGIN =
    "export default { plugins: { 'react-strict-dom/postcss-plugin': { include: [] } } };";
  const inline = (include) => ({ plugins: [babel({ include, babelConfig: withPreset(true) })] });
  test.for([
    [
      /never imports .*app\.css/,
      { 'main.tsx': FILES['main.tsx'].replace("import './app.css';", '') },
    ],
    [/class names that the stylesheet lacks.*"babelConfig"/, {}, inline(/\.[jt]sx?$/)],
    [/styles\.ts has class names that the stylesheet lacks/, {}, inline(/styles\.ts$/)],
    [
      /leaves out .*react-strict-dom/,
      { 'babel.config.js': DEBUG_CONFIG.replace('{', '{ ignore: [/react-strict-dom/],') },
    ],
    [
      /remove "react-strict-dom\/postcss-plugin"/,
      { 'app.css': `${FILES['app.css']}\n@react-strict-dom;`, 'postcss.config.js': RSD_PLUGIN },
    ],
    [/found no Tailwind CSS file/, { 'app.css': '' }],
    [/app.css, other.css. Name one with the "css" option/, { 'other.css': FILES['app.css'] }],
    [
      /this app has Tailwind 3.4.17, and strictwind needs Tailwind 4/,
      { 'node_modules/tailwindcss/package.json': '{ "version": "3.4.17" }' },
    ],
    [/names .*missing.css, but there is no such file/, {}, { options: { css: 'missing.css' } }],
    [/there is no option "input"/, {}, { options: { input: 'app.css' } }],
    [/must be "react-strict-dom" or "stylex"/, {}, { options: { target: 'native' } }],
  ])('%s', ([message, files, config]) =>
    expect(
      useApp(files, config)
        .build()
        .then(() => 'built'),
    ).rejects.toThrow(message),
  );
});
