/** The examples in the README and the docs, compiled and run. */
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { generate } from 'strictwind/codegen';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { loadTheme } from '../codegen/theme/load.js';
import { loadNativeApp } from '../tools/harness/native-app.js';
import { typeCheck, APP_CSS, createProject, ROOT } from '../tools/harness/project.js';
import { buildCss, bundleScript, openPage } from '../tools/harness/web-app.js';
import { runCli, runTool, useBrowser, useProject } from './support/fixtures.js';

const getBrowser = useBrowser();

/** The pages on bundlers and test runners need those installed, so the integration tests run theirs. */
const OWN_PAGES = [
  'README.md',
  ...[
    'api',
    'cli',
    'components',
    'controls',
    'editors',
    'elements',
    'migration',
    'native',
    'pages',
    'setup',
    'themes',
  ].map((name) => `docs/${name}.md`),
];

const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const BLOCKS = OWN_PAGES.flatMap((page) =>
  [...read(page).matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, language, code]) => ({
    page,
    language,
    code,
  })),
);
const listBlocks = (language) =>
  BLOCKS.filter((block) => block.language === language).map(({ code }) => code);
const findFile = (name) => BLOCKS.find(({ code }) => /^\/[/*] (\S+)/.exec(code)?.[1] === name).code;
const runNode = (project, ...args) =>
  execFileSync(process.execPath, args, { cwd: project.folder, encoding: 'utf8' });

const COMPONENTS = listBlocks('tsx');
let app;

beforeAll(async () => {
  const examples = COMPONENTS.map((code, index) => [`example-${index}.tsx`, code]);
  app = createProject({
    ...Object.fromEntries(examples),
    'app.css': `${listBlocks('css').find((code) => code.includes('@theme'))}\n@react-strict-dom;`,
    'all.jsx': `${examples.map(([name], index) => `import * as example${index} from './${name}';`).join('\n')}
      export const elements = [${examples.map((_, index) => `example${index}`)}].flatMap(Object.values).map((Example, key) => <Example key={key} />);`,
    'main.web.js': `import { flushSync } from 'react-dom';
      import { createRoot } from 'react-dom/client';
      import { elements } from './all.jsx';
      flushSync(() => createRoot(document.getElementById('root')).render(elements));`,
  });
  await generate({ cwd: app.folder, out: 'generated' });
});
afterAll(() => app.remove());

/** As a bundler plugin would. */
const useAppTable = (file) => ({
  plugins: [
    {
      name: 'table',
      setup: (build) =>
        build.onResolve({ filter: /^strictwind$/ }, () => ({ path: app.path('generated', file) })),
    },
  ],
});

test('the components type-check', () => {
  expect(typeCheck(app)).toBe('');
});

test('the components are styled in Chromium, without a message', async () => {
  const script = await bundleScript(app, 'main.web.js', {
    debug: true,
    esbuild: useAppTable('index.js'),
  });
  const { page, messages } = await openPage(getBrowser(), {
    css: await buildCss(app, { debug: true }),
    script,
  });
  const isPainted = await page.$$eval('#root > *', (roots) =>
    roots.map((root) =>
      [root, ...root.children].some(
        (node) => getComputedStyle(node).backgroundColor !== 'rgba(0, 0, 0, 0)',
      ),
    ),
  );
  expect(isPainted).toEqual(COMPONENTS.map(() => true));
  expect(messages).toEqual([]);
});

test('the components are styled on native, without a message', async () => {
  const native = await loadNativeApp(app, 'all.jsx', { esbuild: useAppTable('index.native.js') });
  const trees = (await native.render(native.exports.elements)).toJSON();
  expect(trees.map((tree) => JSON.stringify(tree).includes('"backgroundColor":"#'))).toEqual(
    COMPONENTS.map(() => true),
  );
  expect(native.messages).toEqual([]);
});

test('the commands succeed', () => {
  const commands = listBlocks('sh').flatMap(
    (code) => code.match(/(?<=^npx strictwind )[^>#\n]*/gm) ?? [],
  );
  expect(commands.length).toBeGreaterThan(3);
  const scratch = useProject({
    'card.html': '<p class="p-4">Hi</p>',
    'src/a.tsx': 'export const a = <p className="p-4" />;',
  });
  // test/integration/templates.test.ts runs `init`, which needs an app of a framework.
  for (const command of new Set(commands.filter((one) => !one.startsWith('init')))) {
    const args = command.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ''));
    expect(runCli(args[0] === 'convert' ? scratch : app, ...args), command).toMatchObject({
      status: 0,
      stderr: '',
    });
  }
});

test('the stylesheets load', async () => {
  for (const code of listBlocks('css')) {
    const project = useProject({ 'app.css': code });
    expect(
      (await loadTheme(project.path('app.css'), project.folder)).system.compile('ios:p-4'),
    ).not.toEqual([]);
  }
});

test('the codegen script and the PostCSS config run', () => {
  const project = useProject({
    'package.json': '{ "type": "module" }',
    'app.css': findFile('app.css'),
    'app.js': "tw('p-7')",
    'babel.config.json': '{ "presets": ["react-strict-dom/babel-preset"] }',
    'postcss.config.js': findFile('postcss.config.js'),
    '../build-table.mjs': findFile('build-table.js'),
    '../build-css.mjs': `import { readFileSync } from 'node:fs';
      import postcss from 'postcss';
      import config from './app/postcss.config.js';
      const [[name, options]] = Object.entries(config.plugins);
      const plugin = (await import(name)).default(options);
      console.log((await postcss([plugin]).process(readFileSync('app.css'), { from: 'app.css' })).css);`,
  });
  expect(runNode(project, '../build-table.mjs')).toMatch(/^\d+ classes, 3 files written\n$/);
  expect(runNode(project, '../build-css.mjs')).toContain('{padding:calc(var(--spacing) * 7)}');
});

test("the configs for Vite and Next.js are the examples'", () => {
  expect(findFile('vite.config.js')).toContain(read('examples/vite/vite.config.js'));
  expect(findFile('next.config.ts')).toContain(read('examples/next/next.config.ts'));
});

test('the settings for editors work', () => {
  const project = useProject({
    'package.json': '{ "type": "module" }',
    'editor.css': `${APP_CSS}@import 'strictwind/variants.css';`,
    'prettier.config.js': findFile('prettier.config.js'),
    'eslint.config.js': findFile('eslint.config.js'),
    'a.js': 'tw("ios:p-1 m-1", isOn && "nope", { flex: isOn, hiden: isOn });\n',
  });
  const run = (...args) => runTool(project, ...args).stdout;
  expect(run('prettier/bin/prettier.cjs', 'a.js')).toContain('"m-1 ios:p-1"');
  expect(run('eslint/bin/eslint.js', 'a.js')).toMatch(/nope.*This key.*\b2 problems/s);
  expect(findFile('.vscode/settings.json')).toContain(
    read('examples/shared/.vscode/settings.json'),
  );
});

test('every link between pages leads somewhere', () => {
  const pages = [
    'README.md',
    ...readdirSync(join(ROOT, 'docs'))
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ];
  const toAnchor = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .trim()
      .replaceAll(' ', '-');
  const broken = pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/^```.*?^```/gms, '')
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g),
    ]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return (
          !existsSync(join(ROOT, target)) ||
          (anchor &&
            !read(target)
              .match(/^#+ .*/gm)
              .map(toAnchor)
              .includes(anchor))
        );
      })
      .map(([link]) => `${page} ${link}`),
  );
  expect(broken).toEqual([]);
});
