import { gzipSync } from 'node:zlib';
import { generate } from 'strictwind/codegen';
import { bundleNative } from '../harness/native-app.js';
import { APP_CSS, createProject } from '../harness/project.js';
import { buildPlainTailwind } from '../harness/tailwind.js';
import { buildCss, bundleScript, minifyCss } from '../harness/web-app.js';
import { runInChild } from './child.js';
import type { Corpus } from './corpus.js';
import { KIT_TEXTS, KIT_THEME } from './kit.js';
import { asKilobytes, asMilliseconds, bound, compare, median, type Row } from './row.js';

const gzipped = (text: string): number => gzipSync(text, { level: 9 }).length;

/** What the app has anyway. */
const PEERS = ['react-strict-dom', 'react-strict-dom/runtime'];
const esbuild = { external: PEERS, format: 'esm', minify: true } as const;

async function compareCss(
  what: string,
  css: string,
  texts: readonly string[],
  limit: number,
): Promise<Row> {
  const project = createProject({ 'app.css': css, 'strings.txt': texts.join('\n') });
  await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
  const ours = gzipped(await buildCss(project, { minify: true }));
  const theirs = gzipped(minifyCss(await buildPlainTailwind(project, texts)));
  project.remove();
  return compare(what, ours, ['Tailwind', theirs], asKilobytes, limit);
}

export async function benchCss({ web: { texts } }: Corpus): Promise<Row[]> {
  const kit = `${KIT_THEME}@react-strict-dom;`;
  return [
    await compareCss('The corpus', APP_CSS, texts, 1.25),
    await compareCss('A page that uses daisyUI', kit, KIT_TEXTS, 1.3),
    await compareCss('Both, with typography', kit, [...texts, ...KIT_TEXTS, 'prose'], 1.3),
  ];
}

export async function benchSizes({ web: { texts } }: Corpus): Promise<Row[]> {
  const project = createProject({
    'strings.txt': texts.join('\n'),
    '../table.js': "export * from './app/generated';",
  });
  await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
  const measureRuntime = async (platform: string, names: string): Promise<number> => {
    const source = `export ${names} from 'strictwind/runtime/${platform}';`;
    return gzipped(await bundleNative(project, source, { production: true, esbuild }));
  };
  const rows = [
    bound(
      'Table and runtime, web',
      gzipped(await bundleScript(project, '../table.js', { esbuild })),
      asKilobytes,
      25_000,
    ),
    bound('Runtime, web', await measureRuntime('web', '{ bindTable }'), asKilobytes, 3_500),
    bound('Runtime, native', await measureRuntime('native', '{ bindTable }'), asKilobytes),
    bound(
      'Runtime with run-time values, web',
      await measureRuntime('web', '*'),
      asKilobytes,
      3_500,
    ),
    bound(
      'Runtime with run-time values and colours, native',
      await measureRuntime('native', '*'),
      asKilobytes,
    ),
  ];
  project.remove();
  return rows;
}

function timeImport(_: null, require: NodeJS.Require): [load: number, firstCall: number] {
  const start = performance.now();
  const { tw } = require('./table.cjs');
  const loaded = performance.now();
  tw('p-4');
  return [loaded - start, performance.now() - loaded];
}

export async function benchPredeclared(): Promise<Row[]> {
  const entry = "export * from 'strictwind';";
  const project = createProject({ 'entry.js': entry });
  const bundles = {
    web: await bundleScript(project, 'entry.js', { minify: true, esbuild: { format: 'cjs' } }),
    native: await bundleNative(project, entry, { production: true, esbuild: { minify: true } }),
  };
  const rows = Object.entries(bundles).flatMap(([platform, bundle]) => {
    project.write({ '../table.cjs': bundle });
    const runs = Array.from({ length: 5 }, () => runInChild(project, timeImport, null));
    return [
      bound(`Table, ${platform}, gzipped`, gzipped(bundle), asKilobytes),
      bound(`Import, ${platform}`, median(runs.map(([load]) => load)), asMilliseconds),
      bound(`First call, ${platform}`, median(runs.map(([, call]) => call)), asMilliseconds),
    ];
  });
  rows.push(
    bound(
      'CSS, gzipped',
      gzipped(await buildCss(project, { minify: true, postcss: { table: undefined } })),
      asKilobytes,
    ),
  );
  project.remove();
  return rows;
}
