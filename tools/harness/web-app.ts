import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import babel, { type TransformOptions } from '@babel/core';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { transform } from 'lightningcss';
import type { Browser, Page } from 'playwright-core';
import postcss from 'postcss';
import strictwind, { type Options } from 'strictwind/postcss';
import type { Project } from './project.js';

const require = createRequire(import.meta.url);

export interface WebOptions {
  /** React Strict DOM's debug mode, and development builds of everything. */
  debug?: boolean;
  minify?: boolean;
  /** For strictwind/postcss. By default the table is the app's `generated` folder. */
  postcss?: Options;
  /** In place of React Strict DOM's preset. */
  babel?: TransformOptions;
  esbuild?: BuildOptions;
  /** The PostCSS plugins that run before strictwind's. */
  before?: postcss.AcceptedPlugin[];
}

export function getBabelConfig({
  debug = false,
  babel: custom,
}: WebOptions = {}): TransformOptions {
  const rsd = {
    presets: [[require.resolve('react-strict-dom/babel-preset'), { debug, dev: debug }]],
  };
  return {
    configFile: false,
    babelrc: false,
    compact: false,
    parserOpts: { plugins: ['jsx', 'typescript'] },
    ...(custom ?? rsd),
  };
}

/** React Strict DOM's own files are in every bundle, and Babel takes a while over them. */
const compiledDependencies = new Map<string, string>();

function compileStyles(options: WebOptions): Plugin {
  return {
    name: 'babel',
    setup: ({ onLoad }) =>
      onLoad({ filter: /\.[jt]sx?$/ }, async ({ path }) => {
        const code = readFileSync(path, 'utf8');
        if (!/from ['"](react-strict-dom|@stylexjs\/stylex)['"]/.test(code)) return undefined;
        const config = getBabelConfig(options);
        const key = path + JSON.stringify(config);
        const contents =
          compiledDependencies.get(key) ??
          (await babel.transformAsync(code, { filename: path, ...config }))!.code!;
        if (path.includes('react-strict-dom')) compiledDependencies.set(key, contents);
        return { contents, loader: 'tsx' };
      }),
  };
}

/** Bundles a script of the app, through the app's Babel. */
export async function bundleScript(
  project: Project,
  entry: string,
  options: WebOptions = {},
): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [project.path(entry)],
    bundle: true,
    write: false,
    jsx: 'automatic',
    logLevel: 'silent',
    minify: options.minify,
    define: {
      'process.env.NODE_ENV': JSON.stringify(options.debug ? 'development' : 'production'),
    },
    ...options.esbuild,
    plugins: [compileStyles(options), ...(options.esbuild?.plugins ?? [])],
  });
  return outputFiles![0]!.text;
}

export function minifyCss(css: string): string {
  return transform({ filename: 'app.css', code: Buffer.from(css), minify: true }).code.toString();
}

export function createProcessor(
  project: Project,
  options: WebOptions = {},
): () => Promise<postcss.Result> {
  const plugin = strictwind({
    cwd: project.folder,
    table: 'generated',
    babelConfig: getBabelConfig(options),
    ...options.postcss,
  });
  const from = project.path('app.css');
  return async () =>
    postcss([...(options.before ?? []), plugin]).process(readFileSync(from, 'utf8'), { from });
}

export async function buildCss(project: Project, options: WebOptions = {}): Promise<string> {
  const { css } = await createProcessor(project, options)();
  return options.minify ? minifyCss(css) : css;
}

export interface OpenPage {
  page: Page;
  /** Warnings, errors and exceptions. */
  messages: string[];
}

export async function openPage(
  browser: Browser,
  content: { css: string; script?: string; body?: string },
): Promise<OpenPage> {
  const page = await browser.newPage();
  const messages: string[] = [];
  page.on(
    'console',
    (message) => /warning|error/.test(message.type()) && messages.push(message.text()),
  );
  page.on('pageerror', (error) => messages.push(error.message));
  // A class may name any address, and none is fetched.
  await page.route('**', (route) => route.fulfill({ status: 204 }));
  await page.setContent(
    `<!doctype html><style>${content.css}</style><div id="root">${content.body ?? ''}</div>`,
  );
  if (content.script) await page.addScriptTag({ content: content.script });
  return { page, messages };
}
