import { generate } from 'strictwind/codegen';
import { bundleNative } from '../harness/native-app.js';
import { createProject } from '../harness/project.js';
import { bundleScript } from '../harness/web-app.js';
import { buildCold, createSources, type BuildTimes } from './builds.js';
import { runInChild } from './child.js';
import { asMegabytes, asMilliseconds, bound, compare, type Row } from './row.js';

/** "About tenfold". */
const LIMIT = 12;

const VARIANTS = ['', 'hover:', 'md:', 'dark:', 'lg:'];
const ROOTS = ['p', 'mt', 'w', 'h', 'gap', 'top', 'px', 'mb'];

/** As many different classes as asked for. */
function listClasses(count: number): string[] {
  return Array.from(
    { length: count },
    (_, index) => `${VARIANTS[index % 5]}${ROOTS[index % 8]}-${Math.floor(index / 40) + 1000}`,
  );
}

function measureBuild(texts: readonly string[], files: number): BuildTimes {
  const project = createSources(texts, files);
  const times = buildCold(project);
  project.remove();
  return times;
}

function compareBuilds(what: string, small: BuildTimes, large: BuildTimes, base: string): Row[] {
  return [
    compare(`${what}: time`, large.cold, [base, small.cold], asMilliseconds, LIMIT),
    compare(`${what}: peak memory`, large.memory, [base, small.memory], asMegabytes, LIMIT),
  ];
}

function timeLongStrings(texts: string[], require: NodeJS.Require): number[] {
  const { tw } = require('./table.cjs');
  return texts.map((text) => {
    const times = Array.from({ length: 101 }, (_, round) => {
      // Trailing spaces make a new string of the same classes.
      const input = Buffer.from(text + ' '.repeat(round)).toString();
      const start = performance.now();
      tw(input);
      return performance.now() - start;
    });
    return times.sort((a, b) => a - b)[50]!;
  });
}

function measureHeap(names: string[], require: NodeJS.Require): number {
  const { tw } = require('./table.cjs');
  const used = (): number => (globalThis.gc!(), process.memoryUsage().heapUsed);
  tw('');
  const before = used();
  let peak = 0;
  for (let index = 0; index < 1e6; index++) {
    tw(`${names[index % 997]} ${names[index % 991]} ${names[index % 983]} w-[${index}px]`);
    if (index % 49_999 === 0) peak = Math.max(peak, used() - before);
  }
  return peak;
}

export async function benchGrowth(texts: readonly string[]): Promise<Row[]> {
  const inStrings = (count: number): string[] =>
    listClasses(count)
      .join(' ')
      .match(/(\S+ ?){1,5}/g)!;
  const rows = [
    ...compareBuilds(
      '20,000 files',
      measureBuild(texts, 2_000),
      measureBuild(texts, 20_000),
      '2,000',
    ),
    ...compareBuilds(
      '10,000 classes',
      measureBuild(inStrings(1_000), 400),
      measureBuild(inStrings(10_000), 400),
      '1,000',
    ),
  ];

  const names = listClasses(5_000);
  const entry = "export { tw } from './generated';";
  const project = createProject({
    'entry.js': `${entry}\n(size) => \`w-[\${size}px]\``,
    'strings.txt': names.join('\n'),
  });
  await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
  const bundles = {
    web: await bundleScript(project, 'entry.js', { esbuild: { format: 'cjs' } }),
    native: await bundleNative(project, entry, { production: true }),
  };
  for (const [platform, bundle] of Object.entries(bundles)) {
    project.write({ '../table.cjs': bundle });
    const [long, short] = runInChild(project, timeLongStrings, [
      names.join(' '),
      names.slice(0, 500).join(' '),
    ]);
    rows.push(
      compare(
        `A string of 5,000 classes, ${platform}`,
        long!,
        ['500', short!],
        (time) => `${time.toFixed(2)} ms`,
        LIMIT,
      ),
      bound(
        `Heap after a million distinct strings, ${platform}`,
        runInChild(project, measureHeap, names),
        asMegabytes,
        20e6,
      ),
    );
  }
  project.remove();
  return rows;
}
