import { rmSync } from 'node:fs';
import { createProject, type Project } from '../harness/project.js';
import { getBabelConfig } from '../harness/web-app.js';
import { runInChild } from './child.js';
import { asMilliseconds, bound, compare, median, type Row } from './row.js';

export interface BuildTimes {
  cold: number;
  /** Peak memory of the process after the cold build, in bytes. */
  memory: number;
  newClass: number;
  /** By a save that adds no class. */
  filesWritten: number;
}

/** Components that take the strings in turn, six each. */
export function createSources(texts: readonly string[], count: number): Project {
  const files = Array.from({ length: count }, (_, index) => {
    const rows = [0, 1, 2, 3, 4, 5].map(
      (row) =>
        `      <html.div style={tw(${JSON.stringify(texts[(index * 6 + row) % texts.length])})}>{label}</html.div>`,
    );
    const text = `import { html } from 'react-strict-dom';\nimport { tw } from 'strictwind';\n\nexport function Part${index}({ label }) {\n  return (\n    <>\n${rows.join('\n')}\n    </>\n  );\n}\n`;
    return [`src/${index % 40}/part-${index}.jsx`, text];
  });
  return createProject(Object.fromEntries(files));
}

/** Runs in a child: loading the modules counts, as it does for Tailwind. */
async function timeOurs(
  { babelConfig, isWebOnly }: { babelConfig: object; isWebOnly: boolean },
  require: NodeJS.Require,
): Promise<BuildTimes> {
  const fs = require('node:fs') as typeof import('node:fs');
  const start = performance.now();
  const { generate, watch } = require('strictwind/codegen');
  const plugin = require('strictwind/postcss');
  const processor = require('postcss')([
    (plugin.default ?? plugin)({ table: 'generated', babelConfig, include: ['src/**/*.jsx'] }),
  ]);
  const buildCss = async (): Promise<string> =>
    (await processor.process(fs.readFileSync('app.css', 'utf8'), { from: 'app.css' })).css;
  const options = { css: 'app.css', out: 'generated', isWebOnly };
  await generate(options);
  await buildCss();
  const cold = performance.now() - start;
  const memory = process.resourceUsage().maxRSS * 1024;

  let changed: string[] = [];
  const watcher = await watch({
    ...options,
    onResult: (result: { changed: string[] }) => (changed = [...changed, ...result.changed]),
  });
  const file = 'src/0/part-0.jsx';
  const original = fs.readFileSync(file, 'utf8');
  fs.writeFileSync(file, `${original}// An edit.\n`);
  await watcher.refresh();
  const filesWritten = changed.length;

  const times: number[] = [];
  for (let size = 901; size <= 905; size++) {
    fs.appendFileSync(file, `tw('p-${size}');\n`);
    const saved = performance.now();
    await watcher.refresh();
    if (!(await buildCss()).includes(`* ${size})`))
      throw new Error('The new class is not in the CSS.');
    times.push(performance.now() - saved);
    // The watcher sees the save too, and its run would count against the next one.
    await new Promise((resolve) => setTimeout(resolve, 300));
    await watcher.refresh();
  }
  fs.writeFileSync(file, original);
  return { cold, memory, filesWritten, newClass: times.sort((a, b) => a - b)[2]! };
}

async function timeTailwind(_: null, require: NodeJS.Require): Promise<number> {
  const start = performance.now();
  const processor = require('postcss')([require('@tailwindcss/postcss')({ optimize: false })]);
  await processor.process('@import "tailwindcss";', { from: 'app.css' });
  return performance.now() - start;
}

/** Without `keepsCache`, as in a new checkout. */
export function buildCold(project: Project, isWebOnly = false, keepsCache = false): BuildTimes {
  for (const folder of keepsCache ? ['generated'] : ['generated', 'node_modules'])
    rmSync(project.path(folder), { recursive: true, force: true });
  return runInChild(project, timeOurs, { babelConfig: getBabelConfig(), isWebOnly });
}

export function benchBuilds(texts: readonly string[]): Row[] {
  const project = createSources(texts, 2_000);
  const runs = Array.from({ length: 5 }, () => {
    rmSync(project.path('generated'), { recursive: true, force: true });
    const tailwind = runInChild(project, timeTailwind, null);
    const webOnly = buildCold(project, true).cold;
    const cached = buildCold(project, true, true).cold;
    return { tailwind, webOnly, cached, ...buildCold(project) };
  });
  project.remove();
  const middle = (key: keyof (typeof runs)[number]): number => median(runs.map((run) => run[key]));
  const tailwind: [string, number] = ['@tailwindcss/postcss', middle('tailwind')];
  return [
    compare(
      'Cold codegen and PostCSS, for the web alone',
      middle('webOnly'),
      tailwind,
      asMilliseconds,
    ),
    compare('The same, with a warm cache', middle('cached'), tailwind, asMilliseconds, 2.5),
    compare('A new checkout, with the native table', middle('cold'), tailwind, asMilliseconds),
    bound(
      'Files written by a save with no new class',
      Math.max(...runs.map(({ filesWritten }) => filesWritten)),
      String,
      0,
    ),
    compare(
      'A save with a new class',
      middle('newClass'),
      ['our cold build', middle('cold')],
      asMilliseconds,
      0.2,
    ),
  ];
}
